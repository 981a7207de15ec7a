"""The pieces of work. Requests are built before the clock starts, and every answer is checked."""

import asyncio
import statistics
import time
from typing import NamedTuple

import msgspec

from bench.server.contenders import Contender, Listed
from bench.server.meter import Meter, resident_mib
from bench.server.wire import Audience, Stream, connected
from tests.support.client import PATIENCE_S, new_id

CONNECTIONS, INCIDENTS = 32, 8
BACKLOG, BATCH = 1000, 100
_PAUSE_S = 0.02


class Sample(NamedTuple):
    """A figure, and the seconds of the server's CPU for each event."""

    figure: float
    cpu: float = 0


async def single_posts(contender: Contender, each: int, signed: bool = False) -> Sample:
    """Events a second, from 32 devices at 8 incidents that each wait for one answer before the next post."""
    incidents = [new_id() for _ in range(INCIDENTS)]

    def requests_of(device: int) -> list[bytes]:
        incident = incidents[device * INCIDENTS // CONNECTIONS]
        return [
            contender.post(incident, device, [contender.note(incident, device, signed)]) for _ in range(each)
        ]

    async def send(connection, requests: list[bytes]) -> None:
        for request in requests:
            assert contender.stored(await connection.ask(request)) == 1

    prepared = list(map(requests_of, range(CONNECTIONS)))
    async with connected(contender.ports, CONNECTIONS) as connections:
        with Meter(contender) as meter:
            await asyncio.gather(*map(send, connections, prepared))
    return Sample(each * CONNECTIONS / meter.seconds, meter.cpu / (each * CONNECTIONS))


async def backlogs(contender: Contender, incident: str, count: int, signed: bool = False) -> Sample:
    """Milliseconds for one device's backlog, as the mean of `count` devices' in turn."""
    prepared = [
        contender.post(incident, device, [contender.note(incident, device, signed) for _ in range(BATCH)])
        for device in range(count)
        for _ in range(BACKLOG // BATCH)
    ]
    async with connected(contender.ports) as (connection,):
        with Meter(contender) as meter:
            answers = [await connection.ask(request) for request in prepared]
    assert sum(map(contender.stored, answers)) == count * BACKLOG
    return Sample(1000 * meter.seconds / count, meter.cpu / (count * BACKLOG))


async def catch_up(contender: Contender, incident: str, size: int, times: int) -> Sample:
    """Milliseconds to read a whole log, page by page."""
    async with connected(contender.ports) as (connection,):
        with Meter(contender) as meter:
            for _ in range(times):
                held = 0
                while held < size:
                    page = msgspec.json.decode(
                        await connection.ask(contender.page(incident, held)), type=Listed
                    )
                    assert page.events or page.items, f"The log ends at {held} of {size}"
                    held += len(page.events or page.items)
    return Sample(1000 * meter.seconds / times, meter.cpu / (times * size))


async def broadcast(
    contender: Contender, incident: str, audience: Audience, events: int
) -> tuple[list, float]:
    """For each event, the milliseconds from its post to each subscriber; and the CPU for each delivery."""
    delays = []
    async with connected(contender.ports) as (connection,):
        with Meter(contender) as meter:
            for _ in range(events):
                await asyncio.sleep(_PAUSE_S)
                event = contender.note(incident, 0, signed=True)
                request, heard = contender.post(incident, 0, [event]), audience.expect(event["id"])
                posted = time.perf_counter()
                assert contender.stored(await connection.ask(request)) == 1
                delays.append([1000 * (at - posted) for at in await asyncio.wait_for(heard, PATIENCE_S)])
    return delays, meter.cpu / sum(map(len, delays))


async def delivery(contender: Contender, subscribers: int, events: int) -> tuple[Sample, Sample]:
    """The median milliseconds from post to subscriber, and the server's MiB with them still connected."""
    incident = new_id()
    async with (
        connected(contender.ports, subscribers, Stream) as streams,
        connected(contender.ports) as (side,),
    ):
        audience = Audience(streams)
        for device, stream in enumerate(streams):
            await contender.subscribe(stream, side, incident, device)
        delays, cpu = await broadcast(contender, incident, audience, events)
        median = statistics.median(delay for event in delays for delay in event)
        return Sample(median, cpu), Sample(resident_mib(contender))
