import io

from pypdf import PdfReader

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
