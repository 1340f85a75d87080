"""From the paths a user names to the plants to check, each once."""

import os
import unicodedata
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from fslint.base.errors import BadValueError, FslintError
from fslint.base.messages import Message
from fslint.project.config import CONFIG_NAME
from fslint.project.workspace import Workspace
from fslint.reading.reader import VOCABULARY
from fslint.syntax.decoding import read_bytes
from fslint.syntax.includes import (
    Overlay,
    absolute_path,
    outline,
    real_path,
    shown_path,
)
from fslint.syntax.source import TABLE_SUFFIXES


class Discovery:
    def __init__(self, workspace: Workspace, overlay: Overlay | None = None) -> None:
        self._workspace = workspace
        self._overlay = overlay or {}
        self._outlines: dict[Path, tuple[bool, list[Path]]] = {}
        self._included: dict[Path, set[Path]] = {}
        self._below: dict[Path, list[Path]] = {}
        self._around: dict[Path, list[Path]] = {}
        self.excluded: dict[str, None] = {}

    def plants(
        self, paths: Sequence[Path], changed: bool = False, baseline: Path | None = None
    ) -> list[Path]:
        """The files to check: plants, and the fragments that no plant includes.

        `changed` paths come from version control, not from a person: `exclude` applies to them,
        and those that have nothing to do with any plant are passed over.
        """
        named = [file for path in paths for file in self._expand(path, changed)]
        chosen = {real_path(file): file for file in named if self._outline(file)[0]}
        orphans = {}
        for file in named:
            if real_path(file) in chosen:
                continue
            owners = self._owners(file, baseline)
            for plant in owners:
                if not self._is_excluded(plant):
                    chosen.setdefault(real_path(plant), plant)
            if owners or any(self._depends(plant, file) for plant in chosen.values()):
                continue
            if self._is_setup(file) or file.suffix.lower() in TABLE_SUFFIXES:
                if file.name == CONFIG_NAME:
                    self._workspace.settings_for(file)
                if not changed:
                    raise FslintError(Message("setup.unused_file"), shown_path(file))
            elif not changed or (_is_design(file) and not self._is_excluded(file)):
                orphans[real_path(file)] = file
        for real, file in orphans.items():
            # Of fragments that include each other only the outermost is checked, since it covers the rest.
            outer = (other for other in orphans.values() if self._depends(other, file))
            if all(self._depends(file, other) for other in outer):
                chosen[real] = file
        return sorted(chosen.values(), key=shown_path)

    def _owners(self, file: Path, baseline: Path | None) -> list[Path]:
        if baseline and _is_among(file, [real_path(baseline)]):
            # Not only the plants that it names: the change may have taken one's entries out.
            designs = self._designs_below(_repository(absolute_path(file).parent), must_read=False)
            return [path for path in designs if self._outline(path)[0]]
        return [plant for plant in self._plants_around(file) if self._depends(plant, file)]

    def _expand(self, path: Path, changed: bool) -> list[Path]:
        if os.path.isdir(path):  # noqa: PTH112 (the method raises on a name that is too long)
            found = self._designs_below(path)
            files = [file for file in found if not self._is_excluded(file)]
            if not files and not changed:
                why = Message("setup.all_excluded" if found else "setup.no_design")
                raise FslintError(why, shown_path(path))
            return files
        if not os.path.lexists(path) and real_path(path) not in self._overlay:
            raise FslintError(Message("files.not_found"), shown_path(path))
        return [] if changed and self._outline(path)[0] and self._is_excluded(path) else [path]

    def _is_excluded(self, file: Path) -> bool:
        if excluded := self._workspace.config_for(file).excludes(file):
            self.excluded[shown_path(file)] = None
        return excluded

    def _is_setup(self, file: Path) -> bool:
        return file.suffix.lower() in (".yaml", ".yml")

    def _depends(self, plant: Path, file: Path) -> bool:
        if not self._is_setup(file):
            return _is_among(file, self._included_files(plant))
        config = self._workspace.config_for(plant)
        return config.path is not None and _is_among(file, (real_path(config.path), *config.packs))

    def _outline(self, file: Path) -> tuple[bool, list[Path]]:
        """Whether it has a `plant` block, and what it includes."""
        if file not in self._outlines:
            self._outlines[file] = False, []
            if not self._is_setup(file) and file.suffix.lower() not in TABLE_SUFFIXES:
                # One that cannot be read is a fragment. Checking it, or its plant, says why.
                with suppress(BadValueError):
                    raw = self._overlay.get(real_path(file))
                    raw = read_bytes(file) if raw is None else raw
                    self._outlines[file] = outline(file, raw, VOCABULARY)
        return self._outlines[file]

    def _included_files(self, file: Path) -> set[Path]:
        if file not in self._included:
            reached, waiting = {real_path(file)}, [file]
            while waiting:
                for included in self._outline(waiting.pop())[1]:
                    if real_path(included) not in reached:
                        reached.add(real_path(included))
                        waiting.append(included)
            self._included[file] = reached
        return self._included[file]

    def _plants_around(self, file: Path) -> list[Path]:
        """The plants of the file's repository, and those in the folders above the file."""
        folder = absolute_path(file).parent
        if folder not in self._around:
            files = list(self._designs_below(_repository(folder), must_read=False))
            for above in folder.parents:
                files += (path for path in _entries(above, must_read=False) if _is_design(path))
            self._around[folder] = [path for path in dict.fromkeys(files) if self._outline(path)[0]]
        return self._around[folder]

    def _designs_below(self, top: Path, must_read: bool = True) -> list[Path]:
        if must_read or top not in self._below:
            self._below[top] = sorted(_walk(top, must_read))
        return self._below[top]


def _is_among(file: Path, real_paths: Collection[Path]) -> bool:
    """Also under another spelling, since Windows and macOS take no notice of letter case."""
    real = real_path(file)
    if real in real_paths:
        return True
    folded = _folded(real)
    return any(_folded(other) == folded and not _are_two_files(real, other) for other in real_paths)


def _folded(path: Path) -> str:
    return unicodedata.normalize("NFC", str(path)).casefold()


def _are_two_files(one: Path, other: Path) -> bool:
    try:
        return not one.samefile(other)
    except (OSError, ValueError):
        return False  # the include fails on this system, and checking its plant says so


def _repository(folder: Path) -> Path:
    """Without git, the working folder or that of the nearest config, whichever is further up."""
    chain, here = (folder, *folder.parents), Path.cwd()
    if top := next((above for above in chain if os.path.lexists(above / ".git")), None):
        return top
    governed = next((above for above in chain if os.path.lexists(above / CONFIG_NAME)), folder)
    return here if here in governed.parents and here.parent != here else governed


def _is_design(path: Path) -> bool:
    # Names such as `._plan.fsd` and `~$plan.fsd` are other programs' side files.
    return path.name.lower().endswith(".fsd") and not path.name.startswith(("._", ".#", "~$"))


def _entries(folder: Path, must_read: bool) -> list[Path]:
    try:
        return sorted(folder.iterdir())
    except OSError as error:
        if not must_read:
            return []
        raise FslintError(
            Message("files.unreadable", why=error.strerror), shown_path(folder)
        ) from None


def _walk(top: Path, must_read: bool) -> Iterator[Path]:
    seen, waiting = set(), [top]
    while waiting:
        folder = waiting.pop()
        if real_path(folder) in seen:
            continue
        seen.add(real_path(folder))
        entries = _entries(folder, must_read)
        if folder is not top and folder / "pyvenv.cfg" in entries:
            continue
        for path in entries:
            if not os.path.isdir(path):  # noqa: PTH112 (the method raises where access is denied)
                if _is_design(path):
                    yield path
            elif not path.name.startswith(".") and path.name != "node_modules":
                waiting.append(path)
