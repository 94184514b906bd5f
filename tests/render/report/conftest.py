"""Results made by hand, so that these tests depend on no protocol."""

import datetime as dt
import html
import re
from dataclasses import replace

import pytest

from dictamen.render.report.html import render_html
from dictamen.result import model

SOURCE = model.Citation("Synthetic protocol", "3.2")


class Build:
    source = SOURCE

    @staticmethod
    def finding(name="start", status="fail", **changes):
        title = f"The {name} rule holds"
        finding = model.Finding(
            rule=f"toy/{name}",
            status=status,
            severity="requirement",
            basis="computed",
            source=SOURCE,
            message=f"The {name} rule was broken." if status == "fail" else title,
            pointers=["/project/start_date"],
            title=title,
            test="eligibility",
            fix=f"Mend the {name}.",
            decisive=True,
            line=7,
            values=[
                model.Observation("start", "Start date", "2008-01-01", "1 Jan 2008", "dossier")
            ],
        )
        return replace(finding, **changes)

    @staticmethod
    def figure(year=2020, value=2100.0, gwp=21.0, **changes):
        inputs = [
            model.FigureInput("CH4", "Methane", value / gwp, "t", "input", pointer="/methane_t"),
            model.FigureInput("GWP", "Warming potential", gwp, "tCO2e/t", "constant", None, SOURCE),
        ]
        equation, filled = "BE = CH4 × GWP", f"{value / gwp:g} × {gwp:g}"
        figure = model.Figure(
            "BE", year, value, "tCO2e", equation, filled, "Baseline", SOURCE, inputs
        )
        return replace(figure, **changes)

    @classmethod
    def result(cls, name="Synthetic landfill", country="MX", **changes):
        period = dt.date(2020, 1, 1), dt.date(2021, 12, 31)
        result = model.Result(
            dossier="site/dossier.json",
            protocol="toy@1",
            opinion="fail",
            conclusions=[model.Conclusion("eligibility", "fail", "Eligibility")],
            findings=[cls.finding()],
            reductions=model.Reductions(12345.6, {2020: 5000.2, 2021: 7345.4}, 12345),
            figures=[cls.figure()],
            protocol_title="Synthetic protocol",
            stage="verification",
            project=model.ProjectSummary("P-1", name, None, country, None, *period, True),
            reductions_due=True,
            claim=model.ClaimedReductions(13000, {2020: 5500, 2021: 7500}, 654.4, 0.053, 0.05),
            inputs=[model.InputFile("dossier.json", "dossier", "ab" * 32)],
            versions={"dictamen": "0.0", "rules": "cd" * 32, "decisions": "portable"},
            _workings=model.Workings(b'{"format": 1}'),
        )
        return replace(result, **changes)


@pytest.fixture
def build():
    return Build


@pytest.fixture
def read():
    """The words of a report, or of the part of it between two phrases."""

    def words(results, start="", end=None):
        page = render_html(results if isinstance(results, list) else [results])
        body = re.sub(r"<[^>]*>", " ", page[page.index("<main>") :])
        whole = " ".join(html.unescape(body).split())
        part = whole[whole.rindex(start) :] if start else whole
        return part[: part.index(end)] if end else part

    return words
