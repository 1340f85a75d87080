"""Reads a file and everything it includes."""

import contextlib
import os
import re
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import NamedTuple

from fslint.base.errors import BadValueError
from fslint.base.messages import Joined, Message
from fslint.base.suggest import nearest
from fslint.syntax.decoding import NotFoundError, TooLargeError, decode, read_bytes, straight_quotes
from fslint.syntax.lines import merge_conflict, resolve_soft_breaks
from fslint.syntax.parser import parse
from fslint.syntax.source import TABLE_SUFFIXES, Problem, Source, Span
from fslint.syntax.tree import Declaration, Include, Parsed, Template, Vocabulary, Word

MAX_INCLUDE_DEPTH = 32

Overlay = Mapping[Path, bytes]
"""Content that stands in for files on disk, by real path: an editor's unsaved text, or a fix."""
TableReader = Callable[[Source, Word, Include, str], Parsed]
"""Takes the table, the kind of its rows, its `include`, and the name of a sheet if one is given."""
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


def outline(path: Path, raw: bytes, vocabulary: Vocabulary) -> tuple[bool, list[Path]]:
    """Whether a file has a `plant` block, and what it includes.

    Nothing past the last of those two words can matter, so the rest is parsed only if need be.
    """
    source = Source("", straight_quotes(decode(raw)))
    resolve_soft_breaks(source, vocabulary)
    mentions = list(re.finditer(r"(?i)(?:plant|include)(?:[^{}\n]*\{[^}]*\})?.*", source.text))
    parsed = parse(Source("", source.text[: mentions[-1].end() if mentions else 0]), vocabulary)
    items = parse(source, vocabulary).items if parsed.problems else parsed.items
    kinds = (item.kind.text.lower() for item in items if isinstance(item, Declaration))
    includes = (item.path.text for item in items if isinstance(item, Include))
    return "plant" in kinds, [included_path(path, written) for written in includes]


class _Table(NamedTuple):
    """One that is included, and where in the reading order its sources and rows belong."""

    path: Path
    raw: bytes
    kind: Word
    include: Include
    sheet: str
    sources_before: int
    declarations_before: int


class Document:
    """The declarations of one plant, in reading order, and what went wrong in reading them."""

    def __init__(self, vocabulary: Vocabulary, overlay: Overlay) -> None:
        self.vocabulary = vocabulary
        self.sources: list[Source] = []
        self.declarations: list[Declaration] = []
        self.templates: list[Template] = []
        self.defaults: list[Declaration] = []
        self.problems: list[Problem] = []
        self.unread: list[Path] = []
        self.doubts: set[str] = set()
        self._overlay = overlay
        self._tables: list[_Table] = []
        self._seen: set[Path] = set()
        self._open: dict[Path, str] = {}

    @property
    def uses(self) -> list[Declaration]:
        return [item for item in self.declarations if item.kind.text.lower() == "use"]

    @property
    def has_tables(self) -> bool:
        return bool(self._tables)

    def content_of(self, path: Path) -> bytes:
        stand_in = self._overlay.get(real_path(path))
        return read_bytes(path) if stand_in is None else stand_in

    def read(self, path: Path, raw: bytes) -> None:
        """A design file and those that it includes. Their tables wait for `read_tables`."""
        real = real_path(path)
        source = Source(shown_path(path), "", real, raw)
        self.sources.append(source)
        self._seen.add(real)
        self._open[real] = source.name
        defaults = source.defaults = list[Span]()
        for item in self._items(source, self._parse_design, "DS01"):
            if isinstance(item, Include):
                self._include(item, included_path(path, item.path.text))
            elif isinstance(item, Template):
                self.templates.append(item)
            elif item.kind.text.lower() == "defaults":
                self.defaults.append(item)
                defaults.append(item.span)
            else:
                self.declarations.append(item)
        del self._open[real]

    def read_tables(self, read_table: TableReader) -> None:
        """They come last, since what a row means depends on the templates and defaults."""
        templates, done = {template.name.text for template in self.templates}, set()
        more_sources = more_declarations = 0
        for path, raw, kind, include, sheet, sources_before, declarations_before in self._tables:
            meant = kind.text if kind.text in templates else f"kind {kind.text.lower()}"
            if (key := (real_path(path), meant, sheet.casefold(), include.block_text)) in done:
                continue
            done.add(key)
            source = Source(shown_path(path), "", real_path(path), raw)
            parse_table = partial(_parse_table, read_table, kind, include, sheet)
            items = self._items(source, parse_table, "DS04")
            rows = [item for item in items if isinstance(item, Declaration)]
            # Each further sheet of a workbook is a source of its own.
            sources = dict.fromkeys((source, *(row.span.source for row in rows)))
            at = sources_before + more_sources
            self.sources[at:at] = sources
            at = declarations_before + more_declarations
            self.declarations[at:at] = rows
            more_sources += len(sources)
            more_declarations += len(rows)

    def _items(
        self, source: Source, parse_file: Callable[[Source], Parsed], code_if_unreadable: str
    ) -> list[Declaration | Include | Template]:
        try:
            parsed = parse_file(source)
        except BadValueError as error:
            code = "DS04" if isinstance(error, TooLargeError) else code_if_unreadable
            message = Message("unreadable_file", file=source.name, why=error.message)
            parsed = Parsed([], [Problem(code, message, Span(source, 0, 0))], {"*"})
        self.problems += parsed.problems
        self.doubts |= parsed.doubts
        return parsed.items

    def _parse_design(self, source: Source) -> Parsed:
        source.text = straight_quotes(decode(source.raw))
        self.problems += resolve_soft_breaks(source, self.vocabulary)
        return _conflict_in(source) or parse(source, self.vocabulary)

    def _include(self, include: Include, path: Path) -> None:
        real = real_path(path)
        sheet = named[1] if (named := re.search(_SHEET, include.path.text)) else ""
        if real in self._open:
            chain = list(self._open.values())[list(self._open).index(real) :]
            cycle = Message("include_cycle", files=Joined((*chain, chain[0]), " → "))
            self.problems.append(Problem("DS04", cycle, include.path.span))
        elif include.kind or include.columns or real not in self._seen:
            try:
                self._refuse_unsuitable(include, path, real)
                raw = self.content_of(path)
            except BadValueError as error:
                message = Message("bad_include", file=include.path.text, why=error.message)
                remedy = _near_file(path) if isinstance(error, NotFoundError) else None
                self.problems.append(Problem("DS04", message, include.path.span, remedy=remedy))
                self.doubts.add("*")
                self.unread.append(real)
                return
            if include.kind:
                before = len(self.sources), len(self.declarations)
                self._tables.append(_Table(path, raw, include.kind, include, sheet, *before))
            else:
                self.read(path, raw)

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
        if include.columns and not include.kind:
            raise BadValueError(Message("tables.block_for_design"))


def _parse_table(
    read_table: TableReader, kind: Word, include: Include, sheet: str, source: Source
) -> Parsed:
    if not source.is_workbook:
        source.text = decode(source.raw)
    return _conflict_in(source) or read_table(source, kind, include, sheet)


def _conflict_in(source: Source) -> Parsed | None:
    if mark := merge_conflict(source):
        return Parsed([], [Problem("DS01", Message("files.merge_conflict"), mark)], {"*"})
    return None


def _near_file(path: Path) -> Message | None:
    try:
        near = nearest(path.name, sorted(entry.name for entry in path.parent.iterdir()))
    except (OSError, ValueError):
        return None
    return Message("values.did_you_mean", near=near) if near and near != path.name else None
