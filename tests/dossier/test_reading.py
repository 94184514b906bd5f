import json
import unicodedata

import pytest
import yaml

import dictamen
from dictamen.dossier.document import parse_document
from support import HALOCARBON, copy_dossier, line_with, load, status

SOURCE = (HALOCARBON / "dossier.json").read_text(encoding="utf-8")


def essence(result):
    return result.opinion, result.reductions, result.data


@pytest.fixture
def path(tmp_path):
    return copy_dossier(HALOCARBON, tmp_path / "project")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_any_ordinary_encoding_gives_the_clean_result(path, encoding):
    path.write_bytes(SOURCE.replace("\n", "\r\n").encode(encoding))
    assert essence(dictamen.check(path)) == essence(dictamen.check(HALOCARBON))


def test_ordinary_spellings_give_the_clean_result(tmp_path):
    spellings = {
        "format": "1",
        "protocol": " CAR-MX-Halocarbon@1.0 ",
        "stage": "Verificación",
        "project.country": "México",
        "facility.country": "mx",
        "project.submitted_date": "30/11/2022",
        "containers.0.net_mass_kg": "450,0",
        "containers.0.high_boiling_residue": "3 %",
        "statements.reserve_account.answer": "Sí",
        "statements.explicit_title.answer": True,
    }
    result = dictamen.check(copy_dossier(HALOCARBON, tmp_path, spellings))
    assert essence(result) == essence(dictamen.check(HALOCARBON))


def test_yaml_reads_as_json_does(path):
    other = path.with_suffix(".yaml")
    other.write_text(yaml.safe_dump(load(HALOCARBON), allow_unicode=True), encoding="utf-8")
    assert essence(dictamen.check(other)) == essence(dictamen.check(HALOCARBON))


def test_yaml_words_stay_words():
    document = parse_document(b"country: NO\nat: 1:30\ncode: 010\n2010: 1.5\nok: true\n", "a.yaml")
    assert document.data == {"country": "NO", "at": "1:30", "code": "010", "2010": 1.5, "ok": True}


def test_a_windows_path_with_other_case_and_accents_finds_its_file(tmp_path):
    path = copy_dossier(HALOCARBON, tmp_path, {"evidence.0.path": "Evidence\\Operación.TXT"})
    name = unicodedata.normalize("NFD", "operación.txt")
    (tmp_path / "evidence/plan.pdf").rename(tmp_path / "evidence" / name)
    assert dictamen.check(path).opinion == "pass"


def test_all_errors_come_at_once_each_on_its_line(tmp_path):
    faults = {
        "project.start_date": "05/06/2008",
        "project.contry": "MX",
        "containers.1.net_mass_kg": "1,234",
        "containers.2.high_boiling_residue": 45,
        "containers.3.net_mass_kg": float("nan"),
        "statements.reserve_acount": {"answer": "yes"},
    }
    path = copy_dossier(HALOCARBON, tmp_path, faults)
    result = dictamen.check(path)
    marks = ["05/06/2008", "contry", "1,234", 'residue": 45', "NaN", "reserve_acount"]
    assert (result.opinion, result.exit_code) == ("invalid", 2)
    assert [problem.line for problem in result.problems] == [line_with(path, m) for m in marks]
    assert "2008-05-06 or 2008-06-05" in result.problems[0].cause
    assert result.problems[1].remedy == 'Did you mean "country"?'
    assert result.problems[5].remedy == 'Did you mean "reserve_account"?'


@pytest.mark.parametrize(
    ("name", "content", "line", "cause"),
    [
        ("a.json", b'{"a": 1,\n"b": {"c": 1,\n"c": 2}}', 3, "already given on line 2"),
        ("a.yaml", b"a: 1\nb: 2\na: 3\n", 3, "already given on line 1"),
        ("a.json", b'{"a": 1,\nb}', 2, "JSON breaks"),
        ("a.yaml", b"a: 1\n---\nb: 2\n", 3, "more than one"),
        ("a.json", b"[1]", 1, "named fields"),
        ("a.json", b" \n", None, "empty"),
        ("a.json", b"PK\x03\x04\x81\x8d", None, "not text"),
        ("a.json", b'{"a":\n"\\ud800"}', 1, "not text"),
    ],
)
def test_broken_files_name_their_cause(tmp_path, name, content, line, cause):
    (tmp_path / name).write_bytes(content)
    (problem,) = dictamen.check(tmp_path / name).problems
    assert cause in problem.cause
    assert problem.line == line


def test_a_protocol_needs_its_version_and_the_other_fields_are_still_checked():
    result = dictamen.check({"format": 2, "protocol": "cdm-acm0001", "stage": "validation"})
    assert {problem.pointer for problem in result.problems} == {"/format", "/protocol", "/project"}
    assert 'Did you mean "cdm-acm0001@19"?' in result.problems[0].remedy


def test_a_field_that_is_absent_is_placed_at_its_nearest_parent():
    source = json.dumps({"a": {"x": "}{", "b": [1, {"c/d": 2}]}}, indent=1)
    document = parse_document(source.encode(), "a.json")
    assert [document.line_of(p) for p in ("/a/b/1/c~1d", "/a/b/1/absent", "/z")] == [7, 6, 1]


@pytest.mark.parametrize("written", ["../secret.txt", "..\\secret.txt", "link.txt", "../*.txt"])
def test_paths_stay_in_the_folder_unless_the_root_is_widened(tmp_path, written):
    path = copy_dossier(HALOCARBON, tmp_path / "project", {"evidence.0.path": written})
    (tmp_path / "project/evidence/plan.pdf").rename(tmp_path / "secret.txt")
    (tmp_path / "project/link.txt").symlink_to(tmp_path / "secret.txt")
    (problem,) = dictamen.check(path).problems
    assert (problem.pointer, problem.line) == ("/evidence/0/path", line_with(path, ".txt"))
    assert "--root" in problem.remedy
    assert dictamen.check(path, root=tmp_path).opinion == "pass"


def test_altered_evidence_fails_and_backs_no_statement(path):
    (path.parent / "evidence/plan.pdf").write_text("Another plan.")
    result = dictamen.check(path)
    assert result.opinion == "fail"
    assert status(result, "car-halocarbon/plan") == "missing"
    assert result.evidence[0].state == "altered"
