"""Where each metered tonne went: the spans, the timelines and the largest losses."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import polars as pl

from dictamen.exhibits import Place, Step
from dictamen.language import Text, composed
from dictamen.metering.plant import MeteredLine, Plant
from dictamen.metering.spans import Cause, Span, line_timeline, spans_of, spans_table
from dictamen.plant.causes import GAPS, STEPS
from dictamen.plant.lines import Judged
from dictamen.quantification.run import Fact, Run

_FROM_THE_READING_BEFORE = ("off", "no_flame", "no_record", "absent", "no_readings")
_OWN_METHODS = ("capped", "moisture", "hours_run", "capacity")
_MOST_LOSSES = 3
_MOST_PLACES = 3
# A loss below this share of the metered methane explains no failed claim.
_SMALLEST_LOSS = 0.001


@dataclass(frozen=True, slots=True)
class Loss:
    """Tonnes that a cause took from a line, or is `estimated` to have, and what is behind it."""

    subject: str
    title: Text
    tonnes: float
    pointers: tuple[str, ...]
    places: tuple[Place, ...] = ()
    estimated: bool = False


def account(
    run: Run[Any],
    plant: Plant,
    tco2e_per_nm3: Mapping[int, float],
    own: Mapping[str, pl.DataFrame] | None = None,
    causes: Mapping[str, Cause] | None = None,
    *,
    further: Iterable[Loss] = (),
    note: Text | None = None,
) -> tuple[float, list[Step]]:
    """The metered tCO2e, and the steps of the waterfall that lead from it to what earns.

    `tco2e_per_nm3` is for methane, by year. `own` holds the protocol's further changes for each
    line's id, as `spans_of` takes them, and `causes` words those and any barred days. `further` are
    losses with no span. It adds the spans, the timelines and `computed.largest_losses`.
    """
    rates = pl.Series([tco2e_per_nm3[day.year] for day in plant.days], dtype=pl.Float64)
    rate, causes = pl.lit(rates).gather(pl.col("day")), dict(causes or {})
    metered, every, losses = 0.0, [], list(further)
    by_step: dict[str, list[float]] = defaultdict(list)
    worded: dict[str, Cause] = {}
    for line in (*plant.lines, plant.header):
        spans: list[Span] = []
        if judged := line.judged:
            changes = judged.changes
            if line is plant.header:
                changes = changes.with_columns(methane_nm3=0.0, estimate_nm3=0.0)
            marked = changes.with_columns(
                tonnes=pl.col("methane_nm3") * rate, estimated=pl.col("estimate_nm3") * rate
            )
            spans = spans_of(line.id, marked)
            if line is not plant.header:
                metered += math.fsum(judged.days.select(pl.col("metered_nm3") * rate).to_series())
        if own and line.id in own:
            spans += spans_of(line.id, own[line.id])
        spans.sort(key=lambda span: span.start)
        words = {key: _cause(run, line, key, causes) for key in {span.cause for span in spans}}
        for span in spans:
            kind = span.cause.partition(":")[0]
            by_step[kind if kind in causes else STEPS[kind]].append(span.tonnes)
        losses += _losses(line, spans, words)
        if not run.brief:
            line_timeline(run, line, spans, words)
        # Corrections are numbered line by line, so the table tells them apart by their line.
        worded |= {f"{key}@{line.id}": cause for key, cause in words.items()}
        every += [span.because(f"{span.cause}@{line.id}") for span in spans]
    spans_table(run, every, worded, note=note or run.text("plant_spans_note"))
    run.facts["largest_losses"] = _largest(run, losses, metered)
    run.kept["lost_tco2e"] = math.fsum(max(loss.tonnes, 0.0) for loss in losses)
    barred = [name for name in causes if name not in STEPS and not _is_own(name, own)]
    order = dict.fromkeys([*barred, *STEPS.values(), *causes])
    titles = {n: causes[n].title if n in causes else run.text(f"plant_step_{n}") for n in order}
    return metered, [Step(name, titles[name], math.fsum(by_step[name])) for name in order]


def _is_own(cause: str, own: Mapping[str, pl.DataFrame] | None) -> bool:
    return any((frame["cause"].cast(pl.String) == cause).any() for frame in (own or {}).values())


def _cause(run: Run[Any], line: MeteredLine, key: str, causes: Mapping[str, Cause]) -> Cause:
    kind, *details = key.split(":")
    if key in causes or kind in causes:
        return causes.get(key) or causes[kind]
    assert line.judged is not None
    if kind in ("drift", "late"):
        return _correction(run, line.judged, int(details[1]))
    if kind == "filled":
        band = line.policy.bands[int(details[1])]
        method = run.text("plant_method_limit" if band.confidence else "plant_method_mean")
        method = method.fill(hours=band.window_hours, percent=round(100 * (band.confidence or 0)))
        why = details[2] if details[2:] else f"no_{details[0]}"
        return Cause(run.text(f"plant_cause_{why}"), method, "substituted")
    title = run.text(f"plant_cause_{kind}")
    if kind in _OWN_METHODS:
        return Cause(title, run.text(f"plant_method_{kind}"), "corrected")
    if not line.devices:
        return Cause(title, run.text("plant_method_header"))
    before = line.policy.reading_before and kind in _FROM_THE_READING_BEFORE
    return Cause(title, run.text("plant_method_downtime" if before else "plant_method_none"))


def _correction(run: Run[Any], judged: Judged, number: int) -> Cause:
    correction = judged.corrections[number]
    if correction.kind == "late":
        title = run.text("plant_cause_late")
        method = run.text("plant_method_late").fill(percent=correction.percent)
    else:
        title = run.text(f"plant_cause_drift_{correction.quantity}")
        method = run.text("plant_method_drift").fill(divisor=round(1 / correction.factor, 6))
    named = composed(lambda locale: f"{locale.say(method)} ({correction.instrument})")
    return Cause(title, named, "corrected")


def _losses(line: MeteredLine, spans: Sequence[Span], words: Mapping[str, Cause]) -> list[Loss]:
    by_cause = defaultdict(list)
    for span in spans:
        if words[span.cause].kind != "substituted" or span.tonnes < 0:
            by_cause[span.cause].append(span)
    losses = []
    for key, own in by_cause.items():
        largest = sorted(own, key=lambda span: -span.size)[:_MOST_PLACES]
        places = tuple(span.place for span in largest if span.place)
        size, known = math.fsum(s.size for s in own), -math.fsum(s.tonnes for s in own)
        guessed = size > known * (1 + _SMALLEST_LOSS)
        behind = words[key].behind or _behind(line, key)
        losses.append(Loss(line.id, words[key].title, size, behind, places, guessed))
    return losses


def _behind(line: MeteredLine, key: str) -> tuple[str, ...]:
    """The logs, instruments or fields that a cause rests on."""
    kind, *details = key.split(":")
    if kind in ("drift", "late") and line.judged:
        return (f"{line.judged.corrections[int(details[1])].pointer}/checks",)
    if kind in ("excluded", "capped", "filled"):
        return ("/exclusions",)
    if kind == "out_of_service":
        fields = (
            (fed, "in_use" if fed.device.in_use is False else "in_service") for fed in line.devices
        )
        return tuple(f"{fed.pointer}/{name}" for fed, name in fields)
    if kind in GAPS:
        return (line.log_pointer, line.source("methane").log_pointer)
    devices = tuple(fed.station.log_pointer for fed in line.devices if fed.station.logs)
    return (*devices, line.log_pointer)


def _largest(run: Run[Any], losses: Iterable[Loss], metered: float) -> list[Fact]:
    ranked = sorted(losses, key=lambda loss: -loss.tonnes)[:_MOST_LOSSES]
    return [
        Fact(
            run.text("plant_loss_estimated" if loss.estimated else "plant_loss").fill(
                subject=loss.subject, cause=loss.title, tonnes=round(loss.tonnes, 1)
            ),
            tuple(dict.fromkeys(loss.pointers)),
            loss.places,
        )
        for loss in ranked
        if loss.tonnes > max(_SMALLEST_LOSS * metered, 0.05)
    ]
