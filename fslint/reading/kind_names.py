"""What someone meant by a word that is no kind of declaration."""

from fslint.base.messages import LANGUAGES, Message, Renderer
from fslint.base.suggest import did_you_mean
from fslint.design.plant import KINDS

KEYWORDS = ("include", "template", "use", "defaults")
_TIMERS = ("timer", "temporizzatore")
_OTHER_NAMES = {
    "button": "key",
    "pushbutton": "key",
    "pulsante": "key",
    "turnout": "point",
    "scambio": "point",
    "binario": "track",
    "cdb": "track",
    "transformer": "supply",
    "modello": "template",
    "macro": "template",
}


def kind_meant(word: str) -> Message:
    """The remedy. Its `near`, if it has one, is the kind."""
    folded = word.casefold()
    if folded in _TIMERS:
        return Message("values.timer_is_a_relay", near="relay", example="{ delay: 120 s }")
    titles = {
        Renderer(lang).say(f"kinds.{kind}", name="").strip(): kind
        for kind in KINDS
        for lang in LANGUAGES
    }
    if near := (titles | _OTHER_NAMES).get(folded):
        return Message("values.did_you_mean", near=near)
    return did_you_mean(word, [*KINDS, *KEYWORDS])
