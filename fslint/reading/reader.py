"""Reads a plant's file and its includes into a `Plant`, with the problems found in them."""

import re
from pathlib import Path

from fslint.base.errors import BadValueError, FslintError
from fslint.base.messages import Message
from fslint.design.plant import KINDS, LANGUAGE_VERSION, Plant
from fslint.reading.builder import Builder
from fslint.reading.conditions import senseless_conditions
from fslint.reading.consistency import impossible_values
from fslint.syntax.includes import Document, Overlay, shown_path
from fslint.syntax.source import Problem, Source
from fslint.syntax.tree import Parsed, Word

VOCABULARY = {name: kind.FIELDS for name, kind in KINDS.items()}


def read_plant(
    path: Path, content: bytes | None = None, overlay: Overlay | None = None
) -> tuple[Plant, list[Problem]]:
    """With `content`, the path only names the text and says where its includes are."""
    document = Document(VOCABULARY, _read_table, overlay or {})
    try:
        document.read(path, document.content_of(path) if content is None else content)
    except BadValueError as error:
        raise FslintError(error.message, shown_path(path)) from None
    _refuse_later_version(document)
    plant = Builder(document).build()
    return plant, [*document.problems, *impossible_values(plant), *senseless_conditions(plant)]


def _read_table(source: Source, kind: Word) -> Parsed:
    from fslint.tables.declarations import read_table

    return read_table(source, kind)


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
