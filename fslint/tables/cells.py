"""What a cell says, in English or Italian, as spreadsheets save it."""

import re
import unicodedata

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.values import CircuitValue, JointEnds, ValueType, YesNo
from fslint.syntax.parser import parse_value
from fslint.syntax.quantities import is_unit
from fslint.syntax.source import Span
from fslint.syntax.tree import Declaration, Word, WrittenCircuit
from fslint.tables.sheets import Cell

Value = list[Word] | WrittenCircuit
ITEM = re.compile(r'(?:"[^"]*"|[^,;\n])+')
NONE = re.compile(r"//+|nessun[oa]?|none", re.IGNORECASE)
_OTHER_CHOICES = {
    "diritto": "straight",
    "incrociato": "crossed",
    "sinistra": "left",
    "destra": "right",
    "nuovo": "new",
    "vecchio": "old",
    "eccitato": "up",
    "diseccitato": "down",
    "raddrizzatore": "rectifier",
    "dueelementi": "two_element",
    "twoelement": "two_element",
    "monofase": "single",
}
_YES_NO = {"si": "yes", "vero": "yes", "true": "yes", "falso": "no", "false": "no"}
_BRACKETED = re.compile(r"(.*?)\s*[(\[]\s*(?:in\s+)?(.*?)\s*[)\]]\W*", re.DOTALL)
_UNIT_WORDS = {
    **dict.fromkeys(("metri", "metres", "meters", "mt", "ml"), "m"),
    "mmq": "mm2",
    "volt": "V",
}
_MONTH = "gen|jan|feb|mar|apr|mag|may|giu|jun|lug|jul|ago|aug|set|sep|ott|oct|nov|dic|dec"
_DATE = re.compile(
    rf"(?i)\d{{1,2}}[-/ .]+(?:{_MONTH})[a-z]*\.?(?:[-/ ]\d+)?|(?:{_MONTH})[a-z]*\.?[-/ ]\d+"
    r"|\d{1,4}([-/.])\d{1,2}\1\d{1,4}(?:[ T].*)?"
)
# Thousands separators that cannot be decimal marks, as in `1.250,5`. `1.250` alone stays ambiguous.
_GROUPED = re.compile(
    r"\d{1,3}(?:(?:\.\d{3})+,\d+|(?:,\d{3})+\.\d+|(?:[ ']\d{3})+(?:[.,]\d+)?)(?![\d.,])"
)
BARE_NUMBER = re.compile(r"[-+]?[\d.,]+(?:[eE][-+]?\d{1,2})?")
_BLANKS = ("", "-", "—", "n/a", "n.d.", "n/d")
_DITTO = re.compile(r"""(?i)["“”„〃»]{1,2}|''|c\.s\.""")
_WITH_UNIT = re.compile(r"(.*\d) *([^\W\d]+2?\.?)")
_LARGEST_SECTION = 1000


def folded(text: str) -> str:
    """Letters and digits only, without accents or case."""
    letters = unicodedata.normalize("NFD", text.casefold())
    return "".join(character for character in letters if character.isalnum())


def unit_in(text: str) -> str:
    """`(m)`, `[km]` or `metri`, as a design spells it."""
    unit = text.strip("()[] ")
    return _UNIT_WORDS.get(unit.lower().rstrip("."), unit)


def split_unit(text: str) -> tuple[str, str]:
    """`60 mt` as `60` and `m`; the whole text, if it ends in no unit."""
    found = _WITH_UNIT.fullmatch(text) if len(text) < 100 else None
    if found and is_unit(unit := unit_in(found[2])):
        return found[1], unit
    return text, ""


def title_readings(title: str) -> list[tuple[str, str]]:
    """`Lunghezza (m)`, `length [km]` or `length_m` as words and a unit, in each way that it can be."""
    if bracketed := _BRACKETED.fullmatch(title[:200]):
        return [(bracketed[1], unit_in(bracketed[2]))]
    *words, last = re.split(r"[\s_,/]+", title.strip(" :*"))
    return [(title, ""), *([(" ".join(words), unit_in(last))] if is_unit(unit_in(last)) else [])]


def looks_like_a_date(text: str) -> bool:
    return bool(_DATE.fullmatch(text))


def cell_text(cell: Cell) -> str:
    """Without the marks that make a spreadsheet keep a value as text; empty if blank."""
    if cell.fault:
        raise BadValueError(cell.fault)
    text = cell.text
    if text.startswith('="') and text.endswith('"'):
        text = text[2:-1]
    text = text.removeprefix("'").strip()
    if cell.holds == "date":
        raise BadValueError(Message("tables.date", text=text))
    if re.fullmatch(r"#[A-Z/0]+[!?]?|#{3,}", text):
        raise BadValueError(Message("tables.error", text=text))
    return "" if text.lower() in _BLANKS else text


def may_lack_a_zero(cell: Cell) -> bool:
    """A workbook stores 12.10 as 12.1, which is the same figure but another name."""
    return cell.holds == "number" and bool(re.search(r"\d\.\d", cell.text))


def refuse_ditto(cell: Cell) -> None:
    if _DITTO.fullmatch(cell.text):
        raise BadValueError(Message("tables.ditto", text=cell.text))


def as_a_remark(cell: Cell) -> Cell:
    """A remark decides nothing, except that a waiver which is struck out must not count."""
    if not cell.fault:
        return cell
    return cell._replace(text=str(cell.fault.args.get("standing", "")), with_breaks="", fault=None)


def _as_in_a_design(text: str, cell: Cell, value_type: ValueType, unit: str) -> str:
    """A cell's text as a design file would have it."""
    if (value_type.unit is not None or value_type.choices) and looks_like_a_date(text):
        raise BadValueError(Message("tables.date", text=text))
    if value_type.choices:
        words = _YES_NO if isinstance(value_type, YesNo) else _OTHER_CHOICES
        return words.get(folded(text), text)
    if value_type.unit is None:
        return text
    is_plain = cell.holds == "number"
    if value_type.unit:
        text, own_unit = split_unit(text)
        if own_unit and not BARE_NUMBER.fullmatch(text) and not _GROUPED.fullmatch(text):
            return f"{text} {own_unit}"
        unit = own_unit or unit
    elif is_plain:
        text = re.sub(r" [^\W\d]+\.?$", "", text)  # a count whose format adds a word: `4 fili`
    if grouped := _GROUPED.match(text):
        digits = re.sub(r"[ ']|[.,](?=.*[.,])", "", grouped[0])
        text, is_plain = digits + text[grouped.end() :], True
    if not BARE_NUMBER.fullmatch(text):
        return text
    if re.fullmatch(r"\d+(?:[.,]\d+)?[eE][-+]?\d+", text):
        text, is_plain = f"{float(text.replace(',', '.')):f}", True
    if not value_type.unit:
        return re.sub(r"[.,]0{1,2}$" if not is_plain else r"[.,]0+$", "", text)
    if (
        value_type.unit == "mm2"
        and text.isdigit()
        and len(text) < 9
        and int(text) > _LARGEST_SECTION
    ):
        raise BadValueError(Message("tables.date", text=text))
    # A fourth decimal keeps a number that is known to be plain from looking like thousands.
    text += "0" if is_plain and re.search(r"[.,]\d{3}$", text) else ""
    return f"{text} {unit}".strip()


def cell_value(text: str, cell: Cell, span: Span, value_type: ValueType, unit: str) -> Value:
    if isinstance(value_type, CircuitValue | JointEnds):
        return parsed_value(text, span, value_type)
    items = [item.strip() for item in ITEM.findall(text)] if value_type.is_list else [text]
    if not any(items):
        raise BadValueError(Message("tables.cannot_read", text=text, wanted=value_type.describe()))
    # In a cell any text is a name, with or without quotes.
    return [
        Word(
            _as_in_a_design(item.strip('"'), cell, value_type, unit),
            span,
            not value_type.is_list or "*" not in item,
        )
        for item in items
        if item
    ]


def parsed_value(text: str, span: Span, value_type: ValueType) -> Value:
    """Read by the language's own parser; every part is then placed at the cell."""
    opening = "joint " if isinstance(value_type, JointEnds) else "net cell = "
    items, problems, _ = parse_value(opening + text)
    if problems or items[1:] or not isinstance(items[0], Declaration) or items[0].attributes[1:]:
        raise BadValueError(
            Message("tables.cannot_read", text=text[:80], wanted=value_type.describe())
        )

    def placed(word: Word) -> Word:
        return word._replace(span=span)

    value = items[0].attributes[0].value
    if not isinstance(value, WrittenCircuit):
        return [placed(word) for word in value or ()]
    steps = [
        step._replace(
            span=span,
            name=step.name and placed(step.name),
            ranges=tuple((placed(a), placed(b)) for a, b in step.ranges),
        )
        for step in value.steps
    ]
    return WrittenCircuit(steps, span)
