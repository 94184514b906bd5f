"""Which exhibits describe the plant itself, and which its reductions."""

from dictamen.drawings import Drawing
from dictamen.exhibits import Exhibit
from dictamen.result.model import Result

_OF_THE_PLANT = ("instruments", "instrument-checks")


def plant_exhibits(result: Result) -> list[Drawing | Exhibit]:
    return [*result.drawings, *(item for item in result.exhibits if item.id in _OF_THE_PLANT)]


def other_exhibits(result: Result) -> list[Exhibit]:
    return [item for item in result.exhibits if item.id not in _OF_THE_PLANT]
