"""`dictamen init`."""

from pathlib import Path

import click

from dictamen.cli.options import PATH, language_option
from dictamen.dossier.base import Stage
from dictamen.language import Language, Locale
from dictamen.rulebook.pack import protocol_pack
from dictamen.starters import dossiers


@click.command("init")
@click.argument("protocol")
@click.argument("folder", metavar="[DIR]", default=".", type=PATH)
@click.option(
    "--stage",
    type=click.Choice([str(stage) for stage in Stage], case_sensitive=False),
    help="By default, validation for ACM0001 and verification for the others.",
)
@click.option("--example", is_flag=True, help="Write a complete synthetic dossier that passes.")
@language_option
def command(
    protocol: str, folder: Path, stage: str | None, example: bool, language: Language
) -> None:
    """Start a dossier for PROTOCOL, such as cdm-acm0001@11, in DIR."""
    pack = protocol_pack(protocol)
    chosen = Stage(stage) if stage else pack.default_stage
    if example:
        files = dossiers.example_files(pack, chosen)
    else:
        blank = dossiers.blank_dossier(pack, chosen, folder.resolve().name or "project")
        files = dossiers.starter_files(pack, blank)
    dossiers.write_new(folder, files)
    path = (folder / dossiers.DOSSIER).as_posix()
    click.echo(Locale(language).say("output.started", path=path))
