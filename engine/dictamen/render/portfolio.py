"""The portfolio summary as one self-contained page."""

from collections.abc import Sequence
from pathlib import Path

from dictamen.render.pages import render_page
from dictamen.render.summary import Summary
from dictamen.result.model import Result


def render_portfolio(results: Sequence[Result], folder: Path) -> str:
    """Links to reports are relative to `folder`."""
    summary = Summary.of(results)
    return render_page("portfolio.html", summary.locale, summary=summary, folder=folder)
