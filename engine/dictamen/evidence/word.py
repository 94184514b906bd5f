"""Word files as lines of text, with tracked changes accepted. All of this runs `isolated`."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import qn

_VALUE = qn("w:val")
_CHARACTERS = {qn("w:tab"): " ", qn("w:br"): "\n", qn("w:cr"): "\n", qn("w:noBreakHyphen"): "-"}
# Settings, text that was taken out, and the second copy that Word keeps of each text box.
_UNSEEN = ("}pPr", "}del", "}moveFrom", "}Fallback")
_WITHDRAWING = {qn("w:vanish"), qn("w:strike"), qn("w:dstrike")}
_MARGINS = re.compile(r"/word/(footnotes|endnotes|header\d*|footer\d*)\.xml")
_LETTERS = 26


def pages(path: str) -> list[tuple[str, None, bool]]:
    document = docx.Document(path)
    parts = {str(part.partname): part for part in document.part.package.iter_parts()}
    numbering = parts.get("/word/numbering.xml")
    headings = _Headings(document.styles.element, numbering and parse_xml(numbering.blob))
    margins = [parse_xml(parts[name].blob) for name in sorted(parts) if _MARGINS.fullmatch(name)]
    lines = [line for root in (document.element.body, *margins) for line in _lines(root, headings)]
    return [("\n".join(lines), None, False)]


class _Headings:
    """Word does not store the number of a heading, but counts as it shows them."""

    def __init__(self, styles: Any, numbering: Any) -> None:
        self.styles = {style.get(qn("w:styleId")): style for style in styles.findall(qn("w:style"))}
        self.lists: dict[str, list[Any]] = {}
        self.counts: dict[Any, list[int]] = defaultdict(list)
        if numbering is not None:
            kinds = numbering.findall(qn("w:abstractNum"))
            levels = {kind.get(qn("w:abstractNumId")): kind.findall(qn("w:lvl")) for kind in kinds}
            for entry in numbering.findall(qn("w:num")):
                kind = _setting([entry], "abstractNumId")
                self.lists[entry.get(qn("w:numId"))] = levels.get(kind, [])

    def number(self, paragraph: Any) -> str:
        owners = [paragraph]
        style = self.styles.get(_setting(owners, "pPr/pStyle"))
        while style is not None and style not in owners:
            owners.append(style)
            style = self.styles.get(_setting([style], "basedOn"))
        levels = self.lists.get(_setting(owners, "pPr/numPr/numId"), [])
        depth = int(_setting(owners, "pPr/numPr/ilvl") or 0)
        if depth >= len(levels) or not _setting(owners, "pPr/outlineLvl"):
            return ""
        counts = self.counts[levels[0]]
        counts[:] = [*counts, *[0] * len(levels)][: depth + 1]
        counts[depth] += 1
        shown = _setting([levels[depth]], "lvlText")
        for index, (level, count) in enumerate(zip(levels, counts, strict=False), start=1):
            nth = max(count, 1) - 1 + int(_setting([level], "start") or 1)
            lettered = _setting([level], "numFmt").endswith("Letter")
            mark = chr(ord("A") + (nth - 1) % _LETTERS) if lettered else str(nth)
            shown = shown.replace(f"%{index}", mark)
        return f"{shown} "


def _setting(owners: list[Any], path: str) -> str:
    steps = "/".join(qn(f"w:{step}") for step in path.split("/"))
    found = (owner.find(steps) for owner in owners)
    return next((str(element.get(_VALUE)) for element in found if element is not None), "")


def _lines(parent: Any, headings: _Headings) -> Iterator[str]:
    for element in parent:
        if element.tag == qn("w:p"):
            yield headings.number(element) + "".join(_characters(element))
        elif element.tag == qn("w:tr"):
            yield "\t".join(_lines(element, headings))
        elif element.tag == qn("w:tc"):
            # A table within a cell keeps its rows.
            joint = " " if element.find(qn("w:tbl")) is None else "\n"
            words = joint.join(_lines(element, headings))
            yield " ".join(words.split()) if joint == " " else f"\n{words}\n"
        elif not str(element.tag).endswith(_UNSEEN):
            yield from _lines(element, headings)


def _characters(parent: Any) -> Iterator[str]:
    for element in parent:
        if str(element.tag).endswith("}t"):
            yield element.text or ""
        elif element.tag in _CHARACTERS:
            yield _CHARACTERS[element.tag]
        elif not str(element.tag).endswith(_UNSEEN) and not _is_withdrawn(element):
            yield from _characters(element)
            yield "\n" if element.tag == qn("w:p") else ""


def _is_withdrawn(run: Any) -> bool:
    """Hidden or struck out: a reader of the page would not take it as said."""
    look = run.find(qn("w:rPr"))
    marks = () if look is None else (mark for mark in look if mark.tag in _WITHDRAWING)
    return any(mark.get(_VALUE) not in ("0", "false", "off") for mark in marks)
