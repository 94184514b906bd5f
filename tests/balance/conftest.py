"""An edited example, and what the check says of it."""

import pytest

from edit_support import checked
from support import edited, example, load


@pytest.fixture
def check():
    def run(protocol, stage, changes):
        folder = example(protocol, stage)
        result = checked(edited(load(folder), changes), folder, brief=False)
        assert [problem.cause for problem in result.problems] == []
        opened = (f for f in result.findings if f.status in ("fail", "missing", "error"))
        return result, {f.rule.partition("/")[2]: f for f in opened if f.test != "evidence"}

    return run
