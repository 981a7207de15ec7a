"""The sketch as a PNG: the scene to scale, the whole approach, and a legend."""

import textwrap
from io import BytesIO

from PIL import Image, ImageDraw

from fieldapp.exports.fonts import font
from fieldapp.exports.pictograms import GROUND, INK, WHITE
from fieldapp.exports.sketch_panel import Panel, Span, stamp, upright
from fieldapp.packs import Language, Text
from fieldapp.scene import Ledger
from fieldapp.scene.sketch.model import Piece
from fieldapp.scene.sketch.placed import placed_sheet
from fieldapp.scene.sketch.sheet import Sheet

# Drawn at twice the final size, since Pillow does not smooth polygons.
_WIDTH, _MARGIN = 2800, 60
_INNER = _WIDTH - 2 * _MARGIN
_NEAR_M = 48
_WORDS = {
    "sketch": Text(es="Croquis", en="Sketch"),
    "police": Text(es="con Tráfico", en="with the traffic police"),
    "alone": Text(es="sin Tráfico", en="without the traffic police"),
    "impassable": Text(es=", sin paso", en=", no way past"),
    "scene": Text(es="Escena, a escala", en="The scene, to scale"),
    "around": Text(es="Entorno, a escala", en="The surroundings, to scale"),
    "approach": Text(es="Aproximación: largo a escala, ancho ampliado", en="The approach: length to scale, width enlarged"),
    "hot": Text(es="Caliente", en="Hot"),
    "warm": Text(es="Templada", en="Warm"),
    "if_it_comes": Text(es="En claro: la segunda autobomba, si acude.", en="Faint: the second engine, if it comes."),
    "not_placed": Text(es="En claro: previsto, sin constancia de su colocación.", en="Faint: planned, with no record of its placing."),
}  # fmt: skip


def _span(values: list[float], margin: float) -> Span:
    return min(values) - margin, max(values) + margin


def _views(sheet: Sheet, pieces: list[Piece]) -> list[tuple[str, Panel]]:
    road = [sheet.strips[0].from_m, max(s.to_m for s in sheet.strips if s.kind != "median")]
    by_road = [piece for piece in pieces if abs(piece.y_m - sheet.centre_y_m) < 20]
    near = [p for p in by_road if abs(p.x_m) < _NEAR_M and p.kind != "cone"]
    zones = [sheet.centre_y_m + side * min(sheet.warm_m, 15) for side in (-1, 1)]
    # A wreck far down an embankment is drawn without the road, or the picture would have no bound.
    across = _span([y for y in road if abs(y - sheet.centre_y_m) < 30] + zones + [p.y_m for p in near], 1.5)
    views = [("scene", Panel(sheet, _span([-32, 22, *(p.x_m for p in near)], 7), across, _INNER))]
    along = [-_NEAR_M, 20, *(piece.x_m for piece in by_road)]
    beside = _span(road + [piece.y_m for piece in by_road], 2.5)
    views.append(
        ("approach", Panel(sheet, _span(along, (max(along) - min(along)) / 20), beside, _INNER, 560))
    )
    if len(by_road) < len(pieces):
        far = [p for p in pieces if p not in by_road]
        across = _span(road + [p.y_m for p in far], sheet.landing_m + 3)
        along_m = _span([0, *(p.x_m for p in far)], 1.4 * (across[1] - across[0]))
        views.append(("around", Panel(sheet, along_m, across, _INNER)))
    return views


def _fill(name: str, panel: Panel, faint: list[Piece], lang: Language) -> Image.Image:
    sheet = panel.sheet
    panel.road()
    centre = (0, sheet.centre_y_m)
    for zone, radius in (("warm", sheet.warm_m), ("hot", sheet.hot_m)):
        label = f"{_WORDS[zone].of(lang)} {radius:g} m" if name == "scene" else ""
        panel.ring(centre, radius, GROUND[zone], label)
    for pieces, is_faint in ((faint, True), (sheet.items, False)):
        for piece in pieces:
            crowded = name != "scene" and abs(piece.x_m) < _NEAR_M and piece.kind != "landing"
            panel.piece(piece, 44 if crowded else 84, is_faint)
    panel.ruler()
    return panel.image


def _line(text: str, size: int, bold: bool = False) -> Image.Image:
    image = Image.new("RGB", (_INNER, size * 3 // 2), WHITE)
    ImageDraw.Draw(image).text((0, 0), text, INK, font(size, bold=bold))
    return image


def _legend(sheet: Sheet, pieces: list[Piece]) -> Image.Image:
    names = list(dict.fromkeys(piece.sign or piece.kind for piece in pieces))
    image = Image.new("RGB", (_INNER, 96 * -(-len(names) // 4) + 10), WHITE)
    for n, name in enumerate(names):
        x, y = n % 4 * _INNER // 4 + 62, n // 4 * 96 + 48
        stamp(image, name, upright((x, y), *((112, 46) if name in sheet.sizes_m else (68, 68))))
        ImageDraw.Draw(image).text((x + 74, y), sheet.legend[name], INK, font(29), "lm")
    return image


def _page(sheet: Sheet, faint: list[Piece], faint_means: str, lang: Language) -> bytes:
    words = {key: text.of(lang) for key, text in _WORDS.items()}
    pieces, situation = sheet.items + faint, sheet.situation
    who = (
        words["police" if situation.traffic_police else "alone"] + words["impassable"] * situation.impassable
    )
    blocks = [_line(f"{words['sketch']} {sheet.sketch} · {sheet.title}, {who}", 54, bold=True)]
    for name, panel in _views(sheet, pieces):
        blocks += [_line(words[name], 40, bold=True), _fill(name, panel, faint, lang)]
    blocks.append(_legend(sheet, pieces))
    notes = [*([words[faint_means]] if faint else []), *sheet.notes, sheet.cite]
    blocks += [_line(line, 30) for note in notes for line in textwrap.wrap(note, 160)]

    page = Image.new("RGB", (_WIDTH, sum(block.height + 10 for block in blocks) + 2 * _MARGIN), WHITE)
    top = _MARGIN
    for block in blocks:
        page.paste(block, (_MARGIN, top))
        top += block.height + 10
    png = BytesIO()
    page.reduce(2).save(png, "PNG")
    return png.getvalue()


def draw(answer: Sheet, lang: Language) -> bytes:
    """The `layout` tool's answer."""
    return _page(
        answer, [piece for piece in answer.extras if piece.kind in answer.sizes_m], "if_it_comes", lang
    )


def draw_placed(ledger: Ledger, lang: Language) -> bytes | None:
    """The scene as the log says that it was set up, or None if nobody chose a sketch."""
    sheet = placed_sheet(ledger, lang)
    return None if sheet is None else _page(sheet, sheet.extras, "not_placed", lang)
