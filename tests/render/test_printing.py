import io

import pytest
from pypdf import PdfReader

from dictamen import InputError
from dictamen.render.browser import print_with
from dictamen.render.printing import print_pdf


def test_printing_reads_no_file_that_a_page_names(tmp_path):
    note, style = tmp_path / "note.txt", tmp_path / "style.css"
    note.write_text("private")
    style.write_text('p::after { content: " private" }')
    page = f"""<link rel="attachment" href="{note.as_uri()}">
        <link rel="stylesheet" href="{style.as_uri()}"><p>public</p>"""
    reader = PdfReader(io.BytesIO(print_pdf(page)))
    assert reader.pages[0].extract_text() == "public"
    assert not reader.attachments


def test_a_character_that_no_font_has_is_spelt_out():
    reader = PdfReader(io.BytesIO(print_pdf("<p>a\U0010fffdb</p>")))
    assert reader.pages[0].extract_text() == "a[U+10FFFD]b"


def test_a_browser_that_does_not_start_is_named(tmp_path):
    with pytest.raises(InputError, match=r"edge-that-is-gone.*DICTAMEN_BROWSER"):
        print_with(str(tmp_path / "edge-that-is-gone"), "<p>a</p>")
