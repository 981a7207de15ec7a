"""The server's figures, for Prometheus. Imported only when they are asked for, which spares memory."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import accumulate
from typing import Any

from prometheus_client import CollectorRegistry, ProcessCollector, start_http_server
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, HistogramMetricFamily, Metric
from prometheus_client.registry import Collector

from fieldapp.api.backend import Backend
from fieldapp.api.traffic import BUCKETS_S

_BOUNDS = [*map(str, BUCKETS_S), "+Inf"]


def _counter(name: str, meaning: str, labels: list[str], counts: dict[Any, int]) -> Metric:
    family = CounterMetricFamily(f"fieldapp_{name}", meaning, labels=labels)
    for values, count in counts.items():
        family.add_metric([str(value) for value in values], count)
    return family


class _Figures(Collector):
    def __init__(self, backend: Backend) -> None:
        self._backend = backend

    def collect(self) -> Iterator[Metric]:
        """Runs in another thread than the requests, so it copies each table before walking it."""
        traffic, allowances = self._backend.traffic, self._backend.allowances
        yield _counter("requests", "Requests answered.", ["method", "route", "status"], {**traffic.answers})
        for name, meaning, label, counts in (
            ("refusals", "Requests refused, by the problem's code.", "code", traffic.refusals),
            ("events", "Events posted: stored, duplicate or rejected.", "status", traffic.events),
        ):
            yield _counter(name, meaning, [label], {(key,): count for key, count in dict(counts).items()})
        waits = HistogramMetricFamily(
            "fieldapp_request_seconds", "Time until the answer began.", labels=["route"]
        )
        for route, buckets in dict(traffic.buckets).items():
            running = list(zip(_BOUNDS, accumulate(buckets), strict=True))
            waits.add_metric([route], running, traffic.seconds.get(route, 0))
        yield waits
        yield GaugeMetricFamily("fieldapp_streams", "Open streams.", allowances.streams)
        yield GaugeMetricFamily(
            "fieldapp_upload_bytes", "Memory set aside for large bodies.", allowances.body_bytes
        )
        with suppress(OSError):
            free = shutil.disk_usage(self._backend.settings.data).free
            yield GaugeMetricFamily("fieldapp_disk_free_bytes", "Free space in the data folder.", free)


@contextmanager
def serving_metrics(backend: Backend, host: str, port: int) -> Iterator[None]:
    """On a port of their own, so that Prometheus needs no token, which would let it read incidents."""
    registry = CollectorRegistry()
    registry.register(_Figures(backend))
    ProcessCollector(registry=registry)
    server, _ = start_http_server(port, host, registry)
    try:
        yield
    finally:
        server.shutdown()
        server.server_close()
