"""Results as JSON, in the format of `schemas/result.schema.json`."""

from collections.abc import Iterable, Iterator

from dictamen.result.model import RESULT_FORMAT, Result, result_adapter

# Nobody reads more by eye, and indentation would be half of the file.
_MOST_FIGURES_INDENTED = 5_000


def json_chunks(results: Iterable[Result], *, compact: bool = False) -> Iterator[str]:
    """A result at a time, so that a large portfolio is never held in memory."""
    yield f'{{"format": {RESULT_FORMAT}, "results": ['
    for index, result in enumerate(results):
        indent = None if compact or len(result.figures) > _MOST_FIGURES_INDENTED else 2
        written = result_adapter().dump_json(result, indent=indent).decode()
        # A CI runner would obey these characters in its log; escaped, the data is the same.
        yield ("," if index else "") + "\n" + written.replace("##[", "#\\u0023[")
    yield "\n]}\n"


def render_json(results: Iterable[Result]) -> str:
    return "".join(json_chunks(results))
