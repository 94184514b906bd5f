"""Whole dossiers on awkward logs: their tonnes, refusals and findings.

The logs in `fixtures/logs` are synthetic. Their tonnes are plain sums of the same rows, worked
out apart from the engine.
"""

import pytest

from dictamen import check
from support import FIXTURES, copy_dossier, findings, status

CASES = FIXTURES / "logs"
TONNES = {
    "code-32768": 181.19453,
    "columns-change-mid-file": 181.19651,
    "date-merged-down-the-day": 181.19651,
    "epoch-milliseconds": 181.19651,
    "event-rows-erase-readings": 181.19651,
    "fast-burst-sets-step": 181.19651,
    "long-format-hmi": 181.19651,
    "one-reading-per-row": 181.19651,
    "one-sheet-per-day": 181.19651,
    "percent-cells-for-part-of-a-day": 181.19651,
    "recorder-text-tag-row": 181.19651,
    "rows-every-30-seconds": 22.59702,
    "running-minus-one": 155.41437,
    "space-aligned-columns": 181.19651,
    "statistics-rows-between-blocks": 181.19651,
    "text-thousands-in-workbook": 362.39616,
    "time-column-without-heading": 181.19651,
    "time-with-zone-name": 181.19651,
    "two-row-merged-headings": 181.19651,
    "units-in-cells": 181.19651,
    "xls-workbook": 181.19651,
    "zero-flow-slightly-negative": 166.20688,
}
REFUSALS = {
    "excel-swapped-days-1-to-12": ("Day and month look swapped", "logs/flare.xlsx", 2),
    "sheet-with-other-heading-dropped": ('no column "Flow"', "logs/flare.xlsx [Day 15]", 1),
    "unit-in-heading-contradicts": ("in Sm3/h", "logs/flare.csv", 1),
    "unit-row-changes-between-files": ("in Nm3/h", "logs/flare-2.csv", 2),
}


def tonnes(case):
    return check(CASES / case).reductions.total_tco2e


@pytest.mark.parametrize("case", TONNES)
def test_an_awkward_log_gives_the_tonnes_of_its_rows(case):
    assert tonnes(case) == pytest.approx(TONNES[case], rel=1e-4)


def test_a_slipping_clock_loses_at_most_the_days_last_row():
    assert tonnes("clock-slips-each-row") == pytest.approx(45.24859, rel=0.004)


@pytest.mark.parametrize("case", REFUSALS)
def test_a_log_that_contradicts_itself_or_the_dossier_is_refused(case):
    (problem,) = check(CASES / case).problems
    cause, file, line = REFUSALS[case]
    assert cause in problem.cause
    assert (problem.file.endswith(file), problem.line) == (True, line)


def test_bad_rows_earn_nothing_and_the_finding_shows_one():
    result = check(CASES / "quality-column-bad")
    assert result.reductions.total_tco2e <= 166.15532 * 1.0001
    (finding,) = findings(result, "meter-logs/rows-kept")
    assert finding.status == "fail"
    assert "Line 42 is one: 2013-03-14 10:00:00,606.2,49.7,850,Bad" in repr(finding)


def rewritten(folder, old, new, changes=None):
    """A sound day's dossier, with one text of its log replaced."""
    path = copy_dossier(CASES / "fast-burst-sets-step", folder, changes)
    log = folder / "logs" / "flare.csv"
    log.write_text(log.read_text().replace(old, new, 1))
    return check(path)


def test_a_spike_is_questioned_without_a_capacity(tmp_path):
    assert status(rewritten(tmp_path, "", ""), "meter-logs/no-outliers") == "pass"
    assert status(rewritten(tmp_path, ",597.9,", ",5979,"), "meter-logs/no-outliers") == "fail"


def test_plain_cubic_metres_declared_as_normal_must_be_confirmed(tmp_path):
    flow = "devices.0.log.columns.flow"
    changes = {f"{flow}.name": "Flow m3/h"}
    (finding,) = findings(
        rewritten(tmp_path, "Flow", "Flow m3/h", changes), "meter-logs/corrected-volume"
    )
    assert (finding.status, finding.pointers[:1]) == (
        "missing",
        ["/devices/0/log/columns/flow/file_unit"],
    )
    confirmed = rewritten(tmp_path, "Flow", "Flow m3/h", changes | {f"{flow}.file_unit": "m3/h"})
    assert status(confirmed, "meter-logs/corrected-volume") == "pass"


def test_unix_times_without_a_zone_are_a_doubt(tmp_path):
    path = copy_dossier(CASES / "epoch-milliseconds", tmp_path, {"devices.0.log.timezone": None})
    (finding,) = findings(check(path), "meter-logs/files-understood")
    assert (finding.status, finding.pointers[:1]) == ("fail", ["/devices/0/log/timezone"])
