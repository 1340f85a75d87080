"""A table with one declaration of a kind a row, and a column for each attribute."""

import re
from collections.abc import Collection, Sequence
from itertools import zip_longest

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.element import Element
from fslint.design.track_plan import PLAN_ATTRIBUTES
from fslint.design.values import CircuitValue, ValueType
from fslint.syntax.quantities import read_quantity
from fslint.syntax.source import Problem, Span
from fslint.syntax.tree import BARE_NAME, REMARKS, Attribute, Blank, Declaration, Word
from fslint.tables import cells
from fslint.tables.cells import NONE, Value, cell_text, folded, split_unit
from fslint.tables.forms import titles
from fslint.tables.forms.form import Form, is_a_phrase, says_total
from fslint.tables.forms.titles import NAME, essence, in_usual_words
from fslint.tables.plant_names import Names
from fslint.tables.sheets import Cell, Column, Entry, is_figure

_ONLY_AS_SPELT = ("quick", "drop_delay", "pins", "levels")
"""A data sheet's `Drop delay` or `Pins` is something else, and the proofs would trust it."""
_NAME_WITH_SUFFIX = re.compile(r"(?i)\S+ (?:bis|ter|quater|[^\W\d])")
# `G` is `x` for a cable with an earth core.
_CORES_BY_SIZE = re.compile(r"(\d{1,3}) *[xXgG×*] *(\d[^xX×*+]*)")
_MEASURES = {"section": "(?i)sez|sect|size", "diameter": "(?i)diamet"}


class KindForm(Form):
    KEY = NAME
    ROW_ABOVE_HEADER = "DS10"

    def __init__(
        self,
        kind_word: Word,
        problems: list[Problem],
        kind: type[Element],
        defaulted: Collection[str] = (),
        named_by_kind: bool = False,
    ) -> None:
        """With `named_by_kind`, the kind's own name heads the names, in place of `name`."""
        super().__init__(kind_word, problems)
        self._element, self._defaulted, self._named_by_kind = kind, defaulted, named_by_kind
        self._for_routes = titles.TITLES.get(kind.KIND, {})
        self.kind, self.usual = kind.KIND, kind.USUAL
        types = ((name, field.type) for name, field in kind.FIELDS.items())
        wired = (
            name for name, own in types if isinstance(own, CircuitValue) and not own.is_condition
        )
        self.most_columns = dict.fromkeys((self.KEY, *wired), 1)
        self.attributes = list(dict.fromkeys((self.KEY, *kind.FIELDS, *self._for_routes)))
        required = (name for name in kind.REQUIRED if name not in defaulted)
        self.needed = list(dict.fromkeys((self.KEY, *required)))
        self._titles = {
            folded(title): attribute
            for attribute in (*([] if named_by_kind else [NAME]), *kind.FIELDS)
            if attribute not in self._for_routes
            for title in (attribute, *titles.other_headers(self.kind, attribute))
        }
        whole = {name: (name, *titles.other_headers(self.kind, name)) for name in self._for_routes}
        as_name = titles.kind_as_name(self.kind) if named_by_kind else []
        self._whole_titles = {
            essence(in_usual_words(title)): attribute
            for attribute, spellings in {**whole, NAME: as_name}.items()
            for title in spellings
        }
        """These take no unit, and a bracket is part of them: `Cdb (approccio)` is not `Cdb`."""

    def column(self, title: str) -> tuple[str, str] | None:
        for words, unit in cells.title_readings(title):
            attribute = self._titles.get(essence(words))
            if attribute and (attribute not in _ONLY_AS_SPELT or attribute == words):
                return attribute, unit
        attribute = self._whole_titles.get(essence(in_usual_words(title)))
        attribute = attribute or self._whole_titles.get(essence(title))
        return (attribute, "") if attribute else None

    def type_of(self, attribute: str) -> ValueType:
        field = self._element.FIELDS.get(attribute)
        return field.type if field else ValueType()

    def continues_header(self, upper: Sequence[Cell], lower: Sequence[Cell]) -> bool:
        """A cell merged down both rows is empty below in a CSV file, and repeated in a workbook."""
        texts = list(zip_longest(*([cell.text for cell in row] for row in (upper, lower))))
        new = [(above or "", below) for above, below in texts if below and below != above]
        if len(new) < 2 or (self.HAS_UNITS and any(cell.text[:1].isdigit() for cell in lower)):
            return False
        names = [cell.text for cell in upper if NAME in (self.column(cell.text[:100]) or ())[:1]]
        return len(names) == 1 and names[0] not in dict(new)

    def needs_first(self, attribute: str, given: set[str], names: Names) -> Message | None:
        has_routes = names.of("route") or not PLAN_ATTRIBUTES.isdisjoint(given)
        if attribute in self._for_routes and not has_routes:
            return Message("tables.needs_routes")
        is_early = attribute == "polarized" and not names.of("wire")
        return Message("wires.needs_wires") if is_early else None

    def check_unit(self, column: Column, unit: str) -> None:
        try:
            if wanted := self.type_of(column.attribute).unit:
                read_quantity(f"1 {unit}", wanted)
        except BadValueError as error:
            what = error.message.args.get("wanted", "")
            why = Message("tables.bad_unit", header=column.title.text, wanted=what)
            raise BadValueError(why) from None

    def is_total(self, entry: Entry) -> bool:
        if not says_total(entry.filled[0].text):
            return False
        name = entry.giving(self.KEY)
        return name is None or name is entry.filled[0] or not folded(name.text)

    def doubts_total(self, entry: Entry) -> bool:
        """A row with a circuit or a name in it may be no total: a relay can be called `Riporto`."""
        return entry.giving(self.KEY) is entry.filled[0] and any(
            folded(cell.text) and not is_figure(cell)
            for column, cell in entry.cells.items()
            if self.holds_circuit(entry, column) or self.type_of(column.attribute).target
        )

    def doubts_lone_name(self, text: str) -> bool:
        if self.needed[1:]:
            return False  # it is reported for what it lacks
        if not self.usual:
            return is_a_phrase(text)
        return not (
            folded(text) and (BARE_NAME.fullmatch(text) or _NAME_WITH_SUFFIX.fullmatch(text))
        )

    def code_above_header(self, entry: Entry, named: set[str], names: Names) -> str | None:
        if self._named_by_kind and not entry.filled[1:]:
            return None  # the kind's name is also the likeliest title
        if self.KEY in named and (len(named - {*REMARKS}) > 1 or len(named) == len(entry.filled)):
            return "DS04"
        if entry.giving(self.KEY) and entry.has_figure():
            return "DS10"  # only a warning, since a title such as `Rev.;2` looks the same
        naming = {key.attribute for key, cell in entry.cells.items() if names.occur_in(cell)}
        is_ours = naming.issuperset((*self.needed[1:], *self.usual)) and naming - {NAME, *REMARKS}
        return self.ROW_ABOVE_HEADER if entry.is_complete and is_ours else None

    def declaration(self, entry: Entry, columns: list[Column]) -> Declaration | None:
        if name := entry.giving(self.KEY):
            cells.refuse_ditto(name)
            if text := cell_text(name):
                return Declaration(self.kind_word, Word(text, entry.at(name), True), [], entry.span)
        # A row with no name may continue the route above, which must not be checked without it.
        if len(entry.cells) > 1 or any(key.attribute in self._for_routes for key in entry.cells):
            raise BadValueError(Message("tables.no_name"))
        return None

    def values(self, column: Column, cell: Cell, span: Span, names: Names) -> dict[str, Value]:
        attribute, value_type = column.attribute, self.type_of(column.attribute)
        if attribute == NAME:
            return {}
        if attribute in REMARKS:
            cell = cells.as_a_remark(cell)
        else:
            cells.refuse_ditto(cell)
        if attribute in self._for_routes:
            value = names.value(cell, span, value_type, may_list=attribute == "conditions")
            return {attribute: value} if value else {}
        text, declared = cell_text(cell), names.of(value_type.target)
        if not text or (
            self._has_default(attribute) and NONE.fullmatch(text) and text not in declared
        ):
            return {}
        if cells.may_lack_a_zero(cell) and any(text + "0" * n in declared for n in (1, 2, 3)):
            message = Message("wires.number_for_end", text=text)
            self.problems.append(Problem("DS10", message, span, f"cell {text}"))
        return {attribute: cells.cell_value(text, cell, span, value_type, column.unit)}

    def filled_by(self, attribute: str) -> Sequence[str]:
        return () if attribute == NAME else (attribute,)

    def _has_default(self, attribute: str) -> bool:
        return attribute in self._defaulted and attribute not in REMARKS

    def blanks(self, entry: Entry, attributes: list[Attribute]) -> dict[str, Blank]:
        given = {key.text for key, *_ in attributes}
        return {
            column.attribute: Blank(entry.at(cell), bool(NONE.search(cell.text)))
            for column, cell in entry.cells.items()
            if self._has_default(column.attribute) and column.attribute not in given
        }


class JointForm(KindForm):
    KEY = "ends"

    def doubts_lone_name(self, text: str) -> bool:
        return False

    def code_above_header(self, entry: Entry, named: set[str], names: Names) -> str | None:
        has_end = any(re.search(r"(?i)\w\.(?:A|R|branch)\b.*,", c.text[:99]) for c in entry.row)
        code = super().code_above_header(entry, named, names)
        return code or ("DS10" if has_end else None)


class CableForm(KindForm):
    def check_unit(self, column: Column, unit: str) -> None:
        super().check_unit(column, unit)
        title = column.title.text
        if _contradicts(_measure(title), unit) and any(_lacks_unit(c.text) for c in column.below):
            raise BadValueError(Message("tables.section_or_diameter", text=title))

    def values(self, column: Column, cell: Cell, span: Span, names: Names) -> dict[str, Value]:
        if column.attribute != "conductor":
            return super().values(column, cell, span, names)
        cores, size = cores_and_size(cell_text(cell), column.unit, column.title.text)
        values = super().values(column, cell._replace(text=size), span, names)
        return {**values, "cores": [Word(cores, span, True)]} if cores else values


def cores_and_size(text: str, column_unit: str, title: str = "") -> tuple[str, str]:
    """`4x1,5` as `4` and `1,5 mm2`. Any other text gives no cores."""
    found = _CORES_BY_SIZE.fullmatch(text)
    size = found[2] if found else text
    measure = _measure(title) or ("section" if found else "")
    figure, unit = split_unit(size)
    if found and _lacks_unit(size):
        unit = column_unit or ("mm" if measure == "diameter" else "mm2")
        size = f"{figure} {unit}"
    if _contradicts(measure, unit) and "/" not in size:
        raise BadValueError(Message("tables.section_or_diameter", text=text))
    return found[1] if found else "", size


def _measure(title: str) -> str:
    return next((name for name, stems in _MEASURES.items() if re.search(stems, title)), "")


def _contradicts(measure: str, unit: str) -> bool:
    """A section in `mm` is most often a slip for `mm²`, but read as a diameter it is far larger."""
    return (measure, unit.lower().replace("²", "2")) in (("section", "mm"), ("diameter", "mm2"))


def _lacks_unit(text: str) -> bool:
    """`10/10` and `1,5 mmq` need none from the header."""
    return text[-1:].isdigit() and "/" not in text and not split_unit(text)[1]
