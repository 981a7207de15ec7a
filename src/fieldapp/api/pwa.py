"""The built app, at `/`: compressed once, revalidated by ETag, and cached for good where names are hashed."""

import asyncio
import gzip
import mimetypes
from functools import lru_cache
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from litestar import Response, route

from fieldapp.api.calls import Call
from fieldapp.api.guards import PUBLIC
from fieldapp.api.headers import accepts_gzip
from fieldapp.problems import NOT_FOUND

_PACKAGE = Path(__file__).resolve().parent.parent
# Inside the package when installed from a wheel; at the top of a checkout.
STATIC = _PACKAGE / "static" if (_PACKAGE / "static").is_dir() else _PACKAGE.parent.parent / "static"
# A system's own table can be wrong about these, and a browser then refuses the file.
_TYPES = {
    ".js": "text/javascript",
    ".css": "text/css",
    ".html": "text/html",
    ".svg": "image/svg+xml",
    ".webmanifest": "application/manifest+json",
    ".woff2": "font/woff2",
    ".wasm": "application/wasm",
}


class _Loaded(NamedTuple):
    plain: bytes
    packed: bytes
    etag: str


@lru_cache(maxsize=512)
def _load(file: Path, modified_ns: int, depth: int) -> _Loaded:
    plain = file.read_bytes()
    if depth:  # The page names its files by relative paths.
        plain = plain.replace(b"<head>", b'<head><base href="%s">' % (b"../" * depth), 1)
    return _Loaded(plain, gzip.compress(plain, mtime=0), f'W/"{sha256(plain).hexdigest()[:20]}"')


def _find(path: str) -> tuple[Path, _Loaded]:
    """A path that looks like a page gets the app. A missing file or route must not: it would be cached."""
    parts = path.strip("/").split("/")
    is_page = "." not in parts[-1] and parts[0] not in ("api", "assets", "icons") and len(parts) < 9
    try:
        file = (STATIC / "index.html" if is_page else STATIC.joinpath(*parts)).resolve()
        if file.is_relative_to(STATIC.resolve()):
            return file, _load(file, file.stat().st_mtime_ns, path.count("/") - 1 if is_page else 0)
    except (OSError, ValueError):
        if is_page:
            raise NOT_FOUND("The app has not been built. Run `make static`.") from None
    raise NOT_FOUND(f"There is nothing at {path[:200]}.")


@route(["/", "/{path:path}"], http_method=["GET", "HEAD"], opt=PUBLIC, include_in_schema=False)
async def pwa(request: Call) -> Response[bytes]:
    path = request.scope["path"]
    # Litestar drops a final slash, which the browser counts when it resolves the page's files.
    slash = "/" if path != "/" and request.scope["raw_path"].endswith(b"/") else ""
    file, (plain, packed, etag) = await asyncio.to_thread(_find, path.rstrip("/") + slash or "/")
    caching = "public, max-age=31536000, immutable" if path.startswith("/assets/") else "no-cache"
    headers = {"ETag": etag, "Cache-Control": caching, "Vary": "Accept-Encoding"}
    if etag[2:] in request.headers.get("if-none-match", ""):
        return Response(b"", status_code=304, headers=headers)
    if len(packed) < 0.9 * len(plain) and accepts_gzip(request.scope):
        plain, headers["Content-Encoding"] = packed, "gzip"
    media_type = _TYPES.get(file.suffix) or mimetypes.guess_type(file.name)[0] or "application/octet-stream"
    return Response(plain, media_type=media_type, headers=headers)
