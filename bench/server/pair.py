"""Two servers on one PostgreSQL database, against one. Every incident is written and read through both."""

from collections import defaultdict
from pathlib import Path

from bench.server import works
from bench.server.contenders import Fieldapp, TwoServers
from bench.tables import spread, table
from tests.support.postgres import Cluster, programs

SUBSCRIBERS = 500


async def measure(folder: Path, rounds: int) -> str:
    if not programs():
        return "Not measured: PostgreSQL is not installed."
    with (
        Cluster() as cluster,
        Fieldapp(folder / "one", SUBSCRIBERS, cluster) as one,
        TwoServers(folder / "two", SUBSCRIBERS, cluster) as two,
    ):
        ratios = defaultdict(list)
        for number in range(rounds):
            posts, delays = {}, {}
            for servers in (one, two) if number % 2 else (two, one):
                delays[servers], _ = await works.delivery(servers, SUBSCRIBERS, events=10)
                posts[servers] = await works.single_posts(servers, each=50, signed=True)
            ratios["Signed single-event posts a second"].append(posts[two].figure / posts[one].figure)
            ratios["CPU for each of those posts"].append(posts[two].cpu / posts[one].cpu)
            ratios["Time from post to delivery"].append(delays[two].figure / delays[one].figure)
    return table(
        ["Work", "Two servers against one"], ([work, spread(each, "×")] for work, each in ratios.items())
    )
