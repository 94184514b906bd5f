"""What a later version of a document keeps of an earlier one's pack, cited by its own clauses."""

from collections.abc import Container, Mapping
from typing import Any

from dictamen.calc.terms import Source
from dictamen.rulebook.format import CarryOver, KeptClause, PackFile, Rule

# Dictamen's own checks belong to no version of a document.
_OWN = "dictamen"
_CITING_TABLES = ("constants", "symbols", "readings")
_PLAIN_TABLES = ("documents", "texts", "questions")


def names_in(content: PackFile) -> set[tuple[str, str]]:
    """What a file defines, each with its key."""
    tables = (*_CITING_TABLES, *_PLAIN_TABLES)
    named = {(key, name) for key in tables for name in getattr(content, key)}
    return named | {(key, item.id) for key in ("tests", "rules") for item in getattr(content, key)}


def carried(
    content: PackFile, carry: CarryOver, main: str, defined: Container[tuple[str, str]]
) -> PackFile:
    """The entries of an earlier file that still hold. `main` is its pack's first document."""
    kept = {
        (document or main, section): clause
        for clause in carry.clauses
        for document, _, section in (was.rpartition(": ") for was in clause.was)
    }

    def wanted(key: str, name: str) -> bool:
        return (key, name) not in defined and name not in carry.leave_out

    def moved(entry: Any) -> Any:
        if (clause := _clause_of(entry.source, kept)) is None:
            return None
        changes = {"source": clause.now or entry.source}
        if isinstance(entry, Rule):
            return _narrowed(entry, changes, carry.applies, clause.applies)
        return entry.model_copy(update=changes)

    entries: dict[str, Any] = {
        key: {name: entry for name, entry in getattr(content, key).items() if wanted(key, name)}
        for key in (*_CITING_TABLES, *_PLAIN_TABLES)
    }
    for key in _CITING_TABLES:
        entries[key] = {name: new for name, old in entries[key].items() if (new := moved(old))}
    return PackFile.model_construct(
        format=content.format,
        tests=[test for test in content.tests if wanted("tests", test.id)],
        rules=[new for old in content.rules if wanted("rules", old.id) and (new := moved(old))],
        coverage=[new for old in content.coverage if (new := moved(old))],
        **entries,
    )


def within(content: PackFile, defined: Container[tuple[str, str]]) -> PackFile:
    """A carried file whose coverage names only the rules and figures that the pack has."""
    clauses = (
        clause.model_copy(
            update={
                "rules": [name for name in clause.rules if ("rules", name) in defined],
                "figures": [name for name in clause.figures if ("symbols", name) in defined],
            }
        )
        for clause in content.coverage
    )
    covering = [clause for clause in clauses if clause.rules or clause.figures or clause.verifier]
    return content.model_copy(update={"coverage": covering})


def _clause_of(
    source: Source | None, kept: Mapping[tuple[str, str], KeptClause]
) -> KeptClause | None:
    if source is None or source.document == _OWN:
        return KeptClause(was=[])
    return kept.get((source.document, source.section.en))


def _narrowed(rule: Rule, changes: Mapping[str, Any], *conditions: str | None) -> Rule:
    """Built anew, since a copy would keep what the rule has cached of its conditions."""
    parts = [part for part in (*conditions, rule.applies) if part]
    applies = " and ".join(f"({part})" for part in parts) if parts[1:] else next(iter(parts), None)
    fields = {name: getattr(rule, name) for name in Rule.model_fields}
    return Rule.model_construct(**{**fields, **changes, "applies": applies})
