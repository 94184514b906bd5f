"""`dictamen check`."""

import datetime as dt
from pathlib import Path

import click

from dictamen.checking import Options, check_file, dossier_in
from dictamen.cli.options import as_of_option, language_option, progress_bar, root_option
from dictamen.files import refuse_overwriting, write_atomically
from dictamen.language import Language
from dictamen.render.json import render_json
from dictamen.render.outputs import render_file, renderer_for
from dictamen.render.terminal import render_text
from dictamen.result.model import exit_code


@click.command("check")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=Path)
@click.option(
    "--format",
    "style",
    type=click.Choice(["text", "json"], case_sensitive=False),
    default="text",
    help="What goes to standard output.",
)
@click.option(
    "--output",
    "-o",
    "outputs",
    metavar="FILE",
    multiple=True,
    type=Path,
    help="Also write this file, in the format of its extension. Repeatable.",
)
@language_option
@as_of_option
@root_option
@click.option("--allow-incomplete", is_flag=True, help="Exit with 0 for an incomplete draft.")
@click.option("--verbose", "-v", is_flag=True, help="List every finding, passes too.")
def command(
    paths: tuple[Path, ...],
    style: str,
    outputs: tuple[Path, ...],
    language: Language,
    as_of: dt.date | None,
    root: Path | None,
    allow_incomplete: bool,
    verbose: bool,
) -> None:
    """Check dossiers and recompute their reductions."""
    for output in outputs:
        renderer_for(output)
    with progress_bar() as progress:
        options = Options(language, as_of, root, progress)
        results = [check_file(dossier_in(path), options) for path in paths]
    inputs = [Path(result.dossier) for result in results]
    inputs += [Path(r.dossier).parent / file.path for r in results for file in r.inputs]
    refuse_overwriting(outputs, inputs)
    if style == "json":
        click.echo(render_json(results), nl=False)
    else:
        click.echo("\n".join(render_text(r, verbose=verbose) for r in results), nl=False)
    for output in outputs:
        write_atomically(output, render_file(output, results))
    click.get_current_context().exit(exit_code(results, allow_incomplete=allow_incomplete))
