import pytest

from desk_support import Office


@pytest.fixture
def office(tmp_path):
    return Office(tmp_path)
