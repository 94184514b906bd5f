"""Wording a projection as a `Forecast`."""

import hashlib
from collections.abc import Callable, Iterator
from typing import Any

from pydantic import BaseModel

from dictamen.calc.terms import Named
from dictamen.dossier.document import Document
from dictamen.dossier.fields import Choice, field_label
from dictamen.exhibits import Cell, Heading, Table
from dictamen.forecasts.file import ForecastFile, ModelId
from dictamen.forecasts.projection import Projection
from dictamen.forecasts.result import Forecast, ForecastYear
from dictamen.language import Language, Locale, text
from dictamen.quantification.run import Run
from dictamen.result.figures import Wording, word_figure
from dictamen.result.model import AppliedReading, Workings
from dictamen.rulebook.pack import Pack
from dictamen.version import __version__


def assemble_forecast(
    project: Callable[[frozenset[str]], Projection],
    pack: Pack,
    document: Document,
    language: Language,
) -> Forecast:
    """`project` runs the model under the alternatives of the readings that it is given."""
    projection = project(frozenset())
    run, file = projection.run, projection.run.dossier
    country = file.country or ("CO" if file.model is ModelId.LMOP_COLOMBIA else None)
    wording = Wording(Locale(language, country), pack.documents)
    say, symbols = wording.locale.say, pack.reference.symbols
    values: dict[str, list[Any]] = {key: projection.values(key) for key in projection.columns}
    years = [
        ForecastYear(year, **{key: column[row] for key, column in values.items()})
        for row, year in enumerate(projection.years)
    ]
    peak = max(years, key=lambda year: year.generation_m3_per_h or year.methane_generated_t).year
    estimates = (f.value for f in run.figures if f.label.symbol == symbols["lmop_estimate"].symbol)
    titles = {name: say(title) for name, title in pack.documents.items()}
    return Forecast(
        file=document.name,
        model=str(file.model),
        model_title=say(file.model.label),
        name=file.landfill.name,
        language=language,
        country=country,
        synthetic=bool(file.synthetic),
        total_tco2e=_total(run),
        total_of=projection.total_of,
        collection_efficiency=next(estimates, None),
        peak_year=peak,
        notices=[say(f"forecast.notice.{n.name}", **n.details) for n in projection.notices],
        years=years,
        columns=[Heading(key, symbols[key].title, symbols[key].unit) for key in values],
        readings=list(_readings(run, project, wording)),
        figures=[word_figure(figure, wording) for figure in _worked(run.figures, peak)],
        exhibits=[*run.exhibits, _answer_table(file)],
        sha256=hashlib.sha256(document.content).hexdigest(),
        versions={"dictamen": __version__, "rules": pack.sha256},
        data=file.model_dump(mode="json", exclude_none=True, exclude={"schema_url"}),
        workings=Workings(
            document.content, run.figures, run.sheets, run.by_year, run.total, titles
        ),
    )


def _total(run: Run[Any]) -> float:
    assert run.total is not None and run.total.value is not None
    return run.total.value


def _worked(figures: list[Named], year: int) -> list[Named]:
    """The parameters, then one year's steps. Sums over the years are left to the tables."""
    yearly = {figure.label.symbol for figure in figures if figure.year is not None}
    parameters = [figure for figure in figures if figure.label.symbol not in yearly]
    return [*parameters, *(figure for figure in figures if figure.year == year)]


def _readings(
    run: Run[Any], project: Callable[[frozenset[str]], Projection], wording: Wording
) -> Iterator[AppliedReading]:
    say = wording.locale.say
    for name, reading in run.reference.readings.items():
        if name not in run.readings:
            continue
        source = wording.cite(reading.source)
        applied = AppliedReading(name, say(reading.point), say(reading.reading), source)
        if reading.alternative:
            applied.alternative = say(reading.alternative)
            applied.reading_tco2e = _total(run)
            applied.alternative_tco2e = _total(project(frozenset([name])).run)
        yield applied


def _answer_table(file: ForecastFile) -> Table:
    columns = [
        Heading("field", text("forecast.heading.field")),
        Heading("value", text("forecast.heading.value")),
        Heading("unit", text("forecast.heading.unit")),
    ]
    sections = (value for _, value in file if isinstance(value, BaseModel))
    rows = [row for section in sections for row in _answers(section)]
    return Table("answers", text("forecast.table.answers"), columns, rows)


def _answers(section: BaseModel) -> Iterator[list[Cell]]:
    """The single values of a section. The name is the title; lists show in the other tables."""
    for name, value in section:
        if isinstance(value, BaseModel):
            yield from _answers(value)
        elif isinstance(value, str | int | float) and name != "name":
            title, unit = field_label(type(section), name)
            yield [title, value.label if isinstance(value, Choice) else value, unit]
