"""What each service sends first under the Valencia plan. Another region's `dispatch` is a module of its own."""

from typing import Annotated

from msgspec import Meta, Struct
from msgspec.structs import asdict

from fieldapp.packs import Pack, Rulebook, decide
from fieldapp.scene.features.call import Count, Injuries
from fieldapp.scene.toolbox import Query, ToolError, tool


class DispatchQuery(Query, frozen=True, kw_only=True):
    trapped: Count | None = None
    major: bool = False
    second_engine_min: Annotated[float, Meta(ge=0)] | None = None
    injuries: Injuries | None = None
    dangerous_goods: bool = False


class Resource(Struct, omit_defaults=True):
    """`count` is absent where the plan leaves the number to the service."""

    id: str
    name: str
    count: int | None = None


class Response(Struct, omit_defaults=True):
    send: list[Resource]
    reason: str | None = None
    note: str | None = None


class DispatchAnswer(Struct):
    units: dict[str, int]
    fire: Response
    medical: Response
    traffic: Response
    radio_group: str
    cite: str


def _response(pack: Pack, service: str, query: DispatchQuery) -> Response:
    row = decide(pack.tables[f"dispatch_{service}"], asdict(query))
    if row is None:
        raise ToolError("`dispatch` needs `trapped`, the number of people trapped, or `major`")
    names = {item.id: item.text.of(query.lang) for item in pack.lists["dispatch_resources"].items}
    counts = dict.fromkeys(row.then.get("send", ())) | row.then.get("units", {})
    return Response(
        send=[Resource(unit, names.get(unit, unit), count) for unit, count in counts.items()],
        reason=row.text.of(query.lang) if row.text else None,
        note=row.note.of(query.lang) if row.note else None,
    )


@tool("dispatch", pack="valencia")
def dispatch(query: DispatchQuery, rules: Rulebook) -> DispatchAnswer:
    """What the fire, medical and traffic services send first to a traffic accident."""
    pack = rules["valencia"]
    fire = _response(pack, "fire", query)
    return DispatchAnswer(
        units={unit.id: unit.count for unit in fire.send if unit.count},
        fire=fire,
        medical=_response(pack, "medical", query),
        traffic=_response(pack, "traffic", query),
        radio_group=pack.lists["radio_groups"].items[0].id,
        cite=pack.cite(pack.tables["dispatch_fire"]),
    )
