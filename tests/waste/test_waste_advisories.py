"""The yield advisories through each landfill protocol, on its case with metered gas."""

import pytest

import dictamen
from support import FIXTURES, copy_dossier, status

RULES = ("landfill-waste/metered-within-yield", "landfill-waste/claim-within-yield")


def checked(case, folder, yearly_t):
    landfill = {
        "waste_by_year_t": dict.fromkeys(range(2000, 2022), yearly_t),
        "composition": [{"type": "food", "fraction": 0.6}, {"type": "inert", "fraction": 0.4}],
        "climate": {"mean_temperature_c": 25, "precipitation_mm": 1500},
        "management": "managed_anaerobic",
        "oxidation": 0.1,
    }
    return dictamen.check(copy_dossier(FIXTURES / "cases" / case, folder, {"landfill": landfill}))


@pytest.mark.parametrize("case", ["car-landfill", "acm0001-monitored", "cercarbono"])
def test_a_small_site_cannot_yield_the_gas_that_a_large_one_can(case, tmp_path):
    # The cases meter 2,000 to 4,000 t of methane a year; a tonne of this waste yields 30 to 42 kg.
    small, large = checked(case, tmp_path, 30_000), checked(case, tmp_path, 200_000)
    assert [status(small, rule) for rule in RULES] == ["fail", "fail"]
    assert [status(large, rule) for rule in RULES] == ["pass", "pass"]
    assert (small.opinion, small.reductions) == (large.opinion, large.reductions)
    (chart,) = (exhibit for exhibit in small.exhibits if exhibit.id == "site-yield")
    assert [series.style for series in chart.series] == ["line", "points", "points"]
