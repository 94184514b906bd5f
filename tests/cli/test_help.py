import inspect

import click
import pytest

from dictamen.cli import main
from dictamen.language import phrases_of
from support import cli


def commands(command=main, path=()):
    yield path, command
    ctx = click.Context(command)
    for name in command.list_commands(ctx) if isinstance(command, click.Group) else ():
        yield from commands(command.get_command(ctx, name), (*path, name))


@pytest.mark.parametrize(
    ("path", "command"), list(commands()), ids=lambda x: getattr(x, "name", "")
)
def test_no_help_stays_in_english(path, command):
    page = " ".join(cli(*path, "--help", "--lang", "es").stdout.split())
    assert page.startswith(" ".join(["Uso: dictamen", *path]))
    texts = [command.help, *(getattr(option, "help", None) for option in command.params)]
    lines = [line for words in texts if words for line in inspect.cleandoc(words).splitlines()]
    english = [" ".join(line.split()) for line in lines if len(line) > 3 and "español" not in line]
    assert [line for line in english if line.split(" DIR ")[-1] in page] == []


def test_the_language_may_come_from_the_environment():
    assert "Comandos:" in cli("--help", env={"DICTAMEN_LANG": "es"}).stdout
    assert "Commands:" in cli("--help").stdout


@pytest.mark.parametrize(
    ("args", "words"),
    [
        (["review", "status", "x"], "Falta la opción '--review'"),
        (["review", "close", "x", "SAC", "1", "--review", "r"], "va entre comillas. Sobra (1)"),
        (["check", "x", "--ouput", "y"], "No existe la opción"),
    ],
)
def test_a_faulty_command_line_is_answered_in_spanish(args, words):
    done = cli(*args, "--lang", "es")
    assert (done.exit_code, words in done.stderr, "Usage" in done.stderr) == (2, True, False)


def test_no_translation_is_of_a_help_that_is_gone():
    pages = " ".join(
        " ".join(cli(*path, "--help", "--lang=es").stdout.split()) for path, _ in commands()
    )
    squeezed = pages.replace(" ", "")
    assert [p.en for p in phrases_of("help") if p.es.replace(" ", "") not in squeezed] == []
