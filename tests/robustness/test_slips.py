"""One edit that adds material tonnes, or turns a fail into a pass, raises a finding.

The suite tries a seeded sample of the edits. `DICTAMEN_SWEEP=all` tries every one.
"""

import datetime as dt
import os
import re
from random import Random

import pytest

from dictamen.calc.calendar import add_months
from dictamen.dossier import pointers
from dictamen.dossier.document import document_from
from dictamen.dossier.fields import Choice
from dictamen.dossier.folder import Folder
from dictamen.rulebook.facts import open_case
from dictamen.rulebook.pack import load_pack
from edit_support import EXAMPLES, checked, fields, replaced, shape, short_name
from support import REMOVE, edited, example, load

MATERIAL = 1.02
FACTORS, MONTHS = (1000, 10, 0.1, 0.001), (-120, -12, 12, 120)
# Not figures of the project, and held by tests of their own.
APART = ("format", "protocol", "stage", "claim", "evidence", "references", "statements")

# Edits after which the dossier describes another project, as sound as the first.
COULD_BE_TRUE = {
    "choice landfill.composition.#.type": "a waste study may find any type in any share",
    "number baseline.methane_destroyed_t": "any amount can be true; only its evidence bounds it",
}

ACM, CERCARBONO = "cdm-acm0001@11", "cercarbono-de01@1.1"
CAR, HALOCARBON = "car-mx-landfill@1.0", "car-mx-halocarbon@1.0"
PAYS = {"investment.benchmark.rate": 0.055, "investment.benchmark.parts.0.rate": 0.005}
# An example with one fault.
FAULTS = {
    "pays without credits": (ACM, "validation", PAYS),
    "submitted late": (ACM, "validation", {"project.submitted_date": "2012-05-16"}),
    "engine too small": (ACM, "validation", {"design.capacity_mw": 0.5}),
    "electricity in kWh": (ACM, "verification", {"electricity.generated_mwh": 92_000}),
    "flare too small": (CERCARBONO, "validation", {"devices.0.capacity_nm3_per_h": 900}),
    "registered late": (CERCARBONO, "verification", {"project.submitted_date": "2027-09-15"}),
    "listed late": (CAR, "verification", {"project.submitted_date": "2012-09-15"}),
    "outside Mexico": (HALOCARBON, "verification", {"project.country": "US"}),
}


def changes(value, parsed):
    """Each kind of edit that suits a value, with what it becomes."""
    if isinstance(parsed, bool):
        yield "choice", not parsed
    elif isinstance(parsed, Choice):
        yield from (("choice", str(other)) for other in type(parsed) if other is not parsed)
    elif isinstance(value, int | float) and value:
        yield from (("number", value * factor) for factor in FACTORS)
        yield "number", 0
    elif isinstance(value, str) and re.fullmatch(r"\d{4}-\d\d-\d\d", value):
        day = dt.date.fromisoformat(value)
        yield from (("date", str(add_months(day, months))) for months in MONTHS)


def edits_of(data, folder):
    dossier = open_case(load_pack(data["protocol"]), document_from(data), Folder(folder)).dossier
    for keys, value in fields(data):
        if keys[0] in APART or "evidence" in keys or keys[-1] == "synthetic":
            continue
        try:
            parsed = pointers.resolve(dossier, pointers.join(keys))
        except AttributeError:  # Written in a short form.
            parsed = None
        for kind, new in (*changes(value, parsed), ("deleted", REMOVE)):
            if f"{kind} {shape(keys)}" not in COULD_BE_TRUE:
                yield kind, keys, new


def sampled(edits, count, behind):
    """Some edits of each kind, in different fields, first those that the outcome rests on."""
    if os.environ.get("DICTAMEN_SWEEP") == "all":
        return edits
    Random(13).shuffle(edits)
    chosen = {kind: {} for kind, _, _ in edits}
    for edit in sorted(edits, key=lambda edit: not pointers.join(edit[1]).startswith(behind)):
        if len(own := chosen[edit[0]]) < count:
            own.setdefault(shape(edit[1]), edit)
    return [edit for own in chosen.values() for edit in own.values()]


def outcome(data, folder):
    """Whoever slipped would claim the new figure, so findings on the claim do not count."""
    result = checked(data, folder)
    opened = {
        (finding.rule, finding.subject, finding.status)
        for finding in result.findings
        if finding.status in ("fail", "missing", "error") and finding.test != "claim"
    }
    return result, opened


def described(kind, keys, value):
    return f"{kind} {'.'.join(map(str, keys))}" + ("" if value is REMOVE else f" = {value}")


@pytest.mark.parametrize("folder", EXAMPLES, ids=short_name)
def test_no_single_edit_adds_tonnes_unnoticed(folder):
    data = load(folder)
    first, known = outcome(data, folder)
    assert first.opinion == "pass"
    if first.reductions is None:
        return
    case = open_case(load_pack(data["protocol"]), document_from(data), Folder(folder))
    behind, unnoticed = tuple(case.quantify().total.pointers()), []
    for kind, keys, value in sampled(list(edits_of(data, folder)), 6, behind):
        result, opened = outcome(replaced(data, keys, value), folder)
        tonnes = (result.reductions and result.reductions.total_tco2e) or 0
        if tonnes > first.reductions.total_tco2e * MATERIAL and opened <= known:
            unnoticed.append(described(kind, keys, value))
    assert unnoticed == []


@pytest.mark.parametrize("name", FAULTS)
def test_no_single_edit_hides_a_fault(name):
    protocol, stage, fault = FAULTS[name]
    folder = example(protocol, stage)
    data = edited(load(folder), fault)
    first, known = outcome(data, folder)
    assert first.opinion == "fail"
    blamed = {pointer for finding in first.to_fix for pointer in finding.pointers}
    sections = {pointers.split(pointer)[0] for pointer in blamed}
    # To change the very value that a finding points at is how a dossier is mended.
    edits = [
        (kind, keys, value)
        for kind, keys, value in edits_of(data, folder)
        if keys[0] in sections and (kind == "deleted" or pointers.join(keys) not in blamed)
    ]
    unnoticed = []
    for kind, keys, value in sampled(edits, 3, tuple(blamed)):
        result, opened = outcome(replaced(data, keys, value), folder)
        if result.opinion == "pass" and opened <= known:
            unnoticed.append(described(kind, keys, value))
    assert unnoticed == []
