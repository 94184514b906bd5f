"""Options and progress display that several commands share."""

import datetime as dt
import sys
from pathlib import Path
from typing import Any, Self

import click

from dictamen.dossier.spelling import parse_date
from dictamen.language import LANGUAGES, Locale
from dictamen.problems import FieldError, Problem
from dictamen.quantification.run import Progress
from dictamen.render.phrases import printable

PATH = click.Path(path_type=Path, readable=False)


def _remember_language(ctx: click.Context, _: click.Parameter, language: str) -> str:
    ctx.meta["language"] = language
    return language


def date_value(ctx: click.Context, _: click.Parameter, written: str | None) -> dt.date | None:
    try:
        return parse_date(written) if written is not None else None
    except FieldError as error:
        locale = Locale(ctx.meta.get("language", "en"))
        raise click.BadParameter(Problem(error.code, error.details).describe(locale)) from None


language_option = click.option(
    "--lang",
    "language",
    type=click.Choice(LANGUAGES, case_sensitive=False),
    default="en",
    envvar="DICTAMEN_LANG",
    is_eager=True,
    callback=_remember_language,
    help="Language of the output.",
)
as_of_option = click.option(
    "--as-of", metavar="DATE", callback=date_value, help="The day to judge open deadlines against."
)
root_option = click.option(
    "--root",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Let dossiers name files anywhere in this folder, not only in their own.",
)
review_option = click.option(
    "--review", metavar="FILE", type=PATH, help="Apply a verifier's review file."
)
issuer_option = click.option(
    "--issuer",
    metavar="FILE",
    type=PATH,
    help="Issue reports in the name of the body in this file.",
)
rules_option = click.option(
    "--rules", metavar="DIR", multiple=True, type=PATH, help="Add the house rules in this folder."
)
require_evidence_option = click.option(
    "--require-evidence", is_flag=True, help="Let no document that is not on file back anything."
)


class ProgressBar:
    """A bar on standard error, only on a terminal and only once there is work to show."""

    def __init__(self) -> None:
        self.callback: Progress | None = self._advance if sys.stderr.isatty() else None
        self._bar: Any = None

    def _advance(self, name: str, done: int, total: int) -> None:
        if self._bar is None:
            from rich import console, progress

            label = progress.TextColumn("{task.description}", markup=False)
            columns = progress.BarColumn(), progress.TaskProgressColumn(), label
            screen = console.Console(stderr=True)
            self._bar = progress.Progress(*columns, console=screen, transient=True)
            self._bar.add_task("")
            self._bar.start()
        self._bar.update(0, description=printable(name), completed=done, total=total)

    def close(self) -> None:
        if self._bar is not None:
            self._bar.stop()
            self._bar = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
