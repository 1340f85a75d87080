"""Parses with a lark grammar, without importing lark while the text is correct.

Importing lark and loading its parser take longer than checking a small plant. So the tables that
lark makes are cached as plain data, and followed here. Text that they refuse goes to lark itself,
which says what is wrong.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache, cached_property, partial
from typing import TYPE_CHECKING, Any

from fslint.base.resources import cache_folder, cached_data, data_folder

if TYPE_CHECKING:
    from pathlib import Path

    from lark import Lark

_LAYOUT = 1
"""Part of the cache's key: raise it when `_tables_of` changes."""
_END = "$END"


class Token:
    """The part of lark's token that a builder may use."""

    __slots__ = ("start_pos", "value")

    def __init__(self, value: str, start_pos: int) -> None:
        self.value = value
        self.start_pos = start_pos


class Tree:
    """What a rule gives if the builder has no method for it."""

    __slots__ = ("children", "data")

    def __init__(self, data: str, children: list[Any]) -> None:
        self.data = data
        self.children = children


class Grammar:
    """A file of `grammar/`, with a builder that has a method for each rule, as lark's transformers do."""

    def __init__(self, name: str, starts: list[str], builder: object = None) -> None:
        self._name = name
        self._starts = starts
        self._builder = builder

    def _text(self) -> str:
        return (data_folder("grammar") / f"{self._name}.lark").read_text(encoding="utf-8")

    @cached_property
    def lark(self) -> Lark:
        return self._new_lark(cache_folder())

    def _new_lark(self, folder: Path | None = None) -> Lark:
        from lark import Lark

        return Lark(
            self._text(),
            parser="lalr",
            start=self._starts,
            transformer=self._builder,
            tree_class=Tree,
            maybe_placeholders=False,
            cache=str(folder / f"{self._name}.parser") if folder else False,
        )

    @cached_property
    def _tables(self) -> _Tables | None:
        key = f"{_LAYOUT} {self._starts} {self._text()}".encode()
        try:
            # A parser that lark has loaded from its own cache lacks parts of the tables.
            data = cached_data(f"{self._name}.tables", key, lambda: _tables_of(self._new_lark()))
        except (AttributeError, ImportError, LookupError, TypeError, ValueError):
            # A later lark may keep its tables in another form.
            return None
        return _Tables(data, self._builder)

    def parse_if_correct(self, text: str, start: str = "start") -> Any:
        """What `self.lark.parse` would return, or None where that has to be asked."""
        return self._tables.parse(text, start) if self._tables else None


def _tables_of(lark: Any) -> dict[str, Any]:
    """The only use of lark's inner parts. tests/syntax/test_lalr.py holds the two parsers together."""
    from lark.parsers.lalr_analysis import Shift

    table, lexers = lark.parser.parser.parser.parse_table, lark.parser.lexer.lexers
    numbers = {rule: number for number, rule in enumerate(lark.rules)}
    terminals = {lexer: _terminals_of(lexer) for lexer in lexers.values()}
    return {
        # A state to shift to, or the complement of the number of a rule to reduce by.
        "actions": {
            state: {
                str(symbol): target if action is Shift else ~numbers[target]
                for symbol, (action, target) in row.items()
            }
            for state, row in table.states.items()
        },
        "terminals": {state: terminals[lexer] for state, lexer in lexers.items()},
        "ignored": set(map(str, lark.ignore_tokens)),
        "rules": list(map(_rule_of, lark.rules)),
        "starts": dict(table.start_states),
        "ends": dict(table.end_states),
    }


def _terminals_of(lexer: Any) -> list[Any]:
    """In the order to try them, each with the keywords that it also matches."""

    def plain(terminal: Any) -> tuple[str, str]:
        return str(terminal.name), str(terminal.pattern.to_regexp())

    ordered = lexer.scanner.terminals  # this also fills in `callback`
    keywords = {name: list(map(plain, of.scanner.terminals)) for name, of in lexer.callback.items()}
    return [(*plain(terminal), keywords.get(terminal.name, [])) for terminal in ordered]


def _rule_of(rule: Any) -> tuple[Any, ...]:
    """Its name, method and size; the children kept, and whether spliced; whether one stands for it."""
    kept = [
        (index, not symbol.is_term and symbol.name.startswith("_"))
        for index, symbol in enumerate(rule.expansion)
        if rule.options.keep_all_tokens or not (symbol.is_term and symbol.filter_out)
    ]
    name, is_inlined = str(rule.origin.name), bool(rule.options.expand1 and not rule.alias)
    return name, str(rule.alias or name), len(rule.expansion), kept, is_inlined


@cache
def _matcher(pattern: str) -> Callable[[str, int], re.Match[str] | None]:
    return re.compile(pattern).match


class _Tables:
    def __init__(self, data: dict[str, Any], builder: object) -> None:
        self._actions: dict[int, dict[str, int]] = data["actions"]
        self._terminals: dict[int, list[Any]] = data["terminals"]
        self._ignored: set[str] = data["ignored"]
        self._starts: dict[str, int] = data["starts"]
        self._ends: dict[str, int] = data["ends"]
        self._rules = [
            (name, getattr(builder, method, partial(Tree, method)), *shape)
            for name, method, *shape in data["rules"]
        ]

    def parse(self, text: str, start: str) -> Any:
        actions, position = self._actions, 0
        states, values = [self._starts[start]], list[Any]()
        while True:
            kind, token = self._next_token(text, position, states[-1])
            while (action := actions[states[-1]].get(kind)) is not None and action < 0:
                self._reduce(~action, states, values)
                if kind == _END and states[-1] == self._ends[start]:
                    return values[-1]
            if action is None:
                return None
            states.append(action)
            values.append(token)
            position = token.start_pos + len(token.value)

    def _next_token(self, text: str, position: int, state: int) -> tuple[str, Token]:
        """Its kind is empty if nothing that the state allows is there."""
        while position < len(text):
            for terminal in self._terminals[state]:
                if found := _matcher(terminal[1])(text, position):
                    break
            else:
                return "", Token("", position)
            kind, _, keywords = terminal
            if kind not in self._ignored:
                token = Token(found[0], position)
                for keyword, pattern in keywords:
                    if re.fullmatch(pattern, token.value):
                        return keyword, token
                return kind, token
            position = found.end()
        return _END, Token("", position)

    def _reduce(self, rule: int, states: list[int], values: list[Any]) -> None:
        name, build, size, kept, is_inlined = self._rules[rule]
        first = len(values) - size
        children: list[Any] = []
        for index, is_spliced in kept:
            value = values[first + index]
            if not is_spliced:
                children.append(value)
            elif children:
                children += value.children
            else:  # not copied, or a long list would take quadratic time
                children = value.children
        del values[first:], states[first + 1 :]
        values.append(children[0] if is_inlined and len(children) == 1 else build(children))
        states.append(self._actions[states[-1]][name])
