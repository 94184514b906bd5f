"""A pack's rules and clause coverage, explained as lines of text."""

import ast
import json
from collections.abc import Iterator

from dictamen.language import Locale
from dictamen.render.phrases import clause
from dictamen.result.figures import Wording
from dictamen.result.findings import fix_of
from dictamen.rulebook.conditions import Condition
from dictamen.rulebook.format import Rule
from dictamen.rulebook.pack import Pack


def rule_list(pack: Pack, locale: Locale) -> Iterator[str]:
    yield f"{pack.id}: {locale.say(pack.title)}"
    width = max(map(len, pack.rules))
    for test in pack.tests:
        rules = [rule for rule in pack.rules.values() if rule.test == test.id]
        if rules:
            yield from ("", f"  {locale.say(test.title)}")
        for rule in rules:
            marks = [locale.say(rule.stage.label).lower()] if rule.stage else []
            if rule.severity == "advisory":
                marks.append(locale.say("words.severity.advisory").lower())
            marks += [f"statements.{name}" for name in rule.statements]
            suffix = f" [{', '.join(marks)}]" if marks else ""
            yield f"    {rule.id:<{width}}  {locale.say(rule.title)}{suffix}"


def constants_of(rule: Rule, pack: Pack) -> list[str]:
    """The names of the constants that a rule's conditions read."""
    sources = (source for source in (rule.applies, rule.require) if source)
    nodes = (node for source in sources for node in ast.walk(Condition.parse(source).tree))
    names = (
        node.attr
        for node in nodes
        if isinstance(node, ast.Attribute) and getattr(node.value, "id", "") == "constants"
    )
    return [name for name in dict.fromkeys(names) if name in pack.constants]


def rule_page(rule: Rule, pack: Pack, locale: Locale) -> Iterator[str]:
    wording, say = Wording(locale, pack.documents), locale.say
    reading = pack.reference.readings.get(rule.reading or "")
    yield f"{rule.id}: {say(rule.title)}"
    entries = {
        "source": clause(wording.cite(rule.source)),
        "severity": say(f"words.severity.{rule.severity}"),
        "stage": say(rule.stage.label) if rule.stage else None,
        "for_each": rule.for_each and f"{rule.item} in {rule.for_each}",
        "applies": rule.applies,
        "requires": rule.requirement,
        "reading": say(reading.reading) if reading else None,
        "fix": fix_of(rule, locale),
    }
    for key, value in entries.items():
        if value:
            yield f"  {say(f'rules.page.{key}')}: {' '.join(value.split())}"
    for name in rule.statements:
        yield f"  {say('evidence.question')} (statements.{name}): {say(pack.question(name))}"
    for name in constants_of(rule, pack):
        constant = pack.reference.constants[name]
        value = f"{locale.show(constant.value)} {constant.unit}".strip()
        cited = clause(wording.cite(constant.source))
        yield f"  constants.{name} = {value}: {say(constant.title)} ({cited})"
    for example in rule.examples:
        changes = [f"{path} = {_as_written(value)}" for path, value in example.set.items()]
        changes += [say("rules.page.without", path=path) for path in example.unset]
        status = say(f"words.status.{example.expect}")
        shown = "; ".join(changes) or say("rules.page.unchanged")
        yield f"  {say('rules.page.example')}, {status.lower()}: {shown}"


def _as_written(value: object) -> str:
    """As it would stand in a dossier."""
    return json.dumps(value, ensure_ascii=False, default=str)


def coverage_table(pack: Pack, locale: Locale) -> Iterator[str]:
    wording, say = Wording(locale, pack.documents), locale.say
    yield f"{pack.id}: {say(pack.title)}"
    document = None
    for entry in pack.coverage:
        source = wording.cite(entry.source)
        if source.document != document:
            document = source.document
            yield from ("", document)
        yield f"  {clause(source).removeprefix(f'{document}, ')}: {say(entry.summary)}"
        if entry.rules or entry.figures:
            yield f"      {', '.join([*entry.rules, *entry.figures])}"
        if entry.verifier:
            yield f"      {say('rules.left_to_verifier', reason=entry.verifier)}"
    left = sum(1 for entry in pack.coverage if entry.verifier)
    yield from ("", say("rules.coverage_counts", clauses=len(pack.coverage), left=left))
