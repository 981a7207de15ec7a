"""Three servers: a base, one with ten times the events in an incident, and one with ten times the incidents."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import ExitStack
from itertools import count, islice
from pathlib import Path
from statistics import median

from bench.server import works
from bench.server.contenders import NOTE, Fieldapp
from bench.server.meter import Meter
from bench.server.wire import connected
from bench.tables import figure, spread, table, verdict
from tests.support.client import new_id, unsigned

EVENTS, INCIDENTS, OPEN, OTHERS_EVENTS = 1000, 200, 20, 20
SIZES = {
    "base": (EVENTS, INCIDENTS),
    "events": (10 * EVENTS, INCIDENTS),
    "incidents": (EVENTS, 10 * INCIDENTS),
}
SCENE, GROWING = "scene", "growing"
CHIEF, CREW = 0, 1
LINEAR = 12


def _story(server: Fieldapp) -> Iterator[tuple[int, dict]]:
    """Notes, orders with their three answers, and zones and ten victims' plans that replace the last."""
    crew, current = server.devices[CREW].id, defaultdict(list)

    def decide(subject: str, kind: str, data: dict) -> dict:
        event = unsigned(kind, data, replaces=current[subject])
        current[subject] = [event["id"]]
        return event

    yield CHIEF, unsigned("incident.opened", {"type": "traffic", "place": "A-7 km 312"})
    for n in count():
        yield CHIEF, (order := unsigned("order.issued", {"to": [crew], "text": "Calzar el vehículo"}))
        yield CREW, unsigned("order.received", {"order": order["id"]})
        yield CREW, unsigned("order.understood", {"order": order["id"]})
        yield CHIEF, unsigned("order.verified", {"order": order["id"], "device": crew})
        yield CHIEF, decide("zones", "zones.set", {"hot_m": 2 + n % 3, "warm_m": 10})
        yield CHIEF, decide(f"v{n % 10}", "plan.chosen", {"victim": f"v{n % 10}", "plan": "a"})
        yield from ((CREW, unsigned(data=NOTE)) for _ in range(4))


async def _fill(server: Fieldapp, events: int, incidents: int) -> None:
    async def write(incident: str, story: list[tuple[int, dict]]) -> None:
        for device in (CHIEF, CREW):
            own = [event for author, event in story if author == device]
            for batch in (own[first : first + 500] for first in range(0, len(own), 500)):
                assert server.stored(await connection.ask(server.post(incident, device, batch))) == len(batch)

    async with connected(server.ports) as (connection,):
        for incident in (SCENE, GROWING):
            await write(incident, list(islice(_story(server), events)))
        for n in range(2, incidents):
            closing = [unsigned("incident.closed")] if n >= OPEN else []
            opening = unsigned("incident.opened", {"type": "traffic"})
            other = [opening, *(unsigned(data=NOTE) for _ in range(OTHERS_EVENTS)), *closing]
            device = n % len(server.devices)
            assert server.stored(await connection.ask(server.post(new_id(), device, other))) == len(other)


async def _timed(server: Fieldapp, requests: list[bytes], mark: bytes, marks: int = 1) -> float:
    """Milliseconds for each request, whose answer must hold `mark` so many times."""
    async with connected(server.ports) as (connection,):
        with Meter(server) as meter:
            answers = [await connection.ask(request) for request in requests]
    assert all(answer.count(mark) == marks for answer in answers), answers[0][:300]
    return 1000 * meter.seconds / len(requests)


async def _state(server: Fieldapp, events: int) -> float:
    return await _timed(
        server, [server.get(f"/incidents/{SCENE}/state")] * 5, b'"status":"verified"', events // 10
    )


async def _report(server: Fieldapp, _: int) -> float:
    return await _timed(server, [server.get(f"/incidents/{SCENE}/report.pdf")], b"%PDF-")


async def _catch_up(server: Fieldapp, events: int) -> float:
    return (await works.catch_up(server, SCENE, events, times=20)).figure


async def _append(server: Fieldapp, _: int) -> float:
    posts = [server.post(GROWING, n, [server.note(GROWING, n, signed=True)]) for n in range(50)]
    return await _timed(server, posts, b'"status":"stored"')


async def _open_list(server: Fieldapp, _: int) -> float:
    return await _timed(
        server, [server.get("/incidents?closed=false", n) for n in range(50)], b'"last_seq"', OPEN
    )


async def _whole_list(server: Fieldapp, _: int) -> float:
    return await _timed(server, [server.get("/incidents", n) for n in range(5)], b'"id":"scene"')


async def _changes(server: Fieldapp, _: int) -> float:
    since = server.devices[0].incidents(closed=False)[GROWING]["updated_at"]
    return await _timed(
        server, [server.get(f"/incidents?since={since}", n) for n in range(50)], b'"last_seq"'
    )


WORKS = {
    "State": (_state, LINEAR),
    "Report": (_report, LINEAR),
    "Catch-up": (_catch_up, LINEAR),
    "Append": (_append, 1),
    "List of open incidents": (_open_list, 1),
    "List of all incidents, when an app starts": (_whole_list, None),
    "List of changes, every 2 minutes after that": (_changes, None),
}


def _row(title: str, limit: int | None, times: dict[str, list[float]]) -> list[str]:
    grown = [
        [a / b for a, b in zip(times[size], times["base"], strict=True)] for size in ("events", "incidents")
    ]
    target = "none"
    if limit:
        # Equal times scatter around 1, so "no more" fails only when every round is slower.
        typical = median if limit > 1 else min
        target = f"≤ {limit}×: {verdict(all(typical(ratios) <= limit for ratios in grown))}"
    return [title, f"{figure(median(times['base']))} ms", *(spread(ratios, "×") for ratios in grown), target]


async def measure(folder: Path, rounds: int) -> str:
    with ExitStack() as stack:
        turns = [(size, stack.enter_context(Fieldapp(folder / size, devices=50))) for size in SIZES]
        for size, server in turns:
            await _fill(server, *SIZES[size])
        rows = []
        for title, (work, limit) in WORKS.items():
            times = defaultdict(list)
            if work is not _report:  # Each report starts a process of its own, so there is nothing to warm.
                for size, server in turns:
                    await work(server, SIZES[size][0])
            for _ in range(min(rounds, 3) if work is _report else rounds):
                for size, server in turns:
                    times[size].append(await work(server, SIZES[size][0]))
                turns.append(turns.pop(0))
            rows.append(_row(title, limit, times))
    base = f"{EVENTS:,} events, {INCIDENTS:,} incidents"
    return table(["Work", base, "Ten times the events", "Ten times the incidents", "Target"], rows)
