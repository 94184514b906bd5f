"""`dictamen check`."""

import datetime as dt
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import takewhile
from pathlib import Path

import click

from dictamen.checking import Options, read_options
from dictamen.cli import options as shared
from dictamen.dossier.mentions import mentioned_files
from dictamen.files import refuse_overwriting, write_atomically
from dictamen.language import Language, Locale
from dictamen.portfolio.batch import Batch, checked
from dictamen.portfolio.discovery import find_dossiers
from dictamen.portfolio.workers import in_parallel
from dictamen.render.annotated import copy_paths, write_copies
from dictamen.render.outputs import FILES, STREAMS, SUMMARY_PAGE, Format, file_chunks, format_of
from dictamen.render.phrases import printable
from dictamen.render.terminal import render_results
from dictamen.result.issuer import read_issuer
from dictamen.result.model import Result, exit_code

# Starting a process costs about as much as checking this many dossiers.
_DOSSIERS_PER_JOB = 4


@click.command("check")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=shared.PATH)
@click.option(
    "--format",
    "style",
    type=click.Choice(["text", *STREAMS], case_sensitive=False),
    default="text",
    help="What goes to standard output.",
)
@click.option(
    "--output",
    "-o",
    "outputs",
    metavar="FILE",
    multiple=True,
    type=shared.PATH,
    help=f"Also write this file, by its extension: {', '.join(FILES)}. Repeatable.",
)
@click.option(
    "--output-dir",
    metavar="DIR",
    type=shared.PATH,
    help="Write a report for each dossier here, with index.html and summary.md linking to them.",
)
@click.option(
    "--report-format",
    type=click.Choice(["html", "pdf", "docx"], case_sensitive=False),
    default="html",
    help="The format of the reports in --output-dir.",
)
@click.option(
    "--annotate/--no-annotate",
    default=True,
    help="Whether --output-dir also gets copies of the quoted PDFs, with the quotes highlighted.",
)
@click.option(
    "--day",
    "days",
    metavar="DATE",
    multiple=True,
    callback=lambda ctx, option, days: [shared.date_value(ctx, option, day) for day in days],
    help="In a workbook, re-perform this day from its raw rows in place of a sample. Repeatable.",
)
@shared.language_option
@shared.as_of_option
@shared.root_option
@shared.review_option
@shared.issuer_option
@click.option("--issued", metavar="DATE", callback=shared.date_value, help="The date of issue.")
@shared.rules_option
@shared.require_evidence_option
@click.option(
    "--changed-since",
    metavar="REF",
    help="Report only dossiers whose file, logs or evidence changed since this git commit.",
)
@click.option("--jobs", "-j", type=click.IntRange(min=1), help="Dossiers to check at a time.")
@click.option("--allow-incomplete", is_flag=True, help="Exit with 0 for an incomplete draft.")
@click.option("--verbose", "-v", is_flag=True, help="List every finding, passes too.")
def command(
    paths: tuple[Path, ...],
    style: str,
    outputs: tuple[Path, ...],
    output_dir: Path | None,
    report_format: str,
    annotate: bool,
    days: list[dt.date],
    language: Language,
    as_of: dt.date | None,
    root: Path | None,
    review: Path | None,
    issuer: Path | None,
    issued: dt.date | None,
    rules: tuple[Path, ...],
    require_evidence: bool,
    changed_since: str | None,
    jobs: int | None,
    allow_incomplete: bool,
    verbose: bool,
) -> None:
    """Check dossiers, or folders of them, and recompute their reductions."""
    options = read_options(language, as_of, root, review, rules, require_evidence)
    options = _with_issuer(options, issuer, issued, outputs)
    dossiers = find_dossiers(paths)
    wanted = set(dossiers)
    if changed_since is not None:
        from dictamen.portfolio.changes import changed_dossiers

        wanted = changed_dossiers(dossiers, changed_since, [*rules, *filter(None, [review])])
    files = {path: format_of(path, len(dossiers)) for path in outputs}
    if days and FILES[".xlsx"] not in files.values():
        raise click.UsageError(Locale(language).say("plant_view.day_needs_workbook"))
    reports = {}
    if output_dir:
        files |= {output_dir / "index.html": SUMMARY_PAGE, output_dir / "summary.md": FILES[".md"]}
        reports = _report_paths(dossiers, output_dir, report_format)
    forms = [*files.values(), *([STREAMS[style]] if style in STREAMS else [])]
    brief = not reports and all(form.brief for form in forms)
    jobs = min(jobs or _default_jobs(len(dossiers)), len(dossiers))
    with shared.ProgressBar() as bar:
        options = replace(options, brief=brief, progress=bar.callback)
        with checked(Batch(dossiers, wanted, options, reports), jobs) as results:
            bar.close()
            copies = [p for r in results for p in copy_paths(r).values()] if reports else []
            refuse_overwriting(
                [*files, *reports.values(), *copies], _inputs(dossiers, results, options)
            )
            if not results:
                click.echo(Locale(language).say("portfolio.unchanged", ref=changed_since), err=True)
            if days and results and (workings := results[0].workings):
                workings.days = days
            _deliver(results, style, verbose, files, jobs if reports else 0, annotate)
            code = exit_code(results, allow_incomplete=allow_incomplete)
    click.get_current_context().exit(code)


def _with_issuer(
    options: Options, file: Path | None, day: dt.date | None, outputs: Iterable[Path]
) -> Options:
    if file is None:
        if day:
            raise click.UsageError(Locale(options.language).say("review.issued_needs_issuer"))
        return options
    refuse_overwriting(outputs, [file])
    return replace(options, issuer=read_issuer(file, day))


def _default_jobs(dossiers: int) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return max(1, min(cores or 1, dossiers // _DOSSIERS_PER_JOB))


def _report_paths(dossiers: list[Path], folder: Path, extension: str) -> dict[Path, Path]:
    """A name for each report that says whose it is, and that no other file in the folder has."""
    # By their parts, since folders on two drives have no common path.
    levels = zip(*(path.absolute().parent.parts for path in dossiers), strict=False)
    shared_parts = len(list(takewhile(lambda names: len(set(names)) == 1, levels)))
    taken, reports = {"index"}, {}
    for path in dossiers:
        parts = path.absolute().with_suffix("").parts[shared_parts:]
        stem = re.sub(r"[^\w@.]+", "-", "-".join(parts).removesuffix("-dossier")).strip(".-")[-150:]
        name, copies = stem, 1
        while name.casefold() in taken:
            copies += 1
            name = f"{stem}-{copies}"
        taken.add(name.casefold())
        reports[path] = folder / f"{name}.{extension}"
    return reports


def _inputs(dossiers: list[Path], results: Iterable[Result], options: Options) -> Iterator[Path]:
    """Also the files of dossiers that were not, or could not be, checked."""
    for dossier in dossiers:
        yield from (dossier, *mentioned_files(dossier))
    if options.house:
        yield from (Path(document.name) for _, document in options.house.files)
    if options.review:
        yield Path(options.review.document.name)
    for result in results:
        yield from (Path(result.dossier).parent / file.path for file in result.inputs)
        yield from (Path(problem.file) for problem in result.problems)


def _deliver(
    results: Sequence[Result],
    style: str,
    verbose: bool,
    files: dict[Path, Format],
    jobs: int,
    annotate: bool,
) -> None:
    """The files are written even where standard output is closed early, as by `head`."""
    closed = None
    try:
        chunks = STREAMS[style].render(results) if style in STREAMS else None
        for chunk in chunks or render_results(results, verbose=verbose):
            click.echo(chunk, nl=False)
    except BrokenPipeError as error:
        closed = error
    if jobs:
        for warnings in in_parallel(partial(_write_report, annotate), results, jobs):
            for warning in warnings:
                click.echo(printable(warning), err=True)
    for path, form in files.items():
        write_atomically(path, file_chunks(path, results, form))
    if closed:
        raise closed


def _write_report(annotate: bool, result: Result) -> list[str]:
    if result.report:
        write_atomically(Path(result.report), file_chunks(Path(result.report), [result]))
    return list(write_copies(result)) if annotate else []
