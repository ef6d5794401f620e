"""Drawing in the terminal, with Braille characters of two by four dots."""

import math
from collections.abc import Iterable, Sequence
from itertools import groupby

from PIL import Image, ImageDraw
from textual.content import Content

from ..knowledge.pictures_schema import Point, Shape
from .text import literal, stacked

DOTS_ACROSS, DOTS_DOWN = 2, 4
_BLANK = 0x2800
_BITS = ((0, 0, 1), (0, 1, 2), (0, 2, 4), (1, 0, 8), (1, 1, 16), (1, 2, 32), (0, 3, 64), (1, 3, 128))


class Canvas:
    """Dots and words on a grid of cells. A cell takes the style of the latest ink among its dots."""

    def __init__(self, columns: int, rows: int) -> None:
        self.columns, self.rows = max(columns, 1), max(rows, 1)
        self._image = Image.new("L", (self.columns * DOTS_ACROSS, self.rows * DOTS_DOWN))
        self._draw = ImageDraw.Draw(self._image)
        self._styles = [""]
        self._letters: dict[tuple[int, int], tuple[str, str]] = {}

    def _ink(self, style: str | None) -> int:
        if style is None:
            return 0
        self._styles.append(style)
        return len(self._styles) - 1

    def line(self, dots: Sequence[Point], style: str | None = "", width: int = 1) -> None:
        """Join some dots. A style of None rubs out."""
        self._draw.line([(round(x), round(y)) for x, y in dots], self._ink(style), max(width, 1), "curve")

    def area(self, dots: Sequence[Point], style: str | None = "") -> None:
        """Fill an outline."""
        self._draw.polygon([(round(x), round(y)) for x, y in dots], self._ink(style))

    def write(self, dot: Point, words: str, style: str = "") -> None:
        """Centre words on a dot, moved in from the edge if they would not fit."""
        column = min(max(int(dot[0] / DOTS_ACROSS) - len(words) // 2, 0), self.columns - len(words))
        row = min(max(int(dot[1] / DOTS_DOWN), 0), self.rows - 1)
        self._letters.update(((column + at, row), (letter, style)) for at, letter in enumerate(words))

    def content(self) -> Content:
        """The drawing as text."""
        dots, across = self._image.tobytes(), self._image.width

        def cell(column: int, row: int) -> tuple[str, str]:
            first = row * DOTS_DOWN * across + column * DOTS_ACROSS
            inks = [(dots[first + y * across + x], bit) for x, y, bit in _BITS]
            bits = sum(bit for ink, bit in inks if ink)
            drawn = chr(_BLANK + bits) if bits else " ", self._styles[max(inks)[0]]
            return self._letters.get((column, row), drawn)

        def line(row: int) -> Content:
            runs = groupby((cell(column, row) for column in range(self.columns)), key=lambda each: each[1])
            return Content().join(literal("".join(each[0] for each in run), style) for style, run in runs)

        return stacked(map(line, range(self.rows)))


class Frame:
    """A square of a canvas, in which x runs right and y up, each from -1 to 1."""

    def __init__(self, canvas: Canvas, centre: Point, radius: float) -> None:
        self.canvas, self.centre, self.radius = canvas, centre, radius

    def dot(self, point: Point) -> Point:
        """The dot at a point."""
        return self.centre[0] + point[0] * self.radius, self.centre[1] - point[1] * self.radius

    def draw(self, shapes: Iterable[Shape], style: str = "") -> None:
        """Draw shapes in order."""
        for shape in shapes:
            ink = None if shape.erase else style
            if shape.line:
                self.canvas.line([*map(self.dot, shape.line)], ink, round(shape.width * self.radius))
            if shape.area:
                self.canvas.area([*map(self.dot, shape.area)], ink)
            if shape.circle and shape.width:
                outer, inner = (self._arc(shape, side * shape.width / 2) for side in (1, -1))
                self.canvas.area(outer + inner[::-1], ink)
            elif shape.circle:
                (self.canvas.area if shape.fill else self.canvas.line)(self._arc(shape, 0), ink)

    def _arc(self, shape: Shape, further: float) -> list[Point]:
        (x, y, radius), (start, end) = shape.circle or (0, 0, 0), shape.arc
        steps = max(int((radius * self.radius + 2) * (end - start) / 120), 3)
        points = (polar(start + (end - start) * step / steps, radius + further) for step in range(steps + 1))
        return [self.dot((x + across, y + up)) for across, up in points]


def polar(degrees: float, radius: float) -> Point:
    """The point at an angle clockwise from the top."""
    return radius * math.sin(math.radians(degrees)), radius * math.cos(math.radians(degrees))


def dot_of_cell(column: int, row: int) -> Point:
    """The dot in the middle of a cell, as for a click."""
    return (column + 0.5) * DOTS_ACROSS, (row + 0.5) * DOTS_DOWN
