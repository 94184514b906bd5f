"""`dictamen review`."""

import datetime as dt
from dataclasses import replace
from pathlib import Path

import click

from dictamen.checking import dossier_in, pack_for, read_options
from dictamen.cli import options as shared
from dictamen.dossier.document import document_from
from dictamen.dossier.folder import Folder, read_dossier
from dictamen.dossier.spelling import closest, excerpt
from dictamen.dossier.validation import validate
from dictamen.files import refuse_overwriting
from dictamen.language import Language, Locale
from dictamen.problems import InputError, Problem
from dictamen.render.phrases import printable
from dictamen.review.format import Action, Entry, read_review
from dictamen.review.recording import record
from dictamen.review.rulings import weigh
from dictamen.rulebook.assessment import assess
from dictamen.rulebook.facts import Premises, open_case
from dictamen.rulebook.pack import Pack


@click.command("review")
@click.argument("action", type=click.Choice([str(a) for a in Action], case_sensitive=False))
@click.argument("dossier", type=shared.PATH)
@click.argument("target", metavar="RULE_OR_STATEMENT")
@click.option("--review", required=True, type=shared.PATH, help="The review file to add to.")
@click.option("--reason", required=True, help="Why.")
@click.option("--name", required=True, help="Who judges.")
@click.option("--date", required=True, metavar="DATE", callback=shared.date_value, help="When.")
@click.option("--expires", metavar="DATE", callback=shared.date_value, help="Its last day.")
@click.option("--subject", help="Only the finding on this device, instrument or container.")
@shared.language_option
@shared.as_of_option
@shared.root_option
@shared.rules_option
def command(
    dossier: Path,
    target: str,
    review: Path,
    language: Language,
    as_of: dt.date | None,
    root: Path | None,
    rules: tuple[Path, ...],
    **judgement: object,
) -> None:
    """Accept or reject a statement, or waive a finding, bound to what the dossier now holds."""
    path, locale = dossier_in(dossier), Locale(language)
    refuse_overwriting([review], [path])
    earlier = read_review(review) if review.exists() else None
    document = read_dossier(path, root)
    try:
        pack = pack_for(document, read_options(language, as_of, root, None, rules).house)
        case = open_case(pack, document, Folder(path.parent, root))
        assessment = assess(case, earlier.premises(as_of) if earlier else Premises(as_of))
    except InputError as error:
        raise InputError(document.locate(error.problems)) from None
    fields = {
        "project": case.dossier.project.id,
        "stage": case.dossier.stage,
        "period_start": case.dossier.period.start,
        "period_end": case.dossier.period.end,
        **_target(target, judgement["action"] == Action.WAIVE, pack),
        **judgement,
    }
    try:
        entry = validate(Entry, document_from(fields))
    except InputError as error:
        raise InputError(replace(p, file=None, line=None) for p in error.problems) from None
    refuse_overwriting([review], case.folder.used)
    ruling = weigh(entry, None, assessment)
    if ruling.state == "unused":
        details = {"target": entry.target, "action": locale.say(entry.action.label).lower()}
        raise InputError(Problem("review.nothing_to_judge", details, file=document.name))
    bound = {"fingerprint": ruling.binding.fingerprint, "judged": ruling.binding.recorded or None}
    record(review, earlier, entry.model_copy(update=bound))
    done = locale.say(f"review.action.{entry.action}")
    said = locale.say("review.recorded", action=done, target=entry.target, path=review.as_posix())
    click.echo(printable(said))


def _target(name: str, waiving: bool, pack: Pack) -> dict[str, str]:
    name = name.strip().lower()
    statement = name.removeprefix("statements.")
    if name in pack.rules:
        return {"rule": name}
    if statement in pack.statements:
        return {"rule": pack.statements[statement].id} if waiving else {"statement": statement}
    near = closest(name, [*pack.rules, *pack.statements])
    code = "review.unknown_target_near" if near else "review.unknown_target"
    raise InputError(Problem(code, {"value": excerpt(name), "near": near}))
