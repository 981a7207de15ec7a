"""The catalogue of refusals. Any module adds to it by declaring a `ProblemType` of its own."""

from dataclasses import dataclass
from typing import Any

CATALOGUE: dict[str, "ProblemType"] = {}


class Problem(Exception):
    """A refusal that names its cause. The API answers it as problem+json, the command line as one line."""

    def __init__(self, status: int, code: str, title: str, detail: str, **members: Any) -> None:
        super().__init__(detail)
        self.status, self.code, self.title, self.detail, self.members = status, code, title, detail, members


@dataclass(frozen=True)
class ProblemType:
    """One stable code. Call it to make the error: `raise FORBIDDEN("Only an admin lists devices.")`."""

    code: str
    status: int
    title: str

    def __post_init__(self) -> None:
        if CATALOGUE.setdefault(self.code, self) != self:
            raise ValueError(f"The problem code {self.code} is declared twice, with different meanings")

    def __call__(self, detail: str, **members: Any) -> Problem:
        """`members` are added to the answer; `retry_after_s` also becomes the Retry-After header."""
        return Problem(self.status, self.code, self.title, detail, **members)


INVALID_REQUEST = ProblemType("invalid_request", 400, "A field or parameter is missing or invalid")
FORBIDDEN = ProblemType("forbidden", 403, "This device may not do that")
NOT_FOUND = ProblemType("not_found", 404, "There is no such thing")
TOO_LARGE = ProblemType("too_large", 413, "The request is too large")
