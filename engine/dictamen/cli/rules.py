"""`dictamen rules`."""

from collections.abc import Iterable
from pathlib import Path

import click

from dictamen.cli.options import language_option, rules_option
from dictamen.dossier.validation import unknown_name
from dictamen.language import Language, Locale
from dictamen.problems import InputError
from dictamen.render import rule_help
from dictamen.render.phrases import printable
from dictamen.result.model import ExitCode
from dictamen.rulebook.examples import Examiner, examples_of
from dictamen.rulebook.house import HOUSE_TEST, read_house_rules
from dictamen.rulebook.pack import Pack, protocol_ids, protocol_pack


def _complete_protocol(_: click.Context, __: click.Parameter, typed: str) -> list[str]:
    return [name for name in protocol_ids() if name.startswith(typed)]


def _complete_rule(_: click.Context, __: click.Parameter, typed: str) -> list[str]:
    return sorted({name for pack in _packs(()) for name in pack.rules if name.startswith(typed)})


_protocols_argument = click.argument(
    "protocols", metavar="[PROTOCOL]...", nargs=-1, shell_complete=_complete_protocol
)


def _packs(protocols: Iterable[str], rules: Iterable[Path] = ()) -> list[Pack]:
    packs = [protocol_pack(name) for name in protocols or protocol_ids()]
    if folders := list(rules):
        return list(map(read_house_rules(folders).added_to, packs))
    return packs


def _print(lines: Iterable[str]) -> None:
    click.echo("\n".join(map(printable, lines)))


class _ListByDefault(click.Group):
    """`dictamen rules` and `dictamen rules PROTOCOL` mean `dictamen rules list`."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        named = args and args[0] in (*self.commands, *ctx.help_option_names)
        return super().parse_args(ctx, args if named or ctx.resilient_parsing else ["list", *args])


@click.group("rules", cls=_ListByDefault)
def command() -> None:
    """List, explain and test the rules, and show which clauses they cover."""


@command.command("list")
@_protocols_argument
@rules_option
@language_option
def list_rules(protocols: tuple[str, ...], rules: tuple[Path, ...], language: Language) -> None:
    """List the rules of some or all protocols."""
    for pack in _packs(protocols, rules):
        _print([*rule_help.rule_list(pack, Locale(language)), ""])


@command.command()
@click.argument("rule", shell_complete=_complete_rule)
@rules_option
@language_option
def explain(rule: str, rules: tuple[Path, ...], language: Language) -> None:
    """Show a rule's clause, condition, constants, remedy and examples.

    RULE is a rule's id, the end of one such as start-date, or the name of a statement.
    """
    homes = {name: pack for pack in reversed(_packs((), rules)) for name in pack.rules}
    name = rule.strip().lower()
    statement = name.removeprefix("statements.")
    meant = [name] if name in homes else []
    meant = meant or [
        known
        for known, pack in sorted(homes.items())
        if known.endswith(f"/{name}") or statement in pack.rules[known].statements
    ]
    if not meant:
        raise InputError(unknown_name("unknown_rule", rule, list(homes), ""))
    for known in meant:
        page = rule_help.rule_page(homes[known].rules[known], homes[known], Locale(language))
        _print(page if known == meant[-1] else [*page, ""])


@command.command()
@_protocols_argument
@language_option
def coverage(protocols: tuple[str, ...], language: Language) -> None:
    """Show the rules behind each clause, and the clauses left to the verifier."""
    for pack in _packs(protocols):
        _print([*rule_help.coverage_table(pack, Locale(language)), ""])


@command.command()
@_protocols_argument
@click.option("--only", metavar="TEXT", default="", help="Only rules whose id holds this text.")
@click.option(
    "--mutate",
    is_flag=True,
    help="Also flip each comparison and move each threshold: an example must notice.",
)
@rules_option
@language_option
def test(
    protocols: tuple[str, ...], rules: tuple[Path, ...], only: str, mutate: bool, language: Language
) -> None:
    """Run every rule's examples; with --rules, those of the house rules."""
    say, failed = Locale(language).say, False
    for pack in _packs(protocols, rules):
        examiner = Examiner(pack)
        own = (rule for rule in pack.rules.values() if not rules or rule.test == HOUSE_TEST)
        chosen = [rule for rule in own if only in rule.id]
        failures = [
            failure for rule in chosen for failure in examiner.failures(rule, mutate=mutate)
        ]
        lines = [f"{f.rule}: {say(f'rules.failure.{f.code}', **f.details)}" for f in failures]
        examples = sum(len(examples_of(rule)) for rule in chosen)
        counts = {"rules": len(chosen), "examples": examples, "failures": len(failures)}
        _print([*lines, say("rules.tested", pack=pack.id, **counts)])
        failed = failed or bool(failures)
    click.get_current_context().exit(ExitCode.FAIL if failed else ExitCode.PASS)
