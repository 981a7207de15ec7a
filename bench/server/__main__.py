"""Measure the server, and print the tables of docs/performance.md."""

import argparse
import os
import platform
import re
import resource
import sqlite3
import tempfile
from pathlib import Path

import psutil
import uvloop

from bench.server import comparison, crowd, scaling

PAGE = Path(__file__).parents[2] / "docs" / "performance.md"
PARTS = {"comparison": comparison, "scaling": scaling, "crowd": crowd}


def _machine() -> str:
    about = Path("/proc/cpuinfo")
    model = about.exists() and re.search(r"model name\s*: (.*)", about.read_text())
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {platform.system()},"
        f" Python {platform.python_version()}, SQLite {sqlite3.sqlite_version}"
    )


def _allow_many_connections() -> None:
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    try:
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, crowd.DEVICES + 1000), hard))
    except ValueError:
        raise SystemExit(f"The limit of {hard} open files is too low for {crowd.DEVICES} devices.") from None


def _write(part: str, text: str) -> None:
    before, opening, rest = PAGE.read_text("utf-8").partition(f"<!-- {part} -->\n")
    _, closing, after = rest.partition("<!-- end -->")
    if not closing:
        raise SystemExit(f"{PAGE} has no place marked for the {part}.")
    PAGE.write_text(f"{before}{opening}\n{text}\n\n{closing}{after}", "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m bench.server", description=__doc__)
    parser.add_argument("--only", choices=PARTS)
    parser.add_argument("--rounds", type=int, choices=range(1, 100), default=7, metavar="N")
    parser.add_argument("--write", action="store_true", help="also put the tables in docs/performance.md")
    options = parser.parse_args()
    _allow_many_connections()
    for part in [options.only] if options.only else PARTS:
        busy = psutil.cpu_percent(interval=1)
        with tempfile.TemporaryDirectory() as folder:
            tables = uvloop.run(PARTS[part].measure(Path(folder), options.rounds))
        text = f"{tables}\n\n{_machine()}. Other work took {busy:.0f}% of the CPU when the run began."
        print(text, end="\n\n", flush=True)
        if options.write:
            _write(part, text)


if __name__ == "__main__":
    main()
