"""Following a figure down through its inputs."""

from dictamen.calc import notation
from dictamen.result.model import Figure, Result


def figure_name(figure: Figure) -> str:
    """Its symbol with its device, container or month, and its year: `Q[flare, 2011]`."""
    marks = [*figure.scope.values(), *([str(figure.year)] if figure.year else [])]
    symbol = figure.symbol.partition("[")[0]
    return f"{symbol}[{', '.join(marks)}]" if marks else symbol


def outermost(result: Result) -> list[int]:
    """The positions of the figures, from the total inwards, and those of the whole period first."""
    named = result.workings.figures if result.workings else []
    total = result.workings.total if result.workings else None

    def rank(index: int) -> tuple[bool, bool, bool, int]:
        figure = result.figures[index]
        return named[index] is not total, bool(figure.scope), figure.year is not None, -index

    return sorted(range(len(named)), key=rank)


def inputs_as_figures(result: Result, index: int) -> list[int | None]:
    """For each input of a figure, its own position if it is a figure too."""
    named = result.workings.figures if result.workings else []
    positions = {id(figure): position for position, figure in enumerate(named)}
    found = [positions.get(id(part)) for part in notation.shown_parts(named[index].args[0])]
    return found + [None] * (len(result.figures[index].inputs) - len(found))
