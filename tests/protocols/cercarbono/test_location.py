import pytest

import dictamen
from support import status

INSIDE = {
    "Bogotá": (4.61, -74.08),
    "Medellín": (6.24, -75.58),
    "Cartagena": (10.42, -75.55),
    "Tumaco": (1.81, -78.76),
    "Riohacha": (11.54, -72.91),
    "Mitú": (1.25, -70.23),
    "San Andrés": (12.58, -81.70),
    "Providencia": (13.38, -81.37),
}
NEAR_A_BORDER = {
    "Leticia": (-4.21, -69.94),
    "Tabatinga, Brazil": (-4.25, -69.94),
    "Ipiales": (0.83, -77.64),
    "Tulcán, Ecuador": (0.81, -77.72),
    "Ureña, Venezuela": (7.92, -72.44),
    "Puerto Carreño": (6.19, -67.49),
}
OUTSIDE = {
    "Maracaibo": (10.65, -71.64),
    "San Cristóbal": (7.77, -72.22),
    "Quito": (-0.18, -78.47),
    "Iquitos": (-3.75, -73.25),
    "São Gabriel da Cachoeira": (-0.13, -67.09),
    "La Palma, Panama": (8.41, -78.14),
    "open sea": (12.0, -78.0),
    "Bogotá without its sign": (4.61, 74.08),
    "Bogotá swapped": (-74.08, 4.61),
}


def located(latitude, longitude):
    return dictamen.check(
        {
            "format": 1,
            "protocol": "cercarbono-de01@1.1",
            "stage": "verification",
            "project": {"id": "test"},
            "site": {"latitude": latitude, "longitude": longitude},
        }
    )


@pytest.mark.parametrize(
    ("point", "statuses"),
    [
        pytest.param(point, statuses, id=name)
        for places, statuses in (
            (INSIDE, ["pass", "not_applicable"]),
            (NEAR_A_BORDER, ["pass", "missing"]),
            (OUTSIDE, ["fail", "not_applicable"]),
        )
        for name, point in places.items()
    ],
)
def test_outline_decides_except_next_to_a_border(point, statuses):
    result = located(*point)
    rules = ("cercarbono/in-colombia", "cercarbono/near-border")
    assert [status(result, rule) for rule in rules] == statuses


@pytest.mark.parametrize(
    ("latitude", "longitude"),
    [
        (4.51, -74.14),
        ("4,51", "−74,14"),
        ("4°30'36\" N", "74°08'24\" W"),
        ("4º 30´ 36´´ Norte", "74º 8´ 24,0´´ Oeste"),
        ("N 4 30.6", "O 74 8.4"),
        ("+4:30:36", "-74:08:24"),
        ("4.51° n", "-74°8′24″W"),
    ],
)
def test_spellings_of_one_point_hold_one_site(latitude, longitude):
    holdings = located(latitude, longitude).holdings
    assert [(h.kind, h.id) for h in holdings] == [("site", "4.510, -74.140")]


def test_sign_covers_the_minutes_of_less_than_a_degree():
    assert located("-0°30'", "73 W").holdings[0].id == "-0.500, -73.000"


@pytest.mark.parametrize(
    "latitude", ["4°60'", "4.5°30'", "74°08' W", "-4° N", "N 4 S", 91, 1_004_512.3, "norte", True]
)
def test_doubtful_coordinate_is_refused(latitude):
    (problem,) = located(latitude, -74).problems
    assert problem.pointer == "/site/latitude"
    assert "4.5125" in problem.remedy
