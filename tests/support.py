"""What tests of every layer share."""

import copy
import json
import shutil
import subprocess
from pathlib import Path

from click.testing import CliRunner

from dictamen.cli import main

ROOT = Path(__file__).resolve().parent.parent
FIXTURES = ROOT / "fixtures"
REMOVE = object()


def cli(*args, env=None):
    """Run the command line in this process; an internal error is raised, not reported."""
    env = {"DICTAMEN_DEBUG": "1", "DICTAMEN_LANG": None, **(env or {})}
    return CliRunner().invoke(main, [str(arg) for arg in args], env=env, catch_exceptions=False)


def example(protocol, stage):
    """The folder of a protocol's complete example."""
    return FIXTURES / "examples" / protocol / stage


def load(folder):
    return json.loads((Path(folder) / "dossier.json").read_text(encoding="utf-8"))


def edited(data, changes):
    """A copy of `data` with `{"devices.0.type": value}` applied; `REMOVE` deletes."""
    data = copy.deepcopy(data)
    for path, value in changes.items():
        *parents, last = path.split(".")
        owner = data
        for key in parents:
            owner = owner[int(key)] if isinstance(owner, list) else owner.setdefault(key, {})
        last = int(last) if isinstance(owner, list) else last
        if value is REMOVE:
            del owner[last]
        else:
            owner[last] = value
    return data


def copy_dossier(folder, target, changes=None):
    """Copy a dossier's folder to `target`, apply `changes`, and return the dossier's path."""
    shutil.copytree(folder, target, dirs_exist_ok=True)
    path = Path(target) / "dossier.json"
    data = edited(load(folder), changes or {})
    path.write_text(json.dumps(data, indent=2, ensure_ascii=False), encoding="utf-8")
    return path


def findings(result, rule):
    return [finding for finding in result.findings if finding.rule == rule]


def status(result, rule):
    """The status of a rule that has one finding."""
    (finding,) = findings(result, rule)
    return finding.status


def figure(result, symbol, year=None, **scope):
    """The value of the one figure with this symbol, year and scope."""
    (match,) = (
        f
        for f in result.figures
        if (f.symbol.partition("[")[0], f.year, f.scope) == (symbol, year, scope)
    )
    return match.value


HALOCARBON = example("car-mx-halocarbon@1.0", "verification")


def line_with(path, words):
    """The number of the first line of a file that holds these words."""
    lines = Path(path).read_text(encoding="utf-8").splitlines()
    return next(number for number, line in enumerate(lines, start=1) if words in line)


def git(folder, *args):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    subprocess.run(["git", *identity, *args], cwd=folder, check=True, capture_output=True)
