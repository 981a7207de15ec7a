"""The services of a tactic, and which of them the conditions call out."""

from collections.abc import Collection

from msgspec import Struct

from fieldapp.packs import Item, Pack, Row, Text, holds

PACK = "euskadi"


class Callout(Struct, frozen=True):
    """A row of a tactic's table. Any one of `conditions` calls the service out; `codes` limits it to those tactics."""

    service: Item
    conditions: list[Item]
    codes: list[str]
    tasks: list[Item]
    doubts: list[Item]
    due: bool


def entry(pack: Pack, listing: str, item_id: str) -> Item:
    """A service's own table may name what no list has: then the name is shown as it is written."""
    return pack.lists[listing].item(item_id) or Item(id=item_id, text=Text(es=item_id))


def _wanted(row: Row, fact: str) -> list[str]:
    values = row.when.get(fact, [])
    return [str(value) for value in (values if isinstance(values, list) else [values])]


def callouts(pack: Pack, tactic: Item, phase: str, holding: Collection[str] = ()) -> list[Callout]:
    table = pack.tables.get(f"{tactic.facts.get('table', tactic.id)}.{phase}")
    return [
        Callout(
            service=entry(pack, "services", row.then["service"]),
            conditions=[entry(pack, "conditions", each) for each in _wanted(row, "condition")],
            codes=_wanted(row, "code"),
            tasks=[entry(pack, "tasks", each) for each in row.then.get("tasks", [])],
            doubts=[entry(pack, "doubts", each) for each in row.then.get("doubts", [])],
            due=any(holds(row.when, {"code": tactic.id, "condition": each}) for each in (None, *holding)),
        )
        for row in (table.rows if table else [])
    ]
