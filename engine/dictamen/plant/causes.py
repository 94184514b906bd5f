"""Why an interval earns nothing."""

from collections.abc import Iterable

import polars as pl

from dictamen.plant.gaps import REFUSALS
from dictamen.plant.gas import Gas
from dictamen.plant.operation import FAULTS, FIRST_FAULT, OUT_OF_SERVICE, STATES, state_of

# With these, it is not known how much methane there was.
GAPS = ("absent", "no_readings", "no_flow", "no_methane", "no_sample", "excluded", *REFUSALS)
# The step of the waterfall that takes each cause, in order. Any other comes first, under its name.
STEPS = {
    "out_of_service": "out_of_service",
    "off": "off",
    "no_flame": "no_flame",
    "temperature": "temperature",
    "flow_range": "flow_range",
    "no_record": "no_record",
    **dict.fromkeys(GAPS, "no_data"),
    "excluded": "excluded",
    "capped": "excluded",
    "drift": "drift",
    "late": "late",
    "moisture": "moisture",
    "filled": "filled",
    "hours_run": "hours_run",
    "capacity": "capacity",
}
_OWN = ("out_of_service", *FAULTS, *GAPS)


def step_of(cause: str) -> str:
    kind = cause.partition(":")[0]
    return STEPS.get(kind, kind)


def cause_type(barred: Iterable[str]) -> pl.Enum:
    return pl.Enum([*_OWN, *sorted(set(barred))])


def downtime(gas: Gas, rows: pl.DataFrame, state: pl.Series) -> pl.Series:
    """The cause that a day, the devices or the want of any reading gives each of the grid's rows.

    `rows` has their `flow` and `methane`. A gap in just one of those is still open.
    """
    pipe, grid, calendar = gas.pipe, gas.grid, gas.calendar
    kinds = cause_type(pipe.barred.values())

    def because(cause: str) -> pl.Expr:
        return pl.lit(cause, kinds)

    own, no_flow = pl.col("state"), pl.col("flow").is_null()
    no_methane = pl.col("methane").is_null()
    named = pl.lit(pl.Series(STATES, dtype=kinds)).gather(own)
    unseen = (own == state_of("no_record")) | (no_methane & (own < FIRST_FAULT))
    down = (
        pl.when(own == OUT_OF_SERVICE)
        .then(named)
        .when(pl.lit(grid.source.is_null()) & unseen)
        .then(because("absent"))
        .when(own >= FIRST_FAULT)
        .then(named)
        .when(no_flow & no_methane)
        .then(because("no_readings"))
    )
    rows = rows.with_columns(state=state).with_columns(down=down)
    causes = [pl.col("down")]
    if pipe.barred:
        rows = rows.with_columns(pl.concat(calendar.day_of(part.start) for part in grid.parts()))
        causes.insert(0, calendar.of_day([pipe.barred.get(day) for day in calendar.days], kinds))
    if gas.policy.reading_before:
        causes.append(pl.lit(_before_a_hole(gas, rows["down"])))
    causes.append(named)
    if not gas.policy.bands:
        causes.append(pl.when(no_flow).then(because("no_flow")))
        if pipe.has_methane:
            causes.append(pl.when(no_methane).then(because("no_methane")))
    return rows.select(cause=pl.coalesce(causes)).to_series()


def _before_a_hole(gas: Gas, down: pl.Series) -> pl.Series:
    """The last flow reading before both readings go missing shares their cause."""
    grid = gas.grid
    stop = grid.position(gas.calendar.between(gas.calendar.period)[1])
    blind = ((down == "absent") | (down == "no_readings")).fill_null(False)
    lasts = (blind.shift(-1, fill_value=False) & ~blind).head(max(stop - 1, 0)).arg_true()
    before = down.clear(len(down))
    if lasts.is_empty():
        return before
    # A reading that was cut at midnight is several intervals, and all are the reading before.
    began = grid.flow["start"].gather(grid.source.gather(lasts))
    firsts = grid.edges.search_sorted(began.fill_null(0)).zip_with(began.is_not_null(), lasts)
    marked = pl.DataFrame({"first": firsts, "last": lasts, "cause": down.gather(lasts + 1)})
    marked = marked.select("cause", at=pl.int_ranges("first", pl.col("last") + 1)).explode("at")
    return before.scatter(marked["at"], marked["cause"])
