"""The synthetic examples of release 0.1.0, with the fingerprint that it gave each rule."""

import json

import pytest

import dictamen
from support import FIXTURES, copy_dossier, load

RELEASED = FIXTURES / "released"


def states(protocol, folder, changes=None):
    source = RELEASED / protocol / "verification"
    signed = {"action": "accept", "reason": "Seen", "name": "Verifier", "date": "2024-02-01"}
    signed["project"] = load(source)["project"]["id"]
    bound = json.loads((RELEASED / protocol / "fingerprints.json").read_bytes())
    entries = [signed | {"rule": rule, "fingerprint": digest} for rule, digest in bound.items()]
    review = folder / "review.json"
    review.write_text(json.dumps({"format": 1, "entries": entries}))
    result = dictamen.check(copy_dossier(source, folder / "project", changes), review=review)
    return result.opinion, {entry.target: entry.state for entry in result.review.entries}


@pytest.mark.parametrize("protocol", sorted(path.name for path in RELEASED.iterdir()))
def test_a_released_dossier_passes_and_its_entries_still_hold(protocol, tmp_path):
    opinion, found = states(protocol, tmp_path)
    assert opinion == "pass"
    assert len(found) > 40
    assert [target for target, state in found.items() if state != "applied"] == []


def test_a_reworded_rule_still_notices_a_changed_value(tmp_path):
    changes = {"containers.0.moisture_of_saturation": 0.25}
    _, found = states("car-mx-halocarbon@1.0", tmp_path, changes)
    assert found["car-halocarbon/moisture"] == "stale"
    assert found["car-halocarbon/submission"] == "applied"
