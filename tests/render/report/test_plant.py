"""The plant's diagram, its instruments and its spans, as a report shows them."""

import datetime as dt
import itertools

import pytest

from dictamen.drawings import Branch, Diagram, Node
from dictamen.language import Locale, Text
from dictamen.render.diagram import lay_out_diagram
from dictamen.render.report.html import render_html
from dictamen.render.tables import lay_out_table
from plant_support import check_plant, engine, meter, repeated

ENGLISH = Locale("en")


def day(number):
    return dt.date(2012, 3, number)


def exhibit(result, name):
    return next(item for item in (*result.exhibits, *result.drawings) if item.id == name)


@pytest.fixture(scope="module")
def swapped(tmp_path_factory):
    """From 5 to 8 March, with a meter that read high and was late, and its successor."""
    checks = (
        ("2011-03-05", "calibration", 0),
        ("2012-02-01", "field_check", 1),
        ("2012-04-01", "calibration", 9),
    )
    instruments = [
        meter("old", "flow", ["power"], *checks, in_service={"end": "2012-03-06"}),
        meter(
            "<new>",
            "flow",
            ["power"],
            ("2012-03-01", "calibration", 0),
            in_service={"start": "2012-03-07"},
        ),
        meter("AT", "methane", ["header"]),
    ]
    devices = [engine("one"), engine("two"), {"id": "spare", "type": "open_flare", "in_use": False}]
    changes = {"instruments": instruments, "devices": devices}
    return check_plant(tmp_path_factory.mktemp("plant"), changes, days=4)


def test_the_diagram_puts_each_instrument_where_it_serves(swapped):
    diagram = exhibit(swapped, "plant")
    line, standby = diagram.branches
    assert [tag.id for tag in diagram.header.instruments] == ["AT"]
    assert [tag.id for tag in line.meter.instruments] == ["old", "<new>"]
    assert [device.title for device in line.devices] == ["one", "two"]
    assert standby.meter is None and standby.devices[0].idle


def test_each_instrument_has_its_own_days_in_the_timeline_and_the_table(swapped):
    old, new, _ = exhibit(swapped, "service").lanes
    assert [(s.kind, s.start, s.end) for s in old.stretches] == [
        ("valid", day(5), day(6)),
        ("overdue", day(6), day(6)),
        ("corrected", day(5), day(6)),
    ]
    assert [event.beyond for event in old.events] == [False, False, True]
    assert [(s.kind, s.start, s.end) for s in new.stretches] == [("valid", day(7), day(8))]
    assert [row[-1].en for row in exhibit(swapped, "instruments").rows] == [
        "Days overdue: 1; Checks beyond the limit: 1; Days corrected: 2",
        "In date",
        "No calibration before use; Days overdue: 4",
    ]


def test_nothing_is_called_corrected_without_a_log_or_overdue_without_its_checks(tmp_path):
    drifted = meter(
        "FT", "flow", ["power"], ("2012-03-01", "calibration", 0), ("2012-04-01", "calibration", 9)
    )
    totals = {"lines.0.logs": None, "lines.0.totals": [{"period": 2012, "methane_t": 5}]}
    instruments = [drifted, {"id": "AT", "measures": "methane"}]
    result = check_plant(tmp_path, {"instruments": instruments, **totals})
    remarks = [row[-1].en for row in exhibit(result, "instruments").rows]
    assert remarks == ["Checks beyond the limit: 1", "Checks not given"]
    assert exhibit(result, "plant").note.en.endswith("no device or line: AT.")


def test_the_report_draws_them_with_ids_as_text_and_refers_passes_to_the_table(swapped):
    html = render_html([swapped])
    assert "&lt;new&gt; · Gas flow" in html and "<new>" not in html
    assert "See the table of instruments" in html


def test_a_large_plant_is_drawn_on_sheets_that_fit_a_page_without_overlaps():
    devices = [Node(f"engine-{n} " + "long " * 9, [Text("Engine", "Motor")] * 3) for n in range(40)]
    branches = [Branch(Node("line"), devices[:30]), *(Branch(None, [d]) for d in devices[30:])]
    sheets = lay_out_diagram(ENGLISH, Diagram("plant", Text("", ""), Node("header"), branches))
    assert sum(box.kind == "device" for sheet in sheets for box in sheet.boxes) == 40
    for sheet in sheets:
        column = [box for box in sheet.boxes if box.kind == "device"]
        assert all(a.y + a.height < b.y for a, b in itertools.pairwise(column))
        assert column[-1].y + column[-1].height <= sheet.height < 600


def test_a_long_gap_outranks_trips_and_a_substitute_shows_what_it_rests_on(tmp_path):
    header, engines = repeated(288 * 14, ch4=50), repeated(24 * 14, one=500, two=500)
    header[288 * 4 : 288 * 13] = [{"ch4": None}] * 288 * 9
    header[72:84] = [{"ch4": None}] * 12
    for hour in range(12, 93, 3):
        engines[hour] = {"one": 0, "two": 0}
    spans = exhibit(check_plant(tmp_path, days=14, header=header, engines=engines), "spans")
    layout = lay_out_table(ENGLISH, spans)
    first = layout.grids[0].rows[0]
    assert layout.left_out and first[1:3] == ["9 Mar 2012 00:00", "18 Mar 2012 00:00"]
    assert layout.grids[-1].rows[0][-1] == f"{9 * 24 * 300 * 0.717 * 21 / 1000:,.2f}"
    (filled,) = (row for row in spans.rows if row[-2])
    assert filled[-3:] == pytest.approx([50, 32, 0])
    assert filled[4].en.endswith("50 %, from 32 readings with a deviation of 0")
