"""The block of an `include`, in which the designer says what the columns are."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.base.suggest import did_you_mean
from fslint.syntax.decoding import plain
from fslint.syntax.quantities import is_unit
from fslint.syntax.source import Problem, Span
from fslint.syntax.tree import Include
from fslint.tables.cells import unit_in
from fslint.tables.forms.form import Form
from fslint.tables.sheets import Column, Row

IGNORE = "ignore"


class Mention(NamedTuple):
    attribute: str
    title: str
    unit: str
    """As in `length: "Sviluppo" km`."""
    span: Span


def comparable(title: str) -> str:
    return " ".join(plain(title).replace('"', "").casefold().split())


class Block:
    def __init__(self, include: Include) -> None:
        self._include = include
        self.mentions: list[Mention] = []
        for key, words, _ in include.columns:
            for word in words if isinstance(words, list) else ():
                found = re.fullmatch(r'"(.*)"\s*(\S+)', word.text)
                has_unit = found and is_unit(unit_in(found[2]))
                title, unit = (
                    (found[1], unit_in(found[2])) if found and has_unit else (word.text, "")
                )
                self.mentions.append(Mention(key.text.lower(), comparable(title), unit, word.span))
        self.titles = {mention.title for mention in self.mentions}

    def faults(self, form: Form) -> Iterator[Problem]:
        """The mistakes in the block that can be seen without reading the table."""
        known = [*form.attributes, IGNORE]
        for key, _, span in self._include.columns:
            attribute = key.text.lower()
            own = [mention for mention in self.mentions if mention.attribute == attribute]
            if attribute not in known:
                message = Message(
                    "tables.no_attribute", attribute=key.text, kind=form.kind_word.text
                )
                yield Problem("DS04", message, key.span, remedy=did_you_mean(key.text, known))
            elif (most := form.most_columns.get(attribute)) and len(own) > most:
                message = Message("tables.too_many_columns", attribute=attribute, limit=most)
                yield Problem("DS04", message, span)
        read = {mention.title for mention in self.mentions if mention.attribute != IGNORE}
        for attribute, title, _, span in self.mentions:
            if attribute == IGNORE and title in read:
                yield Problem("DS04", Message("tables.read_and_ignored", header=span.text), span)

    def absent_from(self, header: Row) -> Iterator[Problem]:
        titles = [cell.text for cell in header if cell.text]
        present = {"", *map(comparable, titles)}
        for _, title, _, span in self.mentions:
            if title not in present:
                message = Message(
                    "tables.no_column", header=span.text, file=self._include.path.text
                )
                yield Problem("DS04", message, span, remedy=did_you_mean(title, titles))

    def places(self, header: Row) -> Iterator[tuple[Mention, int]]:
        """A title that stands twice in both the header and the block is matched in order."""
        titles = [comparable(cell.text) for cell in header] if self.mentions else []
        for mention in self.mentions:
            places = [place for place, title in enumerate(titles) if title == mention.title]
            alike = [other for other in self.mentions if other.title == mention.title]
            for place in [places[alike.index(mention)]] if len(alike) == len(places) else places:
                yield mention, place

    def written(self, more: Mapping[Column, str], lacking: Iterable[str] = ()) -> str:
        """The whole `include`, with these columns added to its block."""
        columns: dict[str, list[str]] = {}
        for mention in self.mentions:
            columns.setdefault(mention.attribute, []).append(mention.span.text)
        for column, attribute in more.items():
            title = " ".join(column.title.text[:100].replace('"', "").split())
            columns.setdefault(attribute, []).append(f'"{title}"')
        columns |= {attribute: ['"?"'] for attribute in lacking if attribute not in columns}
        in_order = sorted(columns, key=lambda attribute: attribute == IGNORE)
        body = "; ".join(f"{attribute}: {', '.join(columns[attribute])}" for attribute in in_order)
        kind, path = self._include.kind, self._include.path
        return f"include {kind.span.text if kind else ''} {path.span.text} {{ {body} }}"
