"""Reads a file and everything it includes."""

import contextlib
import os
import re
from collections.abc import Callable, Mapping
from pathlib import Path

from fslint.base.errors import BadValueError
from fslint.base.messages import Joined, Message
from fslint.base.suggest import nearest
from fslint.syntax.decoding import decode, read_bytes, straight_quotes
from fslint.syntax.lines import merge_conflict, resolve_soft_breaks
from fslint.syntax.parser import parse
from fslint.syntax.source import TABLE_SUFFIXES, Problem, Source, Span
from fslint.syntax.tree import Declaration, Include, Parsed, Vocabulary, Word

MAX_INCLUDE_DEPTH = 32

Overlay = Mapping[Path, bytes]
"""Content that stands in for files on disk, by real path: an editor's unsaved text, or a fix."""
TableReader = Callable[[Source, Word, str], Parsed]
"""Takes the table, the kind of its rows, and the name of a workbook's sheet if one is given."""
_SHEET = r"(?i)(?:(?<=\.xlsx)|(?<=\.xlsm))#([^/\\]+)$"


def real_path(path: Path) -> Path:
    try:
        return Path(os.path.realpath(path))
    except ValueError:  # a null character
        return path


def absolute_path(path: Path) -> Path:
    """Without `..`, and with symbolic links as written."""
    return Path(os.path.normpath(path.absolute()))


def shown_path(path: Path) -> str:
    """Relative to the working folder where it lies below it."""
    with contextlib.suppress(ValueError, OSError):
        return absolute_path(path).relative_to(Path.cwd()).as_posix()
    return Path(os.path.normpath(path)).as_posix()


def included_path(including: Path, written: str) -> Path:
    return including.parent / re.sub(_SHEET, "", written).replace("\\", "/")


class Document:
    """The declarations of one plant, in reading order, and what went wrong in reading them."""

    def __init__(self, vocabulary: Vocabulary, read_table: TableReader, overlay: Overlay) -> None:
        self.sources: list[Source] = []
        self.declarations: list[Declaration] = []
        self.problems: list[Problem] = []
        self.doubts: set[str] = set()
        self._vocabulary = vocabulary
        self._read_table = read_table
        self._overlay = overlay
        self._seen: set[tuple[Path, str, str]] = set()
        self._open: dict[Path, str] = {}

    def content_of(self, path: Path) -> bytes:
        stand_in = self._overlay.get(real_path(path))
        return read_bytes(path) if stand_in is None else stand_in

    def read(self, path: Path, raw: bytes, kind: Word | None = None, sheet: str = "") -> None:
        real = real_path(path)
        source = Source(shown_path(path), "", real, raw)
        self.sources.append(source)
        self._seen.add((real, kind.text.lower() if kind else "", sheet.casefold()))
        try:
            parsed = self._parse(source, kind, sheet)
        except BadValueError as error:
            code = "DS04" if kind or error.message.key == "files.too_large" else "DS01"
            message = Message("unreadable_file", file=source.name, why=error.message)
            parsed = Parsed([], [Problem(code, message, Span(source, 0, 0))], {"*"})
        self.problems += parsed.problems
        self.doubts |= parsed.doubts
        self._open[real] = source.name
        for item in parsed.items:
            if isinstance(item, Declaration):
                self.declarations.append(item)
            else:
                self._include(item, included_path(path, item.path.text))
        del self._open[real]

    def _parse(self, source: Source, kind: Word | None, sheet: str) -> Parsed:
        if not (kind and source.is_workbook):
            source.text = decode(source.raw) if kind else straight_quotes(decode(source.raw))
        if not kind:
            self.problems += resolve_soft_breaks(source, self._vocabulary)
        if mark := merge_conflict(source):
            return Parsed([], [Problem("DS01", Message("files.merge_conflict"), mark)], {"*"})
        if not kind:
            return parse(source, self._vocabulary)
        parsed = self._read_table(source, kind, sheet)
        # Each further sheet of a workbook is a source of its own.
        sheets = (item.span.source for item in parsed.items if isinstance(item, Declaration))
        self.sources += (other for other in dict.fromkeys(sheets) if other is not source)
        return parsed

    def _include(self, include: Include, path: Path) -> None:
        real = real_path(path)
        kind = include.kind.text.lower() if include.kind else ""
        sheet = named[1] if (named := re.search(_SHEET, include.path.text)) else ""
        if real in self._open:
            chain = list(self._open.values())[list(self._open).index(real) :]
            cycle = Message("include_cycle", files=Joined((*chain, chain[0]), " → "))
            self.problems.append(Problem("DS04", cycle, include.path.span))
        elif (real, kind, sheet.casefold()) not in self._seen:
            try:
                self._refuse_unsuitable(include, path, real)
                raw = self.content_of(path)
            except BadValueError as error:
                message = Message("bad_include", file=include.path.text, why=error.message)
                remedy = _near_file(path) if error.message.key == "files.not_found" else None
                self.problems.append(Problem("DS04", message, include.path.span, remedy=remedy))
                self.doubts.add("*")
            else:
                self.read(path, raw, include.kind, sheet)

    def _refuse_unsuitable(self, include: Include, path: Path, real: Path) -> None:
        suffix = path.suffix.lower()
        if len(self._open) > MAX_INCLUDE_DEPTH:
            raise BadValueError(Message("files.too_deep", limit=MAX_INCLUDE_DEPTH))
        # The real name counts too: a link could put any file's lines into a CI log.
        if suffix not in (".fsd", *TABLE_SUFFIXES) or real.suffix.lower() != suffix:
            raise BadValueError(Message("files.wrong_type"))
        if (suffix in TABLE_SUFFIXES) != bool(include.kind):
            key = "files.kind_for_design" if include.kind else "files.table_without_kind"
            raise BadValueError(Message(key, file=include.path.text))


def _near_file(path: Path) -> Message | None:
    try:
        near = nearest(path.name, sorted(entry.name for entry in path.parent.iterdir()))
    except (OSError, ValueError):
        return None
    return Message("values.did_you_mean", near=near) if near and near != path.name else None
