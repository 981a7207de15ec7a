"""Our pictograms, defined once: Pillow draws them here, and the app gets them as JSON for its SVG.

Each fills a box from -50 to 50, x to the right and y down. A vehicle is seen from above with its nose to
the right, and is stretched to its real size; everything else is a symbol that stays upright.
"""

import math

from msgspec import Struct

INK, WHITE, RED, ORANGE, GLASS = "#14181f", "#ffffff", "#d3171e", "#ff7a00", "#bfe3f7"
YELLOW, GREEN, BLUE, GREY, LIME = "#ffd60a", "#0b6b3a", "#1257c4", "#6b7280", "#d4f53c"

GROUND = {
    "verge": "#e9efdf", "median": "#d5e3c3", "shoulder": "#d9dce1", "lane": "#b9bec7", "line": WHITE,
    "ink": INK, "hot": RED, "warm": "#b36b00", "landing": BLUE,
}  # fmt: skip


class Shape(Struct, frozen=True, omit_defaults=True):
    """A polygon, or, with `text`, a word of that `size` centred on its one point."""

    points: list[tuple[float, float]]
    fill: str
    outlined: bool = False
    text: str = ""
    size: int = 0


def _poly(fill: str, *xy: float, outlined: bool = False) -> Shape:
    return Shape(list(zip(xy[::2], xy[1::2], strict=True)), fill, outlined)


def _box(fill: str, left: float, top: float, right: float, bottom: float, outlined: bool = False) -> Shape:
    return _poly(fill, left, top, right, top, right, bottom, left, bottom, outlined=outlined)


def _disc(fill: str, radius: float, x: float = 0, y: float = 0, outlined: bool = False) -> Shape:
    turns = (n * math.tau / 32 for n in range(32))
    points = [(round(x + radius * math.cos(a), 1), round(y + radius * math.sin(a), 1)) for a in turns]
    return Shape(points, fill, outlined)


def _word(text: str, fill: str, size: int) -> Shape:
    return Shape([(0, 0)], fill, text=text, size=size)


def _body(fill: str, cab: float) -> list[Shape]:
    hull = _poly(fill, -50, -44, -48, -50, 44, -50, 50, -32, 50, 32, 44, 50, -48, 50, -50, 44, outlined=True)
    return [hull, _poly(GLASS, cab, -36, cab + 10, -42, cab + 10, 42, cab, 36, outlined=True)]


def _cross(fill: str, x: float, along: float, across: float) -> list[Shape]:
    return [
        _box(fill, x - along, -across / 3, x + along, across / 3),
        _box(fill, x - along / 3, -across, x + along / 3, across),
    ]


def _person(coat: str, hat: str) -> list[Shape]:
    torso = _poly(coat, -34, 50, -34, 8, -20, -6, 20, -6, 34, 8, 34, 50, outlined=True)
    cap = _poly(hat, -28, -26, -20, -44, 0, -52, 20, -44, 28, -26, outlined=True)
    return [torso, _box(WHITE, -31, 20, 31, 31), _disc("#f4d3b0", 19, 0, -22, outlined=True), cap]


def _car_from_behind(fill: str, x: float) -> Shape:
    outline = (-14, 15, -14, -3, -9, -14, 9, -14, 14, -3, 14, 15, 8, 15, 8, 9, -8, 9, -8, 15)
    return _poly(fill, *(value + x * (1 - n % 2) for n, value in enumerate(outline)))


def _narrowing(side: int) -> list[Shape]:
    bent = [(20, 32), (20, 18), (11, 7), (11, -8), (3, -8), (3, 10), (12, 21), (12, 32)]
    return [*_DANGER, _box(INK, -side * 13, -8, -side * 5, 32), Shape([(side * x, y) for x, y in bent], INK)]


_TRIANGLE = _poly(RED, 0, -50, 56, 46, -56, 46, outlined=True)
_DANGER = [_TRIANGLE, _poly(WHITE, 0, -30, 39, 36, -39, 36)]
_BAN = [_disc(RED, 50, outlined=True), _disc(WHITE, 38)]

PICTOGRAMS: dict[str, list[Shape]] = {
    "wreck": [
        _poly(GREY, -50, -40, -44, -50, 34, -50, 50, -28, 38, -10, 50, 8, 36, 24, 44, 50, -44, 50, -50, 40,
              outlined=True),
        _box(GLASS, -36, -36, -26, 36),
        _poly(YELLOW, 4, -44, 10, -16, 26, -24, 17, 2, 28, 26, 9, 18, 2, 44, -3, 16, -19, 22, -10, 0, -19, -26,
              -2, -16, outlined=True),
    ],
    "fire_engine": [
        *_body(RED, 30), _box(BLUE, 21, -40, 26, 40), _box(WHITE, -44, -24, 14, -14), _box(WHITE, -44, 14, 14, 24),
        *(_box(WHITE, x, -20, x + 3, 20) for x in range(-40, 12, 12)),
    ],
    "ambulance": [*_body(YELLOW, 26), _box(BLUE, 15, -40, 21, 40), *_cross(RED, -18, 15, 38)],
    "patrol": [
        *_body(WHITE, 10), _poly(GREEN, 26, -46, 43, -46, 48, -30, 48, 30, 43, 46, 26, 46),
        _box(GREEN, -48, -44, -30, 44), _box(BLUE, -14, -42, -2, 42),
    ],
    "maintenance": [
        *_body(ORANGE, 24), _box(INK, -44, -38, 10, 38),
        *(_poly(YELLOW, x, -32, x + 14, 0, x, 32, x + 9, 32, x + 23, 0, x + 9, -32) for x in (-40, -20)),
    ],
    "cone": [
        _poly(ORANGE, -9, -50, 9, -50, 32, 34, 46, 34, 46, 50, -46, 50, -46, 34, -32, 34, outlined=True),
        _poly(WHITE, -15, -16, 15, -16, 22, 8, -22, 8),
    ],
    "triangle": [
        _poly(INK, -8, 20, 8, 20, 46, 50, 26, 50, 0, 32, -26, 50, -46, 50),
        _poly(RED, 0, -50, 46, 28, -46, 28, outlined=True), _poly(ORANGE, 0, -24, 24, 16, -24, 16),
        _poly(INK, 0, -8, 10, 9, -10, 9),
    ],
    "P-50": [*_DANGER, _poly(INK, -6, -10, 6, -10, 3, 17, -3, 17), _disc(INK, 5, 0, 27)],
    "R-305": [*_BAN, _car_from_behind(RED, -17), _car_from_behind(INK, 17)],
    "R-301": [*_BAN, _word("60", INK, 44)],
    "P-17a": _narrowing(1),
    "P-17b": _narrowing(-1),
    "sign": _DANGER,
    "firefighter": _person(RED, YELLOW),
    "agent": _person(LIME, GREEN),
    "base": [_box(BLUE, -48, -42, 48, 42, outlined=True), _word("PB", WHITE, 52)],
    "scrap": [_box(GREY, -48, -42, 48, 42, outlined=True), _word("CH", WHITE, 50)],
    "nest": [_box(GREEN, -46, -46, 46, 46, outlined=True), *_cross(WHITE, 0, 32, 32)],
    "landing": [_disc(BLUE, 50, outlined=True), _word("H", WHITE, 64)],
}  # fmt: skip
