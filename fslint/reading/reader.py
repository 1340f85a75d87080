"""Reads a plant's file and its includes into a `Plant`, with the problems found in them."""

import re
from pathlib import Path
from typing import TYPE_CHECKING

from fslint.base.errors import BadValueError, FslintError
from fslint.base.messages import Message
from fslint.design.plant import KINDS, LANGUAGE_VERSION, Plant
from fslint.reading.builder import Builder
from fslint.reading.conditions import senseless_conditions
from fslint.reading.consistency import impossible_values, timed_inputs
from fslint.reading.wiring import read_wiring
from fslint.syntax.includes import Document, Overlay, shown_path
from fslint.syntax.source import Problem, Source
from fslint.syntax.tree import Declaration, Parsed, Word

if TYPE_CHECKING:
    from fslint.tables.declarations import Tables

VOCABULARY = {name: kind.FIELDS for name, kind in KINDS.items()}


def read_plant(
    path: Path, content: bytes | None = None, overlay: Overlay | None = None
) -> tuple[Plant, list[Problem]]:
    """With `content`, the path only names the text and says where its includes are."""
    tables = _TablesOnUse()
    document = Document(VOCABULARY, tables.declare, overlay or {})
    try:
        document.read(path, document.content_of(path) if content is None else content)
    except BadValueError as error:
        raise FslintError(error.message, shown_path(path)) from None
    document.problems += tables.fill(document.declarations)
    _refuse_later_version(document)
    plant = Builder(document).build()
    problems = [*document.problems, *impossible_values(plant), *read_wiring(plant)]
    return plant, [*problems, *timed_inputs(plant), *senseless_conditions(plant)]


class _TablesOnUse:
    """Most plants include no table, and need not load their reader."""

    _tables: "Tables | None" = None

    def declare(self, source: Source, kind: Word, sheet: str) -> Parsed:
        from fslint.tables.declarations import Tables

        self._tables = self._tables or Tables()
        return self._tables.declare(source, kind, sheet)

    def fill(self, declarations: list[Declaration]) -> list[Problem]:
        return self._tables.fill(declarations) if self._tables else []


def _refuse_later_version(document: Document) -> None:
    """Reports a later language version and nothing else, since its syntax may differ from ours."""
    for declaration in document.declarations:
        if declaration.kind.text.lower() != "plant":
            continue
        stated = (span for key, _, span in declaration.attributes if key.text.lower() == "version")
        span = next(stated, None)
        if span and re.fullmatch("[0-9]{1,9}", span.text) and int(span.text) > LANGUAGE_VERSION:
            message = Message("later_version", version=span.text, known=LANGUAGE_VERSION)
            document.problems[:] = [
                Problem("DS04", message, span, f"plant {declaration.name.text}")
            ]
            document.declarations.clear()
            document.doubts.add("*")
            return
