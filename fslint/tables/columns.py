"""What a table's headers and cells mean, in English or Italian, as spreadsheets save them."""

import re
import unicodedata
from typing import NamedTuple

from fslint.base.errors import BadValueError
from fslint.base.messages import LANGUAGES, Message, Renderer
from fslint.design.element import Element
from fslint.design.values import ValueType, YesNo
from fslint.syntax.quantities import is_unit
from fslint.tables.route_headers import ROUTE_HEADERS, in_usual_words
from fslint.tables.sheets import Cell

NAME = "name"
OTHER_HEADERS = {
    NAME: ("nome", "sigla"),
    "length": ("lunghezza", "lungh."),
    "conductor": (
        *("conduttore", "sezione", "diametro", "formazione"),
        *("section", "diameter", "core size"),
    ),
    "cores": ("fili",),
    "note": ("nota", "notes"),
    "sheet": ("foglio", "tavola"),
    "phase": ("fase",),
    "voltage": ("tensione",),
    "night_voltage": ("tensione notturna",),
    "power": ("potenza",),
    "supply": ("trasformatore",),
    "breaker": ("interruttore",),
    "fuse": ("valvola", "fusibile"),
    "relay": ("relè",),
    "feeder": ("alimentatore",),
    "feed_via": ("cavi alimentazione",),
    "receive_via": ("cavi ricezione",),
    "control_via": ("cavi controllo",),
    "motor_via": ("cavi manovra",),
    "link_via": ("cavi collegamento",),
    "feed_resistance": ("resistenza alimentazione",),
    "receive_resistance": ("resistenza ricezione",),
    "control_resistance": ("resistenza controllo",),
    "motor_resistance": ("resistenza manovra",),
    "line_resistance": ("resistenza linea",),
    "receive_limiter": ("limitatrice ricezione",),
    "tap": ("presa",),
    "feed": ("alimentazione",),
    "local": ("locale",),
    "field": ("campagna",),
    "local_supply": ("trasformatore locale",),
    "capacitor": ("condensatore",),
    "insulated_rail": ("fuga isolata",),
    "current": ("corrente",),
    "short_circuit": ("corto circuito",),
    "shunt": ("resistenza occupazione",),
    "alone": ("senza giunti",),
    "detection": ("controllo",),
    "links": ("collegamenti",),
    "unit": ("complesso",),
    "unit_strap": ("piastrina complesso",),
    "protection_transformer": ("trasformatore protezione",),
    "terminals": ("morsetti",),
    "screen_serial": ("matricola schermo",),
    "screen_strap": ("piastrina schermo",),
    "screen_supply": ("tensione schermo",),
    "relays": ("relè",),
    "tracks": ("circuiti binario",),
    "cab_signal": ("ripetizione",),
    "ends": ("estremi",),
    "positions": ("posizioni",),
    "rest": ("riposo",),
    "role": ("ruolo",),
    "roles": ("ruoli",),
    "contacts": ("contatti",),
    "circuit": ("circuito",),
    "release": ("sgancio",),
    "slow": ("lento",),
    "delay": ("ritardo",),
    "polarized": ("polarizzato",),
    "from": ("da",),
    "to": ("a",),
    "number": ("filo", "n.", "numero", "wire"),
    "lever": ("leva",),
    "conditions": ("condizioni",),
    "free": ("consenso elettrico",),
    "locked_into": ("bloccata verso",),
    "in_passing": ("transitorio",),
    "after": ("dopo",),
    "until": ("fino a",),
    "release_time": ("tempo liberazione", "tempo minimo liberazione"),
    "outside_timer": ("temporizzatore esterno",),
    "automatic": ("automatico",),
    "between": ("tra", "tra i cdb"),
    "toe": ("lato punta", "cdb punta"),
    "normal_to": ("ramo normale",),
    "reverse_to": ("ramo rovescio",),
    "crossing": ("intersezione",),
    "type": ("tipo",),
    "circular": ("circolare",),
    "fs_supply": ("tensione fs",),
    "cardani_supply": ("tensione cardani",),
    "cardani_resistor": ("resistenza cardani",),
    "e2_turns": ("spire e2",),
    "e2_wire": ("filo e2",),
    "bell_supply": ("tensione suoneria",),
    "bell_separate": ("suoneria separata",),
}
_ONLY_AS_SPELT = ("quick", "drop_delay")
"""The proofs trust these, so a data sheet's `Drop delay` must not be taken for one."""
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
_FILLER = re.compile(r"\b(?:di|del|della|dei|in|n|nr|no|num|numero)\b")
_BRACKETED = re.compile(r"(.*?)\s*[(\[]\s*(?:in\s+)?(.*?)\s*[)\]]\W*", re.DOTALL)
_UNIT_WORDS = {
    **dict.fromkeys(("metri", "metres", "meters", "mt", "ml"), "m"),
    "mmq": "mm2",
    "volt": "V",
}
_LAST_RESORTS = ("formazione", "lungh")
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
BLANKS = ("", "-", "—", "n/a", "n.d.", "n/d")
_DITTO = re.compile(r"""(?i)["“”„〃»]{1,2}|''|c\.s\.""")
_WITH_UNIT = re.compile(r"(.*\d) *([^\W\d]+2?\.?)")
_MEASURES = {"section": "sezione|section|size", "diameter": "diamet"}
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


class Column(NamedTuple):
    attribute: str
    unit: str
    measure: str = ""
    """`section` or `diameter`, where a conductor's header says which."""


def other_headers(kind: type[Element], attribute: str) -> tuple[str, ...]:
    return (*OTHER_HEADERS.get(attribute, ()), *ROUTE_HEADERS.get(kind, {}).get(attribute, ()))


def is_last_resort(header: str) -> bool:
    """`Formazione` gives the conductor, but beside `Sezione` it only describes the cable."""
    return any(folded(word) in _LAST_RESORTS for word in re.findall(r"[^\W_]+", header)[:1])


def _essence(header: str) -> str:
    return folded(_FILLER.sub("", header.casefold()))


def _kind_as_name(kind: type[Element]) -> list[str]:
    """`Route`, `Itinerario`, `Nome itinerario`."""
    english, italian = (Renderer(lang).say(f"kinds.{kind.KIND}", name="") for lang in LANGUAGES)
    return [
        *(english, f"{english} name", f"{english} id"),
        *(italian, f"nome {italian}", f"sigla {italian}"),
    ]


class Headers:
    def __init__(self, kind: type[Element], named_by_kind: bool = False) -> None:
        """With `named_by_kind`, the kind's own name heads the names, in place of `name`."""
        self.named_by_kind = named_by_kind
        of_routes = ROUTE_HEADERS.get(kind, {})
        self._attributes = {
            folded(header): attribute
            for attribute in (*([] if named_by_kind else [NAME]), *kind.FIELDS)
            if attribute not in of_routes
            for header in (attribute, *OTHER_HEADERS.get(attribute, ()))
        }
        whole = {attribute: (attribute, *other_headers(kind, attribute)) for attribute in of_routes}
        as_name = _kind_as_name(kind) if named_by_kind else []
        self._whole_headers = {
            _essence(in_usual_words(header)): attribute
            for attribute, headers in {**whole, NAME: as_name}.items()
            for header in headers
        }
        """These take no unit, and a bracket is part of them: `Cdb (approccio)` is not `Cdb`."""

    def _attribute(self, words: str) -> str | None:
        attribute = self._attributes.get(_essence(words))
        return None if attribute in _ONLY_AS_SPELT and attribute != words else attribute

    def read(self, text: str) -> Column | None:
        if not text or len(text) > 100:
            return None
        if column := self._with_unit(text):
            return column
        attribute = self._whole_headers.get(_essence(in_usual_words(text)))
        attribute = attribute or self._whole_headers.get(_essence(text))
        return Column(attribute, "") if attribute else None

    def _with_unit(self, text: str) -> Column | None:
        """`Lunghezza (m)`, `length [km]`, `length_m`, `N. fili`."""
        if bracketed := _BRACKETED.fullmatch(text):
            words, unit = bracketed[1], bracketed[2]
        else:
            *first, unit = re.split(r"[\s_,/]+", text.strip(" :*")) or [""]
            words = " ".join(first)
            if self._attribute(text) or not is_unit(unit_in(unit)):
                words, unit = text, ""
        attribute = self._attribute(words)
        said = (name for name, stems in _MEASURES.items() if re.search(stems, words.casefold()))
        return Column(attribute, unit_in(unit), next(said, "")) if attribute else None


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
    return "" if text.lower() in BLANKS else text


def may_lack_a_zero(cell: Cell) -> bool:
    """A workbook stores 12.10 as 12.1, which is the same figure but another name."""
    return cell.holds == "number" and bool(re.search(r"\d\.\d", cell.text))


def is_ditto(cell: Cell) -> bool:
    """A mark for "as above", and not a word that could be a name."""
    return bool(_DITTO.fullmatch(cell.text))


def as_in_a_design(text: str, cell: Cell, value_type: ValueType, unit: str) -> str:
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
