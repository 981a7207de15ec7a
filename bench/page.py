"""Print a benchmark's tables with the machine that they came from, and put them in docs/performance.md."""

import argparse
import os
import platform
import re
from pathlib import Path

PAGE = Path(__file__).parents[1] / "docs" / "performance.md"


def add_write_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--write", action="store_true", help="also put the tables in docs/performance.md")


def machine() -> str:
    """Call it before the work begins, so that the load is other programs'."""
    about = Path("/proc/cpuinfo")
    model = about.exists() and re.search(r"model name\s*: (.*)", about.read_text())
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {platform.system()},"
        f" Python {platform.python_version()}; load average {os.getloadavg()[0]:.1f} before the run"
    )


def publish(part: str, tables: str, setting: str, *, write: bool) -> None:
    text = f"{tables}\n\n{setting}."
    print(text, end="\n\n", flush=True)
    if write:
        before, opening, rest = PAGE.read_text("utf-8").partition(f"<!-- {part} -->\n")
        _, closing, after = rest.partition("<!-- end -->")
        if not closing:
            raise SystemExit(f"{PAGE} has no place marked for the {part}.")
        PAGE.write_text(f"{before}{opening}\n{text}\n\n{closing}{after}", "utf-8")
