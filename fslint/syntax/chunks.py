"""Cuts text that does not parse into pieces that can be tried one by one."""

import re
from collections.abc import Iterator

from fslint.syntax.source import Source, Span
from fslint.syntax.tree import QUOTED_OR_COMMENT, Vocabulary

KEY = re.compile(r"\b(\w+)[ \t]*:")
_PIECE = re.compile(r"[^\s;][^\n;]*")
_HEAD = re.compile(r"(\w+)[ \t]+[^\s:={&|,)\]][^:={]*([={]?)")
_BRACE = re.compile(r"[{}]")
_INVITES_MORE = tuple("&|([,=")
_CARRIES_ON = tuple("&|)],")


class Chunker:
    def __init__(self, source: Source, vocabulary: Vocabulary) -> None:
        self.source = source
        self.text = blanked(source.masked or source.text)
        """The source with comments and quoted text blanked out, at the same offsets."""
        self._kinds = {*vocabulary, "include", "use", "defaults"}
        self._keys = {key for keys in vocabulary.values() for key in keys}

    def trimmed(self, start: int, end: int) -> Span:
        text = self.text[start:end]
        start += len(text) - len(text.lstrip())
        return Span(self.source, start, start + len(text.strip()))

    def _pieces(self, start: int, end: int) -> Iterator[tuple[int, str]]:
        for found in _PIECE.finditer(self.text, start, end):
            yield found.start(), found[0].rstrip()

    def declarations(self, within: Span) -> Iterator[Span]:
        first = last = brackets = 0
        inside, before = False, ""
        for start, piece in self._pieces(within.start, within.end):
            if not before or self._starts_declaration(start, piece, before, inside, brackets):
                if before:
                    yield Span(self.source, first, last)
                first, inside, brackets = start, False, 0
            if braces := _BRACE.findall(piece):
                inside = braces[-1] == "{"
            brackets += piece.count("(") - piece.count(")")
            before, last = piece, start + len(piece)
        if before:
            yield Span(self.source, first, last)

    def _starts_declaration(
        self, start: int, piece: str, before: str, inside: bool, brackets: int
    ) -> bool:
        head = _HEAD.match(piece)
        word = head[1].lower() if head else ""
        if head and (head[2] == "{" or word in self._kinds):
            # Inside braces, `feeder FT` is more likely an attribute that lacks its colon.
            if inside and not head[2] and word in self._keys:
                brace = _BRACE.search(self.text, start, start + 4000)
                return not brace or brace[0] == "{"
            return True
        return not (
            inside
            or brackets > 0
            or before.endswith(_INVITES_MORE)
            or piece.startswith((*_CARRIES_ON, "{"))
            or (piece.startswith("}") and KEY.match(before))
            or KEY.match(piece)
        )

    def attributes(self, body: Span) -> Iterator[Span]:
        first = last = brackets = 0
        before = ""
        for start, piece in self._pieces(body.start, body.end):
            carries_on = brackets > 0 or before.endswith(_INVITES_MORE)
            if not before or KEY.match(piece) or not (carries_on or piece.startswith(_CARRIES_ON)):
                if before:
                    yield Span(self.source, first, last)
                first, brackets = start, 0
            brackets += piece.count("(") - piece.count(")")
            before, last = piece, start + len(piece)
        if before:
            yield Span(self.source, first, last)


def blanked(text: str) -> str:
    return QUOTED_OR_COMMENT.sub(_blank, text)


def _blank(found: re.Match[str]) -> str:
    size = len(found[0])
    return " " * size if found[0][0] == "#" else f'"{"_" * (size - 2)}"'
