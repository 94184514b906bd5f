import json

import pytest

from dictamen.portfolio import batch
from support import FIXTURES, HALOCARBON, REMOVE, cli, copy_dossier, example

LANDFILL = FIXTURES / "cases" / "cercarbono"


def bare(folder, name, start, end, protocol="car-mx-landfill@1.0", stage="verification", **project):
    data = {
        "format": 1,
        "protocol": protocol,
        "stage": stage,
        "project": {"id": "north", **project},
        "period": {"start": start, "end": end},
    }
    (folder / f"{name}.json").write_text(json.dumps(data, indent=1))


def results(*args):
    return json.loads(cli("check", *args, "--format", "json").stdout)["results"]


def clashes(folder):
    return [
        sorted({f["rule"].partition("/")[2] for f in r["findings"] if f["test"] == "portfolio"})
        for r in results(folder)
    ]


@pytest.fixture
def mixed(tmp_path):
    copy_dossier(HALOCARBON, tmp_path / "b")
    bare(tmp_path, "c", "2011-01-01", "2011-03-31")
    (tmp_path / "a.json").write_text('{"format": 1, "protocol": "cdm-acm0001@11", ')
    (tmp_path / "package.json").write_text('{"name": "x", "protocol": "https"}')
    (tmp_path / "list.json").write_text("[1, 2")
    cli("check", tmp_path / "b", "--output", tmp_path / "saved.json")
    return tmp_path


def test_dossiers_are_found_other_json_is_not_and_a_broken_one_hides_none(mixed):
    found = [(r["dossier"].removeprefix(f"{mixed}/"), r["opinion"]) for r in results(mixed)]
    assert found == [("a.json", "invalid"), ("b/dossier.json", "pass"), ("c.json", "incomplete")]
    assert cli("check", mixed).exit_code == 2


def test_jobs_change_nothing(mixed):
    assert results(mixed, "--jobs", 3) == results(mixed, "--jobs", 1)


def test_a_dossier_named_twice_is_checked_once(mixed):
    assert cli("check", mixed / "b", mixed / "b" / "dossier.json").exit_code == 0


def test_a_folder_without_dossiers_is_unusable(tmp_path):
    result = cli("check", tmp_path)
    assert (result.exit_code, "no dossier" in result.stderr) == (2, True)


def test_exit_codes_take_their_precedence(mixed, monkeypatch):
    passing, incomplete = mixed / "b", mixed / "c.json"
    bare(mixed, "d", "2011-01-01", "2011-03-31", id="abroad", country="US")
    assert cli("check", passing, incomplete).exit_code == 3
    assert cli("check", passing, incomplete, "--allow-incomplete").exit_code == 0
    assert cli("check", incomplete, mixed / "d.json", "--allow-incomplete").exit_code == 1
    real = batch.check_file
    monkeypatch.setattr(batch, "check_file", lambda p, o: 1 / 0 if p == incomplete else real(p, o))
    crashed = cli("check", mixed, "--jobs", 1, env={"DICTAMEN_DEBUG": ""})
    assert crashed.exit_code == 4
    assert "Pass: 1; fail: 1" in crashed.stdout


def test_one_destruction_in_two_projects_fails_both(tmp_path):
    copy_dossier(HALOCARBON, tmp_path / "a")
    copy_dossier(HALOCARBON, tmp_path / "b", {"project.id": "other"})
    assert clashes(tmp_path) == [["destroyed-once"]] * 2
    assert [result["opinion"] for result in results(tmp_path)] == ["fail", "fail"]


def test_a_projects_validation_does_not_clash_with_its_verification(tmp_path):
    copy_dossier(HALOCARBON, tmp_path / "a")
    copy_dossier(example("car-mx-halocarbon@1.0", "validation"), tmp_path / "b")
    assert cli("check", tmp_path).exit_code == 0


@pytest.mark.parametrize(
    ("start", "other", "expected"),
    [
        ("2011-03-31", {}, [["periods-do-not-overlap"]] * 2),
        ("2011-04-01", {}, [[], []]),
        ("2011-04-02", {}, [[], ["periods-leave-no-gap"]]),
        ("2011-03-31", {"id": "south"}, [[], []]),
        ("2011-03-31", {"id": "south", "site_id": "RS 7"}, [["site-credited-once"]] * 2),
        ("2011-04-01", {"id": "south", "site_id": "RS 7"}, [[], []]),
        ("2011-03-31", {"protocol": "cdm-acm0001@11"}, [["site-credited-once"]] * 2),
    ],
)
def test_periods_of_one_project_or_site(tmp_path, start, other, expected):
    bare(tmp_path, "a", "2011-01-01", "2011-03-31", site_id="rs-7")
    bare(tmp_path, "b", start, "2011-06-30", **other)
    assert clashes(tmp_path) == expected


def test_one_log_behind_two_claims_even_when_saved_again(tmp_path):
    copy_dossier(LANDFILL, tmp_path / "a")
    copy_dossier(LANDFILL, tmp_path / "b", {"project.id": "other", "devices.1": REMOVE})
    log = tmp_path / "b/logs/flare.csv"
    log.write_text(log.read_text().replace(",", ";").replace(".", ","), encoding="utf-16")
    assert clashes(tmp_path) == [["log-used-once"]] * 2


def test_one_log_moved_to_a_later_period_of_the_same_project(tmp_path):
    copy_dossier(LANDFILL, tmp_path / "a")
    copy_dossier(LANDFILL, tmp_path / "b")
    for file in (tmp_path / "b/dossier.json", *(tmp_path / "b/logs").iterdir()):
        file.write_bytes(file.read_bytes().replace(b"2021", b"2022"))
    assert all("log-used-once" in names for names in clashes(tmp_path))


def test_one_long_log_may_serve_successive_periods(tmp_path):
    copy_dossier(LANDFILL, tmp_path / "a", {"period.end": "2021-03-10"})
    copy_dossier(LANDFILL, tmp_path / "b", {"period.start": "2021-03-11"})
    assert clashes(tmp_path) == [[], []]


def test_the_summary_links_to_each_report(mixed, tmp_path_factory):
    out = tmp_path_factory.mktemp("out")
    run = cli("check", mixed, "--output-dir", out / "reports", "--output", out / "job.md")
    assert "Dossiers: 3. Pass: 1; fail: 0; incomplete: 1; invalid: 1." in run.stdout
    for name in ("a.html", "b.html", "c.html"):
        assert (out / "reports" / name).is_file()
        assert f'href="./{name}"' in (out / "reports/index.html").read_text(encoding="utf-8")
        assert f"]({name})" in (out / "reports/summary.md").read_text(encoding="utf-8")
        assert f"](reports/{name})" in (out / "job.md").read_text(encoding="utf-8")
