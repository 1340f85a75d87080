"""A route table. A route is proved against what its row lists, so a lost column eases the proof."""

import re
from collections.abc import Sequence
from contextlib import suppress
from difflib import get_close_matches
from itertools import pairwise

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.syntax.source import Span
from fslint.syntax.tree import Attribute, Blank, Word
from fslint.tables.cells import NONE, Value, folded
from fslint.tables.forms.form import Loss
from fslint.tables.forms.kinds import KindForm
from fslint.tables.forms.titles import TITLES, in_usual_words, other_headers
from fslint.tables.name_lists import point_settings, points_in
from fslint.tables.plant_names import Names, text_naming, words_in
from fslint.tables.sheets import Cell, Column, Entry

POINT_COLUMNS = {"points", "flank_points", "overlap_points"}
"""Columns such as `1N 2R`. They are no attributes: together they give `normal` and `reverse`."""
_POSITIONS = ("normal", "reverse")
_LIKENESS = 0.8
_SHORTEST_ABBREVIATION = 4
_ONE_VALUE = ("signal", "set", "timer", "released_by", "clear", "flank_until")
_KEYWORDS = {
    **{word: word for word in ("conditions", "condizioni", "conflicts", "incompatibili")},
    **{word: word for word in ("approach", "approccio", "occupabili", "cdb", "tracks")},
    **{word: word for word in ("deviatoi", "points", "normali", "rovesci", "reverse")},
    "conflitti": "incompatibili",
    "incompatible": "conflicts",
    "opposing": "conflicts",
    "laterali": "deviatoi laterali",
    "flank": "flank points",
    "overlap": "overlap points",
}
"""Words that tell what a column lists, whatever else its title says, and the title to use."""


class RouteForm(KindForm):
    HAS_UNITS = False
    HAS_LISTS = True
    ROW_ABOVE_HEADER = "DS04"

    def needs_first(self, attribute: str, given: set[str], names: Names) -> None:
        return None

    def clash(self, first: Column, second: Column) -> Message | None:
        both = {first.attribute, second.attribute}
        if both & POINT_COLUMNS and both & {*_POSITIONS}:
            return Message("tables.points_twice", first=first.title.text, second=second.title.text)
        return super().clash(first, second)

    def loss_in_column(self, column: Column, given: set[str], names: Names) -> Loss | None:
        title = column.title.text
        if not column.below or re.match(r"(?i)\W*not(?:a|es?)(?![^\W\d_])", title):
            return None
        if (meant := _meant(title, given)) and (known := self.column(meant)):
            why = Message("tables.near_header", header=title, near=meant)
            return Loss(why, column.title, known[0])
        if (
            not title
            and column.place
            and (cell := next(filter(names.occur_in, column.below), None))
        ):
            return Loss(Message("tables.unheaded_names", number=column.place + 1), cell)
        if _is_figures(column, names) or _is_exit_signals(column.below, names):
            return None
        for text in (title, *(cell.text for cell in column.below)):
            words = _whole_names(text, names) if text is not title else {title}
            levers = set(re.findall(r"([^\s,;&|!(\[]+)\[", text)) & names.of("lever")
            for attribute, found in (
                ("points", points_in(text, names.of("point")) if text is not title else set()),
                ("conditions", levers | (words & names.contacts) - names.of("track")),
                ("overlap", words & names.of("track")),
                ("points", words & names.of("point")),
            ):
                if found:
                    why = Message("tables.names_things", header=title, names=sorted(found))
                    return Loss(why, column.title if title else column.below[0], attribute)
        return None

    def is_total(self, entry: Entry) -> bool:
        return super().is_total(entry) and not entry.is_complete

    def could_be_row(self, entry: Entry, width: int, names: Names) -> bool:
        signal = entry.giving("signal")
        return len(entry.row) == width > 2 or bool(signal and signal.text in names.of("signal"))

    def values(self, column: Column, cell: Cell, span: Span, names: Names) -> dict[str, Value]:
        if column.attribute not in POINT_COLUMNS:
            return super().values(column, cell, span, names)
        listed: dict[str, list[Word]] = {}
        points = names.of("point")
        for point, position, _ in point_settings(text_naming(cell, points), points):
            listed.setdefault(position, []).append(Word(point, span, True))
        return dict(listed)

    def filled_by(self, attribute: str) -> Sequence[str]:
        return _POSITIONS if attribute in POINT_COLUMNS else super().filled_by(attribute)

    def blanks(self, entry: Entry, attributes: list[Attribute]) -> dict[str, Blank]:
        blanks, given = super().blanks(entry, attributes), {key.text for key, *_ in attributes}
        if cell := entry.giving("points"):
            # `1R` says that no point is normal, as plainly as `nessuno` does.
            says_none = bool(NONE.search(cell.text))
            with suppress(BadValueError):  # reported where the cell is read
                says_none |= bool(text_naming(cell, ()))
            blanks |= dict.fromkeys({*_POSITIONS} - given, Blank(entry.at(cell), says_none))
        return blanks

    def continues_list(self, entry: Entry, column: Column, note: Cell, names: Names) -> bool:
        return " " not in note.text and names.occur_in(note)


def _whole_names(text: str, names: Names) -> set[str]:
    """The words of a cell that could be names.

    `11-12` may be two, but `SF-1` and `1/2/2021` hold none.
    """
    words, things = (
        set(re.findall(r'"[^"]*"|[^\s,;:&|!()\[\]=]+', text)),
        names.contacts | names.of("point"),
    )
    parts = (re.split(r"[-—/+]", word.strip('".')) for word in words)
    return {word.strip('".') for word in words}.union(
        *(own for own in parts if things.issuperset(own))
    )


def _is_figures(column: Column, names: Names) -> bool:
    """Whether the column is a running number, a page or a speed, though some of its figures match
    names.
    """
    texts = [cell.text.rstrip(".") for cell in column.below]
    if not all(re.fullmatch("[0-9]{1,9}(?:[.,][0-9]+)?", text) for text in texts):
        return False
    numbers = [float(text.replace(",", ".")) for text in texts]
    steps = {later - earlier for earlier, later in pairwise(numbers)}
    is_running = (numbers[0] <= 1 and min(steps, default=1) > 0) or (numbers[2:] and steps == {1})
    is_titled_so = re.match(r"(?i)rev|pag|vel|speed|lev[ae]", column.title.text)
    things = names.contacts | names.of("point")
    return bool(is_running or is_titled_so) or not all(
        things.issuperset(text.split(",")) for text in texts
    )


def _is_exit_signals(cells: list[Cell], names: Names) -> bool:
    """Whether the column lists signals. A signal may share its name with a track, a point or a relay."""
    things = names.contacts | names.of("point")
    naming = [cell.text for cell in cells if words_in(cell) & things]
    return bool(naming) and names.of("signal").issuperset(naming)


def _meant(title: str, given: set[str]) -> str | None:
    """The known title that this one is close to. A list may go on in a second column."""
    words = [folded(word) for word in re.findall(r"[^\W\d_]+", in_usual_words(title[:100]))]
    if not words or words[0] in ("nota", "note", "notes"):
        return None
    known = {
        folded(spelling): spelling
        for attribute in TITLES["route"]
        if attribute not in _ONE_VALUE or attribute not in given
        for spelling in (attribute, *other_headers("route", attribute))
    }
    for whole in (folded(title[:100]), "".join(words)):
        if close := get_close_matches(whole, known, 1, _LIKENESS):
            return known[close[0]]
    for word in words:
        close = get_close_matches(word, _KEYWORDS, 1, _LIKENESS)
        if len(word) >= _SHORTEST_ABBREVIATION:
            close += [full for full in _KEYWORDS if full.startswith(word)]
        if close:
            return _KEYWORDS[close[0]]
    return None
