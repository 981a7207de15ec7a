"""Count and log each request. Both name the route and never the address, whose query can hold a place."""

import logging
import time
from bisect import bisect_left
from collections import Counter, defaultdict
from typing import Any

from litestar.types import ASGIApp, Receive, Scope, Send

BUCKETS_S = (0.005, 0.025, 0.1, 0.5, 2.0, 10.0)
logger = logging.getLogger(__name__)


class Traffic:
    """Plain figures, which cost a request less than Prometheus's locked ones. api/metrics.py publishes them."""

    def __init__(self) -> None:
        self.answers: Counter[tuple[str, str, int]] = Counter()
        self.refusals: Counter[str] = Counter()
        self.events: Counter[str] = Counter()
        self.buckets: defaultdict[str, list[int]] = defaultdict(lambda: [0] * (len(BUCKETS_S) + 1))
        self.seconds: defaultdict[str, float] = defaultdict(float)

    def watching(self, app: ASGIApp) -> ASGIApp:
        async def serve(scope: Scope, receive: Receive, send: Send) -> None:
            began = time.perf_counter()

            def note(message: Any) -> Any:
                if message["type"] == "http.response.start":
                    self._answered(scope, message["status"], time.perf_counter() - began)
                return send(message)

            await app(scope, receive, note)

        return serve

    def _answered(self, scope: Any, status: int, seconds: float) -> None:
        route = route_of(scope)
        self.answers[scope["method"], route, status] += 1
        self.buckets[route][bisect_left(BUCKETS_S, seconds)] += 1
        self.seconds[route] += seconds
        if "problem" in scope:
            self.refusals[scope["problem"]] += 1
        if logger.isEnabledFor(logging.INFO):
            _log(scope, route, status, seconds)


def route_of(scope: Any) -> str:
    return str(scope.get("path_template", "unknown"))


def _log(scope: Any, route: str, status: int, seconds: float) -> None:
    member, opt = scope.get("user"), getattr(scope.get("route_handler"), "opt", {})
    notable = status >= 400 or opt.get("costly") or opt.get("audited") or opt.get("access") == "admin"
    level = logging.INFO if notable else logging.DEBUG
    if not logger.isEnabledFor(level):
        return
    # A refused caller's ids are unchecked text.
    ids = scope.get("path_params", {}) if status < 400 else {}
    fields = {
        "method": scope["method"],
        "route": route,
        "status": status,
        "code": scope.get("problem"),
        "ms": round(seconds * 1000, 1),
        "address": (scope["client"] or ("",))[0][:64],
        "device": member and member.device,
        "incident": ids.get("incident"),
        "target": ids.get("device") or ids.get("invitation"),
    }
    logger.log(level, "request", extra={"fields": {k: v for k, v in fields.items() if v is not None}})
