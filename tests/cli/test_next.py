"""`dictamen next`, and a verification against its validation."""

import json
import shutil

import pytest
from click.testing import CliRunner

from dictamen import check
from dictamen.cli import main
from dictamen.portfolio.discovery import find_dossiers
from dictamen.rulebook.pack import load_pack, protocol_ids
from dictamen.rulebook.periods import period_policy
from dictamen.web.shapes import dossier_shape
from support import HALOCARBON, copy_dossier, example, load

CAR = example("car-mx-landfill@1.0", "verification")
DESIGN = example("cdm-acm0001@11", "validation")


def run(*words):
    return CliRunner().invoke(main, ["next", *map(str, words)])


def edit(folder, change):
    data = load(folder)
    change(data)
    (folder / "dossier.json").write_text(json.dumps(data), encoding="utf-8")


@pytest.mark.parametrize("protocol", protocol_ids())
@pytest.mark.parametrize("stage", ["validation", "verification"])
def test_what_follows_is_valid_and_earns_nothing_yet(protocol, stage, tmp_path):
    assert run(example(protocol, stage), tmp_path).exit_code == 0
    result = check(tmp_path)
    assert (result.opinion, result.stage) == ("incomplete", "verification")
    assert result.claim.total_tco2e is None
    assert not [f.rule for f in result.findings if f.test == "evidence" and f.is_open]
    assert not (tmp_path / "logs").exists()


def test_the_plant_stands_and_the_period_is_cleared(tmp_path):
    spells = [
        {"id": "over", "start": "2011-12-29", "end": "2012-01-04"},
        {"id": "running", "start": "2012-01-03", "end": "2012-01-05"},
    ]
    notes = {"/instruments/2/model": "Nameplate", "/electricity/consumed_mwh": "Invoice"}
    copy_dossier(CAR, tmp_path / "a", {"regulation.non_compliance": spells, "references": notes})
    answer = run(tmp_path / "a", tmp_path / "b", "--lang", "es")
    old, new = load(CAR), load(tmp_path / "b")
    assert new["period"] == {"start": "2012-01-05", "end": "2012-01-11"}
    assert "FT-2a" in answer.output and "fuera de uso: standby" in answer.output
    assert new["instruments"] == [one for one in old["instruments"] if one["id"] != "FT-2a"]
    log = new["devices"][0]["log"]
    assert (log["files"], log["columns"]["flow"]) == (None, {"name": "flow", "unit": "Nm3/h"})
    assert new["devices"][0]["supplemental_gas"] == {"volume_nm3": None}
    assert new["electricity"] == {"consumed_mwh": None, "grid_tco2_per_mwh": 0.538}
    assert new["fuels"] == [{"fuel": "diesel", "quantity": None, "unit": "l"}]
    assert (new["exclusions"], new["regulation"]["non_compliance"]) == (None, spells[1:])
    assert new["references"] == {"/instruments/1/model": "Nameplate"}
    assert new["statements"]["plan_roles"] == old["statements"]["plan_roles"]
    assert new["statements"]["regulatory_compliance"]["answer"] is None
    kept = {path.name for path in (tmp_path / "b/evidence").iterdir()}
    assert "plan.pdf" in kept and "invoices.pdf" not in kept


@pytest.mark.parametrize(
    ("start", "end", "following"),
    [
        ("2012-01-01", "2012-01-31", ["2012-02-01", "2012-02-29"]),
        ("2012-02-01", "2012-02-29", ["2012-03-01", "2012-03-31"]),
        ("2011-06-15", "2012-06-14", ["2012-06-15", "2013-06-14"]),
    ],
)
def test_whole_months_are_followed_by_whole_months(start, end, following, tmp_path):
    copy_dossier(CAR, tmp_path / "a", {"period": {"start": start, "end": end}})
    run(tmp_path / "a", tmp_path / "b")
    assert list(load(tmp_path / "b")["period"].values()) == following


def test_a_retired_device_is_named_nowhere(tmp_path):
    copy_dossier(CAR, tmp_path / "a", {"devices.1.in_service": {"end": "2012-01-04"}})
    run(tmp_path / "a", tmp_path / "b")
    assert "engine-1" not in (tmp_path / "b/dossier.json").read_text(encoding="utf-8")
    assert load(tmp_path / "b")["lines"][0]["feeds"] == ["engine-2"]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--start", "2012-01-04"], "runs until 4 Jan 2012"),
        (["--end", "2012-01-02"], "2012"),
        (["--validation", CAR], "is not a validation dossier"),
        (["--validation", DESIGN], "is not a validation dossier"),
    ],
)
def test_what_cannot_follow_writes_nothing(words, cause, tmp_path):
    answer = run(CAR, tmp_path, *words)
    assert (answer.exit_code, cause in answer.output, list(tmp_path.iterdir())) == (2, True, [])


def test_a_dossier_is_never_replaced(tmp_path):
    before = copy_dossier(CAR, tmp_path).read_bytes()
    assert run(tmp_path, tmp_path).exit_code == 2
    assert (tmp_path / "dossier.json").read_bytes() == before


def test_a_departure_from_the_validation_is_told_and_must_be_explained(tmp_path):
    shutil.copytree(DESIGN, tmp_path / "design")
    edit(tmp_path / "design", lambda data: data.update(adjustment_factor=0.2))
    run(tmp_path / "design", tmp_path / "first", "--end", f"{load(DESIGN)['period']['start']}")
    run(tmp_path / "first", tmp_path / "second")
    assert len(find_dossiers([tmp_path])) == 3
    second = load(tmp_path / "second")
    assert (second["adjustment_factor"], "investment" in second) == (0.2, False)

    def open_findings():
        findings = check(tmp_path / "second").findings
        return [f for f in findings if f.source.section == "Validated values" and f.is_open]

    assert open_findings() == []
    edit(tmp_path / "second", lambda data: data.update(adjustment_factor="5 %"))
    told, asked = open_findings()
    assert told.message.endswith("This dossier has 0.05; the validation has 0.2.")
    assert told.pointers == ["/adjustment_factor"]
    assert (asked.statement, asked.status, asked.decisive) == (
        "departures_assessed",
        "missing",
        True,
    )


def test_a_forward_action_is_asked_for_in_the_period_that_follows(tmp_path):
    first, review = copy_dossier(HALOCARBON, tmp_path / "a"), tmp_path / "review.yaml"
    words = ["review", "raise", str(first), "FAR", "--review", str(review), "--name", "V"]
    raised = CliRunner().invoke(main, [*words, "--date", "2024-02-01", "--reason", "Label them"])
    assert raised.exit_code == 0
    run(first, tmp_path / "b")
    log = check(tmp_path / "b", review=review).request_log
    assert [request.number for request in log if request.carried] == ["FAR 1"]


def test_the_policy_names_only_what_the_protocols_have():
    policy, packs = period_policy(), [load_pack(name) for name in protocol_ids()]
    shapes = [dossier_shape(pack, "en") for pack in packs]
    names = {name for shape in shapes for name, _ in shape.descendants()} | {"*"}
    for pattern in (*policy.of_the_period, *policy.fixed_at_validation, *policy.ending):
        assert set(pattern.replace("|", ".").split(".")) <= names
    assert set(policy.standing_statements) <= {name for pack in packs for name in pack.statements}
    for protocol, offers in policy.offered.items():
        pack = load_pack(protocol)
        for pointer, constants in offers.items():
            assert dossier_shape(pack, "en").at(pointer).kind == "number"
            assert set(constants) <= set(pack.constants)
