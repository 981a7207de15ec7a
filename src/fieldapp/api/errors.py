"""Every failure leaves as `application/problem+json` (RFC 9457), with a stable `code`."""

import logging
from http import HTTPStatus
from typing import Any

import msgspec
from litestar import Request, Response
from litestar.exceptions import HTTPException

from fieldapp.api.traffic import route_of
from fieldapp.problems import INVALID_REQUEST, NOT_FOUND, TOO_LARGE, Problem, ProblemType
from fieldapp.scene.tools import ToolError

METHOD_NOT_ALLOWED = ProblemType("method_not_allowed", 405, "The route does not take this method")
INTERNAL_ERROR = ProblemType("internal_error", 500, "The server has a fault")
MEDIA_TYPE = "application/problem+json"
logger = logging.getLogger(__name__)


class ProblemDetails(msgspec.Struct):
    """A refusal. Some codes add members, such as `retry_after_s` or `candidates`."""

    status: int
    code: str
    title: str
    detail: str


def _from_framework(request: Request[Any, Any, Any], error: HTTPException) -> Problem:
    path = request.scope["path"][:200]
    if error.status_code == 404:
        return NOT_FOUND(f"There is nothing at {path}.")
    if error.status_code == 405:
        return METHOD_NOT_ALLOWED(f"{path} does not take {request.method}.")
    if error.status_code == 413:
        return TOO_LARGE(
            f"The body may take up to {request.route_handler.resolve_request_max_body_size()} bytes."
        )
    faults = error.extra if isinstance(error.extra, list) else []
    return INVALID_REQUEST(" ".join(f"`{f.get('key')}`: {f.get('message')}." for f in faults) or error.detail)


def as_problem(request: Request[Any, Any, Any], error: Exception) -> Problem:
    if isinstance(error, Problem):
        return error
    if isinstance(error, ToolError):
        more = {"candidates": error.candidates} if error.candidates else {}
        return Problem(error.status, error.code, HTTPStatus(error.status).phrase, error.detail, **more)
    if isinstance(error, HTTPException) and error.status_code < 500:
        return _from_framework(request, error)
    logger.error("%s %s failed", request.method, route_of(request.scope), exc_info=error)
    return INTERNAL_ERROR("The server failed, and has logged why. The request can be sent again.")


def answer_error(request: Request[Any, Any, Any], error: Exception) -> Response[bytes]:
    problem = as_problem(request, error)
    request.scope["problem"] = problem.code  # type: ignore[typeddict-unknown-key]
    headers = dict(error.headers or {}) if isinstance(error, HTTPException) else {}
    if "retry_after_s" in problem.members:
        headers["Retry-After"] = str(problem.members["retry_after_s"])
    if problem.status == 401:
        headers["WWW-Authenticate"] = "Bearer"
    detail = problem.detail.encode(errors="replace").decode()
    body = msgspec.structs.asdict(ProblemDetails(problem.status, problem.code, problem.title, detail))
    content = msgspec.json.encode(body | problem.members)
    return Response(content, status_code=problem.status, media_type=MEDIA_TYPE, headers=headers)
