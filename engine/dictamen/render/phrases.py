"""Sentences about a result that several formats share."""

import posixpath
import re
from dataclasses import asdict, replace

from dictamen.exhibits import Place
from dictamen.language import Locale
from dictamen.result.model import Citation, CitedEvidence, Result

# Control characters, and those that reorder text on screen.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
# CI runners obey a log line that starts with "::", or that holds "##[".
_CI_COMMAND = re.compile(r"^\s*:(?=:)|##(?=(?:vso)?\[)")
_MOST_NAMED = 8


def printable(words: str) -> str:
    """One line in which nothing can drive a terminal or a CI runner, or break a markup format."""
    line = _UNPRINTABLE.sub(lambda match: " " if match[0].isspace() else "\ufffd", words)
    return _CI_COMMAND.sub(r"\g<0> ", line)


def clause(source: Citation) -> str:
    return source.shown


def place(where: Place) -> str:
    if where.line is None:
        return where.file
    last = f"-{where.last_line}" if where.last_line not in (None, where.line) else ""
    return f"{where.file}:{where.line}{last}"


def beside(result: Result, where: Place) -> Place:
    """A place that the dossier names relative to itself, as a path from where the check ran."""
    return replace(where, file=posixpath.join(posixpath.dirname(result.dossier), where.file))


def tonnes(value: float, locale: Locale, decimals: int = 0) -> str:
    return f"{locale.number(value, decimals)} tCO2e"


def claim_gap(result: Result) -> str | None:
    """How the claim stands against the recomputed total."""
    locale, gap, share = result.locale, result.claim.difference_tco2e, result.claim.difference_share
    if gap is None:
        return None
    if abs(gap) < 1:
        return locale.say("summary.claim_matches")
    if (
        gap < 0
        and result.reductions
        and result.claim.total_tco2e == result.reductions.creditable_tco2e
    ):
        return locale.say("summary.claim_is_creditable")
    amount = tonnes(abs(gap), locale)
    if share is not None:
        amount += f" ({locale.percent(abs(share), 1)})"
    return locale.say("summary.claim_above" if gap > 0 else "summary.claim_below", amount=amount)


def rests_on(result: Result) -> str:
    return result.locale.say("evidence.rests_on", **asdict(result.rests_on))


def evidence_counts(result: Result) -> dict[str, int]:
    return {
        "documents": len(result.evidence),
        "on_file": sum(entry.state == "verified" for entry in result.evidence),
        "citations": len(result.citations),
        "quoted": sum(cited.state == "quoted" for cited in result.citations),
    }


def evidence_seen(result: Result) -> str | None:
    """How much of what the dossier cites was there to be read."""
    if not (result.evidence or result.citations):
        return None
    return result.locale.say("evidence.seen", **evidence_counts(result))


def cited_place(cited: CitedEvidence, locale: Locale) -> str:
    page = cited.page or str(cited.found_on_page or "")
    where = locale.say("report.at_page", page=page) if page and page[0].isdecimal() else page
    return ", ".join(filter(None, (cited.id, cited.cell or where)))


def cited(cited: CitedEvidence, locale: Locale) -> str:
    """A citation with its quote, and what became of it."""
    words = f" {locale.say('evidence.marks', quote=cited.quote)}" if cited.quote else ""
    return f"{cited_place(cited, locale)}{words} ({locale.say(f'evidence.state.{cited.standing}')})"


def draft(result: Result) -> str | None:
    """What a report says while requests are open."""
    if not result.draft:
        return None
    waiting = [request.number for request in result.request_log if request.blocks]
    named = ", ".join(waiting[:_MOST_NAMED]) + ("…" if waiting[_MOST_NAMED:] else "")
    return result.locale.say("review.draft_because", count=len(waiting), numbers=named)


def whose(result: Result) -> str:
    """Whose opinion it is."""
    if result.issuer is None:
        return result.locale.say("words.screening")
    if result.draft:  # The name ends a sentence, whose full stop serves for "S.A." too.
        return result.locale.say("review.draft_by", name=result.issuer.name.rstrip("."))
    return result.locale.say("review.issued_by", name=result.issuer.name)


def opinions(result: Result) -> str:
    """The opinion before and after the review."""
    say = result.locale.say
    before = result.review.opinion_before if result.review else result.opinion
    words = [say(f"words.opinion.{opinion}") for opinion in (before, result.opinion)]
    said = say("review.opinions", before=words[0], after=words[1])
    return f"{said} {say('review.draft')}. {draft(result)}" if result.draft else said
