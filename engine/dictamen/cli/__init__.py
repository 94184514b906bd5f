"""The `dictamen` command. Each subcommand is a module here that exports `command`."""

import contextlib
import io
import os
import sys
from importlib import import_module
from typing import Any

import click

from dictamen.cli.spanish import spanish_complaint, spanish_help, wants_spanish
from dictamen.version import __version__

_COMMANDS = ("check", "init", "next", "suggest", "rules", "forecast", "diff", "review", "serve")
_UNUSABLE_INPUT = 2
_INTERNAL_ERROR = 4
_INTERRUPTED = 130
_CLOSED_PIPE = 141


class _Commands(click.Group):
    """Imports a subcommand when it is used, and ends every failure without a traceback."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = import_module(f"dictamen.cli.{cmd_name}").command
        return command

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="replace")
        ctx.meta["spanish"] = wants_spanish(args)
        if not ctx.resilient_parsing and ctx.meta["spanish"] and {"-h", "--help"} & set(args):
            click.echo(spanish_help(self, args))
            ctx.exit()
        return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except click.UsageError as error:
            # A group called with nothing raises one to show its help.
            if not ctx.meta["spanish"] or type(error).__name__ == "NoArgsIsHelpError":
                raise
            _complain(spanish_complaint(error))
            ctx.exit(error.exit_code)
        except (click.ClickException, click.exceptions.Exit):
            raise
        except (KeyboardInterrupt, click.Abort):
            ctx.exit(_INTERRUPTED)
        except BrokenPipeError:
            _discard_output()
            ctx.exit(_CLOSED_PIPE)
        except Exception as error:
            ctx.exit(_report(ctx, error))


def _discard_output() -> None:
    """On its way out, Python would try once more to flush a stream that has failed."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _complain(lines: list[str]) -> None:
    """The exit code must come out right even where standard error cannot be written."""
    from dictamen.render.phrases import printable

    with contextlib.suppress(OSError):
        click.echo("\n".join(map(printable, lines)), err=True)
    _discard_output()


def _report(ctx: click.Context, error: Exception) -> int:
    from dictamen.language import Locale
    from dictamen.problems import InputError, Problem

    locale = Locale(ctx.meta.get("language", "en"))
    if isinstance(error, OSError) and error.errno:
        name = str(error.filename) if error.filename else None
        error = InputError(Problem("output.system_error", {"detail": error.strerror}, file=name))
    if isinstance(error, InputError):
        _complain([problem.describe(locale) for problem in error.problems])
        return _UNUSABLE_INPUT
    if os.environ.get("DICTAMEN_DEBUG"):
        raise error
    detail = f"{type(error).__name__}: {error}"
    _complain([locale.say("output.internal_error", detail=detail)])
    return _INTERNAL_ERROR


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="dictamen", message="%(prog)s %(version)s")
def main() -> None:
    """Check carbon project dossiers against their protocol and recompute their reductions.

    Exit codes: 0 pass, 1 fail, 2 unusable input or usage, 3 incomplete, 4 internal error.

    Ayuda en español: dictamen --lang es --help
    """
