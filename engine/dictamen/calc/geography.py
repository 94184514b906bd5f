"""Where a point lies against an outline. Points are (latitude, longitude) in degrees."""

import math
from collections.abc import Iterable

Point = tuple[float, float]
Edge = tuple[Point, Point]

_KM_PER_DEGREE = 111.2


def encloses(edges: Iterable[Edge], point: Point) -> bool:
    """Whether edges that close into rings, in any order, surround the point."""
    latitude, longitude = point
    crossings = sum(
        longitude < x1 + (latitude - y1) / (y2 - y1) * (x2 - x1)
        for (y1, x1), (y2, x2) in edges
        if (y1 > latitude) != (y2 > latitude)
    )
    return crossings % 2 == 1


def distance_km(edges: Iterable[Edge], point: Point) -> float:
    """To the nearest edge, on a flat map centred on the point: close enough near the outline."""
    latitude, longitude = point
    narrowing = math.cos(math.radians(latitude))

    def centred(corner: Point) -> complex:
        return complex((corner[1] - longitude) * narrowing, corner[0] - latitude)

    return _KM_PER_DEGREE * min(_from_origin(centred(a), centred(b)) for a, b in edges)


def _from_origin(start: complex, end: complex) -> float:
    along = (-start / (end - start)).real if end != start else 0.0
    return abs(start + min(max(along, 0.0), 1.0) * (end - start))
