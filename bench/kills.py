"""Kill the server under load, many times, and check that no acknowledged event is lost or doubled.

python -m bench.kills [--times 100] [--postgres]
"""

import argparse
import random
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

from tests.support.load import Load
from tests.support.postgres import Cluster
from tests.support.server import Server, wait_until


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--times", type=int, default=100)
    parser.add_argument(
        "--postgres", action="store_true", help="two servers; each fifth blow is the database's"
    )
    options, chance = parser.parse_args(), random.Random(112)
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        cluster = stack.enter_context(Cluster()) if options.postgres else None
        url = cluster and cluster.new_database()
        servers = [stack.enter_context(Server(folder / n, database_url=url)) for n in ("ab" if url else "a")]
        chief = servers[0].join()
        with Load(chief, [chief.open_incident(), chief.open_incident()], servers) as load:
            for blow in range(1, options.times + 1):
                load.wait_for(50)
                time.sleep(chance.uniform(0, 0.1))
                if cluster and blow % 5 == 0:
                    cluster.crash()
                    cluster.start()
                else:
                    (victim := chance.choice(servers)).kill()
                    victim.start()
        wait_until(lambda: all(server.request("GET", "/health").is_success for server in servers))
        load.check()
        servers[0].run("verify").check_returncode()
    print(
        f"{options.times} blows. {len(load.acknowledged)} events acknowledged, each held once; every chain is whole."
    )


if __name__ == "__main__":
    main()
