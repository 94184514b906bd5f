"""From metered methane to creditable tonnes, with every loss named."""

import math
from collections.abc import Sequence
from typing import Any

from dictamen.exhibits import Step, Waterfall
from dictamen.language import Text
from dictamen.quantification.run import Run, claimable_tco2e, creditable_tonnes

# What sums of millions of floats may lose, as a share of the largest step.
_NOISE = 1e-9


def waterfall(
    run: Run[Any], metered_tco2e: float, changes: Sequence[Step], note: Text | None = None
) -> None:
    """Add the exhibit `waterfall`, once the run has its reductions; nothing if they are unknown.

    `changes` are signed, in tCO2e, and lead from the metered methane to the reductions; those of
    zero are left out. A tonne that they do not explain is a fault of ours, and is raised.
    """
    if run.total is None or (reductions := run.total.value) is None:
        return
    values = [metered_tco2e, *(change.value for change in changes)]
    noise = _NOISE * max(1.0, *map(abs, values))
    if abs(math.fsum(values) - reductions) > noise:
        raise ArithmeticError(f"the steps give {math.fsum(values)} tCO2e, not {reductions}")
    forgiven = claimable_tco2e(run) - reductions
    creditable = creditable_tonnes(run)

    def step(name: str, value: float, *, total: bool = False) -> Step:
        return Step(name, run.text(f"waterfall_{name}"), value, total)

    steps = [
        step("metered", metered_tco2e, total=True),
        *(change for change in changes if abs(change.value) > noise / len(values)),
        step("reductions", reductions, total=True),
        *([step("negative_years", forgiven)] if forgiven > noise else []),
        step("rounding", creditable - reductions - forgiven),
        step("creditable", float(creditable), total=True),
    ]
    run.exhibits.append(Waterfall("waterfall", run.text("waterfall"), "tCO2e", steps, note))
