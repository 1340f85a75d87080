"""Reads a config or a pack, keeping the line of every value for error messages.

Every scalar stays text: YAML's own guesses would turn `no` into false and `1.250` into 1.25.
"""

import datetime
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from fslint.base.errors import BadValueError, FslintError
from fslint.base.messages import LANGUAGES, Message, Wording
from fslint.base.suggest import did_you_mean
from fslint.syntax.decoding import decode, read_bytes, straight_quotes
from fslint.syntax.includes import shown_path

MAX_DEPTH = 32
MAX_VALUES = 100_000

_Route = tuple[str | int, ...]


class Node:
    """A value of a YAML file, and where it stands."""

    def __init__(
        self, value: object, file: str, lines: Mapping[_Route, int], route: _Route = ()
    ) -> None:
        self.value = value
        self.file = file
        self._lines = lines
        self._route = route

    @property
    def place(self) -> str:
        route = self._route
        while route and route not in self._lines:
            route = route[:-1]
        return f"{self.file}:{self._lines.get(route, 1)}"

    def error(self, key: str, /, **args: object) -> FslintError:
        return FslintError(Message(f"setup.{key}", **args), self.place)

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Gives this node's place to a bad value met inside."""
        try:
            yield
        except BadValueError as error:
            raise FslintError(error.message, self.place) from None

    def _child(self, step: str | int, value: object) -> "Node":
        return Node(value, self.file, self._lines, (*self._route, step))

    def entries(
        self, allowed: Collection[str] | None = None, required: Collection[str] = ()
    ) -> dict[str, "Node"]:
        value = self.value or {}
        if not isinstance(value, dict):
            raise self.error("not_a_mapping")
        entries = {key: self._child(key, item) for key, item in value.items()}
        if allowed is not None:
            for key, node in entries.items():
                if key not in allowed:
                    raise node.error("unknown_key", key=key, hint=did_you_mean(key, allowed))
        if required and (missing := [key for key in required if key not in entries]):
            raise self.error("missing_key", keys=missing)
        return entries

    def items(self) -> list["Node"]:
        """A list; one value stands for a list of one."""
        if isinstance(self.value, list):
            return [self._child(index, item) for index, item in enumerate(self.value)]
        return [self] if self.value else []

    def text(self) -> str:
        if not isinstance(self.value, str) or not self.value.strip():
            raise self.error("not_text")
        return self.value.strip()

    def choice(self, *choices: str) -> str:
        text = self.text().lower()
        if text not in choices:
            raise self.error("bad_choice", text=self.text(), hint=did_you_mean(text, choices))
        return text

    def flag(self) -> bool:
        return self.choice("true", "false", "yes", "no", "on", "off") in ("true", "yes", "on")

    def date(self) -> datetime.date:
        with self.blamed():
            return read_date(self.text())

    def wording(self) -> Wording:
        """One text, or one for each language."""
        if not isinstance(self.value, dict) or not self.value:
            return {"en": self.text()}
        texts = {
            lang: text.strip()
            for lang, text in self.value.items()
            if lang in LANGUAGES and isinstance(text, str)
        }
        if len(texts) == len(self.value) and all(texts.values()):
            return texts  # without making nodes, which are needed only to place an error
        return {lang: node.text() for lang, node in self.entries(LANGUAGES).items()}


def read_date(text: str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(text)
    except ValueError:
        raise BadValueError(Message("setup.bad_date", text=text)) from None


def read_yaml(path: Path) -> Node:
    import yaml

    file = shown_path(path)
    try:
        text = straight_quotes(decode(read_bytes(path)))
    except BadValueError as error:
        raise FslintError(error.message, file) from None
    try:
        return _Composer(file).compose(
            yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        )
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        line = min(mark.line, text.rstrip().count("\n")) if mark else 0
        why = getattr(error, "problem", None) or getattr(error, "reason", "")
        key = (
            "setup.yaml_tab" if text.split("\n")[line].lstrip(" ")[:1] == "\t" else "setup.not_yaml"
        )
        raise FslintError(Message(key, why=why), f"{file}:{line + 1}") from None


class _Composer:
    """Builds plain data from YAML events, refusing what would be too deep or too large."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._lines: dict[_Route, int] = {}
        self._anchors: dict[str, tuple[object, int]] = {}
        self._count = 0

    def _error(self, event: Any, key: str, /, **args: object) -> FslintError:
        place = f"{self._file}:{event.start_mark.line + 1}"
        return FslintError(Message(f"setup.{key}", **args), place)

    def compose(self, events: Iterator[Any]) -> Node:
        documents = []
        for event in events:
            if type(event).__name__ == "DocumentStartEvent":
                if value := self._value(next(events), events, ()):
                    documents.append(value)
                if len(documents) > 1:
                    raise self._error(event, "two_documents")
        return Node(documents[0] if documents else "", self._file, self._lines)

    def _value(self, event: Any, events: Iterator[Any], route: _Route) -> object:
        kind, before = type(event).__name__, self._count
        self._lines.setdefault(route, event.start_mark.line + 1)
        if kind == "AliasEvent" and event.anchor not in self._anchors:
            raise self._error(event, "unknown_alias", name=event.anchor)
        value, size = self._anchors[event.anchor] if kind == "AliasEvent" else (None, 1)
        self._count += size
        if self._count > MAX_VALUES or len(route) > MAX_DEPTH:
            raise self._error(event, "yaml_too_large", values=MAX_VALUES, depth=MAX_DEPTH)
        if kind == "AliasEvent":
            return value
        if event.tag:
            raise self._error(event, "yaml_tag", tag=event.tag)
        if kind == "ScalarEvent":
            value = "" if not event.style and event.value in ("~", "null") else event.value
        elif kind == "SequenceStartEvent":
            value = [
                self._value(item, events, (*route, index))
                for index, item in enumerate(_until_end(events))
            ]
        else:
            value = self._mapping(events, route)
        if event.anchor:
            self._anchors[event.anchor] = (value, self._count - before)
        return value

    def _mapping(self, events: Iterator[Any], route: _Route) -> dict[str, object]:
        mapping: dict[str, object] = {}
        for key in _until_end(events):
            if type(key).__name__ != "ScalarEvent":
                raise self._error(key, "brace_needs_quotes")
            if key.value in mapping:
                raise self._error(key, "key_twice", key=key.value)
            self._lines[*route, key.value] = key.start_mark.line + 1
            mapping[key.value] = self._value(next(events), events, (*route, key.value))
        return mapping


def _until_end(events: Iterator[Any]) -> Iterator[Any]:
    while not type(event := next(events)).__name__.endswith("EndEvent"):
        yield event
