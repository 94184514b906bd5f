"""A sheet's name: its title within Excel's 31 characters, and still a whole phrase."""

import re

LONGEST_NAME = 31
# The words before which a title can end. Those of the second kind lean on the word before them.
_JOINT = re.compile(
    r" (?=(?:and|against|by|for|in|with|without|behind|y|frente|por|para|en|con|sin|según"
    r"|(of|de|del)) )"
)
_AND = re.compile(" (?:and|y) ")


def short_name(title: str, longest: int = LONGEST_NAME) -> str:
    """In `Daily totals: flare` the id is kept, and the words before it give way."""
    whole = _plain(title)
    if len(whole) <= longest:
        return whole
    words, _, owner = map(_plain, title.partition(": "))
    if not owner:
        return _phrase(words, longest)
    room = max(longest - len(owner) - 1, len(words.partition(" ")[0]))
    return f"{_phrase(words, room)} {owner}"[:longest].strip()


def _plain(title: str) -> str:
    """Only letters, digits and spaces: a name goes into formulas, and may hold a user's id."""
    return " ".join(re.sub(r"[^\w -]|[\U00010000-\U0010ffff]", " ", title).split())


def _phrase(words: str, longest: int) -> str:
    if len(words) <= longest:
        return words
    joints = [joint for joint in _JOINT.finditer(words) if joint.start() <= longest]
    if not joints:
        return words[: longest + 1].rpartition(" ")[0] or words[:longest]
    phrase = words[: joints[-1].start()]
    return _AND.split(phrase)[0] if joints[-1][1] else phrase
