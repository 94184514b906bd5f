import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dictamen.language import Text
from dictamen.rulebook import decisions
from dictamen.rulebook.format import Decision
from dictamen.rulebook.graph import OPINION, graph_of

with_durable_rules = pytest.mark.skipif(
    decisions.engine() == "portable", reason="durable-rules does not run here"
)
TITLE = Text("", "")
TESTS = ["alternatives", "investment", "barriers", "practice"]
ADDITIONALITY = graph_of(
    TESTS,
    [
        Decision(id="either", title=TITLE, any=["investment", "barriers"]),
        Decision(id="additional", title=TITLE, all=["alternatives", "either", "practice"]),
    ],
)


def test_durable_rules_is_the_engine_wherever_it_runs():
    runs = sys.version_info < (3, 13) and sys.platform != "win32"
    assert decisions.engine() == ("durable-rules" if runs else "portable")


@pytest.mark.parametrize(
    ("statuses", "opinion"),
    [
        ("pass pass fail pass", "pass"),
        ("pass missing pass pass", "pass"),
        ("pass fail fail pass", "fail"),
        ("pass fail missing pass", "missing"),
        ("pass fail not_applicable pass", "fail"),
        ("pass not_applicable not_applicable pass", "missing"),
        ("missing pass pass fail", "fail"),
        ("error pass pass pass", "error"),
    ],
)
def test_additionality(statuses, opinion):
    findings = {test: [status] for test, status in zip(TESTS, statuses.split(), strict=True)}
    assert decisions.conclude(ADDITIONALITY, findings)[OPINION] == opinion


def test_the_failed_branch_of_a_satisfied_or_does_not_decide():
    findings = {test: ["fail" if test == "barriers" else "pass"] for test in TESTS}
    bearing = decisions.deciding(ADDITIONALITY, decisions.conclude(ADDITIONALITY, findings))
    assert set(TESTS) - bearing == {"barriers"}


@with_durable_rules
def test_the_engine_outlasts_its_limit_of_1024_sessions():
    from dictamen.rulebook.chaining import chain

    graph = graph_of(["only"], [])
    assert {chain(graph, {"only": ["pass"]})[OPINION] for _ in range(1100)} == {"pass"}


@st.composite
def declarations(draw):
    tests = [f"t{number}" for number in range(draw(st.integers(1, 6)))]
    names, declared = list(tests), []
    for number in range(draw(st.integers(0, 4))):
        inputs = draw(st.lists(st.sampled_from(names), min_size=1, max_size=4, unique=True))
        kind = draw(st.sampled_from(["all", "any"]))
        declared.append(Decision(id=f"d{number}", title=TITLE, **{kind: inputs}))
        names.append(f"d{number}")
    status = st.sampled_from(["pass", "pass", "pass", "fail", "missing", "not_applicable", "error"])
    return graph_of(tests, declared), {test: draw(st.lists(status, max_size=3)) for test in tests}


@with_durable_rules
@settings(max_examples=300)
@given(declarations())
def test_the_portable_evaluator_equals_durable_rules(declared):
    assert decisions.conclude(*declared) == decisions.roll_up(*declared)
