"""Sentences about a result that several formats share."""

import posixpath
import re
from dataclasses import replace

from dictamen.exhibits import Place
from dictamen.language import Locale
from dictamen.result.model import Citation, Result

# Control characters, and those that reorder text on screen.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
# CI runners obey a log line that starts with "::", or that holds "##[".
_CI_COMMAND = re.compile(r"^\s*:(?=:)|##(?=(?:vso)?\[)")


def printable(words: str) -> str:
    """One line in which nothing can drive a terminal or a CI runner, or break a markup format."""
    line = _UNPRINTABLE.sub(lambda match: " " if match[0].isspace() else "\ufffd", words)
    return _CI_COMMAND.sub(r"\g<0> ", line)


def clause(source: Citation) -> str:
    mark = "§" if source.section[:1].isdecimal() else ""
    return f"{source.document}, {mark}{source.section}"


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


def opinions(result: Result) -> str:
    """The opinion before and after the review."""
    say = result.locale.say
    before = result.review.opinion_before if result.review else result.opinion
    words = [say(f"words.opinion.{opinion}") for opinion in (before, result.opinion)]
    return say("review.opinions", before=words[0], after=words[1])
