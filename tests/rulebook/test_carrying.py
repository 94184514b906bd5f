"""A later version's pack, and what it carries over from an earlier one."""

import pytest

from dictamen.rulebook.pack import _parts as files_of
from dictamen.rulebook.pack import first_home, load_pack, protocol_ids

V11, V19 = load_pack("cdm-acm0001@11"), load_pack("cdm-acm0001@19")


@pytest.mark.parametrize("protocol", protocol_ids())
def test_every_earlier_rule_is_carried_replaced_or_left_out_by_name(protocol):
    pack = load_pack(protocol)
    present = {rule.id for part in pack.parts for rule in part.content.rules}
    for carry in (carry for part in pack.parts for carry in part.content.carry_over):
        earlier = {rule.id for part in files_of(carry.earlier) for rule in part.content.rules}
        assert earlier - present == earlier.intersection(carry.leave_out), carry.earlier


def test_a_carried_rule_keeps_its_condition_and_cites_the_later_text():
    before, after = (pack.rules["acm0001/operating-margin-agrees"] for pack in (V11, V19))
    assert after.require == before.require
    assert (before.source.section.en, after.source.section.en) == ("Step 3", "6.4")
    assert "v7" in V19.documents[after.source.document].en
    assert first_home(V19, after.id) is V11


def test_a_carried_rule_may_be_narrowed():
    before, after = (pack.rules["acm0001/crediting-renewals"] for pack in (V11, V19))
    assert after.applies == f"(programme == 'cdm') and ({before.applies})"


def test_what_the_later_pack_defines_replaces_the_earlier_entry():
    assert [pack.constants["flare_molar_volume"] for pack in (V11, V19)] == [22.414, 22.4]
    assert V19.constants["flare_atomic_mass"] == V11.constants["flare_atomic_mass"]
    assert first_home(V19, "acm0001/grid-weights") is V19
