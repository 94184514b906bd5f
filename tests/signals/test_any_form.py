"""One plant's readings, written in random combinations of forms, always give the same tonnes."""

import datetime as dt
import gzip
import json
import random

import pytest

from dictamen import check
from log_forms import aligned, old_xml, open_document, web_page, wrapped
from signal_support import Percent, workbook, zipped
from support import FIXTURES, load

START = dt.datetime(2013, 3, 11)
NAMES, UNITS = ["Flujo", "Metano", "Temp. quemador"], ["Nm³/h", "%", "°C"]
# Methane destroyed in an enclosed flare, less oxidation in the cover: equations 5.1 to 5.4.
TCO2E_PER_NM3_OF_METHANE = 0.995 * 0.717 / 1000 * 21 * 0.9 * 0.93


def plant():
    """Three days of a flare, with a stop of two hours."""
    draw, rows = random.Random(0), []
    for n in range(3 * 96):
        flow = 0 if 100 <= n < 108 else draw.randrange(9000, 13000) / 10
        readings = flow, draw.randrange(450, 550) / 10, draw.randrange(840, 900)
        rows.append((START + dt.timedelta(minutes=15 * n), *readings))
    return rows


ROWS = plant()
STAMPS = {
    "iso": lambda t: [t],
    "day first": lambda t: [f"{t:%d/%m/%Y %H:%M}"],
    "month first": lambda t: [f"{t:%m/%d/%y %I:%M} {'AP'[t.hour // 12]}M"],
    "points": lambda t: [f"{t:%d.%m.%Y %H.%M.%S}"],
    "unix": lambda t: [int(t.replace(tzinfo=dt.UTC).timestamp()) + 6 * 3600],
    "zone": lambda t: [f"{t:%Y-%m-%dT%H:%M:%S}-06:00[America/Mexico_City]"],
    "jitter": lambda t: [t + dt.timedelta(seconds=t.minute // 3)],
    "two columns": lambda t: [t.date(), t.time()],
    "hhmm": lambda t: [f"{t:%d-%m-%Y}", f"{t:%H%M}"],
    "h": lambda t: [f"{t.day}-mar-2013", f"{t:%Hh%M}"],
    "date once": lambda t: [t.date() if t.time() == dt.time() else "", t.time()],
}
SHEETS = ("xlsx", "ods", "xml")


class Writer:
    """Draws a form, and writes the plant's log in it."""

    def __init__(self, seed):
        self.draw = draw = random.Random(seed)
        self.kind = draw.choice([",", ";", "\t", "|", "quoted", "aligned", "html", *SHEETS])
        self.stamp = draw.choice(list(STAMPS))
        self.shape = draw.choice(["wide", "wide", "stacked", "turned", "long", "one each"])
        self.comma = self.kind in (";", "\t", "aligned", "html") and draw.random() < 0.5
        self.units = draw.choice(["", "row", "cell"])
        self.extras = set(
            draw.sample(["title", "quality", "events", "burst", "totals", "again"], 3)
        )
        self.stopped = draw.choice([0, -0.2, "<1", "-"])
        self.by_day, self.packed = draw.random() < 0.4, draw.choice(["", "", "zip", "gz"])
        self.encoding = draw.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])
        self.ending = draw.choice(["\n", "\r\n", "\r"])
        if self.kind == "aligned":
            self.shape, self.units = "wide", draw.choice(["", "row"])
        if self.stamp == "date once":
            self.extras -= {"again"}

    def number(self, value, column):
        if column == 0 and value == 0:
            return self.stopped
        if self.kind in ("xlsx", "ods") and self.units != "cell":
            return Percent(value / 100) if column == 1 and self.draw.random() < 0.5 else value
        if not self.comma and self.units != "cell":
            return value
        text = f"{value:,}".translate(str.maketrans(",.", ".,")) if self.comma else f"{value}"
        return f"{text} {UNITS[column]}" if self.units == "cell" else text

    def table(self, rows):
        stamps = ["Fecha", "Hora"][-len(STAMPS[self.stamp](START)) :]
        blank, judged = [""] * len(stamps), "quality" in self.extras
        if "burst" in self.extras:
            fast = [(rows[40][0] + dt.timedelta(minutes=n), *rows[40][1:]) for n in range(1, 15)]
            rows = rows[:41] + (fast if self.stamp != "jitter" else []) + rows[41:]
        if "again" in self.extras:
            rows = rows + rows[-5:]
        head, body = [[*stamps, *NAMES, *["Calidad"] * judged]], []
        for time, *readings in rows:
            stamp, tail = STAMPS[self.stamp](time), ["Buena"] * judged
            cells = [self.number(value, column) for column, value in enumerate(readings)]
            if self.shape == "long":
                body += [
                    [*stamp, *tagged, *tail] for tagged in zip(NAMES, cells, UNITS, strict=True)
                ]
            elif self.shape == "one each":
                body += [
                    [*stamp, *(c if i == n else "" for i, c in enumerate(cells)), *tail]
                    for n in range(3)
                ]
            else:
                body.append([*stamp, *cells, *tail])
            if "events" in self.extras and (time.hour, time.minute) == (5, 0):
                body.append(
                    [*STAMPS[self.stamp](time + dt.timedelta(minutes=6)), "", "", "", *tail]
                )
        if self.shape == "long":
            head = [[*stamps, "Variable", "Valor", "Unidad", *["Calidad"] * judged]]
        elif self.shape == "stacked":
            head = [
                [*stamps, "Quemador 1", "", "", *["Calidad"] * judged],
                [*blank, *NAMES, *[""] * judged],
            ]
        if self.units == "row" and self.shape != "long":
            head.append([*blank, *UNITS, *[""] * judged])
        if self.shape == "turned":
            body[50:] = [row[::-1] for row in head + body[50:]]
        if "totals" in self.extras and self.shape != "turned":
            body.append(["Promedio", *blank[1:], 1100, 50, 870, *[""] * judged])
        return head + body

    def content(self, rows):
        table = self.table(rows)
        title = [["Relleno sanitario sintético"], []] * ("title" in self.extras)
        if self.kind == "xlsx":
            return workbook(Datos=title + table)
        if self.kind == "ods":
            return open_document(title + table)
        if self.kind == "aligned":
            text = "".join(" ".join(row) + "\n" for row in title) + aligned(
                table, self.draw.choice("<>")
            )
        elif self.kind in ("html", "xml"):
            text = (web_page if self.kind == "html" else old_xml)(title + table)
        else:
            separator = "," if self.kind == "quoted" else self.kind
            text = "".join(separator.join(map(str, row)) + "\n" for row in title + table)
            text = wrapped(text) if self.kind == "quoted" else text
        return text.replace("\n", self.ending).encode(self.encoding)

    def write(self, folder):
        parts = [ROWS[n : n + 96] for n in range(0, len(ROWS), 96)] if self.by_day else [ROWS]
        files = {f"parte{n}.dat": self.content(rows) for n, rows in enumerate(parts)}
        if self.packed == "zip":
            files = {"registros.zip": zipped(files)}
        elif self.packed == "gz":
            files = {f"{name}.gz": gzip.compress(data) for name, data in files.items()}
        for name, data in files.items():
            (folder / name).write_bytes(data)
        quantities = zip(("flow", "methane", "flare_temperature"), NAMES, UNITS, strict=True)
        columns = {key: {"name": name, "unit": unit} for key, name, unit in quantities}
        columns |= {"time": "Hora"} | (
            {"date": "Fecha"} if len(STAMPS[self.stamp](START)) > 1 else {}
        )
        return {"files": list(files), "columns": columns, "timezone": "America/Mexico_City"}


@pytest.mark.parametrize("seed", range(30))
def test_any_combination_of_forms_gives_the_same_tonnes(tmp_path, seed):
    writer, dossier = Writer(seed), load(FIXTURES / "logs" / "code-32768")
    dossier["period"] = {"start": "2013-03-11", "end": "2013-03-13"}
    dossier["devices"][0]["log"] = writer.write(tmp_path)
    (tmp_path / "dossier.json").write_text(json.dumps(dossier), encoding="utf-8")
    result = check(tmp_path)
    days = [ROWS[n : n + 96] for n in range(0, len(ROWS), 96)]
    # Equation 5.2: each day's gas times its mean methane.
    methane_nm3 = sum(sum(r[1] for r in day) / 4 * sum(r[2] for r in day) / 9600 for day in days)
    assert result.reductions, (vars(writer), result.problems)
    assert result.reductions.total_tco2e == pytest.approx(methane_nm3 * TCO2E_PER_NM3_OF_METHANE)
