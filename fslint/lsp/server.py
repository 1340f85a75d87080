"""Keeps the editor's findings current, and converts places to and from its own."""

import asyncio
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from lsprotocol import types as lsp
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from fslint import __version__
from fslint.base.messages import Renderer
from fslint.engine.results import Finding, Place
from fslint.engine.settings import Options
from fslint.fixes import offset_in
from fslint.lsp.proofs import BackgroundProofs, Standing
from fslint.lsp.session import Checked, Snapshot, check_all
from fslint.lsp.text import LINE_END, ExactEdits, offset_at
from fslint.lsp.watching import Watches
from fslint.output.formats.annotations import details, listed
from fslint.output.terminal import verdict
from fslint.syntax.decoding import plain, straight_quotes
from fslint.syntax.includes import real_path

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


def _at_its_use(finding: Finding, lang: str) -> Iterator[Finding]:
    """A finding in a template is marked at the use too, or that would look as if it had passed."""
    if uses := finding.place.uses:
        place, label = uses[-1][0], Renderer(lang).say("templates.in_template", name=uses[0][1])
        others = (item for item in finding.related if item[0] != place)
        yield finding._replace(place=place, related=[(finding.place, label), *others])


class Server(LanguageServer):
    def __init__(self, options: Options) -> None:
        super().__init__("fslint", __version__, protocol_cls=ExactEdits)
        self.proofs = BackgroundProofs(options, self._proofs_answered)
        self.watches = Watches(self)
        self._options = options
        self._snapshot: Snapshot | None = None
        self._disk_changed = False
        self._checking = asyncio.Lock()
        self._edits = 0
        self._is_published = False
        self._tasks: set[asyncio.Task[Snapshot]] = set()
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

    def _proofs_answered(self) -> None:
        self._is_published = False
        # Through `current`, which drops the answer if the text has changed meanwhile.
        task = asyncio.create_task(self.current())
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    def _texts(self) -> dict[Path, bytes]:
        """With one kind of line end, so that the parser counts lines as the editor does."""
        return {
            path_of(document.uri): LINE_END.sub("\n", document.source).encode(errors="replace")
            for document in self.workspace.text_documents.values()
        }

    async def current(self) -> Snapshot:
        """Makes the quick checks of whatever has changed, and publishes. It waits for no proof."""
        # A request that the editor cancels must not take the check with it.
        return await asyncio.shield(self._update())

    async def _update(self) -> Snapshot:
        async with self._checking:
            snapshot, texts = self._snapshot, self._texts()
            if not snapshot or texts != snapshot.texts or self._disk_changed:
                snapshot = self._snapshot = await self._check(texts)
                self._is_published = False
                self.proofs.follow(snapshot)
                self.watches.cover(snapshot)
            # If more has changed meanwhile, another update is on its way.
            if not (self._is_published or self._disk_changed) and texts == self._texts():
                self._is_published = True
                self._publish(snapshot)
            return snapshot

    async def _check(self, texts: dict[Path, bytes]) -> Snapshot:
        earlier = self._snapshot
        if self._disk_changed:
            earlier, self._disk_changed = None, False
            self.proofs.forget_failures()
        documents = {path_of(item.uri): item for item in self.workspace.text_documents.values()}
        self._uris = {path: item.uri for path, item in documents.items()}
        self._lines = {path: LINE_END.split(item.source) for path, item in documents.items()}
        return await asyncio.to_thread(check_all, self._options, texts, earlier)

    def _publish(self, snapshot: Snapshot) -> None:
        by_uri: defaultdict[str, list[lsp.Diagnostic]] = defaultdict(list)
        for path, error in snapshot.failures.items():
            message = error.describe(self._options.lang or "en")
            by_uri[self.uri_of(path)].append(
                lsp.Diagnostic(_START, message, _SEVERITIES["error"], source="fslint")
            )
        for checked in snapshot.plants.values():
            standing = self.proofs.standing(checked)
            result, unproved = standing.result, standing.unproved
            summary = unproved.describe(result.lang) if unproved else " ".join(verdict(result))
            self.window_log_message(lsp.LogMessageParams(lsp.MessageType.Info, summary))
            for finding in listed(result, show_skipped=False):
                for shown in (finding, *_at_its_use(finding, result.lang)):
                    by_uri[self.uri_of(shown.place.path)].append(
                        self.diagnostic(shown, result.lang)
                    )
            for path, notice in self._unproved_notices(checked, standing):
                by_uri[self.uri_of(path)].append(notice)
        versions = {item.uri: item.version for item in self.workspace.text_documents.values()}
        for uri in sorted({*by_uri, *self._published, *self._uris.values()}):
            # Plants that share a file often find the same in it.
            unique = {(str(item.range), item.message): item for item in by_uri.get(uri, ())}
            self.text_document_publish_diagnostics(
                lsp.PublishDiagnosticsParams(uri, list(unique.values()), versions.get(uri))
            )
        self._published = set(by_uri)

    def _unproved_notices(
        self, checked: Checked, standing: Standing
    ) -> Iterator[tuple[Path, lsp.Diagnostic]]:
        """In each open file of the plant, so that none of them looks as if it had passed."""
        if not standing.unproved:
            return
        plant = Place.of(checked.run.plant.span)
        for path in checked.files.keys() & self._uris.keys():
            notice = lsp.Diagnostic(
                self.range_of(plant) if path == plant.path else _START,
                standing.unproved.describe(standing.result.lang),
                _SEVERITIES["info" if standing.is_pending else "error"],
                code="pending" if standing.is_pending else None,
                source="fslint",
            )
            yield path, notice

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
        text = self.workspace.get_text_document(params.text_document.uri).source
        before = text[: offset_at(text, params.position, self.workspace.position_codec)]
        return straight_quotes(plain(LINE_END.sub("\n", before)))
