"""The extrication plan that a victim's condition and surroundings indicate."""

from msgspec import Struct

from fieldapp.packs import Rulebook, decide
from fieldapp.scene.features.extrication import VictimCondition, target_seconds
from fieldapp.scene.toolbox import Query, ToolError, tool


class PlanQuery(Query, frozen=True, kw_only=True):
    condition: VictimCondition | None = None
    danger: bool = False


class PlanAnswer(Struct):
    plan: str
    target_s: int
    name: str
    reason: str | None
    cite: str


@tool("plan")
def plan(query: PlanQuery, rules: Rulebook) -> PlanAnswer:
    """The extrication plan indicated for a victim, and its target time."""
    pack = rules["valencia"]
    table = pack.tables["plan"]
    row = decide(table, {"condition": query.condition, "danger": query.danger})
    if row is None:
        raise ToolError("`plan` needs `condition`: stable, serious, unconscious or arrest")
    chosen = row.then["plan"]
    item = pack.lists["plans"].item(chosen)
    return PlanAnswer(
        plan=chosen,
        target_s=target_seconds(chosen, rules),
        name=item.text.of(query.lang) if item else chosen,
        reason=row.text.of(query.lang) if row.text else None,
        cite=pack.cite(table),
    )
