"""The difference between two submissions, as text."""

from collections.abc import Iterator

from dictamen.diff import Difference, FindingChange, InputChange, TermChange
from dictamen.language import Locale
from dictamen.render.phrases import printable

_SHORT_HASH = 12


def render_difference(difference: Difference, locale: Locale) -> str:
    say = locale.say
    opinions = (say(f"words.opinion.{o}") for o in (difference.old_opinion, difference.new_opinion))
    sections = {
        "terms": [_term(change, locale) for change in difference.terms],
        "opened": [_finding(change, locale) for change in difference.opened],
        "closed": [_finding(change, locale) for change in difference.closed],
        "changed": [_finding(change, locale) for change in difference.changed],
        "inputs": [_input(change, locale) for change in difference.inputs],
        "files": [_file(change, locale) for change in difference.files],
    }
    lines = [
        f"{difference.old} → {difference.new}",
        f"{say('diff.opinion')}: {' → '.join(opinions)}",
    ]
    lines += _sections(sections, locale) if any(sections.values()) else [say("diff.same")]
    return "\n".join(map(printable, lines)) + "\n"


def _sections(sections: dict[str, list[str]], locale: Locale) -> Iterator[str]:
    for name, entries in sections.items():
        if entries:
            yield from ("", f"{locale.say(f'diff.section.{name}')} ({len(entries)})")
            yield from (f"  {entry}" for entry in entries)


def _term(change: TermChange, locale: Locale) -> str:
    # The totals and vintages have keys for programs, but no symbol that a reader knows.
    keyed = change.symbol in ("total_tco2e", "claim") or change.symbol.isdecimal()
    name = change.title if keyed else f"{change.title} ({change.symbol})"
    line = f"{name}: {locale.show(change.old)} → {locale.show(change.new)} {change.unit}".rstrip()
    if change.change is None:
        return line
    return f"{line} ({'+' * (change.change > 0)}{locale.number(change.change)})"


def _finding(change: FindingChange, locale: Locale) -> str:
    def word(state: str | None) -> str:
        key = "review.action.waive" if state == "waived" else f"words.status.{state}"
        return "–" if state is None else locale.say(key)

    return f"{change.rule}: {word(change.old)} → {word(change.new)}. {change.message}"


def _input(change: InputChange, locale: Locale) -> str:
    # Numbers are printed in full: an input's last digit may be all that changed.
    values = (
        f"{value:.15g}" if isinstance(value, float) else locale.show(value)
        for value in (change.old, change.new)
    )
    return f"{change.name}: {' → '.join(values)}"


def _file(change: InputChange, locale: Locale) -> str:
    hashes = (locale.show(digest and digest[:_SHORT_HASH]) for digest in (change.old, change.new))
    return f"{change.name}: {' → '.join(hashes)}"
