"""Walking a page's tree and writing its blocks into a Word document."""

import base64
import io
import re
from dataclasses import dataclass, replace
from typing import Any
from xml.etree.ElementTree import Element

from docx.enum.section import WD_SECTION
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.shared import Mm, RGBColor

from dictamen.language import Locale
from dictamen.render.word.styles import GREY, WIDTH_MM, element
from dictamen.render.word.tree import classes, words
from dictamen.render.word.widths import cells_of, column_widths, span_of, text_style

_HEADINGS = {
    "h1": "Title",
    "h2": "Heading 1",
    "h3": "Heading 2",
    "h4": "Heading 3",
    "h5": "Heading 3",
    "figcaption": "Caption",
}
_BLOCKS = {"article", "section", "div", "p", "figure", "nav", "table", "ul", "ol", "li", *_HEADINGS}
_BY_CLASS = {"word": "Opinion", "tonnes": "Tonnes", "what": "Finding", "signer": "Signatory"}
_FAINT = {"where", "note", "lead", "muted", "unit", "label", "kicker"}
_MARKS = {
    "1D6B45": ("pass",),
    "A3232C": ("fail", "error", "invalid"),
    "8A5A00": ("missing", "incomplete", "advisory"),
}
# Spans that the style sheets set on a line of their own, or apart from their neighbours.
_OWN_LINE = ("rests", "remedy")
_LOGO_MM = (44, 14)


@dataclass(frozen=True, slots=True)
class _Look:
    style: str = "Normal"
    bold: bool = False
    colour: str | None = None
    right: bool = False


class Writer:
    def __init__(self, document: Any, locale: Locale) -> None:
        self.document, self.locale = document, locale
        # Looking a style up by name for each paragraph would take most of the time.
        self.styles = {style.name: style.style_id for style in document.styles}
        self.paragraph: Any = None
        self.space = ""
        self.sections = 0

    def blocks(self, parent: Element, into: Any, look: _Look | None = None) -> None:
        look = look or _Look()
        self.paragraph = None
        self._inside(parent, into, look)
        self.paragraph = None

    def _inside(self, parent: Element, into: Any, look: _Look) -> None:
        self._text(parent.text, into, look)
        for child in parent:
            if child.tag in _BLOCKS:
                self._block(child, into, look)
            elif child.tag == "br" or set(classes(child)) & set(_OWN_LINE):
                self.space = "\n"
            if child.tag == "img":
                self._picture(child, into, look)
            elif child.tag not in (*_BLOCKS, "svg", "style"):
                self._inside(child, into, _inline(child, look))
                self.space = self.space or " " * ("facts" in classes(parent)) * 4
            self._text(child.tail, into, look)

    def _block(self, block: Element, into: Any, look: _Look) -> None:
        names = classes(block)
        if "running" in names:
            self._running(block)
        elif block.tag == "nav":
            self._contents(block)
        elif block.tag == "table":
            if "signers" in names:
                into.paragraphs[-1].paragraph_format.keep_with_next = True
            self._table(block, into)
        elif "urgent" in names:
            for part in block:
                self._inside(part, into, look)
                self.space = "  "
        else:
            self.blocks(block, into, _styled(block, look))
        self.paragraph = None

    def _open(self, into: Any, look: _Look) -> Any:
        if self.paragraph is None:
            blank = into is not self.document and not into.paragraphs[-1].runs
            self.paragraph = into.paragraphs[-1] if blank else into.add_paragraph()
            self.paragraph._p.style, self.space = self.styles[look.style], ""
            if look.right:
                self.paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        return self.paragraph

    def _text(self, written: str | None, into: Any, look: _Look) -> None:
        """White space collapses as in a browser."""
        spaced = re.sub(r"[ \t\r\n]+", " ", written or "")
        if spaced.startswith(" "):
            self.space = self.space or " "
        if bare := spaced.strip(" "):
            paragraph = self._open(into, look)
            run = paragraph.add_run(self.space + bare)
            if look.bold:
                run.bold = True
            if look.colour:
                run.font.color.rgb = RGBColor.from_string(look.colour)
            self.space = " " if spaced.endswith(" ") else ""

    def _picture(self, image: Element, into: Any, look: _Look) -> None:
        png = io.BytesIO(base64.b64decode(image.get("src", "").partition(",")[2]))
        shape = self._open(into, look).add_run().add_picture(png)
        wide, tall = (WIDTH_MM, 235) if "plot" in classes(image) else _LOGO_MM
        scale = min(Mm(wide) / shape.width, Mm(tall) / shape.height)
        shape.width, shape.height = round(shape.width * scale), round(shape.height * scale)
        shape._inline.docPr.set("descr", image.get("alt", ""))

    def _table(self, source: Element, into: Any) -> None:
        rows = [row for row in source.iter("tr") if cells_of(row)]
        for row in rows if "waterfall" in classes(source) else ():
            row.remove(cells_of(row)[-1])
        if not rows:
            return
        widths = [Mm(width) for width in column_widths(source, rows)]
        table = into.add_table(0, len(widths))
        table.autofit = False
        if "signers" not in classes(source):
            table._tbl.tblStyle_val = self.styles["Report Table"]
        for column, width in zip(table.columns, widths, strict=True):
            column.width = width
        style = text_style(rows)
        for row in rows:
            whole = "thread" not in classes(source) or "long" not in classes(row)
            self._row(row, table.add_row(), style, whole=whole)
        # Word would join two tables that touch.
        gap = into.add_paragraph().paragraph_format
        gap.space_after, gap.line_spacing = 0, Mm(1.5)

    def _row(self, source: Element, row: Any, style: str, *, whole: bool) -> None:
        cells, column = row.cells, 0
        heads = all(cell.tag == "th" for cell in cells_of(source))
        for name in ("cantSplit",) * whole + ("tblHeader",) * heads:
            row._tr.get_or_add_trPr().append(element(name))
        for cell in cells:
            cell.paragraphs[0]._p.style = self.styles[style]
        for cell in cells_of(source):
            target, span = cells[column], span_of(cell)
            if span > 1:
                target = target.merge(cells[column + span - 1])
            bold = heads or bool({"total", "heading", "document"} & set(classes(source)))
            look = _Look(style, bold, right="number" in classes(cell))
            self.blocks(cell, target, _styled(cell, look))
            if heads:
                target._tc.get_or_add_tcPr().append(element("shd", val="clear", fill="E9EEF2"))
            column += span

    def _running(self, marker: Element) -> None:
        document, say = self.document, self.locale.say
        section = document.add_section(WD_SECTION.NEW_PAGE) if self.sections else None
        section, self.sections = section or document.sections[0], self.sections + 1
        for part, name in ((section.header, "data-header"), (section.footer, "data-footer")):
            part.is_linked_to_previous = False
            part.paragraphs[0].text = marker.get(name, "")
        foot = section.footer.paragraphs[0]
        foot.paragraph_format.tab_stops.add_tab_stop(Mm(WIDTH_MM), WD_TAB_ALIGNMENT.RIGHT)
        counters = {"PAGE": f"\t{say('report.page')} ", "NUMPAGES": f" {say('report.page_of')} "}
        for code, before in counters.items():
            foot.add_run(before)
            _field(foot, "begin", code)
            foot.add_run("1")
            _field(foot, "end")

    def _contents(self, nav: Element) -> None:
        """A table of contents that Word fills with page numbers when it is updated."""
        self._text(words(nav[0]), self.document, _Look("Caption"))
        links = nav.findall("a")
        for link in links:
            paragraph = self.document.add_paragraph()
            if link is links[0]:
                _field(paragraph, "begin", r'TOC \o "1-1" \h')
            paragraph.add_run("  ".join(part.strip() for part in link.itertext()))
            if link is links[-1]:
                _field(paragraph, "end")


def _field(paragraph: Any, edge: str, code: str = "") -> None:
    paragraph.add_run()._r.append(element("fldChar", fldCharType=edge))
    if code:
        instruction = element("instrText")
        instruction.text = code
        paragraph.add_run()._r.append(instruction)
        _field(paragraph, "separate")


def _styled(block: Element, look: _Look) -> _Look:
    names = classes(block)
    style = _HEADINGS.get(block.tag) or next((_BY_CLASS[n] for n in names if n in _BY_CLASS), None)
    if style is None and _FAINT & set(names):
        style = "Table Note" if look.style.startswith("Table") else "Note"
    # A cell of tonnes is an ordinary cell.
    return replace(look, style=style) if style and (block.tag, style) != ("td", "Tonnes") else look


def _inline(span: Element, look: _Look) -> _Look:
    names = set(classes(span))
    if "mark" in names:
        colour = next((code for code, kinds in _MARKS.items() if names & set(kinds)), GREY)
        return replace(look, bold=True, colour=colour)
    if names & _FAINT:
        return replace(look, colour=GREY)
    return replace(look, bold=True) if span.tag in ("b", "strong") or "stamp" in names else look
