"""What the ground needs to know to receive a helicopter."""

from msgspec import Struct

from fieldapp.packs import Rulebook
from fieldapp.scene.checks import Line, lines
from fieldapp.scene.toolbox import Query, tool


class HelicopterAnswer(Struct):
    checks: list[Line]
    approach: list[Line]
    signals: list[Line]
    duties: list[Line]
    cite: str


@tool("helicopter")
def helicopter(query: Query, rules: Rulebook) -> HelicopterAnswer:
    """The landing checks, the rules for approaching a helicopter, and the marshalling signals."""
    pack = rules["valencia"]
    return HelicopterAnswer(
        checks=lines(pack, "landing_checks", query.lang),
        approach=lines(pack, "approach_rules", query.lang),
        signals=lines(pack, "marshalling_signals", query.lang),
        duties=lines(pack, "landing_duties", query.lang),
        cite=pack.cite(pack.lists["landing_checks"]),
    )
