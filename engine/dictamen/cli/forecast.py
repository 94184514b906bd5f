"""`dictamen forecast`."""

from pathlib import Path

import click

from dictamen.cli.options import PATH, language_option
from dictamen.files import refuse_overwriting, write_atomically
from dictamen.forecasts import forecast
from dictamen.forecasts.file import FILE_NAME
from dictamen.language import Language
from dictamen.render.forecast import format_of, render_file
from dictamen.render.forecast.data import render_csv, render_json
from dictamen.render.forecast.terminal import render_text
from dictamen.render.phrases import printable


@click.command("forecast")
@click.argument("path", metavar="FILE", type=PATH)
@click.option(
    "--format",
    "style",
    type=click.Choice(["text", "json", "csv"], case_sensitive=False),
    default="text",
    help="What goes to standard output.",
)
@click.option(
    "--output",
    "-o",
    "outputs",
    metavar="FILE",
    multiple=True,
    type=PATH,
    help="Also write this file, in the format of its extension, such as .pdf or .csv. Repeatable.",
)
@language_option
def command(path: Path, style: str, outputs: tuple[Path, ...], language: Language) -> None:
    """Forecast a landfill's gas, by the model lmop-colombia, cdm-fod or ipcc-fod."""
    for output in outputs:
        format_of(output)
    if path.is_dir():
        path /= FILE_NAME
    refuse_overwriting(outputs, [path])
    result = forecast(path, lang=language)
    if style == "csv":
        click.echo(render_csv(result), nl=False)
        # A table of numbers has no place for them.
        for notice in result.notices:
            click.echo(printable(notice), err=True)
    else:
        click.echo(render_json(result) if style == "json" else render_text(result), nl=False)
    for output in outputs:
        write_atomically(output, render_file(output, result))
