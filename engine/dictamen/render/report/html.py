"""Results as one self-contained HTML file."""

from collections.abc import Sequence

from markupsafe import Markup

from dictamen.language import Locale
from dictamen.render import phrases
from dictamen.render.pages import render_page, render_part
from dictamen.render.report import equations, findings, plant, summary
from dictamen.result.model import Result


def render_html(results: Sequence[Result]) -> str:
    locale = results[0].locale if results else Locale()
    name = summary.name(results[0]) if len(results) == 1 else None
    dossiers = [_pages(result, f"d{position}") for position, result in enumerate(results, 1)]
    title = _title(results[0]) if name else locale.say("report.title")
    return render_page("report/document.html", locale, title=title, name=name, dossiers=dossiers)


def _title(result: Result) -> str:
    say = result.locale.say
    title = say(f"review.report.{result.stage}" if result.issuer else "report.title")
    return f"{title} ({say('review.draft').lower()})" if result.draft else title


def _pages(result: Result, anchor: str) -> Markup:
    shared = {"result": result, "anchor": anchor, "name": summary.name(result)}
    if result.opinion == "invalid" or result.project is None:
        return render_part("report/invalid.html", result.locale, **shared)
    chapters, worked = findings.chapters(result), equations.equations(result)
    outline = summary.conclusion_columns(chapters)
    urgent, yearly = summary.most_urgent(chapters), summary.yearly_exhibits(result)
    # A letterhead, or the notice of a draft, takes the chart's room.
    plain = not (result.issuer or result.draft)
    chart_first = plain and bool(yearly) and summary.has_room_for_chart(result, outline, urgent)
    return render_part(
        "report/dossier.html",
        result.locale,
        **shared,
        sections=_sections(result),
        country=summary.country(result),
        claim_gap=phrases.claim_gap(result),
        phrases=phrases,
        seen=phrases.evidence_counts(result),
        tally=summary.tally(result),
        conclusions=outline,
        urgent=urgent,
        yearly=yearly,
        chart_first=chart_first,
        plant=plant.plant_exhibits(result),
        supporting=[*yearly[1 if chart_first else 0 :], *plant.other_exhibits(result)],
        chapters=chapters,
        equations=worked,
        constants=equations.other_constants(result, worked),
    )


def _sections(result: Result) -> dict[str, int]:
    """The number of each section that this result has something for."""
    wanted = {
        "plant": result.drawings,
        "reductions": result.reductions or result.claim.by_year or result.exhibits,
        "requests": result.review or result.issuer,
        "review": result.review,
        "findings": True,
        "checklists": result.checklists,
        "equations": result.figures,
        "readings": result.readings,
        "limits": True,
        "record": True,
    }
    present = [name for name, content in wanted.items() if content]
    return {name: number for number, name in enumerate(present, 1)}
