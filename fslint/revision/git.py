"""Copies the design files of a git revision into a folder.

Only commands that read git's objects are used. They apply no filter, and run no hook or helper.
"""

import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from fslint.base.errors import FslintError
from fslint.base.messages import Message
from fslint.syntax.source import TABLE_SUFFIXES

_SUFFIXES = (".fsd", ".yaml", ".yml", *TABLE_SUFFIXES)
_OFFLINE = {"GIT_ALLOW_PROTOCOL": "none", "GIT_NO_LAZY_FETCH": "1"}
"""A partial clone would fetch a missing file, with whatever program its config names."""


def _program() -> Path:
    """Windows would look in the working folder first, where a repository may have its own git.exe."""
    name = "git.exe" if sys.platform == "win32" else "git"
    for path in (Path(folder, name) for folder in os.get_exec_path()):
        if path.is_absolute() and os.access(path, os.X_OK):
            return path
    raise FslintError(Message("compare.no_git"))


def _git(folder: Path, *arguments: str, given: bytes = b"") -> bytes:
    command = [str(_program()), "-C", str(folder), *arguments]
    done = subprocess.run(command, input=given, capture_output=True, env=os.environ | _OFFLINE)
    if done.returncode:
        why = " ".join(done.stderr.decode(errors="replace").split())
        raise FslintError(Message("compare.git_failed", why=why))
    return done.stdout


def top_of(folder: Path) -> Path:
    """The top folder of the work tree."""
    return Path(os.fsdecode(_git(folder, "rev-parse", "--show-toplevel").rstrip(b"\r\n")))


def _tree(top: Path, revision: str) -> str:
    try:
        named = _git(top, "rev-parse", "--verify", "--end-of-options", f"{revision}^{{tree}}")
    except FslintError:
        raise FslintError(Message("compare.no_revision", revision=revision)) from None
    return named.decode().strip()


def _design_files(top: Path, tree: str) -> list[str]:
    names = _git(top, "ls-tree", "-r", "-z", "--name-only", tree).split(b"\0")
    return [name for name in map(os.fsdecode, names) if name.lower().endswith(_SUFFIXES)]


def _content(top: Path, tree: str, names: list[str]) -> Iterator[bytes]:
    asked = b"".join(os.fsencode(f"{tree}:{name}\n") for name in names)
    answers, start = _git(top, "cat-file", "--batch", "--follow-symlinks", given=asked), 0
    for name in names:
        end = answers.index(b"\n", start)
        *about, size = answers[start:end].split()
        if about[1:] != [b"blob"]:
            raise FslintError(Message("compare.not_in_git"), name)
        start = end + int(size) + 2
        yield answers[end + 1 : start - 1]


def copy_revision(top: Path, revision: str, folder: Path) -> None:
    tree = _tree(top, revision)
    names = _design_files(top, tree)
    for name in names:
        is_inside = folder.joinpath(name).resolve().is_relative_to(folder.resolve())
        if "\n" in name or ".." in PurePosixPath(name).parts or not is_inside:
            raise FslintError(Message("compare.not_in_git"), name)
    for name, content in zip(names, _content(top, tree, names), strict=True):
        try:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
        except OSError as error:
            raise FslintError(Message("files.unwritable", why=error.strerror), name) from None
