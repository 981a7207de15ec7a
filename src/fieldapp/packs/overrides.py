"""Whether a service's lists, limits and tables can stand in for the built-in ones, or be added to them."""

from collections.abc import Iterator
from itertools import product

from fieldapp.packs.faults import Fault, Where, choices
from fieldapp.packs.model import Bounds, Limit, Listing, Pack, Scalar, Table
from fieldapp.packs.shapes import Shapes, Vocabularies
from fieldapp.packs.tables import decide

# No code names an item of these lists. Any other list must keep the ids that it has.
FREE_LISTS = {
    "adr": {"substances"},
    "badajoz": {"localities", "radio_checks", "radio_reports", "substitutions"},
    "euskadi": {"weather_actions", "weather_committee", "weather_exceptional", "weather_gauges", "weather_recipients"},
    "gran-canaria": {
        "dual_situations", "dual_stations", "efi_shore", "efi_swimmer", "order_templates", "situation_needs",
        "situation_risks", "station_kit_collective", "station_kit_individual", "water_preparations",
    },
    "valencia": {
        "approach_rules", "caller_advice", "dispatch_resources", "driving_rules", "landing_checks", "landing_duties",
        "radio_groups", "radio_rules", "used_material", "victim_care",
    },
}  # fmt: skip
# Every row of these that applies counts, so they may leave a case out. So may a tactic's.
_CUMULATIVE = ("mobilisation_remarks", "moves", "implied-conditions")
_PHASES = ("automatic", "deferred")


def _limit(own: Limit, base: Limit, where: Where) -> Iterator[Fault]:
    if own.unit != base.unit:
        yield Fault((*where, "unit"), f"the tools read this limit in `{base.unit}`, not `{own.unit}`")
    for key in ("value", "min", "max"):
        figure, usual = getattr(own, key), getattr(base, key)
        if figure is None and usual is not None:
            yield Fault(where, f"`{key}` is missing, and the tools need it (the built-in one is {usual})")
        elif figure is not None and (usual or 0) > 0 >= figure:
            yield Fault((*where, key), "it must be more than 0")


def _listing(own: Listing, base: Listing, where: Where, fixed: Vocabularies) -> Iterator[Fault]:
    ids = {item.id for item in base.items}
    if missing := sorted(ids - {item.id for item in own.items}):
        yield Fault(where, f"the app needs the items {', '.join(missing)}: reword them, but keep their ids")
    if known := frozenset[str]().union(*(words for words in fixed if ids <= words)):
        for place, item in enumerate(own.items):
            if item.id not in known:
                cause = f"the log cannot record `{item.id}`{choices(item.id, known)}"
                yield Fault((*where, "items", place, "id"), cause)


def _samples(wanted: Scalar | list[Scalar] | Bounds) -> list[Scalar]:
    if not isinstance(wanted, Bounds):
        return wanted if isinstance(wanted, list) else [wanted]
    edges = ((wanted.gte, 0), (wanted.gt, 1), (wanted.lte, 0), (wanted.lt, -1))
    return [edge + inward for edge, inward in edges if edge is not None]


def _table(own: Table, base: Table, where: Where) -> Iterator[Fault]:
    for place, row in enumerate(own.rows[:-1]):
        if not row.when:
            yield Fault(
                (*where, "rows", place), "a row with no `when` always applies, so it must be the last"
            )
    unticked = {fact: False for row in own.rows for fact, it in row.when.items() if isinstance(it, bool)}
    for row in base.rows:
        for values in product(*map(_samples, row.when.values())):
            facts = dict(zip(row.when, values, strict=True))
            if decide(base, facts) and not decide(own, unticked | facts):
                case = ", ".join(f"{fact} is {str(value).lower()}" for fact, value in facts.items())
                yield Fault(
                    where, f"no row applies when {case or 'nothing is known: end with a row with no `when`'}"
                )
                return


def _read_by_a_tool(pack: Pack, section: str, name: str) -> bool:
    """What the built-in pack lacks, and a tool looks for all the same."""
    if (pack.name, section) == ("euskadi", "tables"):
        code, _, phase = name.rpartition(".")
        hazard = pack.lists["weather_hazards"].item(name.removeprefix("weather_"))
        return bool(pack.lists["tactics"].item(code) if phase in _PHASES else hazard)
    return (pack.name, section, name) == ("adr", "lists", "imported-substances")


def misfits(own: Pack, base: Pack | None, fixed: Vocabularies) -> Iterator[Fault]:
    for section, name, rule in own.rules():
        where, built_in = (section, name), getattr(base, section, {})
        usual = built_in.get(name)
        if usual is None:
            if not (rule.show or _read_by_a_tool(own, section, name)):
                show = "checklist" if section == "lists" else "true"
                cause = (
                    f"this replaces nothing in a built-in pack `{own.name}`. To add it, write `show: {show}`"
                )
                yield Fault(where, cause + choices(name, built_in))
        elif rule == usual:
            continue
        elif isinstance(rule, Limit):
            yield from _limit(rule, usual, where)
        elif isinstance(rule, Listing):
            if name not in FREE_LISTS.get(own.name, ()):
                yield from _listing(rule, usual, where, fixed)
        elif name not in _CUMULATIVE and not name.endswith(_PHASES):
            yield from _table(rule, usual, where)
    if base:
        yield from Shapes(base, own, fixed).misfits()
