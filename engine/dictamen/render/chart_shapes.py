"""Lines, markers and hatched boxes as SVG. Each kind is one path, since PDF pays by the element."""

import math
from collections.abc import Iterator, Sequence

Point = tuple[float, float]
# Left, right, and the two heights in either order.
Box = tuple[float, float, float, float]

_HATCH_APART = 4.5
_NARROWEST_HATCHED = 1.5


def line(runs: Sequence[Sequence[Point]], colour: str, width: float, dashes: str = "") -> str:
    path = "".join("M" + "L".join(f"{x:g} {y:g}" for x, y in run) for run in runs if len(run) > 1)
    dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
    return _path(path, f'fill="none" stroke="{colour}" stroke-width="{width}"{dashed}')


def markers(points: Sequence[Point], shape: str, radius: float, colour: str) -> str:
    r, d = f"{radius:g}", f"{2 * radius:g}"
    outline = {
        "o": f"m-{r} 0a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0 -{d} 0",
        "s": f"m-{r} -{r}h{d}v{d}h-{d}z",
        "^": f"m-{r} {r}h{d}l-{r} -{d}z",
    }[shape]
    return _path("".join(f"M{x:g} {y:g}{outline}" for x, y in points), f'fill="{colour}"')


def boxes(placed: Sequence[Box], fill: str, edge: str, hatch: str = "") -> str:
    """The hatch is drawn stroke by stroke: a tiled pattern shows seams, and prints slowly."""
    path = "".join(f"M{x0:g} {y0:g}H{x1:g}V{y1:g}H{x0:g}z" for x0, x1, y0, y1 in placed)
    wide = [box for box in placed if box[1] - box[0] >= _NARROWEST_HATCHED]
    slopes = {"": (), "/": (-1,), "\\": (1,), "x": (-1, 1), "-": (0,), ".": (0,)}[hatch]
    strokes = [stroke for box in wide for slope in slopes for stroke in _strokes(box, slope)]
    hatching = line(strokes, edge, 0.8, "0.8 2.7") if hatch == "." else line(strokes, edge, 0.5)
    return _path(path, f'fill="{fill}" stroke="{edge}" stroke-width="0.4"') + hatching


def _strokes(box: Box, slope: int) -> Iterator[list[Point]]:
    """The lines y = slope × x + c, for evenly spaced c, cut to the box."""
    left, right, *heights = box
    top, bottom = sorted(heights)
    corners = [(y - slope * x) / _HATCH_APART for x in (left, right) for y in heights]
    for count in range(math.floor(min(corners)) + 1, math.ceil(max(corners))):
        c = count * _HATCH_APART
        start, end = sorted((y - c) * slope for y in (top, bottom)) if slope else (left, right)
        yield [(round(x, 1), round(slope * x + c, 1)) for x in (max(start, left), min(end, right))]


def _path(path: str, paint: str) -> str:
    return f'<path d="{path}" {paint}/>' if path else ""
