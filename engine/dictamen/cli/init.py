"""`dictamen init`."""

from pathlib import Path

import click

from dictamen.cli.drafting import Drafting
from dictamen.cli.options import PATH, language_option
from dictamen.dossier.base import Stage
from dictamen.forecasts import MODELS
from dictamen.language import Language, Locale
from dictamen.render.phrases import printable
from dictamen.rulebook.pack import Pack, protocol_ids, protocol_pack
from dictamen.starters import dossiers, forecasts

_PROTOCOLS = "\n".join(f"  {name}" for name in protocol_ids())


def _complete(_: click.Context, __: click.Parameter, typed: str) -> list[str]:
    return [name for name in (*protocol_ids(), *map(str, MODELS)) if name.startswith(typed)]


class _Init(click.Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """`--from` takes every file up to the next option, so that `--from *.pdf` works."""
        spread: list[str] = []
        for word in args:
            listing = spread[-2:-1] == ["--from"] and not word.startswith("-")
            spread += ["--from", word] if listing else [word]
        return super().parse_args(ctx, spread)


@click.command("init", cls=_Init, no_args_is_help=True, epilog=f"\b\nProtocols:\n{_PROTOCOLS}")
@click.argument("protocol", shell_complete=_complete)
@click.argument("folder", metavar="[DIR]", default=".", type=PATH)
@click.option(
    "--stage",
    type=click.Choice([str(stage) for stage in Stage], case_sensitive=False),
    help="By default, verification with --log and for the Reserve's protocols, else validation.",
)
@click.option("--example", is_flag=True, help="Write a complete synthetic dossier that passes.")
@click.option(
    "--log",
    "logs",
    metavar="FILE",
    multiple=True,
    type=PATH,
    help="Propose the plant and its columns from this log. Repeatable; 'logs/*.csv' names many.",
)
@click.option(
    "--from",
    "documents",
    metavar="FILE...",
    multiple=True,
    type=PATH,
    help="File these documents, and fill in the values that they state.",
)
@language_option
def command(
    protocol: str,
    folder: Path,
    stage: str | None,
    example: bool,
    logs: tuple[Path, ...],
    documents: tuple[Path, ...],
    language: Language,
) -> None:
    """Start a dossier in DIR for PROTOCOL, such as cdm-acm0001@11.

    With lmop-colombia, cdm-fod or ipcc-fod as PROTOCOL, start a forecast file.
    """
    locale, model = Locale(language), forecasts.model_named(protocol)
    if logs and (example or model):
        raise click.UsageError(locale.say("output.log_needs_blank"))
    if documents and (example or model):
        raise click.UsageError(locale.say("drafting.needs_blank"))
    if model:
        path = forecasts.start_forecast(model, folder, example=example)
        click.echo(printable(locale.say("forecast.started", path=path.as_posix())))
        return
    pack = protocol_pack(protocol)
    drafting = Drafting(pack, list(documents), folder, locale) if documents else None
    usual = (drafting and drafting.drafter.stage()) or pack.default_stage
    chosen = Stage(stage) if stage else Stage.VERIFICATION if logs else usual
    if example:
        dossiers.write_new(folder, dossiers.example_files(pack, chosen, language))
    else:
        _start_blank(pack, chosen, list(logs), drafting, folder, locale)
    path = folder / dossiers.DOSSIER
    click.echo(printable(locale.say("output.started", path=path.as_posix())))
    for line in drafting.report() if drafting else ():
        click.echo(line)


def _start_blank(
    pack: Pack,
    stage: Stage,
    logs: list[Path],
    drafting: Drafting | None,
    folder: Path,
    locale: Locale,
) -> None:
    blank = dossiers.blank_dossier(pack, stage, folder.resolve().name or "project")
    blank, copies = (drafting.fill(blank), drafting.filed.copies) if drafting else (blank, {})
    if not logs:
        dossiers.write_new(folder, dossiers.starter_files(pack, blank, locale.language) | copies)
        return
    from dictamen.starters.devices import propose_devices

    devices = propose_devices(pack, logs, folder)
    files = dossiers.starter_files(pack, devices.added_to(blank), locale.language)
    dossiers.write_new(folder, files | copies | devices.copies)
    for title, notes in devices.explained():
        click.echo(printable(locale.say(title)))
        for note in notes:
            click.echo(f"  - {printable(locale.say(note))}")
