"""A long list is judged as its items would be one by one."""

import random
from collections import Counter

import dictamen
from dictamen.rulebook import evaluation
from support import HALOCARBON, REMOVE, cli, copy_dossier, edited, load

SLIPS = [
    {},
    {},
    {"moisture_of_saturation": 0.76},
    {"scenario": 6},
    {"origin_country": "GT"},
    {"use": REMOVE},
    {"source_evidence": "unlisted"},
    {"composition": {"R-12": 0.7}},
    {"composition": "R-123"},
    {"destruction_date": "2021-01-01"},
]


def containers(slips):
    chance, usual = random.Random(5), load(HALOCARBON)["containers"]
    own = ({"id": f"C-{n}", "serial_number": f"S{n}"} for n in range(130))
    return [edited(chance.choice(usual), names | chance.choice(slips)) for names in own]


def outcomes(dossier):
    counts = Counter()
    for finding in dictamen.check(dossier, base=HALOCARBON).findings:
        is_open = finding.status in ("fail", "missing")
        counts[finding.rule, finding.status, is_open and finding.message] += finding.count or 1
    return counts


def test_items_that_look_alike_hide_no_fault(monkeypatch):
    dossier = load(HALOCARBON) | {"containers": containers(SLIPS)}
    quick = outcomes(dossier)
    monkeypatch.setattr(evaluation, "LONG_LIST", 1000)
    assert quick == outcomes(dossier)
    assert sum(status == "fail" for _, status, _ in quick) > 50


def test_one_item_of_a_long_list_can_be_rejected(tmp_path):
    path = copy_dossier(HALOCARBON, tmp_path, {"containers": containers([{}])})
    review, rule = tmp_path / "review.yaml", "car-halocarbon/moisture"
    signed = ["--reason", "Wet", "--name", "Verifier", "--date", "2024-02-01", "--review", review]
    assert cli("review", "reject", path, rule, "--subject", "C-120", *signed).exit_code == 0
    rejected = [f.subject for f in dictamen.check(path, review=review).to_fix if f.rule == rule]
    assert rejected == ["C-120"]
