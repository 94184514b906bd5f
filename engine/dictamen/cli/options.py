"""Options and progress display that several commands share."""

import datetime as dt
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from dictamen.dossier.spelling import parse_date
from dictamen.language import LANGUAGES, Locale
from dictamen.problems import FieldError, Problem
from dictamen.protocols.run import Progress


def _remember_language(ctx: click.Context, _: click.Parameter, language: str) -> str:
    ctx.meta["language"] = language
    return language


def _date(ctx: click.Context, _: click.Parameter, written: str | None) -> dt.date | None:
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
    "--as-of", metavar="DATE", callback=_date, help="The day to judge open deadlines against."
)
root_option = click.option(
    "--root",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Let dossiers name files anywhere in this folder, not only in their own.",
)


@contextmanager
def progress_bar() -> Iterator[Progress | None]:
    """A callback that draws bars on standard error, or None where that is not a terminal."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich import console, progress

    from dictamen.render.phrases import printable

    columns = (
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
    )
    with progress.Progress(*columns, console=console.Console(stderr=True), transient=True) as bar:
        task = bar.add_task("", visible=False)

        def advance(name: str, done: int, total: int) -> None:
            bar.update(task, description=printable(name), completed=done, total=total, visible=True)

        yield advance
