"""The sketch of Annex IV for a road and its blocked lane."""

from msgspec import Struct

from fieldapp.packs import Rulebook
from fieldapp.scene.sketch.layouts import all_layouts, figures_of, layout_for
from fieldapp.scene.sketch.model import Lane, Layout, Road, Situation
from fieldapp.scene.sketch.sheet import Sheet, sheet_of
from fieldapp.scene.toolbox import Query, ToolError, tool


class LayoutQuery(Query, frozen=True, kw_only=True):
    road: Road
    lane: Lane
    traffic_police: bool = False
    impassable: bool = False


class AllLayouts(Struct):
    figures: dict[str, list[float | None]]
    layouts: list[Layout]


@tool("layout")
def layout(query: LayoutQuery, rules: Rulebook) -> Sheet:
    """Where vehicles, cones, signs and people stand, for a road and its blocked lane."""
    pack = rules["valencia"]
    found = layout_for(pack, Situation(query.road, query.lane, query.traffic_police, query.impassable))
    if found is None:
        raise ToolError(
            f"The plan has no sketch for lane={query.lane} on a {query.road} road: "
            "its two-way road has one lane each way, so use right, left or all"
        )
    return sheet_of(pack, found, query.lang)


@tool("layouts")
def layouts(query: Query, rules: Rulebook) -> AllLayouts:
    """Every sketch at once, with the figures behind them, as a device keeps them."""
    return AllLayouts(figures_of(rules["valencia"]), all_layouts(rules["valencia"]))
