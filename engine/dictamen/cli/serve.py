"""`dictamen serve`."""

import contextlib
import datetime as dt
import threading
import webbrowser
from dataclasses import replace
from pathlib import Path

import click

from dictamen.checking import read_options
from dictamen.cli import options as shared
from dictamen.language import Language, Locale
from dictamen.problems import InputError, Problem
from dictamen.render.phrases import printable
from dictamen.result.issuer import read_issuer
from dictamen.review.format import empty_review


@click.command("serve")
@click.argument("folder", metavar="[DIR]", default=".", type=shared.PATH)
@click.option("--port", type=click.IntRange(0, 65535), default=0, help="By default, any free one.")
@click.option("--no-browser", is_flag=True, help="Only print the link.")
@shared.language_option
@shared.as_of_option
@shared.root_option
@shared.review_option
@shared.issuer_option
@shared.rules_option
@shared.require_evidence_option
def command(
    folder: Path,
    port: int,
    no_browser: bool,
    language: Language,
    as_of: dt.date | None,
    root: Path | None,
    review: Path | None,
    issuer: Path | None,
    rules: tuple[Path, ...],
    require_evidence: bool,
) -> None:
    """Edit and check the dossiers in DIR in your browser or, with --review, review them."""
    from dictamen.web.guards import Access
    from dictamen.web.server import listen, server_for
    from dictamen.web.workspace import Workspace

    if not folder.is_dir():
        raise InputError(Problem("web.not_a_folder", file=folder.as_posix()))
    is_new = review is not None and not review.exists()
    options = read_options(
        language, as_of, root, None if is_new else review, rules, require_evidence
    )
    options = replace(options, issuer=read_issuer(issuer) if issuer else None)
    if review and is_new:
        options = replace(options, review=empty_review(review))
        click.echo(
            printable(Locale(language).say("desk.new_file", path=review.as_posix())), err=True
        )
    workspace = Workspace(folder, options)
    if root and not workspace.holds(root):
        raise InputError(Problem("web.root_outside", file=root.as_posix()))
    locale = Locale(language)
    with listen(port) as listener, contextlib.suppress(KeyboardInterrupt):
        access = Access(listener.getsockname()[1])
        click.echo(printable(locale.say("web.serving", folder=folder.resolve().as_posix())))
        click.echo(access.link)
        if not no_browser:
            # Some browsers return only when they are closed.
            threading.Thread(target=webbrowser.open, args=[access.link], daemon=True).start()
        server_for(workspace, access).run([listener])
    click.echo(locale.say("web.stopped"))
