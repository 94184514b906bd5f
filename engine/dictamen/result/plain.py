"""Sentences for a reader who has never seen the dossier's file: labels in place of field paths."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from typing import get_args

from pydantic import BaseModel

from dictamen.dossier import pointers
from dictamen.dossier.fields import field_label, label_at
from dictamen.language import Locale, Text
from dictamen.result.model import Finding
from dictamen.rulebook.pack import Pack

# Not part of a file's name, an address or an id with hyphens.
_NAME = re.compile(
    r"(?<![\w/.@-])[a-z][a-z0-9_]*(?:\[\d+\]|\.[a-zA-Z0-9_]+(?:-\w+)*)*(?![\w/@-]|\.\w)"
)
_LONGEST_QUESTION = 160
# Names of fields or choices that are Spanish words as well.
_SPANISH_TOO = re.compile(
    ".{1,3}|capital|error|factor|final|legal|material|natural|plausible|real|sector|simple|total"
    "|variable"
)


@dataclass(frozen=True)
class PlainWords:
    """`dossier` is the model or its plain data; it gives the ids of list items."""

    pack: Pack
    dossier: object
    locale: Locale

    def sentence(self, words: str) -> str:
        """A lone word may be the user's own, such as a device's id, and is left as it is."""

        def label(name: re.Match[str]) -> str:
            known = self.locale.language == "es" and name[0] in self.pack.statements
            return self._label(name[0], name[0].isalnum() and not known) or name[0]

        return _NAME.sub(label, words)

    def fault_first(self, finding: Finding, message: str | None = None) -> str:
        """An open finding's message. One that starts with its requirement has that put last."""
        lead = f"{finding.subject}: " if finding.subject else ""
        words = (message or finding.message).removeprefix(lead)
        fault = without_title(words, finding.title)
        if fault == words:
            return self.sentence(lead + words)
        asks = self.locale.say(f"report.asks.{finding.severity}")
        return f"{lead}{self.sentence(finding.fault or fault)}\n{asks} {finding.title}."

    def remedy(self, words: str) -> str:
        """A rule's advice has no words of the user's, so in Spanish an English one is a field."""

        def label(name: re.Match[str]) -> str:
            prose = self.locale.language == "en" or _SPANISH_TOO.fullmatch(name[0])
            return self._label(name[0], bool(prose) and name[0].isalnum()) or name[0]

        return _NAME.sub(label, words)

    def trail(self, pointer: str) -> str:
        """`Containers › C-7 › Net mass`."""
        model, keys = self.pack.protocol.model, pointers.split(pointer)
        if keys[1:] and keys[0] == "statements" and keys[1] in self.pack.statements:
            question = self.locale.say(self.pack.question(keys[1]))
            return question[:_LONGEST_QUESTION] + "…" * (len(question) > _LONGEST_QUESTION)
        words, above = [], None
        for depth, key in enumerate(keys, 1):
            at = pointers.join(keys[:depth])
            label = label_at(model, at)[0]
            named = label is not above and label.en
            words.append(self.locale.say(label) if named else self._item(at, key))
            above = label
        return " › ".join(word for word, _ in groupby(words))

    def _item(self, pointer: str, key: str) -> str:
        try:
            owner = pointers.resolve(self.dossier, pointers.parent(pointer))
            item = pointers.resolve(self.dossier, pointer)
        except (AttributeError, ValueError):
            return key
        if not (key.isdecimal() and isinstance(owner, list | tuple)):
            return key
        name = item.get("id") if isinstance(item, dict) else getattr(item, "id", None)
        return str(name or int(key) + 1)

    def _label(self, name: str, is_prose: bool) -> str | None:
        keys = re.findall(r"[^.\[\]]+", name)
        model: type[BaseModel] = self.pack.protocol.model
        if is_prose:
            return None
        labels = _labels(model)
        if keys[0] in model.model_fields and (not keys[1:] or _continues(keys, labels)):
            words = self.trail(pointers.join(keys))
        elif name in self.pack.statements:
            words = self.trail(pointers.child("/statements", name))
        elif all(key in labels or key.isdecimal() for key in keys):
            words = " › ".join(self.locale.say(labels[k][0]) if k in labels else k for k in keys)
        elif name in self.pack.choices:
            words = self.locale.say(self.pack.choices[name].label)
        else:
            return None
        return self.locale.say("evidence.marks", quote=words)


def without_title(words: str, title: str) -> str:
    for joint in (". ", ": "):
        if words.startswith(title + joint):
            rest = words.removeprefix(title + joint)
            return rest[:1].upper() + rest[1:]
    return words


def _continues(keys: list[str], labels: dict[str, list[Text]]) -> bool:
    """`site.csv` is a file, though `site` is a section."""
    return keys[1] in labels or keys[1].isdecimal() or keys[0] == "statements"


@cache
def _labels(model: type[BaseModel]) -> dict[str, list[Text]]:
    """Those of every field below the model, by its name."""
    labels = defaultdict(list)
    for inner in _models(model, set()):
        for name in inner.model_fields:
            labels[name].append(field_label(inner, name)[0])
    return dict(labels)


def _models(annotation: object, seen: set[object]) -> Iterator[type[BaseModel]]:
    parts = get_args(annotation)
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        if annotation in seen:
            return
        seen.add(annotation)
        yield annotation
        parts = tuple(info.annotation for info in annotation.model_fields.values())
    for part in parts:
        yield from _models(part, seen)
