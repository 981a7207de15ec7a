"""The scene as the log says that it was set up."""

from msgspec.structs import replace

from fieldapp.packs import Language
from fieldapp.scene.ledger import Ledger
from fieldapp.scene.sketch.events import SketchChosen, SketchPlaced
from fieldapp.scene.sketch.layouts import layout_for
from fieldapp.scene.sketch.model import Piece, Situation
from fieldapp.scene.sketch.rules import centre_y, radii, standing
from fieldapp.scene.sketch.sheet import Sheet, sheet_of


def placed_sheet(ledger: Ledger, lang: Language) -> Sheet | None:
    """`items` are what stands on the scene, `extras` what the sketch asks for and nobody has ticked.

    None when no sketch was chosen, or the annex has none for the choice. The wreck is at (0, `centre_y_m`).
    """
    chosen, pack = ledger.decision(SketchChosen), ledger.rules["valencia"]
    if chosen is None:
        return None
    sketch = chosen.data
    layout = layout_for(pack, Situation(sketch.road, sketch.lane, sketch.traffic_police, sketch.impassable))
    if layout is None:
        return None
    scene = standing(ledger)
    untouched = [piece for piece in layout.items if not ledger.decision(SketchPlaced, piece.id)]
    placed = [
        Piece(it.item, it.kind, it.x_m, it.y_m, it.angle_deg, "log", it.sign, it.row) for it in scene.values()
    ]
    layout = replace(
        layout,
        centre_y_m=centre_y(pack, sketch, scene),
        items=[piece for piece in untouched if piece.kind == "wreck"] + placed,
        extras=[piece for piece in untouched if piece.kind != "wreck" and not piece.optional],
    )
    hot, warm = radii(ledger)
    return replace(sheet_of(pack, layout, lang), hot_m=hot, warm_m=warm)
