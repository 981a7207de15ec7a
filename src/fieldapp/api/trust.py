"""The trust page, and the rule that under `--tls` plain HTTP gets nothing else."""

import asyncio
from collections.abc import Callable
from urllib.parse import urlsplit

from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding
from litestar import Litestar, Response, get, route
from litestar.params import FromQuery
from litestar.response import Redirect
from litestar.types import ASGIApp, Receive, Scope, Send

from fieldapp.api.calls import Call
from fieldapp.api.errors import answer_error
from fieldapp.api.headers import with_headers
from fieldapp.problems import ProblemType
from fieldapp.truck.trust_page import LANGUAGES, STYLE, render

HTTPS_REQUIRED = ProblemType("https_required", 400, "This server takes requests over HTTPS only")


def _language(request: Call, chosen: str) -> str:
    offered = [tag.strip()[:2].lower() for tag in request.headers.get("accept-language", "").split(",")]
    return next((language for language in (chosen, *offered) if language in LANGUAGES), LANGUAGES[0])


def _site(*handlers: object) -> ASGIApp:
    return with_headers(
        Litestar(
            handlers,  # type: ignore[arg-type]
            request_class=Call,
            exception_handlers={Exception: answer_error},
            openapi_config=None,
            logging_config=None,
        )
    )


def _trust_site(root: x509.Certificate, own_url: Callable[[], str]) -> ASGIApp:
    @get("/trust")
    async def page(request: Call, lang: FromQuery[str] = "") -> Response[str]:
        here = request.url.netloc[:300]
        # On the server's own screen, the code must still lead another device here.
        shared = urlsplit(own_url()).netloc if here.startswith(("localhost", "127.", "[::1]")) else here
        html = await asyncio.to_thread(
            render,
            root,
            page_url=f"http://{shared}/trust",
            app_url=f"https://{here}/",
            language=_language(request, lang),
        )
        return Response(html, media_type="text/html")

    @get("/trust/page.css", sync_to_thread=True)
    def style() -> Response[bytes]:
        return Response(STYLE.read_bytes(), media_type="text/css")

    @get("/trust/fieldapp.crt")
    async def certificate(request: Call) -> Response[bytes]:
        # Safari offers a profile only for what it may open. Android installs a root only from a saved file.
        is_android = "Android" in request.headers.get("user-agent", "")
        saved = {"Content-Disposition": 'attachment; filename="fieldapp.crt"'} if is_android else {}
        return Response(
            root.public_bytes(Encoding.DER), media_type="application/x-x509-ca-cert", headers=saved
        )

    return _site(page, style, certificate)


def behind_tls(app: ASGIApp, root: x509.Certificate | None, own_url: Callable[[], str]) -> ASGIApp:
    """`root` is None with an operator's certificate, which devices trust already."""

    @route(["/", "/{path:path}"], http_method=["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"])
    async def turn_away(request: Call) -> Redirect:
        secure = f"https://{request.url.netloc}/"
        if request.scope["path"].startswith("/api/"):
            raise HTTPS_REQUIRED(f"This server takes requests at {secure} only.")
        return Redirect("/trust" if root else secure, status_code=303)

    plain, trust = _site(turn_away), _trust_site(root, own_url) if root else None

    async def serve(scope: Scope, receive: Receive, send: Send) -> None:
        if trust and f"{scope['path']}/".startswith("/trust/"):
            await trust(scope, receive, send)
        else:
            await (app if scope["scheme"] == "https" else plain)(scope, receive, send)

    return serve
