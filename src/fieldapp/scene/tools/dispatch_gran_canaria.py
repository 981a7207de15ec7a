"""The dual response between the stations of Gran Canaria."""

from typing import Annotated, Literal

from msgspec import Meta, Struct
from msgspec.structs import asdict

from fieldapp.packs import Pack, Row, Rulebook, decide
from fieldapp.scene.regions.asking import Typed, the_one
from fieldapp.scene.regions.entries import entry, said, texts
from fieldapp.scene.regions.names import match
from fieldapp.scene.toolbox import Query, ToolError, tool

PACK = "gran-canaria"
Rank = Literal["cabo", "bombero"]


class DualQuery(Query, frozen=True, kw_only=True):
    station: Typed
    crew: Annotated[int, Meta(ge=0, le=999)]
    serious: bool = False
    own_rank: Rank = "cabo"
    main_rank: Rank = "cabo"
    superior_present: bool = False
    notable: bool = False


class DualAnswer(Struct):
    """`depends_on`, `coordinates` and `command` are empty unless the station is auxiliary."""

    station: str
    dual: bool
    reason: str
    support: list[str]
    auxiliary: bool
    depends_on: list[str]
    coordinates: str | None
    command: str | None
    crew: str
    may: str
    steps: list[str]
    tell_superior: bool
    superior: str
    notable_situations: list[str]
    notes: list[str]
    cite: str


def _row(pack: Pack, table: str, facts: dict[str, object]) -> Row:
    row = decide(pack.tables[table], facts)
    if row is None:
        raise ToolError(f"The table {table} of the pack {pack.name} has no row for this case")
    return row


@tool("dispatch", pack=PACK)
def dispatch(query: DualQuery, rules: Rulebook) -> DualAnswer:
    """Whether a Gran Canaria station needs a dual response, who supports it, who commands and who is told."""
    pack, lang = rules[PACK], query.lang
    found = match(
        query.station,
        pack.lists["dual_stations"].items,
        lambda each: [each.text.es, f"parque {each.text.es}"],
    )
    station = the_one(found, query.station, "station", lambda each: each.text.es)
    facts = asdict(query)
    crew, response, command = (_row(pack, f"dual_{each}", facts) for each in ("crews", "response", "command"))
    superior = _row(pack, "dual_superior", facts | {"dual": response.then["dual"]})
    auxiliary = response.then.get("auxiliary", False)

    def stations(key: str) -> list[str]:
        return [entry(pack, "dual_stations", each).text.es for each in station.facts.get(key, [])]

    def words(row: Row) -> str:
        return row.text.of(lang) if row.text else ""

    depends_on = stations("depends_on") if auxiliary else []
    coordinator = depends_on[0] if depends_on and command.then["coordinates"] == "main" else station.text.es
    return DualAnswer(
        station=station.text.es,
        dual=response.then["dual"],
        reason=words(response),
        support=stations("support"),
        auxiliary=auxiliary,
        depends_on=depends_on,
        coordinates=coordinator if auxiliary else None,
        command=words(command) if auxiliary else None,
        crew=crew.then["name"].get(lang) or crew.then["name"]["es"],
        may=words(crew),
        steps=texts([entry(pack, "dual_steps", each) for each in response.then.get("steps", [])], lang),
        tell_superior=superior.then["tell"],
        superior=words(superior),
        notable_situations=texts(pack.lists["dual_situations"].items, lang),
        notes=said(lang, crew.note, response.note, superior.note),
        cite=pack.cite(pack.tables["dual_response"]),
    )
