"""Applies the fixes that findings offer, changing no other byte of a file."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from fslint.base.errors import BadValueError, FslintError
from fslint.base.messages import Message
from fslint.base.writing import write_atomically
from fslint.engine.results import Place, PlantResult, Replacement
from fslint.linter import Linter
from fslint.syntax.decoding import LINE_END, decode_exactly, plain, read_bytes

_MOST_PASSES = 40
_LINE_ENDS_KEPT = re.compile(f"({LINE_END.pattern})")


class Change(NamedTuple):
    name: str
    before: bytes
    after: bytes


def offset_in(line: str, column: int, *, starting: bool) -> int:
    """Where a column of the plain text is in the line as saved, invisible characters and all."""
    if line.isascii() and "\x1a" not in line:
        return min(column - 1, len(line))
    # Past the combining accents of the letter before, and clear of invisible characters.
    offsets = range(len(line) + 1)
    last = bisect_right(offsets, column - 1, key=lambda end: len(plain(line[:end]))) - 1
    if starting:
        return last
    return bisect_left(
        offsets, True, hi=last, key=lambda end: plain(line[:end]) == plain(line[:last])
    )


def _replaced(raw: bytes, replacements: Iterable[Replacement]) -> bytes:
    text, encoding = decode_exactly(raw)
    pieces = _LINE_ENDS_KEPT.split(text)
    for place, _, new in sorted(replacements, key=lambda item: -item.place.column):
        line = pieces[2 * place.line - 2]
        start = offset_in(line, place.column, starting=True)
        end = offset_in(line, place.end_column, starting=False)
        pieces[2 * place.line - 2] = line[:start] + new + line[end:]
    return "".join(pieces).encode(encoding)


def _next_replacements(plants: Sequence[PlantResult]) -> list[Replacement]:
    """The fixes of one rule, since a fuse depends on the taps.

    A fix is left out if plants that share the file want different values there.
    """
    fixes: defaultdict[str, dict[int, Sequence[Replacement]]] = defaultdict(dict)
    for plant in plants:
        for finding in plant.findings:
            if finding.fix:
                fixes[finding.rule][id(finding.fix)] = finding.fix
    for rule in sorted(fixes):
        wishes: defaultdict[tuple[Path | None, int, int], set[str]] = defaultdict(set)
        for fix in fixes[rule].values():
            for item in fix:
                wishes[_spot(item.place)].add(item.new)
        agreed = (
            fix
            for fix in fixes[rule].values()
            if all(len(wishes[_spot(item.place)]) == 1 for item in fix)
        )
        if chosen := {_spot(item.place): item for fix in agreed for item in fix}:
            return list(chosen.values())
    return []


def _spot(place: Place) -> tuple[Path | None, int, int]:
    return place.path, place.line, place.column


class Fixer:
    """Edits copies of the files in memory; nothing is written until `save`."""

    def __init__(self, linter: Linter) -> None:
        self._linter = linter
        self.changes: dict[Path, Change] = {}
        self.made: list[Replacement] = []

    def fix(self, plants: Sequence[PlantResult]) -> list[PlantResult]:
        """Fixes and checks again until nothing is left to fix. Returns the plants as they then are."""
        plants, overlay = list(plants), self._linter.overlay
        seen: set[tuple[bytes, ...]] = set()
        for _ in range(_MOST_PASSES):
            by_file: defaultdict[Path, list[Replacement]] = defaultdict(list)
            for item in _next_replacements(plants):
                assert item.place.path
                by_file[item.place.path].append(item)
            if not by_file:
                return plants
            for path, replacements in by_file.items():
                name = replacements[0].place.file
                before = overlay[path] if path in overlay else _read(path, name)
                overlay[path] = _replaced(before, replacements)
                self.changes[path] = self.changes.get(path, Change(name, before, b""))._replace(
                    after=overlay[path]
                )
                self.made += replacements
            if (state := tuple(overlay.values())) in seen:
                break
            seen.add(state)
            plants = [
                plant
                if by_file.keys().isdisjoint(plant.files)
                else self._linter.check_one(Path(plant.file))
                for plant in plants
            ]
        raise FslintError(Message("terminal.fixes_disagree", file=self.made[-1].place.file))

    def save(self) -> None:
        for path, change in self.changes.items():
            if _read(path, change.name) != change.before:
                raise FslintError(Message("files.changed_meanwhile"), change.name)
        for path, change in self.changes.items():
            write_atomically(path, change.after)


def _read(path: Path, name: str) -> bytes:
    try:
        return read_bytes(path)
    except BadValueError as error:
        raise FslintError(error.message, name) from None
