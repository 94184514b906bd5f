"""The proposed column mapping of a log."""

import datetime as dt

import pytest

from dictamen.dossier.folder import Folder
from dictamen.dossier.logs import Log
from dictamen.problems import InputError
from dictamen.signals.reading import read_logs
from dictamen.starters.logs import propose_log
from signal_support import readings, table, values

ROWS = readings()


def propose(folder, text):
    (folder / "log.csv").write_bytes(text.encode("cp1252"))
    return propose_log(folder / "log.csv", Folder(folder))


def test_a_flare_loggers_export(tmp_path):
    header = (
        "Date,Time,VACUUM_KPa,METHANE_LVL_PCNT,FLAME_TRAP_TEMP,FLAME_TEMP_DEGC,FLARE_RUN_Hr,"
        "GAS_TOTAL_FLOW,GAS_INST_FLOW,GAS_TEMP,CH4_FLOW_MTD_M3"
    )
    rows = [
        ("2/2/21", f"{t.hour}:{t:%M:%S}", -1.5, m, 31, 870, 12, 5000, f, 28, 9) for t, f, m in ROWS
    ]
    proposal = propose(tmp_path, table(rows, header).replace("\n", "\r"))
    assert proposal.log["columns"] == {
        "date": "Date",
        "time": "Time",
        "methane": {"name": "METHANE_LVL_PCNT", "unit": "%"},
        "flow": {"name": "GAS_INST_FLOW"},
        "flare_temperature": {"name": "FLAME_TEMP_DEGC", "unit": "degC"},
    }
    notes = " ".join(note.en for note in proposal.notes)
    assert '"GAS_INST_FLOW", but the file gives no unit' in notes
    assert 'could also be in "GAS_TOTAL_FLOW"' in notes
    assert proposal.period is None and "date_order" in notes


def test_a_spanish_sheet_reads_as_proposed(tmp_path):
    header = "Fecha y hora,Caudal de biogás,Metano (%),Temp. gas [°C],Presión kPa,En operación"
    rows = [(f"{t:%d/%m/%Y %H:%M}", f, m, 0, "101,325", "Sí") for t, f, m in ROWS]
    text = "Reporte mensual\n" + table([("", "m³/h", "", "", "", ""), *rows], header, ";")
    proposal = propose(tmp_path, text.replace(".", ","))
    assert proposal.period == (dt.date(2021, 3, 14),) * 2
    assert (len(proposal.headings), proposal.preview[0][0]) == (6, "14/03/2021 00:00")
    log = read_logs({"": Log.model_validate(proposal.log)}, Folder(tmp_path), proposal.period)[""]
    assert values(log) == pytest.approx([flow for _, flow, _ in ROWS])
    assert all(values(log, "running"))


def test_what_is_not_found_is_said(tmp_path):
    proposal = propose(tmp_path, "a,b\n1,2\n")
    assert proposal.log["columns"] == {}
    assert sum("Ninguna columna" in note.es for note in proposal.notes) == 4


def test_a_file_without_a_table_or_outside_the_folder_is_refused(tmp_path):
    with pytest.raises(InputError, match="no rows"):
        propose(tmp_path, "")
    (tmp_path / "inner").mkdir()
    with pytest.raises(InputError) as caught:
        propose_log(tmp_path / "log.csv", Folder(tmp_path / "inner"))
    assert caught.value.problems[0].code == "input.outside_root"
