"""The Basque operational tactics: one by its code, or those that some words find."""

from typing import Annotated

from msgspec import Meta, Struct

from fieldapp.packs import Item, Language, Pack, Rulebook
from fieldapp.scene.tactics import PACK, Callout, by_code, callouts, entry, same_code, search
from fieldapp.scene.toolbox import Query, ToolError, tool

_MOST_FOUND = 10
_Typed = Annotated[str, Meta(max_length=500)]


class TacticQuery(Query, frozen=True, kw_only=True):
    code: _Typed
    conditions: Annotated[str, Meta(max_length=2000)] = ""


class SearchQuery(Query, frozen=True, kw_only=True):
    text: _Typed = ""


class Service(Struct):
    """`mobilise` is true when it has no condition, or one that was given or that the code itself meets."""

    service: str
    condition: str | None
    tasks: list[str]
    mobilise: bool
    notes: list[str]


class Heading(Struct):
    code: str
    name: str
    family: str
    covers: str | None


class TacticAnswer(Heading):
    collect: list[str]
    automatic: list[Service]
    deferred: list[Service]
    conditions: dict[str, str]
    notes: list[str]
    cite: str


class Found(Struct):
    tactics: list[Heading]
    cite: str


def _heading(pack: Pack, tactic: Item, lang: Language) -> tuple[str, str, str, str | None]:
    family = entry(pack, "families", tactic.group or PACK)
    return (
        tactic.id,
        tactic.text.of(lang),
        family.text.of(lang),
        tactic.detail.of(lang) if tactic.detail else None,
    )


def _question(pack: Pack, field_id: str, lang: Language) -> str:
    field = entry(pack, "fields", field_id)
    options = " / ".join(
        entry(pack, "options", each).text.of(lang) for each in field.facts.get("options", [])
    )
    return f"{field.text.of(lang)} [{options}]" if options else field.text.of(lang)


def _service(callout: Callout, lang: Language) -> Service:
    notes = [callout.service.detail, *(doubt.text for doubt in callout.doubts)]
    return Service(
        service=callout.service.text.of(lang),
        condition="; ".join([*callout.codes, *(each.text.of(lang) for each in callout.conditions)]) or None,
        tasks=[task.text.of(lang) for task in callout.tasks],
        mobilise=callout.due,
        notes=[note.of(lang) for note in notes if note],
    )


def _one(pack: Pack, code: str) -> Item:
    if not code.strip():
        raise ToolError("`tactic` needs `code`, such as TG2")
    found = by_code(pack, code)
    if found and not same_code(found[0].id, code):
        codes = [each.id for each in found]
        raise ToolError(f"{code!r} could be {', '.join(codes)}", candidates=codes)
    if not found:
        raise ToolError(
            f"There is no tactic {code!r}. The tool `tactics` lists and searches them", status=404
        )
    return found[0]


@tool("tactic")
def tactic(query: TacticQuery, rules: Rulebook) -> TacticAnswer:
    """A Basque tactic: the data to collect and the services of each phase. `conditions` takes ids, with commas."""
    pack, lang = rules[PACK], query.lang
    found = _one(pack, query.code)
    holding = query.conditions.lower().replace(",", " ").split()
    automatic, deferred = (callouts(pack, found, phase, holding) for phase in ("automatic", "deferred"))
    conditions = {each.id: each.text.of(lang) for row in automatic + deferred for each in row.conditions}
    if unknown := [each for each in holding if each not in conditions]:
        raise ToolError(
            f"{found.id} has no condition {unknown[0]!r}. It has: {', '.join(conditions) or 'none'}"
        )
    notes = [found.note, *(entry(pack, "remarks", each).text for each in found.facts.get("remarks", []))]
    return TacticAnswer(
        *_heading(pack, found, lang),
        collect=[_question(pack, each, lang) for each in found.facts.get("collect", [])],
        automatic=[_service(row, lang) for row in automatic],
        deferred=[_service(row, lang) for row in deferred],
        conditions=conditions,
        notes=[note.of(lang) for note in notes if note],
        cite=pack.cite(pack.lists["tactics"], found),
    )


@tool("tactics")
def tactics(query: SearchQuery, rules: Rulebook) -> Found:
    """The Basque tactics that plain words find, best first. With no words, all of them."""
    pack = rules[PACK]
    listing = pack.lists["tactics"]
    found = search(pack, query.text)[:_MOST_FOUND] if query.text.strip() else listing.items
    return Found([Heading(*_heading(pack, each, query.lang)) for each in found], pack.cite(listing))
