"""The Basque warning level for a weather reading, with its actions and recipients."""

import re
from datetime import date, datetime
from typing import Annotated
from zoneinfo import ZoneInfo

from msgspec import Meta, Struct

from fieldapp.packs import Item, Listing, Pack, Rulebook
from fieldapp.packs.model import Bounds
from fieldapp.scene.regions.asking import Typed, the_one
from fieldapp.scene.regions.entries import entry, said, texts
from fieldapp.scene.regions.names import match, names_of
from fieldapp.scene.regions.weather import PACK, Level, Scale, at_level, concerned, gauge_scale, scale_of
from fieldapp.scene.toolbox import Query, ToolError, tool

_EUSKADI = ZoneInfo("Europe/Madrid")
# The procedure prints the zeros of a gauge's code as the letter O.
_GAUGE_CODE = re.compile(r"\bC[O0][0-9A-FO]{2}\b")


class WeatherQuery(Query, frozen=True, kw_only=True):
    hazard: Typed
    value: float | None = None
    zone: Typed | None = None
    altitude_m: Annotated[float, Meta(ge=0)] | None = None
    exposed: bool = False
    date: Typed | None = None
    gauge: Typed | None = None
    risk: Typed | None = None
    min_c: float | None = None
    max_c: float | None = None


class WeatherAnswer(Struct):
    """`thresholds` has the edge at which each level starts. With `red_unknown`, an orange might be red."""

    level: Level
    meaning: str
    hazard: str
    gauge: str | None
    unit: str | None
    thresholds: dict[Level, Bounds]
    day_floors: dict[str, float]
    red_unknown: bool
    actions: list[str]
    recipients: list[str]
    committee: list[str]
    if_exceptional: list[str]
    notes: list[str]
    cite: str


def _chosen(listing: Listing, key: str, text: str | None) -> Item:
    item = listing.item((text or "").strip().lower().replace("-", "_"))
    if item is None:
        given = f", not {text!r}" if text else ""
        raise ToolError(f"`{key}` must be one of {', '.join(each.id for each in listing.items)}{given}")
    return item


def _day(text: str | None) -> date:
    try:
        moment = datetime.fromisoformat(text.strip()) if text else datetime.now(_EUSKADI)
        return (moment.astimezone(_EUSKADI) if moment.tzinfo else moment).date()
    except (ValueError, OverflowError) as error:
        raise ToolError(f"`date` must be a day written as 2026-07-15, not {text!r}") from error


def _gauge(pack: Pack, text: str) -> Item:
    def names(gauge: Item) -> list[str]:
        return [
            *names_of(gauge),
            gauge.id,
            *(f"{gauge.text.es} {more}" for more in (gauge.id, *said("es", gauge.detail))),
        ]

    typed = _GAUGE_CODE.sub(lambda code: code[0].replace("O", "0"), text.upper())
    return the_one(
        match(typed, pack.lists["weather_gauges"].items, names), text, "gauge", lambda each: each.text.es
    )


def _value(hazard: Item, value: float | None) -> float:
    facts = hazard.facts
    if value is None:
        raise ToolError(f"{hazard.id} needs `value`, in {facts['unit']}")
    if not facts["min"] <= value <= facts["max"]:
        raise ToolError(
            f"`value` for {hazard.id} must be from {facts['min']} to {facts['max']} {facts['unit']}"
        )
    if facts.get("whole") and value % 1:
        raise ToolError(f"`value` for {hazard.id} must be a whole number")
    return value


def _scale(pack: Pack, hazard: Item, gauge: Item | None, query: WeatherQuery) -> Scale:
    needs, day = hazard.facts.get("needs", []), _day(query.date)
    if "altitude_m" in needs and query.altitude_m is None:
        raise ToolError(f"{hazard.id} needs `altitude_m`")
    zone = (
        _chosen(pack.lists["weather_zones"], "zone", query.zone).id if query.zone or "zone" in needs else None
    )
    facts = {
        "zone": zone,
        "altitude_m": query.altitude_m,
        "exposed": query.exposed,
        "month_day": day.month * 100 + day.day,
    }
    scale = gauge_scale(gauge) if gauge else scale_of(pack, hazard, facts)
    if not scale.edges:
        where = f"the gauge {gauge.text.es}" if gauge else f"{hazard.id} at this {', '.join(needs)}"
        raise ToolError(f"The procedure gives no thresholds for {where}", code="no_thresholds")
    return scale


def _day_floors(scale: Scale) -> dict[str, float]:
    """A day counts as persistent heat only when its low and its high both reach these."""
    then = scale.row.then if scale.row else {}
    return {key: then[key] for key in ("min_c", "max_c") if key in then}


def _too_cool(scale: Scale, query: WeatherQuery) -> bool:
    given = ((getattr(query, key), floor) for key, floor in _day_floors(scale).items())
    return any(value is not None and value < floor for value, floor in given)


@tool("weather")
def weather(query: WeatherQuery, rules: Rulebook) -> WeatherAnswer:
    """The Basque warning level for a reading, what to do and whom to tell."""
    pack, lang = rules[PACK], query.lang
    hazard = _chosen(pack.lists["weather_hazards"], "hazard", query.hazard)
    needs = hazard.facts.get("needs", [])
    gauge = _gauge(pack, query.gauge or "") if "gauge" in needs else None
    level: Level
    if "risk" in needs:
        risk = _chosen(pack.lists["weather_fire_risks"], "risk", query.risk)
        scale, level, meaning = Scale({}), risk.facts["level"], risk.detail
    else:
        value, scale = _value(hazard, query.value), _scale(pack, hazard, gauge, query)
        level = "green" if _too_cool(scale, query) else scale.level(value)
        meaning = entry(pack, "weather_levels", level).detail
    rule = (
        pack.lists["weather_gauges"]
        if gauge
        else pack.tables.get(f"weather_{hazard.id}", pack.lists["weather_hazards"])
    )
    doubts = [entry(pack, "weather_doubts", "red_unknown").text] if scale.red_unknown else []
    particular = [scale.row.text, scale.row.note] if scale.row else [gauge.note if gauge else None]
    return WeatherAnswer(
        level=level,
        meaning=meaning.of(lang) if meaning else "",
        hazard=hazard.text.of(lang),
        gauge=f"{gauge.text.es} ({gauge.id})" if gauge else None,
        unit=hazard.facts.get("unit"),
        thresholds=scale.edges,
        day_floors=_day_floors(scale),
        red_unknown=scale.red_unknown,
        actions=texts(at_level(pack, "weather_actions", level), lang),
        recipients=texts(concerned(pack, "weather_recipients", hazard, level), lang),
        committee=texts(concerned(pack, "weather_committee", hazard, level), lang),
        if_exceptional=texts(at_level(pack, "weather_exceptional", level), lang),
        notes=said(
            lang,
            *doubts,
            hazard.detail,
            hazard.note,
            *particular,
            rule.note,
            pack.lists["weather_levels"].note,
        ),
        cite=pack.cite(rule),
    )
