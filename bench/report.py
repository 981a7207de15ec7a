"""Time a report of 2,000 events and 20 photos, and how late the live stream runs meanwhile.

Run `python -m bench.report` from the repository's root.
"""

import random
import statistics
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from PIL import Image

from tests.support.client import Client
from tests.support.drills import long_incident
from tests.support.pdf import Pdf
from tests.support.pictures import encoded
from tests.support.server import Server

EVENTS, PHOTOS, EVERY_S, QUIET_S = 2000, 20, 0.02, 5


def photo(seed: int) -> bytes:
    """Twelve megapixels, with enough detail to weigh what a phone's do."""
    grain = Image.frombytes("RGB", (400, 300), random.Random(seed).randbytes(400 * 300 * 3))
    return encoded(grain.resize((4000, 3000)), "JPEG", quality=88)


def delays(author: Client, until: Callable[[], bool]) -> str:
    """From posting an event to reading it on a stream."""
    incident, taken = author.open_incident(), []
    with author.stream(incident, after=1) as frames:
        while not until():
            start = time.perf_counter()
            author.record(incident)
            next(frames)
            taken.append((time.perf_counter() - start) * 1000)
            time.sleep(EVERY_S)
    p99 = statistics.quantiles(taken, n=100, method="inclusive")[-1]
    return f"{len(taken)} events, median {statistics.median(taken):.0f} ms, p99 {p99:.0f} ms, worst {max(taken):.0f} ms"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder) / "data") as server:
        chief, photos = server.join("J-1", role="commander"), [photo(n) for n in range(PHOTOS)]
        story = long_incident(chief, EVENTS, photos)
        print(f"{EVENTS} events, and {PHOTOS} photos of {sum(map(len, photos)) / PHOTOS / 1e6:.1f} MB")
        end = time.monotonic() + QUIET_S
        print("Stream with no report:", delays(chief, lambda: time.monotonic() > end))
        with ThreadPoolExecutor(1) as background:
            making = background.submit(chief.get, f"/incidents/{story.incident}/report.pdf")
            print("Stream during the report:", delays(chief, making.done))
        answer = making.result().raise_for_status()
        pages, seconds = len(Pdf(answer.content).pages), answer.elapsed.total_seconds()
        print(f"Report: {seconds:.1f} s, {pages} pages, {len(answer.content) / 1e6:.1f} MB")


if __name__ == "__main__":
    main()
