"""Taking a field out of a failing or incomplete dossier never makes it pass.

An item is not a field: a list or a table without one of its items declares something else.
"""

from functools import cache

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from dictamen.dossier import pointers
from dictamen.rulebook.examples import edited_example
from dictamen.rulebook.pack import load_pack
from edit_support import EXAMPLES, FAILING, checked, fields, replaced, shape, short_name
from support import REMOVE, load

# Overrides, with what is used in their place.
FALLS_BACK = {
    "containers.#.fill": "the default vapour risk deduction",
    "devices.#.efficiency_method": "the default destruction efficiency",
    "devices.#.specification": "the protocol's own flare temperature",
    "discount_factor": "the discount that the monitoring frequency gives",
    "electricity.captive_tco2_per_mwh": "the tool's default factor",
    "electricity.grid_factors_by_year": "the factor given for the whole period",
    "electricity.operating_margins_by_year": "the margin given for the whole period",
    "electricity.transmission_loss": "the tool's default loss",
    "ex_ante.flare_efficiency": "the default flare efficiency",
    "gwp_methane": "the programme's value for the date",
    "grid.operating_weight": "the tool's equal weights",
    "landfill.methane_fraction": "the tool's default fraction",
    "instruments.#.calibration_interval_months": "the methodology's year",
}
# What a project is free not to claim; a dossier without it is a sound, plainer one.
UNCLAIMED = (
    "barriers",
    "claim.by_year",
    "ex_ante.years.#.generated_mwh",
    "ex_ante.years.#.heat_tj",
    "ex_ante.years.#.share_to_gas_grid",
    "thermal",
)
# These rules bound a field that may be left out, so taking it out takes the fault away too.
BOUND_ONLY = {
    "acm0001/crediting-after-submission": ("project.registered_date", "project.submitted_date"),
    "acm0001/crediting-dates-agree": ("crediting.start", "crediting.end"),
    "acm0001/crediting-renewals": ("crediting.number",),
    "acm0001/losses-not-from-the-future": ("electricity.transmission_loss_year",),
    "acm0001/registered-after-submission": ("project.registered_date",),
    "acm0001/renewal-follows-earlier-periods": ("crediting.number",),
    "acm0001/stakeholders-consulted": ("stakeholders.participants",),
    "common-practice/counts-reproduce": ("common_practice.activities",),
    "landfill-waste/intake-possible": ("landfill",),
    "landfill-waste/rain-possible": ("landfill",),
    "vcs/consulted-first": ("stakeholders.participants",),
}
ALLOWED = tuple(f"{name}." for name in (*FALLS_BACK, *UNCLAIMED))


def removable(data):
    for keys, _ in fields(data):
        name = shape(keys)
        is_item = name.endswith(".#") and keys[0] != "statements"
        is_share = name.startswith("containers.#.composition.")
        if not (is_item or is_share or f"{name}.".startswith(ALLOWED)):
            yield keys


def suspects(data, result):
    """The fields that the open findings point at, and the sections that hold them."""
    blamed = [f"{pointer}/" for finding in result.to_fix for pointer in finding.pointers]
    return [
        keys
        for keys in removable(data)
        if any(pointer.startswith(f"{pointers.join(keys)}/") for pointer in blamed)
    ]


def assert_still_open(data, keys, folder):
    assert checked(replaced(data, keys, REMOVE), folder).opinion != "pass", pointers.join(keys)


@pytest.mark.parametrize("folder", FAILING, ids=short_name)
@settings(max_examples=5)
@given(data=st.data())
def test_the_failing_fixtures(folder, data):
    dossier = load(folder)
    blamed = suspects(dossier, checked(dossier, folder))
    keys = data.draw(st.sampled_from(blamed or list(removable(dossier))))
    assert_still_open(dossier, keys, folder)


@cache
def faults(folder):
    """The example with each fault that a requirement's own examples put in it."""
    found = []
    for rule in load_pack(folder.parent.name).rules.values():
        for example in rule.examples if rule.severity == "requirement" else ():
            if example.expect == "fail" and (example.stage or rule.stage) in (None, folder.name):
                found.append((rule, example))
    return found


@pytest.mark.parametrize("folder", EXAMPLES, ids=short_name)
@settings(max_examples=15)
@given(data=st.data())
def test_the_examples_with_one_fault(folder, data):
    rule, example = data.draw(st.sampled_from(faults(folder)))
    try:
        dossier = edited_example(load(folder), rule, example)
    except LookupError:  # The fault was written for the other stage's example.
        assume(False)
    blamed, optional = suspects(dossier, checked(dossier, folder)), BOUND_ONLY.get(rule.id, ())
    candidates = [keys for keys in blamed if not shape(keys).startswith(optional)]
    if candidates:
        assert_still_open(dossier, data.draw(st.sampled_from(candidates)), folder)


@pytest.mark.parametrize("field", ["path", "sha256"])
def test_altered_evidence(field):
    folder = EXAMPLES[0]
    dossier = replaced(load(folder), ("evidence", 0, "sha256"), "0" * 64)
    assert checked(dossier, folder).opinion == "fail"
    assert_still_open(dossier, ("evidence", 0, field), folder)
