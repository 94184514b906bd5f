"""Where the marked spans of a timeline are drawn, however many and however brief they are."""

from collections.abc import Sequence
from dataclasses import dataclass

from dictamen.exhibits import Band
from dictamen.render.chart_axes import in_days

# The narrowest mark that can be seen, as a share of the axis.
_RESOLUTION = 1 / 500
_MOST_WIDENED = 15


@dataclass(slots=True)
class Mark:
    kind: str
    in_strip: bool
    start: float
    end: float


def mark_bands(bands: Sequence[Band], limits: tuple[float, float]) -> list[Mark]:
    """Brief spans are widened until they show, and neighbours are joined.

    Many of them would paint a sound log as lost, so those go in a strip under the data instead.
    """
    least = (limits[1] - limits[0]) * _RESOLUTION
    spans = [(band.kind, in_days(band.start), in_days(band.end)) for band in bands]
    crowded = sum(end - start < least for _, start, end in spans) > _MOST_WIDENED
    placed = [(kind, crowded and end - start < least, start, end) for kind, start, end in spans]
    marks: list[Mark] = []
    for kind, in_strip, start, end in sorted(placed):
        last = marks[-1] if marks else None
        if last and (last.kind, last.in_strip) == (kind, in_strip) and start <= last.end:
            last.end = max(last.end, end, start + least)
        else:
            marks.append(Mark(kind, in_strip, start, max(end, start + least)))
    return marks
