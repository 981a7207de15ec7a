"""A sketch with all that it takes to draw it or read it, away from its pack."""

from msgspec import Struct
from msgspec.structs import asdict, replace

from fieldapp.packs import Language, Pack, holds
from fieldapp.scene.sketch.layouts import annex_row
from fieldapp.scene.sketch.model import Layout, Piece
from fieldapp.scene.sketch.roads import figure
from fieldapp.scene.sketch.site import HOT, WARM, size_of


class Advice(Struct, frozen=True):
    text: str
    cite: str


class Sheet(Layout, frozen=True):
    """Each cone and sign is an item of its own. `legend` and `sizes_m` go by sign code or by kind."""

    title: str
    cite: str
    hot_m: float
    warm_m: float
    landing_m: float
    sizes_m: dict[str, tuple[float, float]]
    legend: dict[str, str]
    advice: list[Advice]
    notes: list[str]


def _one_by_one(pieces: list[Piece]) -> list[Piece]:
    return [
        replace(piece, id=f"{piece.id}.{n}" if n else piece.id, x_m=x, y_m=y, row=())
        for piece in pieces
        for n, (x, y) in enumerate(piece.spots())
    ]


def sheet_of(pack: Pack, layout: Layout, lang: Language) -> Sheet:
    kinds, advice = pack.lists["sketch_kinds"], pack.lists["sketch_advice"]
    row = annex_row(pack, layout.situation)
    layout = replace(layout, items=_one_by_one(layout.items), extras=_one_by_one(layout.extras))
    return Sheet(
        **asdict(layout),
        title=row.text.of(lang) if row and row.text else layout.sketch,
        cite=pack.cite(pack.tables["sketch_number"]),
        hot_m=figure(pack, HOT),
        warm_m=figure(pack, WARM),
        landing_m=figure(pack, "landing_radius"),
        sizes_m={item.id: size_of(pack, item.id) for item in kinds.items if item.facts},
        legend={item.id: item.text.of(lang) for item in kinds.items + pack.lists["sketch_signs"].items},
        advice=[
            Advice(item.text.of(lang), pack.cite(advice, item))
            for item in advice.items
            if holds(item.facts.get("when", {}), asdict(layout.situation))
        ],
        notes=[note.of(lang) for note in (row and row.note, kinds.note) if note],
    )
