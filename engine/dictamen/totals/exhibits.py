"""Reported totals as tables and drawings: row by row, and against the logs."""

import math
from collections.abc import Sequence
from typing import Any

from dictamen.exhibits import Cell, Chart, Heading, Series, Step, Table, Waterfall
from dictamen.quantification.run import Run
from dictamen.totals.facts import ReportedLine, label, month_label
from dictamen.totals.reconciliation import Comparison

# Less than this would be printed as zero.
_LEAST_T = 0.005
_MOST_DRAWN = 4


def show_totals(run: Run[Any], lines: Sequence[ReportedLine], t_per_nm3: float) -> None:
    for line in lines:
        run.exhibits.append(_rows(run, line, t_per_nm3))
        if line.comparisons:
            causes = _causes(line.comparisons)
            run.exhibits += [
                _reconciliation(run, line, causes),
                _by_month(run, line, causes),
                _bridge(run, line, causes),
            ]


def _heading(run: Run[Any], name: str, unit: str = "", decimals: int | None = None) -> Heading:
    return Heading(name, run.text(f"totals_{name}"), unit, decimals)


def _percent(share: float | None) -> float | None:
    return None if share is None else 100 * share


def _rows(run: Run[Any], line: ReportedLine, t_per_nm3: float) -> Table:
    columns = [
        _heading(run, "days"),
        _heading(run, "gas", "Nm3", 0),
        _heading(run, "fraction", "%", 2),
        _heading(run, "product", "tCH4", 2),
        _heading(run, "printed", "tCH4", 2),
        _heading(run, "excess", "tCH4", 2),
        _heading(run, "efficiency", "%", 1),
        _heading(run, "row"),
    ]
    rows: list[list[Cell]] = []
    for row in line.rows:
        product, printed = row.product_t(t_per_nm3), row.methane_t
        excess = None if product is None or printed is None else printed - product
        days, place = row.days and label(row.days), str(row.place.line) if row.place else None
        figures = [row.gas_nm3, _percent(row.methane_fraction), product, printed, excess]
        rows.append([days, *figures, _percent(row.efficiency), place])
    used = [at for at in range(len(columns)) if not at or any(r[at] is not None for r in rows)]
    sums: list[Cell] = [
        math.fsum(cell for row in rows if isinstance(cell := row[at], float))
        if columns[at].unit in ("Nm3", "tCH4")
        else None
        for at in used[1:]
    ]
    note = run.text("totals_alone_note" if line.wanting else "totals_rows_note")
    return Table(
        f"totals-{line.id}",
        run.text("totals_rows").fill(line=line.id),
        [columns[at] for at in used],
        [[row[at] for at in used] for row in rows],
        [run.text("totals_sum"), *sums],
        note,
        rank_by="excess" if len(rows) > 120 else None,
    )


def _causes(comparisons: Sequence[Comparison]) -> dict[str, float]:
    """The causes that show in some month, with their tonnes over the period."""
    keys = dict.fromkeys(key for comparison in comparisons for key in comparison.causes)
    tonnes = {key: [own.causes.get(key, 0.0) for own in comparisons] for key in keys}
    return {key: math.fsum(own) for key, own in tonnes.items() if max(map(abs, own)) >= _LEAST_T}


def _reconciliation(run: Run[Any], line: ReportedLine, causes: dict[str, float]) -> Table:
    columns = [_heading(run, "days")]
    columns += [_heading(run, name, "tCH4", 2) for name in ("theirs", "ours", "difference")]
    columns += [Heading(f"cause-{key}", line.cause(run, key), "tCH4", 2) for key in causes]
    figures = [
        [own.reported_t, own.logged_t, own.logged_t - own.reported_t]
        + [own.causes.get(key, 0.0) for key in causes]
        for own in line.comparisons
    ]
    rows: list[list[Cell]] = [
        [month_label(own.days), *values]
        for own, values in zip(line.comparisons, figures, strict=True)
    ]
    sums: list[Cell] = [run.text("totals_sum"), *map(math.fsum, zip(*figures, strict=True))]
    burnt = line.comparisons[0].destroyed
    note = run.text("totals_reconciled_note").fill(
        figure=run.text("totals_destroyed" if burnt else "totals_sent")
    )
    title = run.text("totals_reconciled").fill(line=line.id)
    key = f"reconciliation-{line.id}"
    return Table(key, title, columns, rows, sums, note, drawn=("theirs", "ours"))


def _by_month(run: Run[Any], line: ReportedLine, causes: dict[str, float]) -> Chart:
    """The two figures side by side, above the causes of their difference."""
    compared = line.comparisons
    series = [
        Series(run.text("totals_theirs"), "tCH4", [own.reported_t for own in compared], "bars"),
        Series(run.text("totals_ours"), "tCH4", [own.logged_t for own in compared], "bars"),
    ]
    ranked = sorted(causes, key=lambda key: -sum(abs(c.causes.get(key, 0.0)) for c in compared))
    drawn = [(line.cause(run, key), [key]) for key in ranked]
    if len(drawn) > _MOST_DRAWN:
        drawn[_MOST_DRAWN - 1 :] = [(run.text("totals_other_causes"), ranked[_MOST_DRAWN - 1 :])]
    series += [
        Series(
            title, "Δ tCH4", [sum(c.causes.get(k, 0.0) for k in keys) for c in compared], "stacked"
        )
        for title, keys in drawn
    ]
    title, months = (
        run.text("totals_chart").fill(line=line.id),
        [month_label(c.days) for c in compared],
    )
    return Chart(f"reconciliation-months-{line.id}", title, months, series)


def _bridge(run: Run[Any], line: ReportedLine, causes: dict[str, float]) -> Waterfall:
    theirs = math.fsum(own.reported_t for own in line.comparisons)
    ours = math.fsum(own.logged_t for own in line.comparisons)
    steps = [
        Step("theirs", run.text("totals_theirs"), theirs, total=True),
        *(Step(key, line.cause(run, key), tonnes) for key, tonnes in causes.items()),
        Step("ours", run.text("totals_ours"), ours, total=True),
    ]
    title = run.text("totals_bridge").fill(line=line.id)
    return Waterfall(f"reconciliation-causes-{line.id}", title, "tCH4", steps)
