"""The format of a pack: a service's procedures as checklists, limits, decision tables and catalogues."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from msgspec import Meta, Struct, field

Language = Literal["es", "en"]
Scalar = bool | int | float | str
Id = Annotated[str, Meta(min_length=1, max_length=80)]
Shown = Annotated[bool, Meta(description="Show it on the screen of the service's own procedures.")]


class Part(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True, omit_defaults=True):
    """A misspelt key in a safety rule must be an error, never a silently missing rule."""


class Text(Part, frozen=True, kw_only=True):
    """Words for the user. Spanish stands in where the English is missing."""

    es: Annotated[str, Meta(min_length=1)]
    en: str | None = None

    def of(self, language: Language) -> str:
        return self.en if language == "en" and self.en else self.es


class Rule(Part, frozen=True, kw_only=True):
    """Whatever a pack states, it says where it comes from."""

    source: Annotated[str, Meta(description="The key of a document in the pack's `sources`.")]
    section: Annotated[str, Meta(description="Where in that document, such as `§8.2.3`.")]
    title: Text | None = None
    note: Annotated[Text | None, Meta(description="A doubt or a judgement, shown to the user.")] = None


class Item(Part, frozen=True, kw_only=True):
    """A line of a checklist, or an entry of a catalogue."""

    id: Id
    text: Text
    detail: Text | None = None
    note: Annotated[Text | None, Meta(description="A doubt or a judgement, shown to the user.")] = None
    section: Annotated[str | None, Meta(description="Where it differs from its list's.")] = None
    group: str | None = None
    na: Annotated[
        Text | None, Meta(description="When the check does not apply. Without it, it always does.")
    ] = None
    facts: Annotated[
        dict[str, Any], Meta(description="Whatever else the tool that reads the list needs.")
    ] = {}


class Listing(Rule, frozen=True, kw_only=True):
    """An ordered list: checks to make, rules to read, or entries to look up."""

    items: Annotated[list[Item], Meta(min_length=1)]
    show: Annotated[
        Literal["checklist", "reference"] | None,
        Meta(description="Show it among the service's own procedures: to tick, or only to read."),
    ] = None

    def item(self, item_id: str) -> Item | None:
        return next((item for item in self.items if item.id == item_id), None)


class Limit(Rule, frozen=True, kw_only=True):
    """A figure of the procedure: its usual value, the range that it allows, or both."""

    unit: str
    value: int | float | None = None
    min: int | float | None = None
    max: int | float | None = None
    show: Shown = False

    def allows(self, value: float) -> bool:
        return (self.min is None or value >= self.min) and (self.max is None or value <= self.max)


class Bounds(Part, frozen=True, kw_only=True):
    """A range of numbers, each edge of which is in (`gte`, `lte`) or out (`gt`, `lt`)."""

    gte: int | float | None = None
    gt: int | float | None = None
    lte: int | float | None = None
    lt: int | float | None = None


Condition = dict[str, Scalar | list[Scalar] | Bounds]


class Row(Part, frozen=True, kw_only=True):
    """Applies when every fact in `when` equals the value, is in the list, or lies within the bounds."""

    when: Condition = {}
    # Unlike `dict`, a factory of our own keeps an empty `then` in the JSON that devices read.
    then: dict[str, Any] = field(default_factory=lambda: {})
    text: Annotated[Text | None, Meta(description="The reason, for the user.")] = None
    note: Annotated[Text | None, Meta(description="A doubt or a judgement, shown to the user.")] = None


class Option(Part, frozen=True, kw_only=True):
    """One answer to a question."""

    id: Id
    text: Text


class Question(Part, frozen=True, kw_only=True):
    """How the app asks for a fact: one of `options`; with a `unit`, a number; otherwise yes or no."""

    text: Text
    options: list[Option] = []
    unit: str | None = None


class Table(Rule, frozen=True, kw_only=True):
    """A decision table. The first row that applies decides."""

    rows: Annotated[list[Row], Meta(min_length=1)]
    show: Shown = False
    asks: Annotated[
        dict[Id, Question], Meta(description="For a table that is shown: a question for each fact.")
    ] = {}


class PackFile(Part, frozen=True, kw_only=True):
    """One YAML file of a pack's folder. The files of a folder add up to the pack."""

    title: Text | None = None
    sources: Annotated[dict[str, str], Meta(description="The title of each cited document.")] = {}
    lists: dict[Id, Listing] = {}
    limits: dict[Id, Limit] = {}
    tables: dict[Id, Table] = {}


class Pack(Struct, frozen=True, kw_only=True):
    """A whole pack. `version` is a digest of its content, so any change makes a new one."""

    name: str
    version: str
    title: Text
    sources: dict[str, str]
    lists: dict[str, Listing]
    limits: dict[str, Limit]
    tables: dict[str, Table]

    def rules(self) -> Iterator[tuple[str, str, Listing | Limit | Table]]:
        """Each list, limit and table, with its section and id."""
        for section in ("lists", "limits", "tables"):
            yield from ((section, name, rule) for name, rule in getattr(self, section).items())

    def cite(self, rule: Rule, item: Item | None = None) -> str:
        return f"{self.sources[rule.source]}, {(item and item.section) or rule.section}"
