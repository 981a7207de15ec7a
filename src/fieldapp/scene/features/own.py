"""A service's own checklists and tables. Each event holds its words, so the timeline reads without the pack."""

from collections.abc import Iterator

from fieldapp.scene import checks
from fieldapp.scene.entries import Entry
from fieldapp.scene.events import Data, Name, Words
from fieldapp.scene.hooks import deviates
from fieldapp.scene.kinds import kind
from fieldapp.scene.ledger import Ledger


@kind(
    "own.checked",
    says=("{title}, «{text}»: {result}", "{title}, “{text}”: {result}"),
    words={"result": checks.RESULT_WORDS},
    subject=("pack", "list", "item"),
    value=("result",),
    cautious={"result": checks.MOST_CAUTIOUS_FIRST},
)
class OwnChecked(Data, frozen=True):
    """One check of a list that a pack shows as a checklist."""

    pack: Name
    list: Name
    item: Name
    result: checks.Result
    title: Words
    text: Words


@kind(
    "own.decided",
    says=("{title}: {text}[ ({answers})]", "{title}: {text}[ ({answers})]"),
    subject=("pack", "table"),
    value=("row",),
)
class OwnDecided(Data, frozen=True):
    """What a table that a pack shows answered. `row` counts from 0; `answers` are the facts, in words."""

    pack: Name
    table: Name
    row: int
    title: Words
    text: Words
    answers: list[Words] = []


@deviates(OwnChecked)
def waived_only_where_allowed(entry: Entry[OwnChecked], ledger: Ledger) -> Iterator[str]:
    pack = ledger.rules.get(entry.data.pack)
    listing = pack.lists.get(entry.data.list) if pack else None
    if listing and checks.wrongly_waived(listing.item(entry.data.item), entry.data.result):
        yield checks.ALWAYS_APPLIES
