"""An open finding headed by what is wrong. Its rule's title says the opposite: what should hold."""

import re
from dataclasses import dataclass

from dictamen.language import Locale
from dictamen.result.model import Finding
from dictamen.result.plain import without_title

_MOST_NEEDS = 3
_LONGEST = 140
_CHOICE = re.compile(r"[a-z][a-z0-9_]*")
_SENTENCE_END = re.compile(r"(?<=\w{4}\.) (?=[A-ZÁÉÍÓÚ])")


@dataclass(frozen=True, slots=True)
class Headline:
    """The `fault`, with its subject; the `rest` of the message; and the `values` that were read."""

    fault: str
    rest: str = ""
    values: str = ""


def subject_words(finding: Finding) -> str:
    """As its message names it: a choice, such as a type of waste, by its label and not its id."""
    subject, (label, mark, _) = finding.subject or "", finding.message.partition(": ")
    return label if mark and _CHOICE.fullmatch(subject) else subject


def headline(finding: Finding, locale: Locale) -> Headline:
    lead = f"{subject_words(finding)}: " if finding.subject else ""
    words = finding.message.removeprefix(lead)
    causes = locale.say("findings.causes").partition("{")[0]
    if finding.fault:
        rest = words.removeprefix(finding.fault).strip() if finding.status == "fail" else ""
        values, mark, named = rest.partition(causes)
        return Headline(lead + finding.fault, mark + named, values.strip())
    unmet = locale.say("findings.not_met", title=finding.title, found="").strip()
    if words.startswith(unmet):
        fault = locale.say("findings.headline.not_met", title=finding.title)
        return Headline(lead + fault, values=words.removeprefix(unmet).strip())
    words, mark, named = without_title(words, finding.title).partition(f" {causes}")
    asked = finding.pointers[:1] and finding.pointers[0].startswith("/statements/")
    if finding.question and (asked or (finding.statement and not finding.needs)):
        awaits = words.startswith(locale.say("findings.needs_answer").partition("{")[0])
        words = f"{locale.say('findings.no_answer') if awaits else words} {finding.question}"
    elif finding.needs and words.startswith(locale.say("findings.needs").partition("{")[0]):
        words = _lacking(finding, locale) or words
    elif len(words) > _LONGEST and (end := _SENTENCE_END.search(words)):
        words, mark = words[: end.start()], words[end.end() :] + mark
    return Headline(lead + words, (mark + named).strip())


def _lacking(finding: Finding, locale: Locale) -> str | None:
    data = (need for need in finding.needs if not need.pointer.startswith("/statements/"))
    labels = list(dict.fromkeys(need.label for need in data))
    if more := labels[_MOST_NEEDS:]:
        labels[_MOST_NEEDS:] = [locale.say("words.and_more", count=len(more))]
    return locale.say("findings.headline.lacking", fields=labels) if labels else None
