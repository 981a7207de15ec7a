"""Single-event posts on SQLite and on PostgreSQL with one and two servers, interleaved. Linux only.

python -m bench.stores [--seconds 5] [--rounds 3]
"""

import argparse
import asyncio
import json
import os
import re
import statistics
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

from tests.support.client import unsigned
from tests.support.postgres import Cluster
from tests.support.server import Server

CONNECTIONS, INCIDENTS = 32, 8


def cpu_seconds(pid):
    """Of a process and its children, living or reaped."""
    try:
        ticks = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11:15]
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except FileNotFoundError:
        return 0
    return sum(map(int, ticks)) / os.sysconf("SC_CLK_TCK") + sum(map(cpu_seconds, children))


async def post_until(deadline, port, token, incident):
    """Plain sockets, so that the load itself costs little."""
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    head = (
        f"POST /api/v1/incidents/{incident}/events HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer {token}\r\n"
    )
    stored = 0
    while time.monotonic() < deadline:
        body = json.dumps({"events": [unsigned()]})
        writer.write(f"{head}Content-Length: {len(body)}\r\n\r\n{body}".encode())
        length = re.search(rb"content-length: (\d+)", await reader.readuntil(b"\r\n\r\n"))[1]
        assert b'"stored"' in await reader.readexactly(int(length))
        stored += 1
    writer.close()
    return stored


async def measure(servers, device, cluster, seconds):
    """Events a second, and milliseconds of CPU for each in the servers and in PostgreSQL."""
    groups = [[server.process.pid for server in servers], [cluster.pid] if servers[0].database_url else []]
    before, start = [sum(map(cpu_seconds, pids)) for pids in groups], time.monotonic()
    # Every incident is written through every server, which is the worst case for the locks.
    posts = (
        post_until(
            start + seconds, servers[n // INCIDENTS % len(servers)].port, device.token, f"i{n % INCIDENTS}"
        )
        for n in range(CONNECTIONS)
    )
    stored = sum(await asyncio.gather(*posts))
    spent = (sum(map(cpu_seconds, pids)) - was for pids, was in zip(groups, before, strict=True))
    return stored / (time.monotonic() - start), *(1000 * each / stored for each in spent)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=5)
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        cluster = stack.enter_context(Cluster())
        setups = {}
        for name, count in (("SQLite", 1), ("PostgreSQL, 1 server", 1), ("PostgreSQL, 2 servers", 2)):
            url = None if name == "SQLite" else cluster.new_database()
            servers = [
                stack.enter_context(Server(folder / f"{name}{n}", database_url=url)) for n in range(count)
            ]
            setups[name] = servers, servers[0].join(), []
        for _ in range(options.rounds):
            for servers, device, rounds in setups.values():
                rounds.append(asyncio.run(measure(servers, device, cluster, options.seconds)))
    print(
        "| Store | Events/s, median (range) | Servers' CPU, ms/event | PostgreSQL's CPU, ms/event |\n|---|---|---|---|"
    )
    for name, (_, _, rounds) in setups.items():
        rates, own, database = zip(*rounds, strict=True)
        rate = f"{statistics.median(rates):,.0f} ({min(rates):,.0f}–{max(rates):,.0f})"
        print(f"| {name} | {rate} | {statistics.median(own):.2f} | {statistics.median(database):.2f} |")
    print(f"{os.cpu_count()} cores, load average {os.getloadavg()[0]:.1f}")


if __name__ == "__main__":
    main()
