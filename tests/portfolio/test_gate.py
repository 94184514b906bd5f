"""The gate as a repository meets it: git, annotations, the hook and the action."""

import os
import re
import subprocess
import sys

import pytest
import yaml

from support import HALOCARBON, REMOVE, ROOT, cli, copy_dossier, example, git, line_with

LANDFILL = example("car-mx-landfill@1.0", "verification")


@pytest.fixture
def repository(tmp_path, monkeypatch):
    folder = tmp_path / "repository"
    copy_dossier(HALOCARBON, folder / "a")
    copy_dossier(LANDFILL, folder / "landfill")
    git(folder, "init", "-q")
    git(folder, "add", ".")
    git(folder, "commit", "-qm", "Add dossiers")
    monkeypatch.chdir(folder)
    return folder


def gate():
    run = cli("check", ".", "--changed-since", "HEAD", "--format", "github")
    notes = re.findall(r"^::(\w+) file=([^,]+),line=(\d+),title=([^:]+)::", run.stdout, re.M)
    checked = re.findall(r"^[A-Z]+  (\S+)$", run.stdout, re.M)
    return (
        run.exit_code,
        [(kind, file, int(line), rule) for kind, file, line, rule in notes],
        checked,
    )


def test_nothing_changed(repository):
    (repository / "a/README.md").write_text("Not named by the dossier.")
    assert gate() == (0, [], [])


@pytest.mark.parametrize(
    ("fault", "code", "kind", "mark", "rule"),
    [
        ({"project.country": "CO"}, 1, "error", '"CO"', "car-halocarbon/project-in-mexico"),
        ({"claim.total_tco2e": 9999}, 1, "error", "9999", "common/claim-within-materiality"),
        ({"claim": {"total_tco2e": 8880}}, 0, "notice", "8880", "common/claim-within-rounding"),
        (
            {"facility.country": REMOVE},
            3,
            "warning",
            '"facility"',
            "car-halocarbon/destroyed-in-mexico",
        ),
        ({"period.end": "05/06/2023"}, 2, "error", "05/06/2023", "dictamen/invalid-input"),
    ],
)
def test_each_kind_of_fault_in_a_dossier(repository, fault, code, kind, mark, rule):
    path = copy_dossier(HALOCARBON, repository / "a", fault)
    exit_code, notes, checked = gate()
    assert (exit_code, checked) == (code, ["a/dossier.json"])
    assert notes[0] == (kind, "a/dossier.json", line_with(path, mark), rule)


def test_changed_evidence(repository):
    (repository / "a/evidence/plan.pdf").write_text("Another plan.")
    line = line_with("a/dossier.json", "evidence/plan.pdf")
    exit_code, notes, _ = gate()
    assert (exit_code, notes[0]) == (1, ("error", "a/dossier.json", line, "common/evidence-hash"))


def test_a_changed_or_deleted_log(repository):
    logs = sorted((repository / "landfill/logs").iterdir())
    for log in logs:
        lines = log.read_bytes().splitlines(keepends=True)
        log.write_bytes(b"".join(lines[: len(lines) // 2]))
    exit_code, notes, checked = gate()
    assert (exit_code, checked) == (1, ["landfill/dossier.json"])
    assert "common/claim-within-materiality" in {note[3] for note in notes}
    git(repository, "checkout", ".")
    logs[0].unlink()
    assert gate()[0] == 2


def commit(repository):
    git(repository, "add", "-A")
    git(repository, "commit", "-qm", "Rearrange")


def test_a_file_that_git_ignores_may_have_changed(repository):
    git(repository, "rm", "-q", "--cached", "a/evidence/plan.pdf")
    (repository / ".gitignore").write_text("plan.pdf\n")
    commit(repository)
    assert gate()[2] == ["a/dossier.json"]


@pytest.mark.parametrize("change", ["edit", "delete", "relink"])
def test_a_change_behind_a_glob_and_a_link(repository, change):
    folder = repository / "a"
    copy_dossier(HALOCARBON, folder, {"evidence.0.path": "linked/p*.pdf"})
    (folder / "linked").symlink_to("evidence")
    commit(repository)
    assert gate()[2] == []
    if change == "edit":
        (folder / "evidence/plan.pdf").write_text("Another plan.")
    elif change == "delete":
        (folder / "evidence/plan.pdf").unlink()
    else:
        (folder / "linked").unlink()
        (folder / "linked").symlink_to(".")
    assert "a/dossier.json" in gate()[2]


@pytest.mark.parametrize("option", ["--review", "--rules"])
def test_a_review_or_rules_outside_the_repository_touch_every_dossier(repository, option):
    (repository.parent / "own.yaml").write_text("format: 1\n")
    run = cli("check", ".", "--changed-since", "HEAD", option, repository.parent / "own.yaml")
    assert "Dossiers: 2." in run.stdout


def test_a_new_dossier_is_held_against_the_unchanged_ones(repository):
    copy_dossier(HALOCARBON, repository / "b", {"project.id": "other"})
    exit_code, notes, checked = gate()
    assert (exit_code, checked) == (1, ["b/dossier.json"])
    assert {note[3] for note in notes} == {"portfolio/destroyed-once"}


@pytest.mark.parametrize("ref", ["no-such-branch", "--output=stolen"])
def test_an_unknown_ref_is_unusable(repository, ref):
    run = cli("check", ".", f"--changed-since={ref}")
    assert (run.exit_code, "fetch that commit" in run.stderr) == (2, True)


@pytest.mark.parametrize(
    ("file", "schema"), [("action.yml", "github-actions"), ("docs/gitlab-ci.yml", "gitlab-ci")]
)
def test_recipes_fit_their_schemas(file, schema):
    command = ["check-jsonschema", "--builtin-schema", f"vendor.{schema}", ROOT / file]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout


def test_the_actions_step_writes_its_files_and_keeps_the_exit_code(repository, tmp_path):
    copy_dossier(HALOCARBON, repository / "a", {"project.country": "CO"})
    (repository / "a").rename(repository / "my $(files)")
    action = yaml.safe_load((ROOT / "action.yml").read_text())
    step = action["runs"]["steps"][-1]
    inputs = {name: given.get("default", "") for name, given in action["inputs"].items()}
    inputs["paths"] = "my $(files)\nlandfill\n"
    names = {key: re.search(r"inputs\.([\w-]+)", value) for key, value in step["env"].items()}
    env = {key: inputs[match[1]] for key, match in names.items() if match}
    env |= {"DICTAMEN": "dictamen", "GITHUB_STEP_SUMMARY": str(tmp_path / "summary")}
    command = ["bash", "-eo", "pipefail", "-c", step["run"]]
    done = subprocess.run(
        command, env=os.environ | env, capture_output=True, text=True, check=False
    )
    assert "${{" not in step["run"]
    assert done.returncode == 1, done.stderr
    assert "::error file=my $(files)/dossier.json," in done.stdout
    assert "CAR 1" in (tmp_path / "summary").read_text(encoding="utf-8")
    assert {"dictamen.sarif", "junit.xml"} <= {
        p.name for p in (repository / "dictamen-reports").iterdir()
    }


@pytest.mark.installs
def test_the_hook_runs_for_real(repository, tmp_path):
    env = os.environ | {"PRE_COMMIT_HOME": str(tmp_path / "home")}
    env["PIP_CONSTRAINT"] = str(ROOT / "constraints.txt")
    copy_dossier(HALOCARBON, repository / "a", {"project.country": "CO"})
    git(repository, "add", ".")
    command = [sys.executable, "-m", "pre_commit", "try-repo", "--ref", "HEAD", ROOT, "dictamen"]
    done = subprocess.run(command, env=env, capture_output=True, text=True, check=False)
    assert done.returncode == 1, done.stdout
    assert "car-halocarbon/project-in-mexico" in done.stdout
    assert "Pass: 1; fail: 1" in done.stdout
