"""fieldapp on SQLite, PocketBase, and fieldapp on PostgreSQL, taking turns at each piece of work."""

from collections import defaultdict
from contextlib import ExitStack
from pathlib import Path
from statistics import mean, median
from typing import NamedTuple

from bench.server import works
from bench.server.contenders import Contender, Fieldapp, PocketBase
from bench.server.works import Sample
from bench.tables import figure, spread, table, verdict
from tests.support.client import new_id
from tests.support.postgres import Cluster, programs

SUBSCRIBERS, LOG = 500, 10_000


class Row(NamedTuple):
    """`target` is the least advantage over PocketBase; for memory, the greatest share of it."""

    title: str
    unit: str
    target: float

    def ratio(self, ours: Sample, theirs: Sample) -> float:
        return theirs.figure / ours.figure if self.unit == " ms" else ours.figure / theirs.figure


POSTS = Row("Single-event posts, 32 connections", "/s", 1.3)
DELIVERY = Row("Post to delivery, median, 500 subscribers", " ms", 3)
BACKLOG = Row("Uploading a backlog of 1,000 events, in batches of 100", " ms", 6)
CATCH_UP = Row("Catching up on 10,000 events", " ms", 4)
MEMORY = Row("Memory with 500 subscribers", " MiB", 1)
SIGNED_POSTS = POSTS._replace(title="Single-event posts, signed")
SIGNED_BACKLOG = BACKLOG._replace(title="Uploading a backlog, signed")
ROWS = (POSTS, DELIVERY, BACKLOG, CATCH_UP, MEMORY, SIGNED_POSTS, SIGNED_BACKLOG)
Samples = dict[tuple[Row, str], list[Sample]]


async def _round(turns: list[tuple[str, Contender]], log: str, samples: Samples) -> None:
    for name, contender in turns:
        # Memory is read on a fresh process, or it would be that of the last round's heaviest work.
        contender.restart()
        delay, memory = await works.delivery(contender, SUBSCRIBERS, events=20)
        samples[DELIVERY, name].append(delay)
        samples[MEMORY, name].append(memory)
        await works.single_posts(contender, each=10)
    for row, work in {
        POSTS: lambda contender: works.single_posts(contender, each=100),
        SIGNED_POSTS: lambda contender: works.single_posts(contender, each=100, signed=True),
        BACKLOG: lambda contender: works.backlogs(contender, new_id(), count=3),
        SIGNED_BACKLOG: lambda contender: works.backlogs(contender, new_id(), count=3, signed=True),
        CATCH_UP: lambda contender: works.catch_up(contender, log, LOG, times=5),
    }.items():
        for name, contender in turns:
            samples[row, name].append(await work(contender))


def _tables(samples: Samples, rival: str) -> str:
    def level(row: Row, name: str) -> str:
        return figure(median(sample.figure for sample in samples[row, name])) + row.unit

    def ratios(row: Row, name: str) -> list[float]:
        return list(map(row.ratio, samples[row, name], samples[row, rival]))

    def compared(row: Row) -> list[str]:
        ours = ratios(row, "SQLite")
        if row is MEMORY:
            target = f"≤ {row.target}×: {verdict(median(ours) <= row.target)}"
        else:
            target = f"≥ {row.target}×: {verdict(median(ours) >= row.target)}"
        shared = "not installed"
        if samples[row, "PostgreSQL"]:
            shared = f"{level(row, 'PostgreSQL')}, {spread(ratios(row, 'PostgreSQL'), '×')}"
        return [row.title, level(row, "SQLite"), level(row, rival), spread(ours, "×"), target, shared]

    def cost(row: Row) -> list[str]:
        rounds = (samples[row, name] for name in ("SQLite", rival, "PostgreSQL"))
        return [
            row.title,
            *(figure(1e6 * mean(s.cpu for s in each)) if each else "not installed" for each in rounds),
        ]

    speeds = table(
        ["Work", "fieldapp", rival, "Ratio", "Target", "fieldapp on PostgreSQL"], map(compared, ROWS)
    )
    costs = table(
        ["CPU for each event or delivery, µs", "fieldapp", rival, "fieldapp and PostgreSQL"],
        (cost(row) for row in ROWS if row is not MEMORY),
    )
    return f"{speeds}\n\n{costs}"


async def measure(folder: Path, rounds: int) -> str:
    with ExitStack() as stack:
        pocketbase = stack.enter_context(PocketBase(folder / "pocketbase"))
        rival = f"PocketBase {pocketbase.version}"
        turns = [
            ("SQLite", stack.enter_context(Fieldapp(folder / "sqlite", SUBSCRIBERS))),
            (rival, pocketbase),
        ]
        if programs():
            shared = Fieldapp(folder / "postgres", SUBSCRIBERS, stack.enter_context(Cluster()))
            turns.append(("PostgreSQL", stack.enter_context(shared)))
        log, samples = new_id(), defaultdict(list)
        for _, contender in turns:
            await works.backlogs(contender, log, LOG // works.BACKLOG, signed=True)
        for _ in range(rounds):
            await _round(turns, log, samples)
            turns.append(turns.pop(0))
    return _tables(samples, rival)
