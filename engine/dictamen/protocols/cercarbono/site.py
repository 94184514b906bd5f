"""The `site` section: where the landfill is, in degrees as people write them."""

import re
from functools import partial
from typing import Annotated

from pydantic import BeforeValidator, Field

from dictamen.dossier.fields import Choice, Model, Words, about
from dictamen.problems import FieldError

_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]+)?"
_MARKS = r"[\s°º˚:'′’´\"″”]"
_ANGLE = re.compile(
    rf"(?P<before>[a-z]*)\s*(?P<sign>[-+]?)\s*"
    rf"(?P<parts>{_NUMBER}(?:{_MARKS}+{_NUMBER}){{0,2}}){_MARKS}*(?P<after>[a-z]*)"
)
_NORTH_SOUTH = {"n": 1, "north": 1, "norte": 1, "s": -1, "south": -1, "sur": -1}
_EAST_WEST = {"e": 1, "east": 1, "este": 1, "w": -1, "west": -1, "o": -1, "oeste": -1}
_SIXTIETHS = 60


def _degrees(value: object, sides: dict[str, int], limit: int) -> float:
    """Decimal degrees, or degrees, minutes and seconds with a sign or a side of the globe."""
    written = str(value)[:60]
    if isinstance(value, float) and abs(value) <= limit:
        return value
    refusal = FieldError("cercarbono.not_an_angle", value=written, limit=limit)
    match = _ANGLE.fullmatch(written.lower().replace("\N{MINUS SIGN}", "-").strip().rstrip("."))
    if not match or (match["before"] and match["after"]):
        raise refusal
    parts = [float(part.replace(",", ".")) for part in re.findall(_NUMBER, match["parts"])]
    if any(part >= _SIXTIETHS for part in parts[1:]) or any(part % 1 for part in parts[:-1]):
        raise refusal
    sign = -1 if match["sign"] == "-" else 1
    if side := match["before"] or match["after"]:
        if side not in sides or (match["sign"] and sides[side] != sign):
            raise refusal
        sign = sides[side]
    degrees: float = sum(part / _SIXTIETHS**place for place, part in enumerate(parts))
    if degrees > limit:
        raise refusal
    return sign * degrees


Latitude = Annotated[
    float, Field(ge=-90, le=90), BeforeValidator(partial(_degrees, sides=_NORTH_SOUTH, limit=90))
]
Longitude = Annotated[
    float, Field(ge=-180, le=180), BeforeValidator(partial(_degrees, sides=_EAST_WEST, limit=180))
]


class Datum(Choice):
    MAGNA_SIRGAS = "magna_sirgas", "MAGNA-SIRGAS"
    WGS84 = "wgs84", "WGS 84"
    BOGOTA = "bogota", "Bogotá datum", "Datum Bogotá"
    OTHER = "other", "Another", "Otro"


class Site(Model):
    """Where the capture system stands."""

    department: Words | None = about("Department", "Departamento")
    municipality: Words | None = about("Municipality", "Municipio")
    latitude: Latitude | None = about(
        "Latitude",
        "Latitud",
        unit="°",
        help=(
            "As 4.5125, or as 4°30'45\" N. South is negative.",
            "Como 4.5125, o como 4°30'45\" N. Al sur es negativa.",
        ),
    )
    longitude: Longitude | None = about(
        "Longitude",
        "Longitud",
        unit="°",
        help=(
            "As -74.1375, or as 74°08'15\" W. West is negative.",
            "Como -74.1375, o como 74°08'15\" O. Al oeste es negativa.",
        ),
    )
    datum: Datum | None = about(
        "Reference system of the coordinates", "Sistema de referencia de las coordenadas"
    )
