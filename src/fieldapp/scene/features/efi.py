"""The partner check, and who is cleared to swim (Gran Canaria, water §4, §7.6, §8, §10)."""

from collections.abc import Iterator
from typing import Any

from fieldapp.packs.model import Item
from fieldapp.scene import checks
from fieldapp.scene.entries import Entry, same_call_sign
from fieldapp.scene.events import CallSign, Data, EventId, Name
from fieldapp.scene.hooks import deviates, rule, view, voids
from fieldapp.scene.kinds import kind
from fieldapp.scene.ledger import Ledger

SELF_CHECK = rule(
    "efi.self_check",
    "No cuenta: la revisión cruzada la hace otra persona",
    "Does not count: the partner check is made by someone else",
    "Gran Canaria, aguas §4.1",
)


@kind(
    "efi.checked",
    says=(
        "{checker} revisa a {swimmer}, «{item}»: {result}",
        "{checker} checks {swimmer}, “{item}”: {result}",
    ),
    words={"result": checks.RESULT_WORDS},
    lists={"item": "gran-canaria/efi_swimmer"},
    subject=("swimmer", "item"),
    value=("result",),
    cautious={"result": checks.MOST_CAUTIOUS_FIRST},
    personal=True,
)
class EfiChecked(Data, frozen=True):
    """One item of a partner check. On oneself, only a failure counts.

    `since` lists the swimmer's kit changes and finished entries into the water that the author knew of. Where it is
    given, a pass lapses with any that it leaves out.
    """

    swimmer: CallSign
    checker: CallSign
    item: Name
    result: checks.Result
    since: list[Name] | None = None


@kind(
    "efi.kit_changed",
    says=(
        "{swimmer} cambia de material y necesita otra revisión cruzada",
        "{swimmer} changes kit and needs another partner check",
    ),
)
class KitChanged(Data, frozen=True):
    """The check must be made again. `checks` lists the `efi.checked` events that lapse."""

    swimmer: CallSign
    checks: list[Name] = []


@kind("water.left", says=("{swimmer} sale del agua", "{swimmer} leaves the water"))
class WaterLeft(Data, frozen=True):
    """Ends these `water.entered` events: several, if several devices recorded one entry. `checks` lapse."""

    swimmer: CallSign
    entries: list[EventId]
    checks: list[Name] = []


def swimmer_checks(ledger: Ledger) -> list[Item]:
    return ledger.rules["gran-canaria"].lists["efi_swimmer"].items


def _lapses(ledger: Ledger, swimmer: str) -> tuple[set[str], set[str]]:
    """What has called for a new check of this swimmer, and the checks that it named."""
    key = same_call_sign(swimmer)
    changes = [entry for entry in ledger.of(KitChanged) if same_call_sign(entry.data.swimmer) == key]
    exits = [entry for entry in ledger.of(WaterLeft) if same_call_sign(entry.data.swimmer) == key]
    causes = [change.id for change in changes] + [entered for left in exits for entered in left.data.entries]
    named = [check for entry in (*changes, *exits) for check in entry.fields["checks"]]
    return set(map(str.lower, causes)), set(map(str.lower, named))


def is_cleared(ledger: Ledger, swimmer: str) -> bool:
    causes, named = _lapses(ledger, swimmer)

    def fresh(entry: Entry[EfiChecked]) -> bool:
        since = entry.data.since
        return entry.id.lower() not in named and (since is None or causes <= set(map(str.lower, since)))

    return all(
        (decision := ledger.decision(EfiChecked, swimmer, item.id))
        and checks.satisfies(item, decision.data.result)
        and any(map(fresh, decision.current))
        for item in swimmer_checks(ledger)
    )


@voids(EfiChecked)
def checked_by_a_partner(entry: Entry[EfiChecked], _: Ledger) -> str | None:
    own = same_call_sign(entry.data.swimmer) == same_call_sign(entry.data.checker)
    return SELF_CHECK if own and entry.data.result != "fail" else None


@deviates(EfiChecked)
def waived_only_where_allowed(entry: Entry[EfiChecked], ledger: Ledger) -> Iterator[str]:
    lists = ledger.rules["gran-canaria"].lists
    item = lists["efi_swimmer"].item(entry.data.item) or lists["efi_shore"].item(entry.data.item)
    if checks.wrongly_waived(item, entry.data.result):
        yield checks.ALWAYS_APPLIES


@view
def swimmers(ledger: Ledger) -> dict[str, Any]:
    as_typed: dict[str, str] = {}
    for entry in ledger.entries:
        if isinstance(entry.data, EfiChecked) and not ledger.struck_by(entry):
            as_typed.setdefault(same_call_sign(entry.data.swimmer), entry.data.swimmer)
    return {"swimmers": {name: {"cleared": is_cleared(ledger, name)} for name in as_typed.values()}}
