"""The request that a handler is given."""

from typing import Any, TypeVar

import msgspec
from litestar import Request
from litestar.datastructures import State

from fieldapp.api.backend import Backend
from fieldapp.problems import INVALID_REQUEST, ProblemType
from fieldapp.store import Membership

T = TypeVar("T")

MALFORMED_JSON = ProblemType("malformed_json", 400, "The body is not JSON")
UNSUPPORTED_MEDIA_TYPE = ProblemType("unsupported_media_type", 415, "The body's type is not accepted")


class Call(Request[Membership, Any, State]):
    __slots__ = ()

    @property
    def backend(self) -> Backend:
        backend: Backend = self.app.state["backend"]
        return backend

    @property
    def member(self) -> Membership:
        """The device that is calling. A public route has none."""
        return self.user

    @property
    def incident(self) -> str:
        """The `{incident}` of the path, which the caller has been found to be admitted to."""
        incident: str = self.scope["path_params"]["incident"]
        return incident

    @property
    def site(self) -> str:
        """Where the caller's colleagues reach this server."""
        return self.backend.settings.public_url or f"{self.scope['scheme']}://{self.url.netloc}"

    async def json_body(self) -> bytes:
        # Another site's page can post a form here, but cannot call it JSON without our leave.
        if "origin" in self.headers and self.content_type[0] != "application/json":
            raise UNSUPPORTED_MEDIA_TYPE("Send the body with Content-Type: application/json.")
        return await self.body()

    async def read(self, shape: type[T]) -> T:
        """The JSON body, strictly typed."""
        try:
            return msgspec.json.decode(await self.json_body(), type=shape)
        except msgspec.ValidationError as error:
            raise INVALID_REQUEST(f"{error}.") from None
        except (msgspec.DecodeError, UnicodeError) as error:
            raise MALFORMED_JSON(f"The body is not valid JSON: {error}.") from None
        except RecursionError:
            raise MALFORMED_JSON("The body is nested too deeply.") from None
