"""5,000 devices on one process, each with its own token and on the stream that the app uses."""

import asyncio
from pathlib import Path
from statistics import median

from bench.server.contenders import Fieldapp
from bench.server.meter import Meter, resident_mib
from bench.server.wire import Audience, Stream, connected
from bench.server.works import broadcast
from bench.tables import figure, spread, table
from fieldapp.api.routes.streams import PING_EVERY_S
from tests.support.client import new_id

DEVICES = 5000


async def measure(folder: Path, rounds: int) -> str:
    with Fieldapp(folder / "crowd", DEVICES) as server:
        server.restart()  # So that it knows no token yet, as when all reconnect after an upgrade.
        alone = resident_mib(server)
        async with connected(server.ports, DEVICES, Stream) as streams:
            audience = Audience(streams)
            with Meter(server) as admitting:
                await asyncio.gather(
                    *(stream.ask(server.get("/stream", n)) for n, stream in enumerate(streams))
                )
            with Meter(server) as idle:
                await asyncio.sleep(PING_EVERY_S)
            delays, cpu = await broadcast(server, new_id(), audience, events=4 * rounds)
            memory = resident_mib(server)
    return table(
        [f"With {DEVICES:,} devices connected", "Figure"],
        [
            ["Admitting them all at once, after a restart", f"{figure(admitting.seconds)} s"],
            ["Post to delivery, the median device", spread(list(map(median, delays)), " ms")],
            ["Post to delivery, the last device", spread(list(map(max, delays)), " ms")],
            ["CPU for each delivery", f"{figure(1e6 * cpu)} µs"],
            ["CPU while idle, pings included", f"{figure(100 * idle.cpu / idle.seconds)}% of a core"],
            [
                "Memory",
                f"{figure(memory)} MiB, or {figure(1024 * (memory - alone) / DEVICES)} KiB more for each device",
            ],
        ],
    )
