"""Prometheus's own port, when FIELDAPP_METRICS names one."""

import os
import re
from collections.abc import AsyncIterator
from contextlib import ExitStack, asynccontextmanager

from fieldapp.api import Backend
from fieldapp.problems import INVALID_REQUEST

_ADDRESS = re.compile(r"(?:\[?(?P<host>[\w.:-]+)\]?:)?(?P<port>[1-9]\d{0,4})", re.ASCII)


@asynccontextmanager
async def lifespan(backend: Backend) -> AsyncIterator[None]:
    with ExitStack() as stack:
        if wanted := os.environ.get("FIELDAPP_METRICS", "").strip():
            from fieldapp.api.metrics import serving_metrics

            if not (address := _ADDRESS.fullmatch(wanted)) or int(address["port"]) > 65535:
                raise INVALID_REQUEST(
                    f"FIELDAPP_METRICS is {wanted}, and must be PORT or HOST:PORT, as 9464."
                )
            try:
                stack.enter_context(
                    serving_metrics(backend, address["host"] or "127.0.0.1", int(address["port"]))
                )
            except (OSError, UnicodeError) as error:
                raise INVALID_REQUEST(f"FIELDAPP_METRICS: cannot listen on {wanted} ({error}).") from None
        yield
