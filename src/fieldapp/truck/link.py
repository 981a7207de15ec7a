"""A truck's requests to its central server. Whatever is not plainly the API's answer is a failure."""

import ssl
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any, TypeVar

import httpx
import msgspec

from fieldapp.problems import INVALID_REQUEST, Problem, ProblemType

T = TypeVar("T")

CENTRAL_UNREACHABLE = ProblemType("central_unreachable", 503, "The central server does not answer")
SILENCE_S = 60


class Refused(Problem):
    """The central server answered, and said no."""


class _Refusal(msgspec.Struct):
    code: str
    title: str
    detail: str


class Link:
    def __init__(self, url: str, http: httpx.AsyncClient) -> None:
        self._url, self._http = url, http

    def _stranger(self, status: int) -> Problem:
        return CENTRAL_UNREACHABLE(
            f"Something other than fieldapp answered at {self._url} (HTTP {status}), such as a proxy or a Wi-Fi sign-in page."
        )

    async def request(self, method: str, path: str, body: object = None, **options: Any) -> httpx.Response:
        if body is not None:
            options |= {"content": msgspec.json.encode(body), "headers": {"Content-Type": "application/json"}}
        try:
            answer = await self._http.request(method, f"{self._url}/api/v1{path}", **options)
        except httpx.HTTPError as error:
            cause = str(error).rstrip(".") or "the connection was cut, or fell silent"
            if "CERTIFICATE_VERIFY_FAILED" in cause:
                cause += ". Check this computer's clock, or pair with --ca if it has a private root"
            raise CENTRAL_UNREACHABLE(f"{self._url} cannot be reached: {cause}.") from None
        if answer.is_success and "server-time" in answer.headers:
            return answer
        refusal = self._decode(answer, _Refusal)
        detail = f"The central server refused: {refusal.detail}"
        if answer.status_code == 401:
            detail = (
                "The central server has revoked this truck, or no longer knows it. Run `fieldapp pair` again."
            )
        raise Refused(answer.status_code, refusal.code, refusal.title, detail)

    def _decode(self, answer: httpx.Response, shape: type[T]) -> T:
        try:
            return msgspec.json.decode(answer.content, type=shape)
        except (msgspec.DecodeError, UnicodeError):
            raise self._stranger(answer.status_code) from None

    async def ask(self, shape: type[T], method: str, path: str, body: object = None, **options: Any) -> T:
        return self._decode(await self.request(method, path, body, **options), shape)


@asynccontextmanager
async def link_to(url: str, ca: str | None, token: str | None = None) -> AsyncIterator[Link]:
    try:
        trust = httpx.create_ssl_context() if ca is None else ssl.create_default_context(cadata=ca or "none")
    except (ssl.SSLError, TypeError):
        raise INVALID_REQUEST("The file given with --ca holds no certificate in PEM.") from None
    headers = {"Authorization": f"Bearer {token}"} if token else {}
    # Plain HTTP is allowed on loopback alone, and must not leave it through a proxy.
    async with httpx.AsyncClient(
        verify=trust, headers=headers, timeout=SILENCE_S, trust_env=url.startswith("https:")
    ) as http:
        yield Link(url, http)
