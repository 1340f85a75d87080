"""A wire list: one row a wire, from one terminal to another. No row with an end is passed over."""

import re
from collections.abc import Collection, Iterable
from itertools import pairwise

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.parts import Wire
from fslint.syntax.source import Problem, Span
from fslint.syntax.tree import BARE_TERMINAL, REMARKS, Attribute, Declaration, Word
from fslint.tables.cells import Value, as_a_remark, cell_text, folded, refuse_ditto
from fslint.tables.forms.form import Form, Loss, says_total
from fslint.tables.forms.titles import other_headers
from fslint.tables.plant_names import Names
from fslint.tables.sheets import Cell, Column, Entry

ENDS = ["from", "to"]
_TITLES = {
    "from": ("from terminal", "da morsetto", "dal morsetto"),
    "to": ("to terminal", "a morsetto", "al morsetto"),
    "number": ("no", "wire no", "wire number", "name", "nr", "n filo", "numero filo", "sigla"),
    **dict.fromkeys(REMARKS, ()),
}
_ATTRIBUTES = {
    folded(title): name
    for name, more in _TITLES.items()
    for title in (name, *other_headers(Wire.KIND, name), *more)
}
# A word processor or a spreadsheet may have turned the minus into a dash.
DASHES = str.maketrans("\u2212\u2013\u2014\u2010\u2011", "-----")
_END = re.compile(rf'(?s)(.*[^\s.:])[\s.:]+("[^"]+"|{BARE_TERMINAL.pattern})')
_END_WITH_LEVELS = re.compile(r"(.+?)[\s.:]+(\w+(?:[.:]\w+)+)")
_SPACED_SIGN = re.compile(r"(?i)(?<=[\s.:]coil) (?=[+-]$)")
_USUAL = r"(?:(?:R|COIL ?)?[+-]|[0-9]{1,3}[CFBH])"
_USUAL_END = re.compile(rf"(?i)([^\s,;:.>]{{1,60}})[\s.:]+{_USUAL}(?![\w+-])")


class WireForm(Form):
    HAS_UNITS = False
    kind, attributes, needed = Wire.KIND, _TITLES, ENDS
    most_columns = dict.fromkeys(ENDS, 2)
    _has_split_ends = False

    def column(self, title: str) -> tuple[str, str] | None:
        attribute = "number" if title == "#" else _ATTRIBUTES.get(folded(title))
        return (attribute, "") if attribute else None

    def guesses(self, unread: list[Column], given: set[str]) -> dict[Column, str]:
        """Columns of whole ends, or else each column of terminals with the one before it."""
        ends = [[key] for key in unread if any(_USUAL_END.match(c.text[:200]) for c in key.below)]
        ends = ends or [
            [part, terminal]
            for part, terminal in pairwise(unread)
            if re.search("(?i)termin|morsett|pin", terminal.title.text)
        ]
        lacking = (end for end in ENDS if end not in given)
        return {key: end for end, keys in zip(lacking, ends, strict=False) for key in keys}

    def loss_in_column(self, column: Column, given: set[str], names: Names) -> Loss | None:
        lone = (
            cell for cell in column.below if re.fullmatch(r"(?i)\+|[0-9]{1,3}[CFBH]", cell.text)
        )
        if self._has_split_ends and (cell := next(lone, None)):
            return Loss(Message("wires.stray_end", text=cell.text), cell)
        return _stray_end(column.below, names)

    def is_total(self, entry: Entry) -> bool:
        first, attributes = entry.filled[0], [column.attribute for column in entry.cells]
        ends = (cell for column, cell in entry.cells.items() if column.attribute in ENDS)
        is_sum = says_total(first.text) and all(c is first or c.text.isdigit() for c in ends)
        return is_sum or attributes == ["note"] * len(entry.filled)

    def loss_in_row(self, entry: Entry, names: Names) -> Loss | None:
        ends = [entry.giving(end) for end in ENDS]
        if ends[0] and all(end and end.text in names.parts for end in ends):  # from bus to bus
            return Loss(Message("wires.stray_end", text=ends[0].text), ends[0])
        pairs = pairwise(entry.filled if self._has_split_ends else ())
        joined = (part._replace(text=f"{part.text}:{terminal.text}") for part, terminal in pairs)
        return _stray_end([*entry.filled, *joined], names)

    def declaration(self, entry: Entry, columns: list[Column]) -> Declaration | None:
        if not any(column.attribute in ENDS for column in entry.cells):
            return None
        ends = _ends(entry, columns)
        self._has_split_ends, name = any(end[1:] for end in ends), _name(entry, ends)
        return Declaration(self.kind_word, name, [], entry.span)

    def values(self, column: Column, cell: Cell, span: Span, names: Names) -> dict[str, Value]:
        if column.attribute in ENDS:
            return {}
        if column.attribute not in REMARKS:
            refuse_ditto(cell)
        elif _holds_an_end((cell := as_a_remark(cell)).text, names.parts):
            message = Message("wires.end_in_note", text=cell.text)
            self.problems.append(Problem("DS10", message, span, f"cell {cell.text}"))
        text = cell_text(cell).strip('"')
        return {column.attribute: [Word(text, span, True)]} if text else {}

    def filled_by(self, attribute: str) -> tuple[str, ...]:
        return () if attribute in ENDS else (attribute,)

    def finish(
        self, entry: Entry, name: Word, columns: list[Column], names: Names
    ) -> list[Attribute]:
        ends, words = _ends(entry, columns), list[Word]()
        is_refused = any(column.is_refused and column.attribute in ENDS for column in columns)
        for end in () if is_refused else ends:
            span = _span(entry, end)
            try:
                words += end_words(_read_end(end, names.parts), span)
            except BadValueError as error:
                self.problems.append(Problem("DS04", error.message, span, f"wire {name.text}"))
        return [Attribute(Word("ends", name.span), words if len(words) == 4 else None, name.span)]


def _ends(entry: Entry, columns: list[Column]) -> list[list[Cell]]:
    """Each is one cell, or a part's and its terminal's."""
    return [[entry.under(key) for key in columns if key.attribute == end] for end in ENDS]


def _span(entry: Entry, cells: list[Cell]) -> Span:
    starts, ends = [cell.start for cell in cells], [cell.end for cell in cells]
    return Span(entry.source, min(starts), max(ends))


def _name(entry: Entry, ends: list[list[Cell]]) -> Word:
    texts = (" ".join(cell.text for cell in end).strip() for end in ends)
    return Word(", ".join(filter(None, texts)) or "?", _span(entry, ends[0] + ends[1]), True)


def _read_end(cells: list[Cell], parts: Collection[str]) -> tuple[str, str]:
    if not cells[1:]:
        return split_end(end_text(cells[0]), parts)
    part, terminal = cells
    sign = terminal.text.translate(DASHES).removeprefix("'")
    is_bare = sign in ("", "-") and not terminal.fault  # alone in any other cell, `-` is a blank
    written = sign if is_bare else end_text(terminal).translate(DASHES)
    return end_text(part).strip('"'), re.sub(r" (?=[+-]$)", "", written)


def end_words(end: tuple[str, str], span: Span) -> list[Word]:
    """A terminal in quotes is a name as it stands. In any other, a colon is followed by a level."""
    part, terminal = end
    return [Word(part, span, True), Word(terminal.strip('"'), span, terminal[:1] == '"')]


def end_text(cell: Cell) -> str:
    refuse_ditto(cell)
    if not (text := cell_text(cell)):
        raise BadValueError(Message("wires.one_end"))
    if text.lower() == "idem":
        raise BadValueError(Message("tables.ditto", text=text))
    if re.search(r"(?:^|[\s:])0[0-9]:[0-9]{2}(?::00)?$|[0-9]:[0-9]{2}:00$", text):
        raise BadValueError(Message("tables.date", text=text))
    if cell.holds == "number" and not text.isdigit():
        raise BadValueError(Message("wires.number_for_end", text=text))
    return text


def split_end(text: str, declared: Collection[str]) -> tuple[str, str]:
    """`1AR 6H` as a part and its terminal. A declared name is not cut, since a bus needs none."""
    plain, whole = _SPACED_SIGN.sub("", text.translate(DASHES)), text.strip('"')
    if plain.endswith(("+", "-")) and plain[:-1] in declared and whole not in declared:
        return plain[:-1], plain[-1]
    found = _END.fullmatch(plain) if len(text) < 200 else None
    if found and found[1].strip('"') not in declared:
        longer = _END_WITH_LEVELS.fullmatch(plain)
        found = longer if longer and longer[1].strip('"') in declared else found
    part = found[1].strip('"') if found else ""
    if not found or (whole in declared and (whole != text or part not in declared)):
        return whole, ""
    if whole in declared:
        raise BadValueError(Message("wires.two_readings", text=text, part=part, terminal=found[2]))
    if re.fullmatch(rf"(?i).*/.*{_USUAL}", found[2]):  # a bus or strip would take it all as a name
        raise BadValueError(Message("wires.two_ends", text=text))
    return part, found[2]


def _stray_end(cells: Iterable[Cell], names: Names) -> Loss | None:
    cell = next((cell for cell in cells if _holds_an_end(cell.text, names.parts)), None)
    return Loss(Message("wires.stray_end", text=cell.text), cell) if cell else None


def _holds_an_end(text: str, parts: Collection[str]) -> bool:
    """Whether it is a terminal of a declared part, or has two. `2,5 mm` and `Relè W - schema` are not."""
    text = text[:200].translate(DASHES)
    if sum(found[1] in parts for found in _USUAL_END.finditer(text)) > 1:
        return True
    if (maker := re.fullmatch(r"([^\s:]+):(?:[A-Z][0-9]|[0-9]+:[0-9]+)", text)) and maker[
        1
    ] in parts:
        return True
    if not (end := _END.fullmatch(text)) or (part := end[1].strip('"')) not in parts:
        return False
    return bool(re.fullmatch(rf"(?i){_USUAL}", end[2])) or (end[2].isdigit() and not part.isdigit())
