"""What an orange panel means. `frontend/src/scene/dangerousGoods.ts` is the twin."""

from typing import Any

from msgspec import Struct

from fieldapp.packs import Language, Pack, Rulebook, decide

PACK = "adr"
IMPORTED = "imported-substances"
_UNIDENTIFIED_LOAD_GUIDE = "111"


class Guidance(Struct, frozen=True, kw_only=True):
    """From the North American Emergency Response Guidebook, in metres. None is unknown, never zero."""

    guide: str
    isolation_m: int | None
    fire_m: int | None
    toxic_m: int | None
    wet_m: int | None


class Panel(Struct, frozen=True, kw_only=True):
    """`hazard` is the one read, or else the substance's if it has just one. `warnings` are ids in the pack."""

    hazard: str | None
    un: str | None
    name: str | None
    water_reactive: bool
    meaning: str | None
    adr_class: str | None
    hazards: list[str]
    erg: Guidance
    warnings: list[str]


def _substance(pack: Pack, un: str | None, language: Language) -> tuple[str | None, dict[str, Any]]:
    """The operator's table wins, and the built-in one fills in what it leaves out."""
    listings = (pack.lists[name] for name in ("substances", IMPORTED) if name in pack.lists)
    items = [item for listing in listings if (item := listing.item(un or ""))]
    facts = {key: value for item in items for key, value in item.facts.items()}
    return (items[-1].text.of(language) if items else None), facts


def _meaning(pack: Pack, hazard: str, language: Language) -> str:
    if whole := pack.lists["hazard-codes"].item(hazard):
        return whole.text.of(language)
    # Only an explosive's code, such as 1.1D, has a 1.
    signs = "1" if "." in hazard else hazard.replace("1", "")
    digits = map(pack.lists["hazard-digits"].item, dict.fromkeys(signs))
    return ". ".join(digit.text.of(language) for digit in digits if digit)


def _guidance(pack: Pack, facts: dict[str, Any]) -> Guidance:
    guide = facts.get("guide") or _UNIDENTIFIED_LOAD_GUIDE
    row = decide(pack.tables["guides"], {"guide": guide.removesuffix("P")})
    usual = row.then if row else {}
    solid_m = usual.get("solid_m") if facts.get("solid") else None
    return Guidance(
        guide=guide,
        isolation_m=facts.get("isolation_m") or solid_m or usual.get("isolation_m"),
        fire_m=usual.get("fire_m"),
        toxic_m=facts.get("toxic_m"),
        wet_m=facts.get("wet_m"),
    )


def read_panel(hazard: str | None, un: str | None, rules: Rulebook, language: Language = "es") -> Panel:
    pack = rules[PACK]
    codes = pack.lists["hazard-codes"]
    name, facts = _substance(pack, un, language)
    listed: list[str] = facts.get("hazards", [])
    mismatch = bool(hazard and listed and hazard not in listed)
    # Until the panel settles it, every code that the load may have counts.
    possible = [hazard, *(listed if mismatch else ())] if hazard else listed
    no_water = any(code.startswith("X") for code in possible)
    wet = "wet_m" in facts or any(item.facts.get("wet") for item in map(codes.item, possible) if item)
    hazard = hazard or (listed[0] if len(listed) == 1 else None)
    warnings = {
        "no-water": no_water,
        "wet": wet and not no_water,
        "mismatch": mismatch,
        "unknown-hazard": hazard and "." not in hazard and not codes.item(hazard),
        "unknown-un": un and not name,
        "radii": True,
    }
    return Panel(
        hazard=hazard,
        un=un,
        name=name,
        water_reactive=no_water,
        meaning=(hazard and _meaning(pack, hazard, language)) or None,
        adr_class=facts.get("class"),
        hazards=listed,
        erg=_guidance(pack, facts),
        warnings=[warning for warning, applies in warnings.items() if applies],
    )
