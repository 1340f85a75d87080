"""Reads a plant's file and its includes into a `Plant`, with the problems found in them."""

import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from fslint.base.errors import BadValueError, FslintError
from fslint.base.messages import Message
from fslint.design.plant import KINDS, LANGUAGE_VERSION, Plant
from fslint.reading.builder import Builder, Default
from fslint.reading.conditions import senseless_conditions
from fslint.reading.consistency import impossible_values, timed_inputs
from fslint.reading.wiring import read_wiring
from fslint.syntax.includes import Document, Overlay, shown_path
from fslint.syntax.source import Problem, Span
from fslint.syntax.tree import PARAMETER, Reuse

VOCABULARY = {name: kind.FIELDS for name, kind in KINDS.items()}


def read_plant(
    path: Path, content: bytes | None = None, overlay: Overlay | None = None
) -> tuple[Plant, list[Problem]]:
    """With `content`, the path only names the text and says where its includes are."""
    document = Document(VOCABULARY, overlay or {})
    try:
        document.read(path, document.content_of(path) if content is None else content)
    except BadValueError as error:
        raise FslintError(error.message, shown_path(path)) from None
    reuse, defaults = (Reuse(), {}) if _refuse_later_version(document) else _complete(document)
    plant = Builder(document, defaults).build()
    vars(plant)["reuse"] = reuse
    problems = [*document.problems, *impossible_values(plant), *read_wiring(plant)]
    problems += (*timed_inputs(plant), *senseless_conditions(plant))
    if any(reuse):
        return plant, list(without_repeats(problems))
    return plant, problems


def _complete(document: Document) -> tuple[Reuse, Mapping[Span, Default]]:
    """Reads the tables, expands the uses and applies the defaults, loading only what is needed."""
    defaults = tables = expander = None
    if document.defaults:
        from fslint.reading.defaults import Defaults

        defaults = Defaults(document)
    if document.templates or document.uses:
        from fslint.templates.expander import Expander

        expander = Expander(document)
    if document.has_tables:
        from fslint.tables.included import Tables

        tables = Tables(document, defaults.names if defaults else lambda file, kind: (), expander)
        document.read_tables(tables.declare)
    reuse = Reuse(document.templates, document.uses, document.defaults)
    if expander:
        from fslint.reading.unused_templates import unused_templates

        expanded = list(expander.declarations(tables.row_values if tables else {}))
        document.problems += unused_templates(document, expander.expanded)
        document.declarations = expanded
    blanks = tables.fill() if tables else {}
    if defaults:
        document.declarations = list(defaults.filled(reuse.uses, blanks))
    return reuse, defaults.values if defaults else {}


def _refuse_later_version(document: Document) -> bool:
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
            return True
    return False


def without_repeats(problems: Iterable[Problem]) -> Iterator[Problem]:
    seen, clashes = set(), set()
    for problem in problems:
        span, message = problem.span.written, problem.message
        if problem.code == "DS03" and (uses := problem.span.uses):
            # A clash of names with a parameter in them is the mistake of the use or row that gave it.
            start = uses[-1].span if PARAMETER.search(span.text) else None
            if (clash := (span, problem.related[0][0].written, start)) not in clashes:
                clashes.add(clash)
                yield problem
            continue
        # A mistake that involves a parameter, or a second place, may be this one use's own.
        is_fixed_text = problem.span.uses and not (problem.related or PARAMETER.search(span.text))
        if is_fixed_text or span.defaults:
            about = {key: repr(item) for key, item in message.args.items() if key != "subject"}
            key = problem.code, span, message.key, repr(about) if is_fixed_text else ""
            if key in seen:
                continue
            seen.add(key)
        yield problem
