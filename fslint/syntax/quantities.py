"""A number and its unit."""

import math
import re
from functools import lru_cache

from fslint.base.errors import BadValueError
from fslint.base.messages import Joined, Message, Quantity

# As written: the unit that values are kept in, and the factor to it.
UNITS: dict[str, tuple[str, float]] = {
    "m": ("m", 1),
    "km": ("m", 1000),
    "ohm": ("ohm", 1),
    "Ω": ("ohm", 1),
    "kohm": ("ohm", 1000),
    "kΩ": ("ohm", 1000),
    "A": ("A", 1),
    "mA": ("A", 0.001),
    "V": ("V", 1),
    "VA": ("VA", 1),
    "kVA": ("VA", 1000),
    "uF": ("uF", 1),
    "µF": ("uF", 1),
    "Hz": ("Hz", 1),
    "s": ("s", 1),
    "mm2": ("mm2", 1),
    "mm²": ("mm2", 1),
    "%": ("%", 1),
}
_FOLDED = {name.casefold(): meaning for name, meaning in UNITS.items()}
_DIAMETERS = {"mm": 1.0, "/10": 0.1, "/10mm": 0.1}
# Not units of a design, since `min` at the end of a table's header means "least".
_OTHER_TIMES = {
    **dict.fromkeys(("min", "minute", "minutes", "minuto", "minuti"), 60.0),
    **dict.fromkeys(("sec", "second", "seconds", "secondo", "secondi"), 1.0),
    "ms": 0.001,
}
_NEVER_ZERO = ("m", "mm2", "Hz")
_COUNTED_IN_THOUSANDS = ("m", "ohm", "VA")
_QUANTITY = re.compile(r"(-?) *([0-9]+(?:[.,][0-9]+)?|\.[0-9]+)[ \t]*((?![0-9.,']).*)", re.DOTALL)
_THOUSANDS = re.compile(r"(?!0[.,])[0-9]{1,3}[.,][0-9]{3}")
_GROUPED = r"[0-9]{1,3}(?:[ .,'][0-9]{3})+(?:[.,][0-9]+)?(?![0-9])"
_LARGEST = 1e9


def section_of(diameter: float) -> float:
    return math.pi * diameter * diameter / 4


def is_unit(text: str) -> bool:
    suffix = text.replace(" ", "").casefold()
    return suffix in _FOLDED or suffix in _DIAMETERS


def conductor_name(section: float) -> Joined:
    """`10/10` where the section is that of a round diameter, or else `1.5 mm²`."""
    tenths = 20 * math.sqrt(section / math.pi)
    if math.isclose(tenths, round(tenths)):
        return Joined((round(tenths), 10), "/")
    return Joined((Quantity(section, "mm2"),), "")


def written(value: float, unit: str) -> str:
    """A figure as a design file spells it, in ASCII, and never to be mistaken for thousands."""
    digits = f"{value:.6f}".rstrip("0").rstrip(".")
    if unit in _COUNTED_IN_THOUSANDS and _THOUSANDS.fullmatch(digits):
        digits += "0"
    return f"{digits} {unit}".rstrip()


def styled_like(old: str, new: str) -> str:
    """A new figure, with the old one's decimal mark, spacing and spelling of the unit."""
    was, now = _QUANTITY.fullmatch(old), _QUANTITY.fullmatch(new)
    if not was or not now:
        return new
    digits = now[2].replace(".", ",") if "," in was[2] else now[2]
    same_unit = _FOLDED.get(was[3].casefold()) == _FOLDED.get(now[3].casefold())
    return digits + (old[was.end(2) :] if same_unit else new[now.end(2) :])


@lru_cache(maxsize=4096)
def read_quantity(text: str, unit: str | None = None) -> Quantity:
    """`text` in the unit that values are kept in. `""` asks for a bare number, None for any."""
    found = _QUANTITY.fullmatch(text)
    suffix = found[3].replace(" ", "").casefold() if found else ""
    if found and unit == "s" and suffix in _OTHER_TIMES:
        seconds = written(float(found[2].replace(",", ".")) * _OTHER_TIMES[suffix], "s")
        raise BadValueError(Message("values.in_seconds", text=text, seconds=seconds))
    if not found or (suffix and not is_unit(suffix)):
        raise _not_a(text, unit, "values.grouped" if re.match(_GROUPED, text) else "values.not_a")
    minus, digits = found[1], found[2]
    value = float(digits.replace(",", "."))
    kept, factor = ("mm2", 1) if suffix in _DIAMETERS else _FOLDED.get(suffix, ("", 1))
    if unit is not None and kept != unit:
        raise _not_a(text, unit, "values.not_a" if suffix else "values.no_unit")
    if minus:
        raise BadValueError(Message("values.negative", text=text))
    if value > _LARGEST or 0 < value < 1 / _LARGEST:
        raise BadValueError(Message("values.absurd", text=text))
    if not value and kept in _NEVER_ZERO:
        raise BadValueError(Message("values.zero", text=text))
    if factor == 1 and kept in _COUNTED_IN_THOUSANDS and _THOUSANDS.fullmatch(digits):
        whole = Quantity(float(round(value * 1000)), kept)
        decimal = Quantity(value, kept, beside=round(value, 2))
        raise BadValueError(Message("values.ambiguous", text=text, whole=whole, decimal=decimal))
    if suffix in _DIAMETERS:
        return Quantity(section_of(value * _DIAMETERS[suffix]), kept)
    return Quantity(value * factor, kept)


def read_setting(text: str, unit: str) -> Quantity:
    """For a config or an option, where the unit is known and so may be left out."""
    is_bare = unit not in ("", "mm2") and re.fullmatch("[-0-9.,]+", text)
    return read_quantity(f"{text} {unit}" if is_bare else text, unit)


def _not_a(text: str, unit: str | None, key: str) -> BadValueError:
    name = {None: "any", "": "number", "%": "percent"}.get(unit, unit)
    return BadValueError(Message(key, text=text, wanted=Message(f"values.wanted_{name}")))
