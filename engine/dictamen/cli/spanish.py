"""`--help` and usage errors in Spanish: each English text is looked up in `reports/text/`."""

import inspect
import os
import re
from collections.abc import Sequence
from functools import cache
from itertools import pairwise

import click

from dictamen.language import Text, phrases_of


def wants_spanish(args: Sequence[str]) -> bool:
    named = [value for option, value in pairwise(args) if option == "--lang"]
    named += [arg.removeprefix("--lang=") for arg in args if arg.startswith("--lang=")]
    return [os.environ.get("DICTAMEN_LANG", ""), *named][-1].lower() == "es"


def spanish_help(root: click.Command, args: Sequence[str]) -> str:
    """That of the command which the arguments name."""
    ctx = click.Context(root, info_name="dictamen", **root.context_settings)
    for arg in args:
        group = ctx.command
        if isinstance(group, click.Group) and (inner := group.get_command(ctx, arg)):
            ctx = click.Context(inner, ctx, arg, **inner.context_settings)
    command, page = ctx.command, ctx.make_formatter()
    usage = " ".join(command.collect_usage_pieces(ctx))
    page.write_usage(ctx.command_path, in_spanish(usage), prefix=f"{in_spanish('Usage:')} ")
    _paragraphs(page, command.help)
    options = [param for param in command.get_params(ctx) if isinstance(param, click.Option)]
    records = filter(None, (option.get_help_record(ctx) for option in options))
    with page.section(in_spanish("Options")):
        page.write_dl([(in_spanish(names), in_spanish(words)) for names, words in records])
    if isinstance(command, click.Group):
        inside = {name: command.get_command(ctx, name) for name in command.list_commands(ctx)}
        about = {name: in_spanish(c.help or "") for name, c in inside.items() if c}
        with page.section(in_spanish("Commands")):
            page.write_dl([(name, words.partition("\n\n")[0]) for name, words in about.items()])
    _paragraphs(page, command.epilog)
    return page.getvalue().rstrip("\n")


def spanish_complaint(error: click.UsageError) -> list[str]:
    lines = f"Error: {in_spanish(error.format_message(), 'usage')}".splitlines()
    command = error.ctx.command_path if error.ctx else "dictamen"
    hint = f"{in_spanish('For help', 'usage')}: {command} --help --lang es"
    return [*(line.expandtabs(2) for line in lines), hint]


def _paragraphs(page: click.HelpFormatter, words: str | None) -> None:
    if words:
        page.write_paragraph()
        with page.indentation():
            page.write_text(in_spanish(words))


@cache
def _phrases(catalog: str) -> tuple[re.Pattern[str], list[Text]]:
    phrases = sorted(phrases_of(catalog), key=lambda phrase: -len(phrase.en))
    patterns = (r"\s+".join(map(re.escape, phrase.en.split())) for phrase in phrases)
    return re.compile("|".join(rf"(?<![\w-])({p})(?![\w-])" for p in patterns)), phrases


def in_spanish(words: str, catalog: str = "help") -> str:
    pattern, phrases = _phrases(catalog)
    return pattern.sub(lambda m: phrases[(m.lastindex or 1) - 1].es, inspect.cleandoc(words))
