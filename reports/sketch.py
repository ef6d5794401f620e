"""Drawings that are not charts: the cause tree, and rub marks on a volute."""

import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, field
from html import escape

from .style import ACCENT, ALARM, FONTS, INK, RULE, SOFT, TINT, drawable

_PAGE_WIDTH = 680
_TEXT_SIZE, _LINE, _CHARACTER = 12, 15, 6.7
_PADDING, _GAP = 9, 22
_MOST_LINES = 6


@dataclass(frozen=True)
class Branch:
    """One chain of the tree, from the symptom to a cause. A `leading` one is drawn solid."""

    steps: Sequence[str]
    standing: str
    origin: str
    leading: bool
    starts_with_symptom: bool = True


@dataclass
class _Node:
    text: str
    depth: int
    parent: "_Node | None"
    role: str
    columns: list[int] = field(default_factory=list)
    leading: bool = False
    branch: Branch | None = None


def cause_tree(branches: Sequence[Branch]) -> str:
    """Symptoms at the top, causes at the foot; chains share their boxes until they part."""
    nodes = _nodes(branches)
    column_width = min(_PAGE_WIDTH / len(branches), 360)
    box_width = column_width - 14
    margin = (_PAGE_WIDTH - column_width * len(branches)) / 2
    wrapped = {id(node): _wrap(node.text, box_width - 2 * _PADDING, bool(node.branch)) for node in nodes}
    heights = [0.0] * (max(node.depth for node in nodes) + 1)
    for node in nodes:
        lines = len(wrapped[id(node)]) + (2 if node.branch else 1)
        heights[node.depth] = max(heights[node.depth], lines * _LINE + 1.5 * _PADDING)

    def place(node: _Node) -> tuple[float, float]:
        middle = margin + column_width * (sum(node.columns) / len(node.columns) + 0.5)
        return middle, 2 + sum(heights[: node.depth]) + _GAP * node.depth

    shapes = []
    for node in sorted(nodes, key=lambda node: node.leading):
        x, top = place(node)
        colour = ACCENT if node.leading else SOFT
        line = f'stroke="{colour}"' + ("" if node.leading else ' stroke-dasharray="4 3"')
        if node.parent:
            above_x, above_top = place(node.parent)
            start = above_top + heights[node.parent.depth]
            shapes += [
                f'<path d="M{above_x:.1f} {start}v{_GAP * 0.4:.1f}H{x:.1f}V{top - 5}" fill="none" {line}/>',
                f'<path d="M{x:.1f} {top}l-4 -7h8z" fill="{colour}"/>',
            ]
        fill, weight = (TINT, 2.4) if node.leading and node.branch else ("white", 1)
        shapes.append(
            f'<rect x="{x - box_width / 2:.1f}" y="{top}" width="{box_width:.1f}" rx="3" '
            f'height="{heights[node.depth]}" fill="{fill}" stroke-width="{weight}" {line}/>'
        )
        y = top + _PADDING + 7
        shapes.append(_text(x, y, node.role.upper(), size=9, colour=colour, bold=True))
        for words in wrapped[id(node)]:
            y += _LINE
            shapes.append(_text(x, y, words, bold=bool(node.branch)))
        if node.branch:
            shapes.append(_text(x, y + _LINE, node.branch.origin, size=10.5, colour=SOFT))
    return _svg(_PAGE_WIDTH, sum(heights) + _GAP * (len(heights) - 1) + 4, shapes)


def cause_outline(branches: Sequence[Branch]) -> str:
    """The same tree as indented text."""
    lines = []
    for node in _nodes(branches):
        above, indent = node.parent, 0
        while above:
            above, indent = above.parent, indent + 1
        ending = (
            f"  [{'; '.join(filter(None, (node.branch.standing, node.branch.origin)))}]"
            if node.branch
            else ""
        )
        lines.append(("   " * (indent - 1) + "└─ " if indent else "") + node.text + ending)
    return "\n".join(lines)


def _nodes(branches: Sequence[Branch]) -> list[_Node]:
    """Parents before children, with chains that begin alike side by side."""
    first_seen: dict[tuple[str, ...], int] = {}

    def order(branch: Branch) -> list[int]:
        starts = (tuple(branch.steps[: length + 1]) for length in range(len(branch.steps)))
        return [first_seen.setdefault(start, len(first_seen)) for start in starts]

    foot = max(len(branch.steps) for branch in branches) - 1
    nodes: dict[object, _Node] = {}
    for column, branch in enumerate(sorted(branches, key=order)):
        parent = None
        for depth, text in enumerate(branch.steps):
            if depth == len(branch.steps) - 1:
                node = nodes[column] = _Node(text, foot, parent, branch.standing, branch=branch)
            else:
                role = "Symptom" if branch.starts_with_symptom and not depth else "Mechanism"
                node = nodes.setdefault(tuple(branch.steps[: depth + 1]), _Node(text, depth, parent, role))
            node.columns.append(column)
            node.leading |= branch.leading
            parent = node
    return list(nodes.values())


def volute(marks: Sequence[float], all_round: bool = False) -> str:
    """A single volute turning clockwise, with a rub at each of `marks`, in degrees from the cutwater."""
    centre_x, centre_y, ring = 170, 172, 62

    def at(degrees: float, radius: float) -> tuple[float, float]:
        turn = math.radians(degrees)
        return round(centre_x + radius * math.sin(turn), 1), round(centre_y - radius * math.cos(turn), 1)

    def path(points: Sequence[tuple[float, float]]) -> str:
        return "M" + "L".join(f"{x} {y}" for x, y in points)

    def arc(start: float, end: float, radius: float) -> str:
        return path([at(start + (end - start) * step / 60, radius) for step in range(61)])

    spiral = path([at(degrees, 108 + 44 * degrees / 360) for degrees in range(0, 361, 4)])
    tongue_x, tongue_y = at(0, 108)
    shapes = [
        f'<path d="{spiral}H320v44H{tongue_x}" fill="{TINT}" stroke="none"/>',
        f'<path d="{spiral}H320m0 44H{tongue_x}" fill="none" stroke="{INK}" stroke-width="2.5"/>',
        f'<circle cx="{centre_x}" cy="{centre_y}" r="{ring}" fill="white" stroke="{SOFT}" stroke-width="2"/>',
        f'<path d="M{tongue_x} {tongue_y}V{centre_y - ring}" stroke="{SOFT}" stroke-dasharray="3 3"/>',
        f'<circle cx="{tongue_x}" cy="{tongue_y}" r="4" fill="{INK}"/>',
        _text(tongue_x - 12, tongue_y - 9, "Cutwater, 0°", bold=True),
        _text(268, tongue_y - 18, "Discharge →", colour=SOFT),
        f'<path d="{arc(-110, 90, 36)}" fill="none" stroke="{SOFT}" stroke-width="1.5"/>',
        f'<path d="M{centre_x + 36} {centre_y + 10}l-5 -11h10z" fill="{SOFT}"/>',
        _text(centre_x - 2, centre_y + 4, "Rotation", size=11, colour=SOFT),
    ]
    for degrees in range(30, 360, 30):
        shapes.append(f'<path d="{path([at(degrees, ring), at(degrees, ring + 9)])}" stroke="{RULE}"/>')
        if degrees % 60 == 0 and all(abs((degrees - mark + 180) % 360 - 180) > 25 for mark in marks):
            x, y = at(degrees, ring + 24)
            shapes.append(_text(x, y + 4, f"{degrees}°", size=11, colour=SOFT))
    for start, end in [(0, 360)] if all_round else [(mark - 18, mark + 18) for mark in marks]:
        shapes.append(f'<path d="{arc(start, end, ring)}" fill="none" stroke="{ALARM}" stroke-width="11"/>')
    for mark in marks or [150] * all_round:
        x, y = at(mark, ring + 26)
        shapes.append(_text(x, y + 4, "Rub", size=13, colour=ALARM, bold=True))
    return _svg(340, 312, shapes)


def _wrap(text: str, width: float, bold: bool) -> list[str]:
    characters = int(width / (_CHARACTER * (1.08 if bold else 1)))
    return textwrap.wrap(drawable(text), characters, max_lines=_MOST_LINES, placeholder=" …")


def _text(
    x: float, y: float, text: str, size: float = _TEXT_SIZE, colour: str = INK, bold: bool = False
) -> str:
    style = f'font-size="{size}" fill="{colour}"' + (' font-weight="bold"' if bold else "")
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="middle" {style}>{escape(drawable(text))}</text>'


def _svg(width: float, height: float, shapes: Sequence[str]) -> str:
    frame = f'viewBox="0 0 {width} {height}" font-family="{", ".join(FONTS)}, sans-serif"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {frame}>\n' + "\n".join(shapes) + "\n</svg>"
