"""Synthetic dossiers and logs to measure with, the same on every run."""

import datetime as dt
import hashlib
import json
import runpy
import shutil
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from dictamen.resources import EXAMPLES

ROOT = Path(__file__).resolve().parent.parent
CASES = ROOT / "fixtures" / "cases"
WITHOUT_LOGS = EXAMPLES / "cdm-acm0001@11" / "validation"
HALOCARBON = EXAMPLES / "car-mx-halocarbon@1.0" / "verification"
LANDFILLS = ("acm0001-monitored", "car-landfill", "cercarbono")
START = dt.date(2011, 1, 1)


def _case(name: str) -> dict[str, Any]:
    case: dict[str, Any] = json.loads((CASES / name / "dossier.json").read_bytes())
    return case


def write_metered(folder: Path, days: int, *, spanish: bool = False) -> None:
    """Minute logs of a flare and an engine, and a dossier on them for each landfill protocol.

    Half an hour of flow is blank every five weeks, and fifty rows are absent every seven.
    """
    (folder / "logs").mkdir(parents=True)
    end = START + dt.timedelta(days=days)
    times = pl.datetime_range(START, end, "1m", closed="left", eager=True)
    rows, random = len(times), np.random.default_rng(1)
    lit = pl.lit("Sí" if spanish else "1")
    own: dict[str, list[pl.Series | pl.Expr]] = {
        "flare": [pl.Series("stack", random.normal(850, 15, rows).astype(int)), lit.alias("flame")],
        "engine": [lit.alias("running")],
    }
    for device, columns in own.items():
        frame = pl.DataFrame(
            {
                "time": times.dt.strftime("%d/%m/%Y %H:%M" if spanish else "%Y-%m-%d %H:%M"),
                "flow": random.normal(600, 15, rows).round(1),
                "ch4": random.normal(50, 1, rows).round(2),
            }
        ).with_columns(*columns)
        row = pl.int_range(pl.len())
        frame = frame.with_columns(pl.when(row % 50_000 < 49_970).then("flow"))
        frame = frame.filter(row % 70_000 < 69_950)
        path = folder / "logs" / f"{device}.csv"
        if spanish:
            written = frame.write_csv(separator=";", decimal_comma=True, line_terminator="\r\n")
            path.write_bytes(written.encode("cp1252"))
        else:
            frame.write_csv(path)
    period = {"start": str(START), "end": str(end - dt.timedelta(days=1))}
    for name in LANDFILLS:
        dossier = _case(name)
        dossier["period"] = period
        dossier["devices"][1]["log"] = _case(LANDFILLS[0])["devices"][1]["log"]
        (folder / f"{name}.json").write_text(json.dumps(dossier), encoding="utf-8")


def write_quoting(folder: Path, pages: int) -> None:
    """The example without logs, with a long PDF that each statement and yearly figure quotes."""
    shutil.copytree(WITHOUT_LOGS, folder)
    dossier = json.loads((folder / "dossier.json").read_bytes())
    random = np.random.default_rng(1)
    words = ["el", "biogás", "del", "relleno", "se", "mide", "cada", "hora", "según", "1,5", "m³"]
    text = [
        [f"{page // 9 + 1}.{page % 9 + 1} Apartado"]
        + [" ".join(random.choice(words, 16)) for _ in range(44)]
        for page in range(pages)
    ]

    def cited(line: str) -> dict[str, str]:
        page = int(random.integers(pages))
        text[page].append(line)
        return {"id": "long", "page": str(page + 1), "quote": line}

    for name, statement in dossier["statements"].items():
        statement.setdefault("evidence", []).append(cited(f"Se declara {name}"))
    dossier["references"] = {
        f"/claim/by_year/{year}": cited(f"En {year} son {tonnes} t")
        for year, tonnes in dossier["claim"]["by_year"].items()
    }
    content = runpy.run_path(str(ROOT / "scripts" / "plain_pdf.py"))["plain_pdf"](text)
    (folder / "long.pdf").write_bytes(content)
    digest = hashlib.sha256(content).hexdigest()
    dossier["evidence"].append({"id": "long", "path": "long.pdf", "sha256": digest})
    (folder / "dossier.json").write_text(json.dumps(dossier, indent=2), encoding="utf-8")


def write_plant(folder: Path, days: int) -> None:
    """Minutes in six files: a header's analyser, a flare, and three engines on one line."""
    (folder / "logs").mkdir(parents=True)
    end = START + dt.timedelta(days=days)
    times = pl.datetime_range(START, end, "1m", closed="left", eager=True)
    stamps, random = times.dt.strftime("%Y-%m-%d %H:%M"), np.random.default_rng(1)

    def around(mean: float, decimals: int) -> pl.Series:
        return pl.Series(random.normal(mean, mean / 50, len(times)).round(decimals))

    files: dict[str, dict[str, Any]] = {
        "header": {"ch4": around(50, 2)},
        "flare": {"flow": around(500, 1), "stack": around(850, 0).cast(int), "flame": 1},
        "power-line": {"flow": around(800, 1)},
    }
    for number in (1, 2, 3):
        files[f"engine-{number}"] = {"kw": around(500, 0).cast(int)}
    for shift, (name, columns) in enumerate(files.items()):
        frame = pl.DataFrame({"time": stamps, **columns})
        kept = (pl.int_range(pl.len()) + 9000 * shift) % 70_000 < 69_950
        frame.filter(kept).write_csv(folder / "logs" / f"{name}.csv")
    dossier = _case("car-plant")
    dossier["period"] = {"start": str(START), "end": str(end - dt.timedelta(days=1))}
    for engine in dossier["devices"][1:4]:
        engine.pop("in_service", None)
        engine["logs"][0]["files"] = [f"logs/{engine['id']}.csv"]
        engine["logs"][0]["columns"]["power"]["name"] = "kw"
    (folder / "dossier.json").write_text(json.dumps(dossier), encoding="utf-8")


def write_daily(folder: Path, whole: Path) -> None:
    """The logs that `write_metered` left in `whole`, as a file for each day."""
    dossier = json.loads((whole / "car-landfill.json").read_bytes())
    for device in dossier["devices"]:
        (log,) = device["log"]["files"]
        home = folder / Path(log).with_suffix("")
        home.mkdir(parents=True)
        rows = pl.read_csv(whole / log, infer_schema=False)
        for (day,), part in rows.group_by(pl.col("time").str.head(10).alias("day")):
            part.write_csv(home / f"{day}.csv")
        device["log"]["files"] = [f"{home.relative_to(folder).as_posix()}/*.csv"]
    (folder / "dossier.json").write_text(json.dumps(dossier), encoding="utf-8")


def write_containers(folder: Path, count: int) -> None:
    """The halocarbon example's containers over and over, a hundred to a certificate."""
    shutil.copytree(HALOCARBON, folder)
    dossier = json.loads((folder / "dossier.json").read_bytes())
    usual, certificate = dossier["containers"], dossier["certificates"][0]
    dossier |= {"containers": [], "certificates": [], "references": {}}
    for first in range(0, count, 100):
        lots = [
            usual[number % len(usual)]
            | {"id": f"C-{number}", "serial_number": f"S-{number}", "certificate": f"CD-{first}"}
            | {"destruction_date": certificate["end_date"]}
            for number in range(first, first + 100)
        ]
        for number, lot in enumerate(lots):
            lot["net_mass_kg"] -= number / 10
        dossier["containers"] += lots
        dossier["certificates"].append(
            certificate
            | {"id": f"CD-{first}", "serial_numbers": [lot["serial_number"] for lot in lots]}
            | {"total_mass_kg": round(sum(lot["net_mass_kg"] for lot in lots), 1)}
            | {"material": "R-11, R-12, R-22, R-404A, R-410A"}
        )
    dossier["claim"] = {"total_tco2e": 1200 * count}
    (folder / "dossier.json").write_text(json.dumps(dossier, indent=2), encoding="utf-8")


def write_portfolio(folder: Path, count: int) -> None:
    """Copies of the largest example without logs, each a project of its own."""
    dossier = json.loads((WITHOUT_LOGS / "dossier.json").read_bytes())
    for number in range(count):
        home = shutil.copytree(WITHOUT_LOGS, folder / f"{number:04}")
        dossier["project"] |= {"id": f"project-{number}", "site_id": f"site-{number}"}
        (home / "dossier.json").write_text(json.dumps(dossier, indent=2), encoding="utf-8")
