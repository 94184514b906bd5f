"""Times whole processes against baselines in the same run, and prints a Markdown table.

python benchmarks/run.py [WORD]    only the rows whose name holds WORD
"""

import compileall
import math
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from multiprocessing import get_context
from pathlib import Path

HERE = Path(__file__).resolve().parent
LANDFILLS = {"ACM0001": "acm0001-monitored", "CAR": "car-landfill", "Cercarbono": "cercarbono"}
EXAMPLES = HERE.parent / "fixtures" / "examples"
REPEATS = 5

PANDAS = """
import sys, pandas as pd
for path in sys.argv[1:]:
    pd.read_csv(path, parse_dates=["time"], index_col="time").resample("h").mean()
"""
POLARS = """
import sys, polars as pl
for path in sys.argv[1:]:
    rows = pl.scan_csv(path).with_columns(pl.col("time").str.to_datetime("%Y-%m-%d %H:%M"))
    rows.group_by(pl.col("time").dt.truncate("1h")).mean().collect(engine="streaming")
"""

Command = list[str | Path]


@dataclass(frozen=True)
class Comparison:
    name: str
    work: Command
    against: str
    baseline: Command
    target: float
    repeats: int = REPEATS
    most_mb: float = math.inf


def check(path: Path, *more: str | Path) -> Command:
    return [Path(sys.executable).with_name("dictamen"), "check", path, *more]


def script(source: str, folder: Path) -> Command:
    return [sys.executable, "-c", source, *sorted((folder / "logs").iterdir())]


def comparisons(top: Path) -> Iterator[Comparison]:
    cold = check(top / "hundred" / "0000")
    imports: Command = [sys.executable, "-c", "import pydantic.main, jsonschema, jinja2"]
    yield Comparison("Cold check, no logs", cold, "three imports", imports, 3)
    yield Comparison("200-page PDF, read before", check(top / "quoting"), "cold check", cold, 1.5)
    for label, case in LANDFILLS.items():
        week, year, spanish, decade = (
            top / span / f"{case}.json" for span in ("week", "year", "spanish", "decade")
        )
        pandas, polars = script(PANDAS, year.parent), script(POLARS, decade.parent)
        pdf: Command = ["--output", top / "report.pdf"]
        yield Comparison(f"One year, {label}", check(year), "pandas", pandas, 1.4)
        yield Comparison(f"Ten years, {label}", check(decade), "polars", polars, 3, 3)
        yield Comparison(f"Ten years, {label}", check(decade), "one year", check(year), 10, 1)
        yield Comparison(f"Spanish Excel, {label}", check(spanish), "clean files", check(year), 2)
        yield Comparison(
            f"PDF of a year, {label}", check(year, *pdf), "a week", check(week, *pdf), 2, 3
        )
    yield from _as_sites_save_them(top)
    example = check(EXAMPLES / "car-mx-landfill@1.0" / "verification")
    printed = [*example, "--output", top / "report.pdf"]
    yield Comparison("PDF of the CAR example", printed, "its check to text", example, 3.5, 3)
    seven = check(EXAMPLES / "car-mx-halocarbon@1.0" / "verification")
    yield Comparison("10,000 containers", check(top / "containers"), "seven", seven, 10, 3, 400)
    thousand = check(top / "thousand")
    yield Comparison("1,000 dossiers", thousand, "one cold check", cold, 20, 3)
    yield Comparison("1,000 dossiers", thousand, "100 dossiers", check(top / "hundred"), 10, 1)


def _as_sites_save_them(top: Path) -> Iterator[Comparison]:
    year, decade = top / "plant-year", top / "plant-decade"
    yield Comparison("One year, six files", check(year), "pandas", script(PANDAS, year), 0.8)
    polars = script(POLARS, decade)
    yield Comparison("Ten years, six files", check(decade), "polars", polars, 2.5, 3, 1000)
    for name, span, target in (("One year", "year", 1.5), ("Ten years", "decade", 2)):
        daily, whole = check(top / f"daily-{span}"), check(top / span / "car-landfill.json")
        yield Comparison(f"{name}, daily files", daily, "one file", whole, target, 3)
    saving: Command = [sys.executable, HERE / "saving.py", year]
    yield Comparison("Saving in the page", saving, "a cold check", check(year), 0.2, 3)


def measure(command: Command) -> tuple[float, float]:
    """Wall seconds, and the peak resident MB of the largest process.

    `saving.py` times a step within its process, and prints that.
    """
    timed_within = HERE / "saving.py" in command
    started = time.perf_counter()
    process = subprocess.Popen(
        command, stdout=subprocess.PIPE if timed_within else subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - started
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1, 3):
        sys.exit(f"{command} exited with {process.returncode}")
    if process.stdout:
        seconds = float(process.stdout.read())
    return seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def row(comparison: Comparison) -> str:
    """Work and baseline take turns, so that a change in the machine's load touches both."""
    pairs = [
        (measure(comparison.work), measure(comparison.baseline)) for _ in range(comparison.repeats)
    ]
    cells = []
    for runs in zip(*pairs, strict=True):
        median = statistics.median(seconds for seconds, _ in runs)
        cells.append(f"{median:.2f} s, {max(peak for _, peak in runs):.0f} MB")
    ratio = statistics.median(work[0] / baseline[0] for work, baseline in pairs)
    held = ratio <= comparison.target and all(work[1] < comparison.most_mb for work, _ in pairs)
    memory = f", {comparison.most_mb:g} MB" if math.isfinite(comparison.most_mb) else ""
    verdict = f"{comparison.target:g}x{memory}" + ("" if held else ", missed")
    parts = [comparison.name, cells[0], comparison.against, cells[1], f"{ratio:.2f}x", verdict]
    return f"| {' | '.join(parts)} |"


def prepare(top: Path) -> None:
    import workloads

    workloads.write_portfolio(top / "hundred", 100)
    workloads.write_portfolio(top / "thousand", 1000)
    workloads.write_quoting(top / "quoting", 200)
    for name, days in {"week": 7, "year": 365, "decade": 3653}.items():
        workloads.write_metered(top / name, days)
    workloads.write_metered(top / "spanish", 365, spanish=True)
    for span, days in {"year": 365, "decade": 3653}.items():
        workloads.write_plant(top / f"plant-{span}", days)
        workloads.write_daily(top / f"daily-{span}", top / span)
    workloads.write_containers(top / "containers", 10_000)


def main(only: str = "") -> None:
    # As pip does on installing; the baselines' libraries are compiled too.
    compileall.compile_dir(HERE.parent / "engine", quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        # In another process, since a child's peak memory starts from its parent's.
        writer = get_context("spawn").Process(target=prepare, args=(Path(folder),))
        writer.start()
        writer.join()
        print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
        print("| Work | Time, memory | Baseline | Time, memory | Ratio | Target |")
        print("|---|---|---|---|--:|---|")
        for comparison in comparisons(Path(folder)):
            if only.lower() in comparison.name.lower():
                measure(comparison.work)  # Fills the disk cache.
                print(row(comparison), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:2])
