import datetime as dt

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dictamen.rulebook.conditions import Condition
from dictamen.rulebook.scope import ConditionError, Ref, Scope, Unknown

FACTS = {
    "yes": True,
    "no": False,
    "n": 3,
    "day": dt.date(2011, 1, 31),
    "word": "flare",
    "nan": float("nan"),
    "table": {"2011": 1},
    "rows": [{"v": 1, "on": True}, {"v": 5, "on": False}, {"on": True}],
}


def walk(source, facts=FACTS):
    scope = Scope(Ref(facts, ""), {})
    value = Condition.parse(source).value(scope)
    return (None if isinstance(value, Unknown) else value), scope


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("absent and no", False),
        ("absent and yes", None),
        ("absent or yes", True),
        ("absent or no", None),
        ("not absent", None),
        ("absent.deeper[0] > 1", None),
        ("absent == absent", None),
        ("n / 0 > 1", None),
        ("4 < n < absent", False),
        ("1 if absent else 1", None),
        ("has(absent)", False),
        ("given(absent)", None),
        ("given(rows)", True),
        ("all(r.v < 9 for r in rows)", None),
        ("all(r.v < 2 for r in rows)", False),
        ("any(r.v > 2 for r in rows)", True),
        ("any(r.v > 2 for r in rows if r.on)", None),
        ("all(r.on for r in rows if r.v < 2)", True),
        ("any(r.on for r in rows if r.v > 2)", None),
        ("all(x for x in absent)", None),
        ("sum(r.v for r in rows)", None),
        ("sum(r.v for r in rows if has(r.v))", 6),
        ("max(r.v for r in rows if no)", None),
        ("word in ['flare', 'engine']", True),
        ("2011 in table", True),
        ("not nan > 1", None),
        ("add_months(day, 1)", dt.date(2011, 2, 28)),
        ("days_between(day, add_years(day, 1))", 365),
    ],
)
def test_three_values(source, expected):
    assert walk(source)[0] == expected


def test_what_decided_is_read_first_and_nothing_is_read_needlessly():
    _, scope = walk("yes and n > 5 and absent")
    assert [read.path for read in scope.reads] == ["/n", "/yes"]


@pytest.mark.parametrize(
    "source",
    [
        "__import__('os').system('true')",
        "word.__class__",
        "word.upper()",
        "(lambda: 1)()",
        "9 ** 9 ** 9",
        "word * 1000000000",
        "[1] * 1000000000",
        "f'{word}'",
        "(x := 1)",
        "n is None",
        "day == '2011-01-31'",
        "n and yes",
        "day not in ['2011-01-31']",
        "max(word, 'z')",
        "1e999 > 1",
        "not " * 60 + "yes",
        "1 + " * 600 + "1",
        "n >",
    ],
)
def test_all_else_is_an_error(source):
    with pytest.raises(ConditionError):
        walk(source)


def test_nested_loops_run_out_of_steps():
    with pytest.raises(ConditionError, match="steps"):
        walk("all(has(a) for a in r for b in r for c in r if false)", {"r": list(range(1000))})


def compound(left, operators, right):
    return st.tuples(left, st.sampled_from(operators), right).map(lambda p: f"({' '.join(p)})")


numbers = st.recursive(
    st.sampled_from(["a", "b", "0", "2", "0.5", "sum(xs)", "len(xs)"]),
    lambda inner: (
        compound(inner, ["+", "-", "*"], inner)
        | st.tuples(inner, inner).map(lambda pair: "max({}, -abs({}))".format(*pair))
    ),
    max_leaves=4,
)
truths = st.recursive(
    compound(numbers, ["<", "<=", ">", ">=", "==", "!="], numbers)
    | st.sampled_from(["p", "a in xs", "0 < a <= b", "all(x < a for x in xs if x != b)"]),
    lambda inner: (
        compound(inner, ["and", "or"], inner)
        | inner.map("(not {})".format)
        | inner.map("any({} for x in xs if x > a)".format)
        | st.tuples(inner, inner, inner).map(lambda parts: "({} if {} else {})".format(*parts))
    ),
    max_leaves=5,
)
small = st.integers(-3, 3)
worlds = st.fixed_dictionaries(
    {"a": small, "b": small, "p": st.booleans(), "xs": st.lists(small, max_size=3)}
)


@settings(max_examples=400)
@given(truths, worlds, st.sampled_from(["a", "b", "p", "xs"]))
def test_the_walker_agrees_with_python_and_never_guesses(source, world, hidden):
    expected = eval(source, dict(world))
    assert walk(source, world)[0] is expected
    assert walk(source, {**world, hidden: None})[0] in (expected, None)
