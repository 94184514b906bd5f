"""`dictamen next`."""

import datetime as dt
from pathlib import Path

import click

from dictamen.checking import dossier_in
from dictamen.cli.options import PATH, date_value, language_option, root_option
from dictamen.language import Language, Locale
from dictamen.render.phrases import printable
from dictamen.starters.following import following


@click.command("next", no_args_is_help=True)
@click.argument("dossier", type=PATH)
@click.argument("folder", metavar="DIR", type=PATH)
@click.option(
    "--start",
    metavar="DATE",
    callback=date_value,
    help="The first day; by default, the day after the last period.",
)
@click.option(
    "--end",
    metavar="DATE",
    callback=date_value,
    help="The last day; by default the period is as long as the last.",
)
@click.option(
    "--validation",
    metavar="DOSSIER",
    type=PATH,
    help="Take the fixed values from this validation dossier, and compare with it from now on.",
)
@root_option
@language_option
def command(
    dossier: Path,
    folder: Path,
    start: dt.date | None,
    end: dt.date | None,
    validation: Path | None,
    root: Path | None,
    language: Language,
) -> None:
    """Start in DIR the period that follows DOSSIER, or the first one after a validation.

    The standing facts, plant, log mappings and instruments are kept. The amounts, logs, claim and
    answers of the period are cleared.
    """
    fixed = dossier_in(validation) if validation else None
    new = following(dossier_in(dossier), folder, root=root, start=start, end=end, validation=fixed)
    locale, path = Locale(language), new.write(folder, language)
    period = new.data["period"]
    days = {name: day and dt.date.fromisoformat(day) for name, day in period.items()}
    lines = [
        locale.say("periods.started" if days["end"] else "periods.started_first", **days),
        locale.say("periods.cleared", count=new.asked_again),
        new.retired and locale.say("periods.retired", ids=new.retired),
        new.idle and locale.say("periods.idle", ids=new.idle),
        locale.say("output.started", path=path.as_posix()),
    ]
    for line in filter(None, lines):
        click.echo(printable(str(line)))
