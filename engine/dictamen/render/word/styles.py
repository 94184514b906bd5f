"""The page and the named styles, so that a body can restyle the whole document in Word."""

from typing import Any

from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from dictamen.language import Locale

WIDTH_MM = 178
NAVY, GREY = "12344A", "5B6470"
_FONT = "Arial"
# Size and space before and after, in points; colour; bold.
_PARAGRAPHS = {
    "Normal": (9.5, 0, 4, "1C232B", False),
    "Title": (19, 2, 4, NAVY, True),
    "Heading 1": (15, 18, 6, NAVY, True),
    "Heading 2": (12, 12, 4, NAVY, True),
    "Heading 3": (10.5, 9, 3, NAVY, True),
    "Caption": (10.5, 10, 3, NAVY, True),
    "Header": (7.5, 0, 0, GREY, False),
    "Footer": (7.5, 0, 0, GREY, False),
    "Opinion": (20, 8, 0, "1C232B", True),
    "Tonnes": (17, 0, 0, NAVY, True),
    "Finding": (10, 8, 1, "1C232B", True),
    "Note": (8.5, 2, 3, GREY, False),
    "Table Text": (8.5, 1, 1, "1C232B", False),
    "Table Note": (7.5, 0, 1, GREY, False),
    "Table Small": (7, 1, 1, "1C232B", False),
    "Signatory": (9.5, 46, 2, "1C232B", False),
}
_KEPT_WITH_NEXT = ("Caption", "Opinion", "Finding")
_TABLE = f"""<w:style {nsdecls("w")} w:type="table" w:customStyle="1" w:styleId="ReportTable">
<w:name w:val="Report Table"/><w:basedOn w:val="TableNormal"/><w:tblPr><w:tblBorders>
<w:bottom w:val="single" w:sz="4" w:color="D9DDE2"/>
<w:insideH w:val="single" w:sz="4" w:color="D9DDE2"/></w:tblBorders>
<w:tblCellMar><w:left w:w="50" w:type="dxa"/><w:right w:w="50" w:type="dxa"/></w:tblCellMar>
</w:tblPr></w:style>"""


def element(tag: str, **attributes: str) -> Any:
    return OxmlElement(f"w:{tag}", {qn(f"w:{name}"): value for name, value in attributes.items()})


def set_up(document: Any, locale: Locale) -> None:
    section = document.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = Mm((210 - WIDTH_MM) / 2)
    section.top_margin = section.bottom_margin = Mm(20)
    section.header_distance = section.footer_distance = Mm(10)
    for name, (size, before, after, colour, bold) in _PARAGRAPHS.items():
        if name not in document.styles:
            document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = document.styles[
                "Normal"
            ]
        style = document.styles[name]
        # The template's theme fonts, rules and tab stops would prevail over ours.
        for inherited in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs"):
            inherited.getparent().remove(inherited)
        style.font.name, style.font.size, style.font.bold = _FONT, Pt(size), bold
        style.font.color.rgb = RGBColor.from_string(colour)
        form = style.paragraph_format
        form.space_before, form.space_after, form.line_spacing = Pt(before), Pt(after), 1.0
        if name in _KEPT_WITH_NEXT:
            form.keep_with_next = True
    rule = element("pBdr")
    rule.append(element("top", val="single", sz="6", space="3", color="1C232B"))
    signatory = document.styles["Signatory"]
    signatory.element.pPr.insert(0, rule)
    signatory.paragraph_format.right_indent = Mm(6)
    language = element("lang", val=locale.tag.replace("_", "-"))
    document.styles["Normal"].element.rPr.append(language)
    document.styles.element.append(parse_xml(_TABLE))
