"""Keeps the server's copy of a text the same as the editor's."""

import re
from collections.abc import Generator
from typing import Any

from lsprotocol import types as lsp
from pygls.protocol import LanguageServerProtocol, lsp_method
from pygls.workspace import PositionCodec

LINE_END = re.compile(r"\r\n|[\r\n]")
"""The protocol knows no others."""


def offset_at(text: str, position: lsp.Position, codec: PositionCodec) -> int:
    """A position past the end of its line, or of the text, stands for that end."""
    start, end = 0, len(text)
    line = 0
    for line_end in LINE_END.finditer(text):
        if line == position.line:
            end = line_end.start()
            break
        start, line = line_end.end(), line + 1
    if line < position.line:
        return end
    units = 0
    for offset in range(start, end):
        units += codec.client_num_units(text[offset])
        if units > position.character:
            return offset
    return end


def edited(text: str, change: lsp.TextDocumentContentChangeEvent, codec: PositionCodec) -> str:
    if isinstance(change, lsp.TextDocumentContentChangeWholeDocument):
        return change.text
    start, end = (offset_at(text, at, codec) for at in (change.range.start, change.range.end))
    return text[:start] + change.text + text[end:]


class ExactEdits(LanguageServerProtocol):
    """Hands pygls only whole texts, since it would also end a line at a form feed or U+2028."""

    @lsp_method(lsp.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(
        self, params: lsp.DidChangeTextDocumentParams
    ) -> Generator[Any, Any, None]:
        text = self.workspace.get_text_document(params.text_document.uri).source
        for change in params.content_changes:
            text = edited(text, change, self.workspace.position_codec)
        whole = [lsp.TextDocumentContentChangeWholeDocument(text)]
        yield from super().lsp_text_document__did_change(
            lsp.DidChangeTextDocumentParams(params.text_document, whole)
        )
