"""An estimate against its waste, its equipment and its dates. All data are synthetic."""

import pytest

import dictamen
from dictamen.problems import InputError
from dictamen.rulebook.pack import protocol_ids
from support import FIXTURES, REMOVE, example, figure, load

ACM, CERCARBONO = "cdm-acm0001@11", "cercarbono-de01@1.1"
LANDFILLS = [name for name in protocol_ids() if "halocarbon" not in name]
each_landfill = pytest.mark.parametrize("protocol", LANDFILLS)
each_stage = pytest.mark.parametrize("stage", ["validation", "verification"])
YEARS = load(example(ACM, "validation"))["ex_ante"]["years"]
STEADY = dict.fromkeys(map(str, range(2000, 2011)), 8000)
OPEN_FLARE = {"id": "standby", "type": "open_flare", "capacity_nm3_per_h": 500}


def from_2013(**values):
    return {"ex_ante.years": [YEARS[0], *({**row, **values} for row in YEARS[1:])]}


@each_landfill
@each_stage
@pytest.mark.parametrize(
    ("history", "rule"),
    [
        (dict.fromkeys(STEADY, 200_000_000), "intake-possible"),
        (STEADY | {"2005": 8_000_000}, "intake-possible"),
        (STEADY | {"2010": 80_000}, "intake-steady"),
    ],
)
def test_waste_in_another_unit(check, protocol, stage, history, rule):
    result, opened = check(protocol, stage, {"landfill.waste_by_year_t": history})
    assert opened[rule].status == "fail"
    assert opened[rule].pointers[0].startswith("/landfill/waste_by_year_t/")
    assert result.opinion == "fail" or rule == "intake-steady"


@each_landfill
def test_a_site_may_open_and_close_in_mid_year_and_stand_idle(check, protocol):
    history = STEADY | {"2000": 20, "2005": 0, "2010": 300}
    _, opened = check(protocol, "validation", {"landfill.waste_by_year_t": history})
    assert [rule for rule in opened if rule.startswith("intake")] == []


@pytest.mark.parametrize(("protocol", "inert"), [(ACM, 3), (CERCARBONO, 5)])
def test_shares_a_little_short_of_one_pass_with_the_same_tonnes(check, protocol, inert):
    whole, _ = check(protocol, "validation", {})
    short, opened = check(protocol, "validation", {f"landfill.composition.{inert}.fraction": 0.29})
    assert (short.opinion, list(opened)) == ("pass", ["composition-whole"])
    assert short.reductions.total_tco2e == whole.reductions.total_tco2e


def test_gas_beyond_the_engines(check):
    changes = {"design.capacity_mw": 0.1, **from_2013(share_to_power=1, generated_mwh=800)}
    _, opened = check(ACM, "validation", changes)
    # 5,530,967 m3 in 8,000 h, against 0.1 MW at 10.8 MMBtu/MWh on gas with half of 50 GJ/t.
    assert "692 Nm3/h" in opened["gas-within-capacity"].message
    assert "64 Nm3/h" in opened["gas-within-capacity"].message
    assert "generation-not-too-low" in opened


@pytest.mark.parametrize(("count", "fits"), [(None, False), (2, True)])
def test_gas_beyond_the_flares(check, count, fits):
    flare = {"design.flare.specification.flow_nm3_per_h": [60, 400], "design.flare.count": count}
    assert check(ACM, "validation", flare)[0].opinion == ("pass" if fits else "fail")


@pytest.mark.parametrize("device", [0, 1, 2])
def test_gas_beyond_a_listed_device(check, device):
    result, opened = check(CERCARBONO, "validation", {f"devices.{device}.capacity_nm3_per_h": 90})
    assert result.opinion == "fail"
    assert f"/devices/{device}/capacity_nm3_per_h" in opened["gas-within-capacity"].pointers


def test_gas_with_the_heat_of_pure_methane(check):
    changes = {"design.gas_mmbtu_per_m3": 0.036, "design.capacity_mw": 2}
    result, opened = check(ACM, "validation", changes | from_2013(generated_mwh=10_000))
    assert (result.opinion, opened["heat-content-possible"].status) == ("fail", "fail")


@pytest.mark.parametrize("protocol", [ACM, CERCARBONO])
def test_gas_from_elsewhere_makes_room_for_more_electricity(check, protocol):
    more = {"ex_ante.years.3.generated_mwh": 12_500 if protocol == ACM else 20_000}
    bounds = {"generation-within-gas", "generation-possible"}
    assert bounds & check(protocol, "validation", more)[1].keys()
    years = [row["year"] for row in load(example(protocol, "validation"))["ex_ante"]["years"]]
    other = {"electricity.other_methane_t_by_year": {str(years[3]): 1500}}
    assert not bounds & check(protocol, "validation", more | other)[1].keys()


@pytest.mark.parametrize(
    ("protocol", "field"), [(ACM, "ncv_gj_per_unit"), (CERCARBONO, "tco2_per_unit")]
)
@each_stage
def test_a_fuel_factor_for_another_unit(check, protocol, stage, field):
    result, opened = check(protocol, stage, {f"fuels.0.{field}": 0.00001})
    assert (result.opinion, f"/fuels/0/{field}" in opened["fuel-factor"].pointers) == ("fail", True)


class TestStandbyFlare:
    @staticmethod
    def standby(check, **ex_ante):
        devices = [*load(example(CERCARBONO, "validation"))["devices"], OPEN_FLARE]
        changes = {f"ex_ante.{name}": value for name, value in ex_ante.items()}
        served = {f"instruments.{n}.devices": ["flare", "standby"] for n in (0, 6)}
        served["instruments.3.devices"] = [device["id"] for device in devices]
        claim = {"total_tco2e": 3_132_000}
        return check(
            CERCARBONO, "validation", {"devices": devices, "claim": claim, **served, **changes}
        )

    def test_each_flare_takes_its_own_efficiency_for_its_share(self, check):
        result, _ = self.standby(check, flare_shares={"standby": 0.02})
        assert result.opinion == "pass"
        assert result.reductions.total_tco2e == pytest.approx(3_132_217.9)

    def test_a_blended_efficiency_is_asked_for_its_shares(self, check):
        result, opened = self.standby(check, flare_efficiency=0.892)
        assert result.opinion == "incomplete"
        assert "/ex_ante/flare_shares" in opened["expected-flare-efficiency"].pointers
        assert result.reductions.total_tco2e == pytest.approx(3_132_217.9)

    def test_a_share_must_fit_its_flare(self, check):
        _, opened = self.standby(check, flare_shares={"standby": 0.5})
        assert opened["gas-within-capacity"].subject == "standby"


class TestPartYears:
    MID_YEAR = {  # noqa: RUF012
        "period": {"start": "2012-07-01", "end": "2019-06-30"},
        "ex_ante.years": [*YEARS, {**YEARS[-1], "year": 2019, "generated_mwh": 4700}],
        "claim": {"total_tco2e": 247_400},
    }

    def test_each_year_counts_for_its_days(self, check):
        result, opened = check(ACM, "validation", self.MID_YEAR)
        assert (result.opinion, list(opened)) == ("pass", [])
        expected = 37_945 * 184 / 366 + 214_446 + 28_112 * 181 / 365
        assert result.reductions.total_tco2e == pytest.approx(expected, abs=2)
        assert figure(result, "PE_FC") == pytest.approx(7000 * 0.0372 * 0.0748)

    def test_a_claim_of_eight_whole_years_fails(self, check):
        changes = self.MID_YEAR | {"claim": {"total_tco2e": 280_000}}
        assert check(ACM, "validation", changes)[0].opinion == "fail"

    def test_energy_that_is_cut_already_is_not_cut_again(self, check):
        whole, _ = check(ACM, "validation", self.MID_YEAR)
        cut = {
            "ex_ante.part_years_as_listed": True,
            "ex_ante.years.0.consumed_mwh": 260 * 184 / 366,
            "ex_ante.years.7.consumed_mwh": 260 * 181 / 365,
            "ex_ante.years.7.generated_mwh": 4700 * 181 / 365,
        }
        part, opened = check(ACM, "validation", self.MID_YEAR | cut)
        assert list(opened) == []
        assert part.reductions.total_tco2e == pytest.approx(whole.reductions.total_tco2e)

    def test_a_year_outside_the_period_earns_nothing(self, check):
        result, opened = check(ACM, "validation", {"period.end": "2017-12-31"})
        assert (result.reductions.by_year[2018], "estimate-years" in opened) == (0, True)


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"project.submitted_date": "2014-05-16"}, "crediting-after-submission"),
        (
            {"project.submitted_date": "2014-05-16", "crediting.number": 2},
            "renewal-follows-earlier-periods",
        ),
        ({"grid.build_year": 2012}, "grid-data-before-submission"),
    ],
)
def test_dates_out_of_order(check, changes, rule):
    result, opened = check(ACM, "validation", changes)
    assert (result.opinion, opened[rule].status) == ("fail", "fail")


def test_the_countrys_own_losses_must_be_in_the_plan(check):
    losses = {
        "electricity.transmission_loss": 0.11,
        "electricity.transmission_loss_year": 2010,
        "electricity.transmission_loss_evidence": load(example(ACM, "validation"))["grid"][
            "evidence"
        ],
        "ex_ante.declared": REMOVE,
    }
    result, opened = check(ACM, "validation", losses)
    assert result.opinion == "fail"
    assert "/monitoring_plan/parameters" in opened["parameter-monitored"].pointers
    plan = load(example(ACM, "validation"))["monitoring_plan"]["parameters"]
    followed = [*plan, {"id": "transmission_loss", "frequency": "yearly"}]
    changes = losses | {"monitoring_plan.parameters": followed}
    assert check(ACM, "validation", changes)[0].opinion == "pass"


@pytest.mark.parametrize("name", ["decay", "antanas"])
class TestForecasts:
    @staticmethod
    def file(name):
        data = dictamen.forecast(FIXTURES / "cases" / "forecasts" / f"{name}.json").data
        return {key: value for key, value in data.items() if key != "years"}

    def test_part_years_count_for_their_days(self, name):
        whole = dictamen.forecast(self.file(name) | {"years": [2012, 2014]})
        period = {"start": "2012-07-01", "end": "2014-06-30"}
        cut = dictamen.forecast(self.file(name) | {"period": period})
        shares = [184 / 366, 1, 181 / 365]
        for key in ("methane_generated_t", whole.total_of):
            expected = [getattr(y, key) * s for y, s in zip(whole.years, shares, strict=True)]
            assert [getattr(year, key) for year in cut.years] == pytest.approx(expected)
        assert cut.total_tco2e == pytest.approx(sum(expected))
        assert any("184 days" in notice for notice in cut.notices)

    def test_waste_in_kilograms_is_refused(self, name):
        data = self.file(name)
        history = data["landfill"]["waste_by_year_t"]
        history |= {year: tonnes * 1000 for year, tonnes in history.items()}
        with pytest.raises(InputError) as error:
            dictamen.forecast(data)
        assert error.value.problems[0].pointer.startswith("/landfill/waste_by_year_t/")
