"""No output lands on an input or is left half written, however the run ends."""

import os
import signal
import subprocess
import sys

import pytest

from dictamen.files import write_atomically
from dictamen.problems import InputError
from support import HALOCARBON, cli, copy_dossier, example, git

posix = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's signals and /dev/full")
LANDFILL = example("car-mx-landfill@1.0", "verification")
COMMAND = [sys.executable, "-m", "dictamen", "check"]


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def refused(folder, *arguments):
    before = contents(folder)
    run = cli("check", *arguments)
    assert (run.exit_code, contents(folder)) == (2, before)
    return run.stderr


@pytest.mark.parametrize("output", ["dossier.json", "logs/flare.csv", "new/../logs/flare.csv"])
@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"project.contry": "MX"},
        {"period": None},
        {"devices.0.log.files": ["LOGS\\*.csv"], "x": 1},
    ],
    ids=["valid", "invalid", "log-unread", "glob"],
)
def test_an_input_is_never_an_output(tmp_path, output, changes):
    path = copy_dossier(LANDFILL, tmp_path, changes)
    assert "also an input" in refused(tmp_path, path, "-o", tmp_path / output)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("dossier.json", '{"files": ["logs/flare.csv",]}'),
        ("dossier.yaml", "files:\n  - logs\\flare.csv\n\tbroken: ["),
    ],
)
def test_nor_is_the_log_of_a_dossier_that_does_not_parse(tmp_path, name, content):
    copy_dossier(LANDFILL, tmp_path)
    (tmp_path / name).write_text(content)
    assert "also an input" in refused(tmp_path, tmp_path / name, "-o", tmp_path / "logs/flare.csv")


def test_nor_the_log_of_a_dossier_left_out_as_unchanged(tmp_path):
    copy_dossier(LANDFILL, tmp_path)
    for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "Add"]):
        git(tmp_path, *command)
    options = "--changed-since", "HEAD", "-o", tmp_path / "logs/flare.csv"
    assert "also an input" in refused(tmp_path / "logs", tmp_path, *options)


@pytest.mark.parametrize("option", ["--review", "--rules"])
def test_nor_a_review_or_house_rules_under_another_name(tmp_path, option):
    (tmp_path / "own.json").write_text('{"format": 1}')
    (tmp_path / "result.json").hardlink_to(tmp_path / "own.json")
    options = option, tmp_path / "own.json", "-o", tmp_path / "result.json"
    assert "also an input" in refused(tmp_path, HALOCARBON, *options)


def test_an_output_follows_a_link_only_to_a_file_of_its_kind(tmp_path):
    (tmp_path / "profile").write_text("Mine")
    (tmp_path / "planted.md").symlink_to("profile")
    assert "another kind" in refused(tmp_path, HALOCARBON, "-o", tmp_path / "planted.md")
    (tmp_path / "latest.md").symlink_to("march.md")
    cli("check", HALOCARBON, "-o", tmp_path / "latest.md")
    assert (tmp_path / "march.md").read_text(encoding="utf-8").startswith("# Dictamen")


@pytest.mark.parametrize(
    ("mishap", "raised"),
    [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(28, "No space left"), InputError)],
)
def test_a_write_that_stops_halfway_leaves_the_old_file_alone(tmp_path, mishap, raised):
    def chunks():
        yield b"New"
        raise mishap

    (tmp_path / "report.md").write_bytes(b"Old")
    with pytest.raises(raised):
        write_atomically(tmp_path / "report.md", chunks())
    assert contents(tmp_path) == {tmp_path / "report.md": b"Old"}


@posix
@pytest.mark.parametrize("stream", ["stdout", "both"])
def test_a_full_disk(stream):
    with open("/dev/full", "w") as full:  # noqa: PTH123
        errors = full if stream == "both" else subprocess.PIPE
        done = subprocess.run([*COMMAND, HALOCARBON], stdout=full, stderr=errors, text=True)
    assert done.returncode == 2
    assert stream == "both" or (done.stderr.count("\n"), "No space" in done.stderr) == (1, True)


@posix
def test_a_closed_pipe_is_silent_and_the_files_are_still_written(tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    command = [*COMMAND, HALOCARBON, "-o", tmp_path / "a.md"]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr, (tmp_path / "a.md").exists()) == (141, b"", True)


# The last dossier never ends, and says so once it has begun.
STUCK = """
import os, time
from dictamen.cli import main
from dictamen.portfolio import batch

def stuck(path, options, check=batch.check_file):
    if path.parent.name == "c":
        os.write(1, b"begun\\n")
        time.sleep(600)
    return check(path, options)

batch.check_file = stuck
main()
"""


@posix
@pytest.mark.parametrize("jobs", ["1", "2"])
def test_ctrl_c(tmp_path, jobs):
    for name in "abc":
        copy_dossier(HALOCARBON, tmp_path / name)
    before = contents(tmp_path)
    start = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)" + STUCK
    command = [sys.executable, "-c", start, "check", tmp_path, "-j", jobs, "-o", tmp_path / "a.md"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, **pipes, start_new_session=True) as run:
        assert run.stdout.readline() == b"begun\n"
        os.killpg(run.pid, signal.SIGINT)
        # The pipes close only once every worker has gone too.
        said = run.communicate(timeout=120)
    assert (run.returncode, said, contents(tmp_path)) == (130, (b"", b""), before)


# Each answer is far longer than a pipe holds, so one is half sent when the work is stopped.
CUT_OFF = """
from dictamen.portfolio.workers import in_parallel

for _ in range(20):
    answers = in_parallel(bytes, [5_000_000] * 16, 2)
    next(answers)
    answers.close()
"""


def test_stopping_while_an_answer_is_on_its_way_does_not_hang():
    done = subprocess.run([sys.executable, "-c", CUT_OFF], capture_output=True, timeout=120)
    assert (done.returncode, done.stderr) == (0, b"")
