"""Try a service's packs on the scene tools and the fold, before a crew does."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import product

from msgspec import inspect, structs

from fieldapp.packs import Pack, Rulebook, built_in_packs
from fieldapp.packs.faults import Fault
from fieldapp.scene.kinds import all_kinds, fields_of
from fieldapp.scene.state import fold
from fieldapp.scene.tools import ToolError, all_tools, run_tool

Question = tuple[str, dict[str, str]]


def _literals(node: inspect.Type) -> Iterator[frozenset[str]]:
    match node:
        case inspect.Metadata():
            yield from _literals(node.type)
        case inspect.CollectionType():
            yield from _literals(node.item_type)
        case inspect.UnionType():
            yield from (words for each in node.types for words in _literals(each))
        case inspect.LiteralType():
            yield frozenset(map(str, node.values))


@cache
def fixed_words() -> frozenset[frozenset[str]]:
    """The values that an event's field or a tool's key can have, and the keys of each tool."""
    fields = [field for spec in all_kinds().values() for field in fields_of(spec.struct)]
    fields += [key for tool in all_tools() for key in tool.keys]
    keys = (
        frozenset(key.name for key in tool.keys if key.name != "lang") for tool in all_tools() if tool.pack
    )
    return frozenset({*keys, *(words for field in fields for words in _literals(field.type))})


def _questions(pack: Pack) -> Iterator[Question]:
    def ids(listing: str) -> list[str]:
        return [item.id for item in pack.lists[listing].items]

    def every(tool: str, **keys: Sequence[str]) -> Iterator[Question]:
        return ((tool, dict(zip(keys, values, strict=True))) for values in product(*keys.values()))

    either, counts, own = ("false", "true"), "012345", [pack.name]
    if pack.name == "valencia":
        yield from every("helicopter")
        yield from every("plan", condition=ids("conditions"), danger=either)
        yield from every("dispatch", trapped=counts, major=either, dangerous_goods=either)
        lanes = ("right", "centre", "left", "all")
        yield from every("layout", road=("motorway", "conventional"), lane=lanes, traffic_police=either)
    elif pack.name == "gran-canaria":
        yield from every("efi", role=("swimmer", "shore"))
        stations = [item.text.es for item in pack.lists["dual_stations"].items]
        yield from every("dispatch", pack=own, station=stations, crew=counts, serious=either)
    elif pack.name == "badajoz":
        yield from every("radio")
        yield from every("classify", answer=ids("incident_classes"))
        yield from every("dispatch", pack=own, code=ids("incident_types"), people_involved=either)
    elif pack.name == "euskadi":
        yield from every("tactic", code=ids("tactics"))
        reading = {"value": "3", "altitude_m": "0", "gauge": ids("weather_gauges")[:1], "risk": ["high"]}
        yield from every("weather", hazard=ids("weather_hazards"), zone=ids("weather_zones"), **reading)
    elif pack.name == "adr":
        yield from every("panel", hazard=ids("hazard-codes"))


def _failure(pack: Pack) -> str | None:
    rules: Rulebook = {**built_in_packs(), pack.name: pack}
    doing = "an incident's state"
    try:
        fold([], rules)
        for tool, keys in _questions(pack):
            doing = f"`fieldapp scene {' '.join([tool, *(f'--{k} {v}' for k, v in keys.items())])}`"
            with suppress(ToolError):
                run_tool(tool, keys, rules)
    except Exception as error:
        return f"it would break {doing} ({type(error).__name__}: {error})"
    return None


def rehearse(pack: Pack, base: Pack) -> Iterator[Fault]:
    """Blames the list, limit or table without which all goes well, or else the first that was changed."""
    if failure := _failure(pack):
        changed = [
            (kind, name) for kind, name, rule in pack.rules() if getattr(base, kind).get(name, rule) != rule
        ]

        def mends(section: str, name: str) -> bool:
            restored = getattr(pack, section) | {name: getattr(base, section)[name]}
            return _failure(structs.replace(pack, **{section: restored})) is None

        yield Fault(
            next((where for where in changed if mends(*where)), changed[0] if changed else ()), failure
        )
