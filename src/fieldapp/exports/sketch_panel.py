"""One view of a sketch, drawn with Pillow: the road runs from left to right, above a ruler in metres."""

import math
from collections.abc import Callable

from PIL import Image, ImageDraw

from fieldapp.exports.fonts import font
from fieldapp.exports.pictograms import GROUND, INK, PICTOGRAMS, WHITE
from fieldapp.scene.sketch.model import Piece
from fieldapp.scene.sketch.sheet import Sheet

Span = tuple[float, float]
Point = tuple[float, float]
_RULER = 70


def stamp(image: Image.Image, name: str, place: Callable[[float, float], Point], faint: bool = False) -> None:
    """Draw a pictogram, each of whose points goes where `place` says."""
    pen, alpha = ImageDraw.Draw(image, "RGBA"), "50" if faint else "ff"
    unit = math.dist(place(0, 0), place(1, 0))
    for shape in PICTOGRAMS[name]:
        points = [place(*point) for point in shape.points]
        if shape.text:
            face = font(round(shape.size * unit), bold=True)
            pen.text(points[0], shape.text, shape.fill + alpha, face, anchor="mm")
            continue
        pen.polygon(points, shape.fill + alpha)
        if shape.outlined:
            pen.line([*points, *points[:2]], INK + alpha, 3, joint="curve")


def upright(centre: Point, width: float, height: float) -> Callable[[float, float], Point]:
    return lambda u, v: (centre[0] + u * width / 100, centre[1] + v * height / 100)


class Panel:
    """To scale both ways, unless a `height` stretches the road's width to make a long view legible."""

    def __init__(
        self, sheet: Sheet, along: Span, across: Span, width: int, height: int | None = None
    ) -> None:
        self.sheet, self.along, self.across = sheet, along, across
        self.sx = width / (along[1] - along[0])
        self.sy = height / (across[1] - across[0]) if height else self.sx
        self.bottom = round((across[1] - across[0]) * self.sy)
        self.image = Image.new("RGB", (width, self.bottom + _RULER), GROUND["verge"])
        self.pen = ImageDraw.Draw(self.image, "RGBA")

    def at(self, x: float, y: float) -> Point:
        return (x - self.along[0]) * self.sx, (self.across[1] - y) * self.sy

    def road(self) -> None:
        left, right = self.along
        for strip in self.sheet.strips:
            self.pen.rectangle([self.at(left, strip.to_m), self.at(right, strip.from_m)], GROUND[strip.kind])
        lanes = [strip for strip in self.sheet.strips if strip.kind == "lane"]
        for y in (lanes[0].from_m, lanes[-1].to_m):
            self.pen.line([self.at(left, y), self.at(right, y)], WHITE, 6)
        for n, lane in enumerate(lanes):
            top, middle = self.at(0, lane.from_m)[1], self.at(0, (lane.from_m + lane.to_m) / 2)[1]
            for start in range(0, self.image.width if n else 0, 120):
                self.pen.line([(start, top), (start + 60, top)], WHITE, 5)
            tip = 26 * lane.flow
            for x in (50, self.image.width - 50):
                self.pen.polygon([(x + tip, middle), (x - tip, middle - 20), (x - tip, middle + 20)], WHITE)

    def ring(self, centre: Point, radius: float, colour: str, label: str = "") -> None:
        x, y = centre
        # Pillow walks the whole outline, which for a zone of kilometres takes minutes and is out of sight.
        radius = min(radius, 1.2 * max(math.dist(centre, (u, v)) for u in self.along for v in self.across))
        box = [self.at(x - radius, y + radius), self.at(x + radius, y - radius)]
        self.pen.ellipse(box, colour + "22", colour, 4)
        face = font(30, bold=True)
        self.pen.text(self.at(x, y + radius), label, INK, face, "mm", stroke_width=6, stroke_fill=WHITE)

    def piece(self, piece: Piece, symbol: float, faint: bool = False) -> None:
        if piece.kind == "landing":
            self.ring((piece.x_m, piece.y_m), self.sheet.landing_m, GROUND["landing"])
        if piece.kind not in self.sheet.sizes_m:
            side = symbol * (0.5 if piece.kind == "cone" else 1)
            centre = self.at(piece.x_m, piece.y_m)
            stamp(self.image, piece.sign or piece.kind, upright(centre, side, side), faint)
            return
        length, width = self.sheet.sizes_m[piece.kind]
        cos, sin = math.cos(math.radians(piece.angle_deg)), math.sin(math.radians(piece.angle_deg))

        def place(u: float, v: float) -> Point:
            ahead, left = u * length / 100, -v * width / 100
            return self.at(piece.x_m + ahead * cos - left * sin, piece.y_m + ahead * sin + left * cos)

        stamp(self.image, piece.kind, place, faint)

    def ruler(self) -> None:
        self.pen.rectangle([0, self.bottom, *self.image.size], WHITE)
        self.pen.line([0, self.bottom, self.image.width, self.bottom], INK, 3)
        step = next(s for s in (5, 10, 25, 50, 100, 250, 500, 1000) if s * self.sx >= 190 or s == 1000)
        for metres in range(math.ceil(self.along[0] / step) * step, math.floor(self.along[1]) + 1, step):
            x = self.at(metres, 0)[0]
            if 60 < x < self.image.width - 60:
                self.pen.line([x, self.bottom, x, self.bottom + 16], INK, 3)
                self.pen.text((x, self.bottom + 22), f"{metres} m".replace("-", "−"), INK, font(32), "mt")
