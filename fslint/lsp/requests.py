"""Answers the editor's requests."""

import contextlib
import os
from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from importlib import import_module

from lsprotocol import types as lsp

from fslint.base.messages import Renderer
from fslint.design.element import Element
from fslint.engine.results import Place
from fslint.engine.settings import Options
from fslint.lsp import completion, hover
from fslint.lsp.cursor import Cursor
from fslint.lsp.hover import hover_text
from fslint.lsp.proofs import Standing
from fslint.lsp.server import Server, path_of

_TYPING_PAUSE = 0.15
_SORTS = {
    "kind": lsp.CompletionItemKind.Keyword,
    "attribute": lsp.CompletionItemKind.Property,
    "value": lsp.CompletionItemKind.EnumMember,
    "name": lsp.CompletionItemKind.Reference,
    "parameter": lsp.CompletionItemKind.Variable,
}
_ENDINGS = {"attribute": ": ", "parameter": ">"}


def serve(options: Options) -> None:
    # On Windows, loading a compiled library hangs while another thread waits on standard input.
    for library in ("openpyxl", "pysat.solvers", "clingo", "yaml"):
        with contextlib.suppress(ImportError):
            import_module(library)
    server = Server(options)
    server.feature(lsp.INITIALIZE)(_on_initialize)
    server.feature(lsp.INITIALIZED)(_on_initialized)
    server.feature(lsp.TEXT_DOCUMENT_DID_OPEN)(_on_disk_change)
    server.feature(lsp.TEXT_DOCUMENT_DID_CHANGE)(_on_typing)
    server.feature(lsp.TEXT_DOCUMENT_DID_SAVE)(_on_disk_change)
    server.feature(lsp.TEXT_DOCUMENT_DID_CLOSE)(_on_disk_change)
    server.feature(lsp.WORKSPACE_DID_CHANGE_WATCHED_FILES)(_on_watched_change)
    server.feature(lsp.TEXT_DOCUMENT_HOVER)(_hover)
    server.feature(lsp.TEXT_DOCUMENT_DEFINITION)(_definition)
    server.feature(
        lsp.TEXT_DOCUMENT_COMPLETION,
        lsp.CompletionOptions(trigger_characters=[":", "[", ".", "!", "<"]),
    )(_completion)
    server.feature(
        lsp.TEXT_DOCUMENT_CODE_ACTION, lsp.CodeActionOptions([lsp.CodeActionKind.QuickFix])
    )(_code_actions)
    server.start_io()


def _on_initialize(server: Server, params: lsp.InitializeParams) -> None:
    """An editor may start Python well away from the designs, and name their folder only now."""
    given = params.initialization_options
    if isinstance(given, dict) and isinstance(folder := given.get("workingFolder"), str):
        with contextlib.suppress(OSError):
            os.chdir(folder)


def _on_initialized(server: Server, params: object) -> None:
    server.watches.cover_workspace()


async def _on_typing(server: Server, params: object) -> None:
    await server.changed(pause=_TYPING_PAUSE)


async def _on_disk_change(server: Server, params: object) -> None:
    await server.changed(on_disk=True)


async def _on_watched_change(server: Server, params: object) -> None:
    # A checkout, or a spreadsheet being saved, changes several files in a row.
    await server.changed(on_disk=True, pause=_TYPING_PAUSE)


def _proof_lines(standing: Standing, element: Element) -> Sequence[str]:
    if standing.unproved:
        return [hover.unproved_line(standing.unproved.describe(standing.result.lang))]
    return standing.proofs.hover_lines.get(hover.key_of(element), ()) if standing.proofs else ()


async def _hover(server: Server, params: lsp.HoverParams) -> lsp.Hover | None:
    snapshot, offset = await server.current(), len(server.text_before(params))
    for checked, source in snapshot.holding(path_of(params.text_document.uri)):
        proof_lines = partial(_proof_lines, server.proofs.standing(checked))
        if text := hover_text(checked.run, Cursor(checked.run.plant, source, offset), proof_lines):
            return lsp.Hover(lsp.MarkupContent(lsp.MarkupKind.Markdown, text))
    return None


async def _definition(
    server: Server, params: lsp.DefinitionParams
) -> lsp.Location | list[lsp.Location] | None:
    snapshot, offset = await server.current(), len(server.text_before(params))
    for checked, source in snapshot.holding(path_of(params.text_document.uri)):
        if spans := Cursor(checked.run.plant, source, offset).definitions():
            locations = [server.location_of(Place.of(span)) for span in spans]
            return locations if locations[1:] else locations[0]
    return None


async def _completion(server: Server, params: lsp.CompletionParams) -> list[lsp.CompletionItem]:
    runs = [
        checked.run
        for checked, _ in (await server.current()).holding(path_of(params.text_document.uri))
    ]
    word = Renderer(runs[0].settings.lang if runs else "en")
    suggestions = completion.suggest(server.text_before(params), [run.plant for run in runs], word)
    return [
        lsp.CompletionItem(
            item.label,
            kind=_SORTS[item.sort],
            detail=item.detail or None,
            insert_text=item.label + _ENDINGS[item.sort] if item.sort in _ENDINGS else None,
        )
        for item in dict.fromkeys(suggestions)
    ]


async def _code_actions(server: Server, params: lsp.CodeActionParams) -> list[lsp.CodeAction]:
    snapshot, path = await server.current(), path_of(params.text_document.uri)
    first, last = params.range.start.line + 1, params.range.end.line + 1
    actions = []
    for checked, _ in snapshot.holding(path):
        result = server.proofs.standing(checked).result
        for finding in result.findings:
            places = (finding.place, *(item.place for item in finding.fix))
            if finding.fix and any(
                place.path == path and first <= place.line <= last for place in places
            ):
                edits: defaultdict[str, list[lsp.TextEdit]] = defaultdict(list)
                for place, _, new in finding.fix:
                    edits[server.uri_of(place.path)].append(
                        lsp.TextEdit(server.range_of(place), new)
                    )
                changes = [f"{item.old} → {item.new}" for item in finding.fix]
                actions.append(
                    lsp.CodeAction(
                        Renderer(result.lang).say(
                            "terminal.code_action", code=finding.rule, changes=changes
                        ),
                        lsp.CodeActionKind.QuickFix,
                        diagnostics=[server.diagnostic(finding, result.lang)],
                        edit=lsp.WorkspaceEdit(changes=dict(edits)),
                    )
                )
    return actions
