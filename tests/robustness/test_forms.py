"""In each kind of file, an ordinary form gives the clean result and a doubtful one is refused."""

import json
import re

import pytest
import yaml

import dictamen
from dictamen.dossier.document import parse_document
from support import FIXTURES, HALOCARBON, cli, copy_dossier, edited, line_with, load

ENTRY = {"action": "reject", "project": "halocarbon-example", "statement": "monitoring_plan"}
SIGNED = {"reason": "No se entregó", "name": "Verificación", "date": "2024-02-21"}
CITED = {"title": "Límite", "source": {"section": "1"}}
CLEAN = {
    "dossier": edited(load(HALOCARBON), {"project.name": "Destrucción de un año"}),
    "forecast": json.loads((FIXTURES / "examples/forecasts/cdm-fod.json").read_bytes()),
    "review": {"format": 1, "materiality": 0.02, "entries": [ENTRY | SIGNED]},
    "rules": {
        "format": 1,
        "protocols": ["car-mx-halocarbon@1.0"],
        "constants": {"share": {"value": 0.45, **CITED}, "day": {"value": "2022-06-25", **CITED}},
        "rules": [
            {
                "id": "acme/limit",
                "severity": "advisory",
                "require": "constants.share > 0.5 or project.start_date < constants.day",
                "fix": "Corríjalo.",
                **CITED,
            }
        ],
    },
}
ORDINARY = {
    "dossier": {"project.country": " méxico", "statements.monitoring_plan.answer": "SI"},
    "forecast": {"model": " CDM FOD", "parameters.phi": "90 %", "format": "1"},
    "review": {"materiality": "2 %", "entries.0.action": "Rechazar", "entries.0.date": "21/2/2024"},
    "rules": {
        "protocols.0": "CAR-MX-Halocarbon@1.0 ",
        "constants.share.value": "45 %",
        "constants.day.value": "25 de junio de 2022",
        "rules.0.severity": " Advisory",
    },
}


@pytest.fixture
def read(tmp_path):
    """The essence of what a file gives, or else its problems as (line, cause)."""
    copy_dossier(HALOCARBON, tmp_path)

    def read_file(kind, content, suffix="json"):
        path = tmp_path / f"año.{suffix}"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        if kind == "forecast":
            try:
                return tuple(dictamen.forecast(path).years)
            except dictamen.InputError as error:
                return [(p.line, str(dictamen.InputError(p))) for p in error.problems]
        result = (
            dictamen.check(path) if kind == "dossier" else dictamen.check(tmp_path, **{kind: path})
        )
        problems = [(problem.line, problem.cause) for problem in result.problems]
        return problems or (result.data, [(f.status, f.message) for f in result.findings])

    return read_file


def as_json(data):
    return json.dumps(data, indent=1, ensure_ascii=False)


@pytest.mark.parametrize("kind", CLEAN)
def test_ordinary_forms(read, kind):
    clean = read(kind, as_json(CLEAN[kind]))
    assert isinstance(clean, tuple)
    typed = edited(CLEAN[kind], ORDINARY[kind])
    for suffix, source in (
        ("json", as_json(typed)),
        ("YML", yaml.safe_dump(typed, allow_unicode=True)),
    ):
        for encoding in ("utf-8-sig", "utf-16", "cp1252"):
            assert read(kind, source.replace("\n", "\r\n").encode(encoding), suffix) == clean


@pytest.mark.parametrize(
    ("kind", "path", "value", "cause"),
    [
        ("dossier", "claim.total_tco2e", "8.852", "thousands or decimals"),
        ("dossier", "evidence.1.id", "plan\u200b", "twice"),
        ("dossier", "evidence.1.id", "PLAN", "twice"),
        ("dossier", "claim.by_year", {"2022": 1, "2022.00": 2}, "twice"),
        ("dossier", "project.synthetic", "-1", "neither yes nor no"),
        ("dossier", "project.Name ", "Other", "not a field"),
        ("dossier", "project.id", 3.10, "Text is expected"),
        ("dossier", "containers.2.fill.volume_l", 5e-324, "must be above 0"),
        ("forecast", "parameters.phi", 90, "not a fraction"),
        ("forecast", "parameters.phi", float("nan"), "not a number"),
        ("forecast", "landfill.waste_by_year_t", {"2010": "120,000"}, "ambiguous"),
        ("forecast", "landfill.waste_by_year_t", {"2010": "120.000"}, "ambiguous"),
        ("review", "materiality", 2, "not a fraction"),
        ("review", "materiality", float("nan"), "not a number"),
        ("review", "entries.0.date", "05/06/2024", "ambiguous"),
        ("rules", "constants.day.value", "05/06/2022", "ambiguous"),
        ("rules", "constants.share.value", "1,234", "ambiguous"),
        ("rules", "constants.share.value", float("nan"), "beyond"),
    ],
)
def test_doubtful_values_are_refused_on_their_line(read, kind, path, value, cause):
    clean, source = as_json(CLEAN[kind]), as_json(edited(CLEAN[kind], {path: value}))
    ((line, said),) = read(kind, source)
    pairs = zip(clean.splitlines(), source.splitlines(), strict=False)
    first_changed = next(number for number, (a, b) in enumerate(pairs, start=1) if a != b)
    assert cause in said
    assert abs(line - first_changed) <= 2


@pytest.mark.parametrize("kind", CLEAN)
@pytest.mark.parametrize(
    ("source", "line", "cause"),
    [
        ('{\n"format": 1,\n"format": 1}', 3, "already given"),
        ('{\n"format": 1 // Why\n}', 2, "no comments"),
        ('{\n"format": 1,\n\n}', 2, "follows this comma"),
    ],
)
def test_slips_in_json(read, kind, source, line, cause):
    ((found, said),) = read(kind, source)
    assert (found, cause in said) == (line, True)


def test_every_number_in_quotes(read):
    data = edited(CLEAN["dossier"], {"containers.2.fill.liquid_density_kg_per_l": 1.311})
    quoted = re.sub(r'(": )([0-9.]+)(,?\n)', r'\1"\2"\3', as_json(data))
    assert '"1.311"' in quoted
    assert read("dossier", quoted) == read("dossier", as_json(data))


def test_one_windows_letter_in_utf_8_spoils_no_other():
    source = '{"a": "Culiacán, México", "b": "a'.encode() + b'\xf1o"}'
    assert parse_document(source, "a.json").data == {"a": "Culiacán, México", "b": "año"}


def test_a_yaml_mapping_borrows_from_another():
    data = parse_document(b"a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}\n", "a.yaml").data
    assert data["b"] == {"x": 1, "y": 3}


def test_a_backslash_written_once_still_finds_its_file(tmp_path):
    path = copy_dossier(HALOCARBON, tmp_path, {"evidence.0.path": "evidence\free.txt"})
    (tmp_path / "evidence/plan.pdf").rename(tmp_path / "evidence/free.txt")
    assert dictamen.check(path).opinion == "pass"


def test_a_name_that_fits_two_files_is_not_guessed(tmp_path):
    path = copy_dossier(HALOCARBON, tmp_path, {"evidence.0.path": "evidence/Plan.pdf"})
    if (tmp_path / "evidence/PLAN.pdf").exists():
        pytest.skip("this file system ignores case")
    (tmp_path / "evidence/PLAN.pdf").write_text("Another plan.")
    said = cli("check", path).stdout
    assert f":{line_with(path, 'Plan.pdf')}: evidence[0].path" in said
    assert '"PLAN.pdf" or "plan.pdf"' in said
