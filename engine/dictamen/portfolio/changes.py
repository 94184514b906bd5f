"""Which dossiers a git change touches, through their own file or any file that they name."""

import fnmatch
import os
import posixpath
import subprocess
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from dictamen.dossier.folder import comparable, real_path
from dictamen.dossier.mentions import mentioned_files, mentioned_paths
from dictamen.problems import InputError, Problem
from dictamen.rulebook.house_files import rule_files

# A project's folder could hold a repository of its own, whose settings name a program to run.
_GIT = ("git", "-c", "safe.bareRepository=explicit", "-c", "core.fsmonitor=false")
_LINK_MODE = "120000"


@dataclass(frozen=True, slots=True)
class _Tree:
    """A work tree. Only for `unchanged` files can git vouch: an ignored one could be anything."""

    unchanged: set[Path]
    changed: set[str]
    relinked: bool

    def doubts(self, files: Iterable[Path]) -> bool:
        return any(path not in self.unchanged and os.path.isfile(path) for path in files)  # noqa: PTH113


def changed_dossiers(dossiers: list[Path], since: str, shared: Iterable[Path]) -> set[Path]:
    """Those that differ from where the work tree's history left `since`, uncommitted work included.

    A change in one of the `shared` files or folders, such as the review, touches them all.
    """
    common = [real_path(path) for path in shared]
    trees: dict[Path, _Tree | None] = {}
    touched = set()
    for dossier in dossiers:
        top = _top(real_path(dossier.parent), since)
        if top not in trees:
            tree = _tree(top, since)
            trees[top] = None if tree.relinked or _alters(tree, common) else tree
        known = trees[top]
        if known is None or _is_touched(dossier, known):
            touched.add(dossier)
    return touched


def _git(folder: Path, since: str, *arguments: str) -> str:
    command = [*_GIT, "-C", str(folder), *arguments]
    try:
        done = subprocess.run(command, capture_output=True, check=True, stdin=subprocess.DEVNULL)
    except (OSError, subprocess.CalledProcessError) as error:
        said = os.fsdecode(getattr(error, "stderr", b"")).strip().partition("\n")[0]
        details = {"ref": since, "detail": said or str(error)}
        raise InputError(Problem("portfolio.git_failed", details)) from None
    return os.fsdecode(done.stdout)


def _top(folder: Path, since: str) -> Path:
    """The work tree that the user stands in, if it holds the folder: a submodule lacks `since`."""
    tops = [path for path in (folder, *folder.parents) if os.path.lexists(path / ".git")]
    if not tops:
        return Path(_git(folder, since, "rev-parse", "--show-toplevel").rstrip("\n"))
    here = real_path(Path.cwd())
    return next((top for top in tops if here.is_relative_to(top)), tops[0])


def _tree(top: Path, since: str) -> _Tree:
    commit = _git(top, since, "rev-parse", "--verify", "--end-of-options", f"{since}^{{commit}}")
    try:
        start = _git(top, since, "merge-base", commit.strip(), "HEAD")
    except InputError:  # A shallow clone may not reach the fork; comparing directly finds more.
        start = commit
    raw = _git(top, since, "diff", "--raw", "--no-renames", "-z", start.strip(), "--").split("\0")
    changed = {top / name for name in raw[1::2]}
    # Any other tag than H marks a file that git was told not to look at.
    listed = _git(top, since, "ls-files", "-v", "-z").split("\0")
    tracked = {top / line[2:] for line in listed if line.startswith("H ")}
    relinked = any(_LINK_MODE in header.lstrip(":").split()[:2] for header in raw[::2])
    return _Tree(tracked - changed, set(map(_comparable, changed)), relinked)


def _comparable(path: Path | str) -> str:
    return comparable(posixpath.normpath(Path(path).as_posix()))


def _alters(tree: _Tree, shared: list[Path]) -> bool:
    if any(Path(file).is_relative_to(_comparable(p)) for p in shared for file in tree.changed):
        return True
    folders = [path for path in shared if path.is_dir()]
    return tree.doubts(map(real_path, [*shared, *rule_files(folders)]))


def _is_touched(dossier: Path, tree: _Tree) -> bool:
    if real_path(dossier) not in tree.unchanged or dossier.is_symlink():
        return True
    paths, folder = mentioned_paths(dossier), real_path(dossier.parent)
    if any(
        tree.doubts([file]) or _comparable(file) in tree.changed
        for file in mentioned_files(dossier, paths)
    ):
        return True
    # What was deleted is found only by its name, as written or past a linked folder.
    names = [posixpath.relpath(file, _comparable(folder)) for file in tree.changed]
    for written in paths if names else ():
        for path in {folder / written, real_path(folder / written)}:
            pattern = posixpath.relpath(_comparable(path), _comparable(folder))
            if pattern in names or (set(pattern) & set("*?[") and fnmatch.filter(names, pattern)):
                return True
    return False
