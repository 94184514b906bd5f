"""Totals and the plant's exhibits under each landfill protocol, on its complete example."""

import pytest

import dictamen
from support import REMOVE, edited, example, figure, findings, load

# The density of methane in t/Nm3.
PROTOCOLS = {
    "car-mx-landfill@1.0": 0.000717,
    "cdm-acm0001@11": 0.0007168,
    "cdm-acm0001@19": 0.000716,
    "cercarbono-de01@1.1": 0.000716,
}


def with_flare_totals(protocol, *, logs, **figures):
    folder = example(protocol, "verification")
    data = load(folder)
    at, flare = next((n, d) for n, d in enumerate(data["devices"]) if d["type"] == "enclosed_flare")
    row = {**data["period"], "gas_nm3": 10_000, "methane_fraction": 0.5, **figures}
    changes = {f"devices.{at}.totals": [row]}
    if not logs:
        changes |= {f"devices.{at}.{name}": REMOVE for name in ("log", "logs") if name in flare}
    result = dictamen.check(edited(data, changes), base=folder)
    assert not result.problems and not result.internal_error
    assert not [finding.message for finding in result.findings if finding.status == "error"]
    return result, flare["id"]


def destroyed_t(result, flare):
    if result.protocol.startswith("car"):
        return figure(result, "CH4Dest", device=flare) * PROTOCOLS[result.protocol]
    if result.protocol.startswith("cdm"):
        return figure(
            result, "F_CH4_flared" if "@19" in result.protocol else "MD_flared", device=flare
        )
    escaped_t = figure(result, "EDMB", device=flare) / result.data["gwp_methane"]
    return figure(result, "MBQAP", device=flare) - escaped_t


@pytest.mark.parametrize("protocol", PROTOCOLS)
def test_a_flare_with_totals_alone_gives_a_provisional_figure_and_no_pass(protocol):
    result, flare = with_flare_totals(protocol, logs=False, efficiency=0.8)
    assert destroyed_t(result, flare) == pytest.approx(5000 * PROTOCOLS[protocol] * 0.8)
    assert result.reductions.provisional and result.opinion != "pass"
    (waterfall,) = (exhibit for exhibit in result.exhibits if exhibit.id == "waterfall")
    assert any(step.id.startswith("totals") for step in waterfall.steps)


@pytest.mark.parametrize("protocol", list(PROTOCOLS)[1:])
def test_a_flare_judged_by_the_hour_needs_its_efficiency_in_the_row(protocol):
    result, _ = with_flare_totals(protocol, logs=False)
    assert result.reductions is None
    (finding,) = findings(result, "common/reductions-computed")
    assert any(pointer.endswith("/totals/0/efficiency") for pointer in finding.pointers)


@pytest.mark.parametrize("protocol", PROTOCOLS)
def test_with_logs_the_totals_are_reconciled_with_the_methane_destroyed(protocol):
    result, flare = with_flare_totals(protocol, logs=True, efficiency=0.8)
    assert result.opinion == "pass"
    (table,) = (exhibit for exhibit in result.exhibits if exhibit.id == f"reconciliation-{flare}")
    theirs, ours, difference, *causes = table.total[1:]
    assert theirs == pytest.approx(5000 * PROTOCOLS[protocol] * 0.8)
    assert ours == pytest.approx(destroyed_t(result, flare), rel=2e-3)
    assert sum(causes) == pytest.approx(difference, abs=0.01)
    assert [drawing.id for drawing in result.drawings] == ["plant", "service"]
