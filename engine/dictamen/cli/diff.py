"""`dictamen diff`."""

import datetime as dt
import json
from dataclasses import asdict
from pathlib import Path

import click

from dictamen.checking import read_options
from dictamen.cli import options as shared
from dictamen.diff import compare, read_submission
from dictamen.language import Language, Locale
from dictamen.render.difference import render_difference
from dictamen.render.terminal import render_text
from dictamen.result.model import RESULT_FORMAT, ExitCode


@click.command("diff")
@click.argument("old", type=shared.PATH)
@click.argument("new", type=shared.PATH)
@click.option(
    "--format",
    "style",
    type=click.Choice(["text", "json"], case_sensitive=False),
    default="text",
    help="What goes to standard output.",
)
@shared.language_option
@shared.as_of_option
@shared.root_option
@shared.review_option
@shared.rules_option
def command(
    old: Path,
    new: Path,
    style: str,
    language: Language,
    as_of: dt.date | None,
    root: Path | None,
    review: Path | None,
    rules: tuple[Path, ...],
) -> None:
    """Show what changed between two dossiers, or results saved as JSON."""
    options = read_options(language, as_of, root, review, rules)
    before, after = read_submission(old, options), read_submission(new, options)
    if invalid := [result for result in (before, after) if result.opinion == "invalid"]:
        click.echo("".join(map(render_text, invalid)), err=True, nl=False)
        click.get_current_context().exit(ExitCode.UNUSABLE_INPUT)
    difference = compare(before, after)
    if style == "json":
        data = {"format": RESULT_FORMAT, **asdict(difference)}
        click.echo(json.dumps(data, indent=2, ensure_ascii=False))
    else:
        click.echo(render_difference(difference, Locale(language, after.locale.country)), nl=False)
