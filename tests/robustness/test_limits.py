"""Past each limit comes a clear refusal, within a cap on memory and processor time."""

import json
import os
import subprocess
import sys
import zipfile

import pytest
import xlsxwriter

import dictamen
from dictamen import limits
from support import HALOCARBON, ROOT, copy_dossier, edited, example, load

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")

CAPPED = """
import resource
resource.setrlimit(resource.RLIMIT_DATA, (1536 << 20, 1536 << 20))
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
from dictamen.cli import main
main()
"""
LANDFILL = example("cercarbono-de01@1.1", "verification")
RULE = {"title": "Title", "source": {"section": "1"}, "fix": "Fix."}


def capped(*arguments):
    command = [sys.executable, "-c", CAPPED, *map(str, arguments)]
    env = os.environ | {"POLARS_MAX_THREADS": "2", "DICTAMEN_LANG": "en"}
    done = subprocess.run(command, capture_output=True, text=True, env=env, timeout=600)
    assert "Traceback" not in done.stderr
    return done.returncode, done.stdout + done.stderr


def refusal(*arguments):
    code, said = capped(*arguments)
    assert code == 2, said[:2000]
    assert len(said.splitlines()) < limits.REPORTED_PROBLEMS + 5
    return said


def dossier_with(changes):
    return json.dumps(edited(load(HALOCARBON), changes))


def doubling_aliases():
    return "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30))


DOCUMENTS = {
    "size.json": (lambda: " " * (limits.DOCUMENT_BYTES + 1), "larger than 32 MiB"),
    "values.json": (lambda: '{"a": [' + "{}," * 10_000_000 + "{}]}", "1,000,000 values"),
    "depth.json": (lambda: "[" * 400_000, "40 levels"),
    "depth.yaml": (lambda: "a: " + "[" * 5_000_000, "40 levels"),
    "aliases.yaml": (doubling_aliases, "aliases repeat"),
    "long-aliases.yaml": (lambda: f"a: &a {'ñ' * 30_000}\nb: [{'*a,' * 40_000}]", "aliases repeat"),
    "name.json": (lambda: json.dumps({"k" * 10**6: [0] * 40_000}), "300 characters"),
    "name.yaml": (lambda: f"? {'k' * 10**6}\n: [{'0,' * 10**5}]", "300 characters"),
    "text.json": (lambda: dossier_with({"project.name": "x" * 10**7}), "32,000 characters"),
    "unclosed.json": (lambda: '{"a": {"b": 1, "b": 2}, "' + '\\"' * 10**6, "already given"),
    "keys.json": (
        lambda: dossier_with({f"project.name{n}": 1 for n in range(40_000)}),
        "more problems",
    ),
    "statements.json": (
        lambda: dossier_with({"statements": {f"plan{n}": {} for n in range(40_000)}}),
        "more problems",
    ),
    "evidence.json": (
        lambda: dossier_with({"evidence": [{"id": n} for n in range(100_000)]}),
        "at most 50,000",
    ),
}


@pytest.mark.parametrize("name", DOCUMENTS)
def test_a_document(tmp_path, name):
    content, cause = DOCUMENTS[name]
    (tmp_path / name).write_text(content(), encoding="utf-8")
    assert cause in refusal("check", tmp_path / name)


@pytest.mark.parametrize(
    ("end", "cause"), [("2200-12-31", "100 years"), ("2070-01-01", "25 years")]
)
def test_a_period_with_logs(tmp_path, end, cause):
    assert cause in refusal("check", copy_dossier(LANDFILL, tmp_path, {"period.end": end}))


def test_a_glob_over_folders_that_link_to_each_other(tmp_path):
    for number in range(300):
        (tmp_path / f"link{number}").symlink_to(".")
    (tmp_path / "loop").symlink_to("loop")
    searches = [{"id": n, "path": "*/" * 400 + f"{n}.txt"} for n in range(50)]
    path = copy_dossier(HALOCARBON, tmp_path, {"evidence": searches})
    assert "200,000 files" in refusal("check", path)


def test_nothing_waits_on_a_pipe(tmp_path):
    copy_dossier(HALOCARBON, tmp_path / "a", {"evidence.0.path": "pipe.txt"})
    (tmp_path / "b").mkdir()
    for name in ("a/pipe.txt", "b/dossier.json", "b/other.json"):
        os.mkfifo(tmp_path / name)
    said = refusal("check", tmp_path)
    assert "not an ordinary file" in said
    assert "evidence[0].path" in said


def test_evidence_too_large_to_hash(tmp_path):
    path = copy_dossier(HALOCARBON, tmp_path)
    os.truncate(tmp_path / "evidence/plan.pdf", limits.HASHED_BYTES + 1)
    assert "larger than 4096 MiB" in refusal("check", path)


def test_a_workbook_that_repeats_one_long_text(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "plain.xlsx") as book:
        book.add_worksheet().write_column(0, 0, ["PLACE"] * 5_000)
    with (
        zipfile.ZipFile(tmp_path / "plain.xlsx") as plain,
        zipfile.ZipFile(tmp_path / "table.xlsx", "w", zipfile.ZIP_DEFLATED) as table,
    ):
        for name in plain.namelist():
            table.writestr(name, plain.read(name).replace(b"PLACE", b"x" * 10**6))
    path = copy_dossier(HALOCARBON, tmp_path, {"container_table": {"path": "table.xlsx"}})
    assert "1024 MiB" in refusal("check", path)


def house(tmp_path, rules, **more):
    numbered = [{"id": f"acme/r{n}", **RULE, **rule} for n, rule in enumerate(rules)]
    (tmp_path / "house.json").write_text(json.dumps({"format": 1, "rules": numbered, **more}))
    return "check", HALOCARBON, "--rules", tmp_path


def test_too_many_house_rules(tmp_path):
    assert "1000 rules" in refusal(*house(tmp_path, [{"require": "true"}] * 1001))


def nested_lists(levels):
    inner = nested_lists(levels - 1) if levels else "[1]"
    return f"[[{'v,' * 40}] for v in {inner}]"


@pytest.mark.parametrize(
    ("rule", "copies"),
    [
        ({"require": "all(true for a in constants.big for b in constants.big if has(b))"}, 300),
        ({"require": f"{nested_lists(9)} == {nested_lists(9)}"}, 1),
        ({"for_each": "constants.big", "require": "constants.big == constants.big"}, 1),
    ],
    ids=["loops", "lists", "comparisons"],
)
def test_house_rules_run_out_of_steps_together(tmp_path, rule, copies):
    big = {"value": list(range(20_000)), "title": "Big", "source": {"section": "1"}}
    code, said = capped(*house(tmp_path, [rule] * copies, constants={"big": big}))
    assert (code, "limit on steps" in said) == (4, True)


def test_a_message_cannot_print_a_large_constant_without_end(tmp_path):
    big = {"value": ["x" * 30_000] * 50, "title": "Big", "source": {"section": "1"}}
    rule = {"for_each": "constants.big", "require": "false", "message": "{constants.big}" * 100}
    code, said = capped(*house(tmp_path, [rule], constants={"big": big}))
    assert (code, len(said) < 30 * limits.MEBIBYTE) == (1, True)


@pytest.mark.parametrize("limit", ["FINDINGS", "OPEN_FINDINGS"])
def test_findings(monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 500)
    data = edited(load(HALOCARBON), {"containers": [{}] * 50})
    (problem,) = dictamen.check(data, base=HALOCARBON).problems
    assert "more than 500 " in problem.cause


def test_the_manual_states_every_limit():
    page = (ROOT / "docs/limits.md").read_text(encoding="utf-8")
    for name, value in vars(limits).items():
        if name.endswith("_BYTES"):
            assert f"{value // limits.MEBIBYTE:,} MiB" in page, name
        elif name.isupper() and name != "MEBIBYTE":
            plain = name.endswith(("_YEAR", "_NUMBER"))
            assert (f"{value:g}".replace("+", "") if plain else f"{value:,}") in page, name
