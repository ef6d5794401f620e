"""The shape of `knowledge/pictures/`: line drawings for the questions where place or look matters."""

from typing import Literal

from .shelf import Item, Model, read_shelf

Point = tuple[float, float]


class Shape(Model):
    """One stroke or patch. x runs right and y up, each from -1 to 1 across the drawing.

    `circle` is x, y and radius; `arc` limits it to between two angles, clockwise from the top.
    A `width` makes a line or circle a band. `area` is a filled outline, and `erase` rubs out.
    """

    circle: tuple[float, float, float] | None = None
    arc: tuple[float, float] = (0, 360)
    line: tuple[Point, ...] = ()
    area: tuple[Point, ...] = ()
    width: float = 0
    fill: bool = False
    erase: bool = False


class Picture(Item):
    """What a choice's `picture` names.

    `tiles` repeats `shapes` under each answer's drawing; `zones` puts all the answers on one drawing.
    """

    layout: Literal["tiles", "zones"]
    caption: str
    shapes: tuple[Shape, ...] = ()
    labels: dict[str, Point] = {}


class Drawing(Item):
    """How the finding `id` looks. Among zones, its number stands `at` a point."""

    shapes: tuple[Shape, ...] = ()
    at: Point = (0, 0)


class RubScale(Item):
    """The reading that takes a rub's angle, and the finding for a rub at the bottom."""

    reading: str
    bottom: str


def pictures() -> dict[str, Picture]:
    """Every picture but the volute, which is drawn to suit the pump."""
    return read_shelf("pictures").items("pictures", Picture)


def drawings() -> dict[str, Drawing]:
    """Every drawing, by finding."""
    return read_shelf("pictures").items("drawings", Drawing)


def rub_scale() -> RubScale:
    """Where a rub picked on the volute goes."""
    return read_shelf("pictures").item("rub_scales", "volute", RubScale)


def problems() -> list[str]:
    """Drawings of no finding, and pictured answers with no drawing."""
    from .rulebase import load_rulebase

    base, shelf, scale = load_rulebase(), read_shelf("pictures"), rub_scale()
    found = [
        f"{shelf.where('drawings', it)}: no such finding" for it in drawings() if it not in base.findings
    ]
    found += [
        f"{shelf.where('rub_scales', scale.id)}: no finding or reading {name!r}"
        for name in (scale.reading, scale.bottom)
        if name not in base.checks
    ]
    return found + [
        f"{base.shelf.where('choices', choice.id)}: no drawing of {option!r} for its picture"
        for choice in base.choices.values()
        if choice.picture in pictures()
        for option in choice.options
        if option not in drawings()
    ]
