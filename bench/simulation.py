"""Run the sync simulation over many seeds: `python -m bench.simulation`, after `make generate`.

The simulation itself is frontend/tests/log/simulation.ts. A failing seed is named, and can be run alone.
"""

import argparse
import json
import os
import re
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path

FRONTEND = Path(__file__).parents[1] / "frontend"
# Each round has a fresh server, so that no seed pays for the history of those before it.
SEEDS_A_ROUND = 25


def run_round(first: int, seeds: int) -> tuple[Counter[str], bool]:
    asked = {"FIELDAPP_FIRST_SEED": str(first), "FIELDAPP_SEEDS": str(seeds), "NO_COLOR": "1"}
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    command = ["npx", "--no-install", "vitest", "run", "tests/log/simulation.test.ts"]
    done = subprocess.run(
        command, cwd=FRONTEND, env=os.environ | asked | {"PATH": path}, capture_output=True, text=True
    )
    if done.returncode:
        print(done.stdout, done.stderr, sep="\n")
    tally = re.search(r"^tally (.*)$", done.stdout, re.MULTILINE)
    return Counter(json.loads(tally[1]) if tally else {}), done.returncode == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first", type=int, default=0)
    parser.add_argument("--seeds", type=int, default=1000)
    options = parser.parse_args()
    end, started, total, failed = options.first + options.seeds, time.monotonic(), Counter[str](), 0
    for first in range(options.first, end, SEEDS_A_ROUND):
        seeds = min(SEEDS_A_ROUND, end - first)
        tally, passed = run_round(first, seeds)
        total, failed = total + tally, failed + (not passed)
        print(f"Seeds {first} to {first + seeds - 1}: {'passed' if passed else 'FAILED'}", flush=True)
    print(f"{options.seeds} seeds in {time.monotonic() - started:.0f} s; rounds with a failure: {failed}")
    print(", ".join(f"{count} {what}" for what, count in sorted(total.items())))
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
