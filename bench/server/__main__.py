"""Measure the server, and print the tables of docs/performance.md."""

import argparse
import resource
import tempfile
from pathlib import Path

import uvloop

from bench.page import add_write_option, machine, publish
from bench.server import comparison, crowd, pair, scaling

PARTS = {"comparison": comparison, "scaling": scaling, "crowd": crowd, "pair": pair}


def _allow_many_connections() -> None:
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    try:
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, crowd.DEVICES + 1000), hard))
    except ValueError:
        raise SystemExit(f"The limit of {hard} open files is too low for {crowd.DEVICES} devices.") from None


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m bench.server", description=__doc__)
    parser.add_argument("--only", choices=PARTS)
    parser.add_argument(
        "--rounds", type=int, choices=range(1, 100), metavar="N", help="by default 5, and 7 for scaling"
    )
    add_write_option(parser)
    options = parser.parse_args()
    _allow_many_connections()
    setting = machine()
    for part in [options.only] if options.only else PARTS:
        rounds = options.rounds or (7 if part == "scaling" else 5)
        with tempfile.TemporaryDirectory() as folder:
            tables = uvloop.run(PARTS[part].measure(Path(folder), rounds))
        publish(part, tables, f"{rounds} rounds; {setting}", write=options.write)


if __name__ == "__main__":
    main()
