"""`dictamen suggest`."""

import json
import re
from pathlib import Path

import click

from dictamen.checking import Options, check_document, dossier_in, pack_for
from dictamen.cli.options import PATH, language_option, root_option
from dictamen.dossier import pointers
from dictamen.dossier.folder import Folder, read_dossier
from dictamen.dossier.validation import validate
from dictamen.drafting.placing import has_field
from dictamen.drafting.sources import sources_of
from dictamen.drafting.suggestions import Suggestion, open_pointers, readable, suggest
from dictamen.language import Language, Locale
from dictamen.problems import InputError, Problem
from dictamen.render.drafting import suggestion_lines
from dictamen.rulebook.pack import Pack


@click.command("suggest", no_args_is_help=True)
@click.argument("dossier", type=PATH)
@click.argument("names", metavar="[STATEMENT_OR_FIELD]...", nargs=-1)
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text")
@root_option
@language_option
def command(
    dossier: Path, names: tuple[str, ...], form: str, root: Path | None, language: Language
) -> None:
    """Show the three likeliest passages for each open statement and field, or for those named."""
    path, locale = dossier_in(dossier), Locale(language)
    document = read_dossier(path, root)
    pack = pack_for(document)
    wanted = [_pointer(pack, name) for name in names]
    entries = validate(pack.protocol.model, document).evidence or []
    sources = list(sources_of(entries, Folder(path.parent, root)))
    manuscripts = readable(pack, sources)
    if not wanted:
        result = check_document(document, path.parent, Options(language, root=root, brief=True))
        for problem in result.problems[:1]:
            raise click.UsageError(f"{problem.file}: {problem.cause} {problem.remedy}")
        wanted = open_pointers(pack, document.data, result)
    suggestions = list(suggest(pack, manuscripts, wanted))
    if form == "json":
        click.echo(
            json.dumps([_plain(s, locale) for s in suggestions], indent=2, ensure_ascii=False)
        )
        return
    click.echo(locale.say("drafting.suggested" if suggestions else "drafting.nothing_open"))
    for line in suggestion_lines(suggestions, sources, locale):
        click.echo(line)


def _pointer(pack: Pack, name: str) -> str:
    if (statement := re.sub("^/?statements[./]", "", name)) in pack.statements:
        return pointers.child("/statements", statement)
    pointer = pointers.join(re.findall(r"\w+", name))
    if not pointer or not has_field(pack.protocol.model, pointer):
        raise InputError(Problem("drafting.unknown_item", {"name": name}))
    return pointer


def _plain(suggestion: Suggestion, locale: Locale) -> dict[str, object]:
    passages = [
        passage.citation.model_dump(exclude_none=True) | {"section": passage.section}
        for passage in suggestion.passages
    ]
    return {
        "pointer": suggestion.pointer,
        "asks": locale.say(suggestion.asks),
        "passages": passages,
    }
