"""Whether the site is in Colombia, and the point that only one project may count."""

from functools import cache
from itertools import pairwise

from dictamen.calc.geography import Edge, distance_km, encloses
from dictamen.protocols.cercarbono.model import CercarbonoRun
from dictamen.quantification.run import Fact, Holding

_COORDINATES = ("/site/latitude", "/site/longitude")


def locate(run: CercarbonoRun) -> None:
    site = run.dossier.site
    if site.latitude is None or site.longitude is None:
        given = zip(_COORDINATES, (site.latitude, site.longitude), strict=True)
        absent = tuple(pointer for pointer, value in given if value is None)
        run.facts["location"] = Fact(None, absent)
        return
    point = site.latitude, site.longitude
    borders = _edges(*run.setting("outline", "borders"))
    outline = borders + _edges(*run.setting("outline", "coasts"))
    distances = {
        "outside_km": 0.0 if encloses(outline, point) else distance_km(outline, point),
        "border_km": distance_km(borders, point),
    }
    run.facts["location"] = Fact(distances, _COORDINATES)
    # Three decimals are about 100 m, so two landfills never share them.
    run.holdings.append(Holding("site", f"{point[0]:.3f}, {point[1]:.3f}", "/site"))


@cache
def _edges(*lines: str) -> tuple[Edge, ...]:
    pairs = ([corner.split(",") for corner in line.split()] for line in lines)
    return tuple(edge for line in pairs for edge in pairwise((float(y), float(x)) for y, x in line))
