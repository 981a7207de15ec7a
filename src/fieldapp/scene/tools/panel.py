"""The meaning of an orange panel's two numbers."""

import re

from msgspec.structs import asdict

from fieldapp.packs import Rulebook
from fieldapp.scene.dangerous_goods import PACK, Panel, read_panel
from fieldapp.scene.features.panel import HAZARD_CODE, UN_NUMBER
from fieldapp.scene.toolbox import Query, ToolError, tool


class PanelQuery(Query, frozen=True, kw_only=True):
    hazard: str = ""
    un: str = ""


class PanelAnswer(Panel, frozen=True, kw_only=True):
    advice: list[str]
    erg_note: str | None
    cite: str


@tool("panel")
def panel(query: PanelQuery, rules: Rulebook) -> PanelAnswer:
    """What an orange panel means, from its hazard code, its UN number or both."""
    hazard = "".join(query.hazard.upper().split())
    un = re.sub(r"^(UN|ONU)-?", "", "".join(query.un.upper().split()))
    if hazard and not re.fullmatch(HAZARD_CODE, hazard):
        raise ToolError(
            f"`hazard` is the top number: 2 or 3 digits, perhaps after an X, not {query.hazard!r}"
        )
    if query.un.strip() and not re.fullmatch(UN_NUMBER, un):
        raise ToolError(f"`un` is the bottom number: 4 digits, not {query.un!r}")
    if not hazard and not un:
        raise ToolError("`panel` needs `hazard`, `un` or both")
    pack = rules[PACK]
    found = read_panel(hazard or None, un or None, rules, query.lang)
    warned = (item for item in pack.lists["warnings"].items if item.id in found.warnings)
    note = pack.tables["guides"].note
    return PanelAnswer(
        **asdict(found),
        advice=[
            ". ".join(text.of(query.lang) for text in (item.text, item.detail) if text) for item in warned
        ],
        erg_note=note.of(query.lang) if note else None,
        cite="; ".join(
            map(pack.cite, (pack.lists["warnings"], pack.lists["hazard-codes"], pack.tables["guides"]))
        ),
    )
