"""Where the boxes and pipes of a plant's diagram stand. Lengths are in points."""

import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from dictamen.drawings import Branch, Diagram, Node
from dictamen.language import Locale

WIDTH = 504
# The left edge and the width of each column.
_COLUMNS = {"header": (1, 132), "meter": (169, 150), "device": (353, 150)}
_LINE, _PADDING, _GAP, _BUBBLE = 9.5, 5, 7, 12
_POINTS_PER_LETTER = 3.85
_MOST_LINES = 3
_MOST_INSTRUMENTS = 8
# A drawing cannot break across pages, so a large plant becomes several.
_TALLEST = 560


@dataclass(frozen=True, slots=True)
class Words:
    """A line of text, placed from its box's corner. An instrument's first has its `letter`."""

    text: str
    x: float
    y: float
    style: str
    letter: str = ""


@dataclass(frozen=True, slots=True)
class Box:
    kind: str
    x: float
    width: float
    height: float
    words: list[Words]
    idle: bool
    y: float = 0

    @property
    def middle(self) -> float:
        return self.y + self.height / 2


@dataclass(slots=True)
class Sheet:
    """`pipes` are SVG paths with whether they are idle; `inlets` are where arrows point."""

    height: float = 1
    boxes: list[Box] = field(default_factory=list)
    pipes: list[tuple[str, bool]] = field(default_factory=list)
    inlets: list[tuple[float, float]] = field(default_factory=list)


def lay_out_diagram(locale: Locale, diagram: Diagram) -> list[Sheet]:
    header = _box(locale, diagram.header, "header")
    pages: list[list[tuple[Box | None, list[Box]]]] = [[]]
    for branch in (part for whole in diagram.branches for part in _parts(locale, whole)):
        if pages[-1] and sum(_height(*b) + 2 * _GAP for b in (*pages[-1], branch)) > _TALLEST:
            pages.append([])
        pages[-1].append(branch)
    return [_sheet(header, branches) for branches in pages]


def _box(locale: Locale, node: Node, kind: str) -> Box:
    left, width = _COLUMNS[kind]
    tags = node.instruments[:_MOST_INSTRUMENTS]
    entries = [(locale.show(node.title), "title", "")]
    entries += [(locale.say(detail), "detail", "") for detail in node.details]
    entries += [(f"{tag.id} · {locale.say(tag.detail)}", "tag", tag.letter) for tag in tags]
    if more := len(node.instruments) - len(tags):
        entries.append((locale.say("words.and_more", count=more), "detail", ""))
    words, y = [], _PADDING - 2.0
    for text, style, letter in entries:
        indent = _PADDING + (_BUBBLE if letter else 0)
        room = (width - indent - _PADDING) / _POINTS_PER_LETTER / (1.2 if style == "title" else 1)
        y += 1.5 if letter else 0
        lines = textwrap.wrap(text[:400], int(room), max_lines=_MOST_LINES, placeholder="…")
        for index, line in enumerate(lines):
            y += _LINE
            words.append(Words(line, indent, y, style, "" if index else letter))
    return Box(kind, left, width, y + _PADDING + 1, words, node.idle)


def _parts(locale: Locale, branch: Branch) -> Iterator[tuple[Box | None, list[Box]]]:
    meter = _box(locale, branch.meter, "meter") if branch.meter else None
    devices: list[Box] = []
    for box in (_box(locale, device, "device") for device in branch.devices):
        if devices and _height(meter, [*devices, box]) > _TALLEST:
            yield meter, devices
            devices = []
        devices.append(box)
    yield meter, devices


def _stacked(boxes: list[Box]) -> float:
    return sum(box.height + _GAP for box in boxes) - _GAP


def _height(meter: Box | None, devices: list[Box]) -> float:
    return max(meter.height if meter else 0, _stacked(devices))


def _sheet(header: Box, branches: list[tuple[Box | None, list[Box]]]) -> Sheet:
    used = sum(_height(*branch) + 2 * _GAP for branch in branches) - 2 * _GAP
    sheet = Sheet(max(used, header.height) + 2)
    header = replace(header, y=(sheet.height - header.height) / 2)
    sheet.boxes.append(header)
    top = (sheet.height - used) / 2
    for meter, devices in branches:
        height, source = _height(meter, devices), header
        if meter:
            source = replace(meter, y=top + (height - meter.height) / 2)
            _join(sheet, header, source)
        y = top + (height - _stacked(devices)) / 2
        for device in devices:
            _join(sheet, source, replace(device, y=y))
            y += device.height + _GAP
        top += height + 2 * _GAP
    return sheet


def _join(sheet: Sheet, source: Box, target: Box) -> None:
    start = source.x + source.width
    path = f"M{start:g} {source.middle:g}h16V{target.middle:g}H{target.x - 4:g}"
    sheet.boxes.append(target)
    sheet.pipes.append((path, target.idle))
    sheet.inlets.append((target.x, target.middle))
