"""Rows written in the less usual formats that loggers and spreadsheets save."""

import datetime as dt
from html import escape

from signal_support import Percent, zipped


def wrapped(text, ending=""):
    """Each line as one quoted cell."""
    return "".join('"' + line.replace('"', '""') + f'"{ending}\n' for line in text.splitlines())


def aligned(rows, side):
    widths = [max(len(str(cell)) for cell in column) + 3 for column in zip(*rows, strict=True)]
    lines = (zip(row, widths, strict=True) for row in rows)
    return "".join("".join(f"{cell!s:{side}{n}}" for cell, n in line) + "\n" for line in lines)


def web_page(rows):
    lines = ("<tr>" + "".join(f"<td>{escape(str(c))}&nbsp;</td>" for c in row) for row in rows)
    return "<html><style>td {color: red}</style><table>\n" + "\n".join(lines) + "</table></html>"


def old_xml(rows):
    def cell(value):
        if isinstance(value, dt.datetime):
            return f'<Cell><Data ss:Type="DateTime">{value.isoformat()}.000</Data></Cell>'
        kind = "Number" if isinstance(value, int | float) else "String"
        return f'<Cell><Data ss:Type="{kind}">{escape(str(value))}</Data></Cell>'

    body = "\n".join(f"<Row>{''.join(map(cell, row))}</Row>" for row in rows)
    sheet = f'<Worksheet ss:Name="Log"><Table>{body}</Table></Worksheet>'
    return f'<?xml version="1.0"?>\n<Workbook xmlns:ss="urn:ss">{sheet}</Workbook>'


def open_document(rows):
    def cell(value):
        if isinstance(value, dt.date):
            typed = f'office:value-type="date" office:date-value="{value.isoformat()}"'
        elif isinstance(value, dt.time):
            typed = f'office:value-type="time" office:time-value="PT{value:%HH%MM%SS}"'
        elif isinstance(value, int | float):
            kind = "percentage" if isinstance(value, Percent) else "float"
            typed = f'office:value-type="{kind}" office:value="{value}"'
        else:
            return f"<table:table-cell><text:p>{escape(value)}</text:p></table:table-cell>"
        return f"<table:table-cell {typed}/>"

    rest = '<table:table-cell table:number-columns-repeated="16000"/>'
    body = "".join(
        f"<table:table-row>{''.join(map(cell, r))}{rest}</table:table-row>" for r in rows
    )
    body += f'<table:table-row table:number-rows-repeated="1048000">{rest}</table:table-row>'
    content = f'<office:body><table:table table:name="Log">{body}</table:table></office:body>'
    return zipped({"content.xml": content})
