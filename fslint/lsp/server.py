"""Keeps the editor's findings current, and converts places to and from its own."""

import asyncio
import re
from collections import defaultdict
from pathlib import Path

from lsprotocol import types as lsp
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from fslint import __version__
from fslint.engine.results import Finding, Place
from fslint.engine.settings import Options
from fslint.fixes import offset_in
from fslint.lsp.session import Snapshot, check_all
from fslint.output.formats.annotations import details, listed
from fslint.output.terminal import verdict
from fslint.syntax.decoding import plain, straight_quotes
from fslint.syntax.includes import real_path

_LINE_END = re.compile(r"\r\n|[\r\n]")
_SEVERITIES = {
    "error": lsp.DiagnosticSeverity.Error,
    "warning": lsp.DiagnosticSeverity.Warning,
    "info": lsp.DiagnosticSeverity.Information,
}
_START = lsp.Range(lsp.Position(0, 0), lsp.Position(0, 0))


def path_of(uri: str) -> Path:
    """A file that has never been saved is taken to be in the working folder."""
    return real_path(
        Path((to_fs_path(uri) if uri.startswith("file:") else None) or re.sub(r"\W", "-", uri))
    )


class Server(LanguageServer):
    def __init__(self, options: Options) -> None:
        super().__init__("fslint", __version__)
        self._options = options
        self._snapshot: Snapshot | None = None
        self._disk_changed = False
        self._checking = asyncio.Lock()
        self._edits = 0
        self._published: set[str] = set()
        self._uris: dict[Path, str] = {}
        self._lines: dict[Path, list[str]] = {}

    def uri_of(self, path: Path | None) -> str:
        assert path, "every source has a path"
        return self._uris.get(path) or path.as_uri()

    async def changed(self, *, on_disk: bool = False, pause: float = 0) -> None:
        self._disk_changed |= on_disk
        self._edits += 1
        edit = self._edits
        await asyncio.sleep(pause)
        if edit == self._edits:
            await self.current()

    async def current(self) -> Snapshot:
        """Checks whatever has changed, off the event loop, and publishes the findings."""
        async with self._checking:
            documents = {
                path_of(uri): document for uri, document in self.workspace.text_documents.items()
            }
            texts = {
                path: document.source.encode(errors="replace")
                for path, document in documents.items()
            }
            if self._snapshot and texts == self._snapshot.texts and not self._disk_changed:
                return self._snapshot
            earlier, self._disk_changed = None if self._disk_changed else self._snapshot, False
            self._uris = {path: document.uri for path, document in documents.items()}
            self._lines = {
                path: _LINE_END.split(document.source) for path, document in documents.items()
            }
            self._snapshot = await asyncio.to_thread(check_all, self._options, texts, earlier)
            self._publish(self._snapshot)
            return self._snapshot

    def _publish(self, snapshot: Snapshot) -> None:
        by_uri: defaultdict[str, list[lsp.Diagnostic]] = defaultdict(list)
        for path, error in snapshot.failures.items():
            message = error.describe(self._options.lang or "en")
            by_uri[self.uri_of(path)].append(
                lsp.Diagnostic(_START, message, _SEVERITIES["error"], source="fslint")
            )
        for _, result in snapshot.plants.values():
            self.window_log_message(
                lsp.LogMessageParams(lsp.MessageType.Info, " ".join(verdict(result)))
            )
            for finding in listed(result, show_skipped=False):
                by_uri[self.uri_of(finding.place.path)].append(
                    self.diagnostic(finding, result.lang)
                )
        for uri in sorted({*by_uri, *self._published, *self._uris.values()}):
            # Plants that share a file often find the same in it.
            unique = {(str(item.range), item.message): item for item in by_uri.get(uri, ())}
            self.text_document_publish_diagnostics(
                lsp.PublishDiagnosticsParams(uri, list(unique.values()))
            )
        self._published = set(by_uri)

    def diagnostic(self, finding: Finding, lang: str) -> lsp.Diagnostic:
        return lsp.Diagnostic(
            self.range_of(finding.place),
            "\n".join(details(finding, lang)),
            _SEVERITIES[finding.severity],
            code=finding.rule,
            source="fslint",
            related_information=[
                lsp.DiagnosticRelatedInformation(self.location_of(place), text)
                for place, text in finding.related
            ],
        )

    def location_of(self, place: Place) -> lsp.Location:
        return lsp.Location(self.uri_of(place.path), self.range_of(place))

    def range_of(self, place: Place) -> lsp.Range:
        def position(line: int, column: int, starting: bool) -> lsp.Position:
            lines = self._lines.get(place.path or Path(), [])
            text = lines[line - 1] if line <= len(lines) else place.source_line.ljust(column)
            before = text[: offset_in(text, column, starting=starting)]
            return lsp.Position(line - 1, self.workspace.position_codec.client_num_units(before))

        return lsp.Range(
            position(place.line, place.column, True),
            position(place.end_line, place.end_column, False),
        )

    def text_before(
        self, params: lsp.HoverParams | lsp.DefinitionParams | lsp.CompletionParams
    ) -> str:
        """As the parser would see it, so that its length is an offset into the source."""
        document = self.workspace.get_text_document(params.text_document.uri)
        lines, cursor = _LINE_END.split(document.source), params.position
        line = lines[cursor.line] if cursor.line < len(lines) else ""
        units = self.workspace.position_codec.client_num_units
        end = next(
            (
                n
                for n in range(min(len(line), cursor.character), -1, -1)
                if units(line[:n]) <= cursor.character
            ),
            0,
        )
        return straight_quotes(plain("\n".join([*lines[: cursor.line], line[:end]])))
