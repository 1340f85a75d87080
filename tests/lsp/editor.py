"""A real client of a real server, and the few things that an editor does with one."""

import asyncio
import contextlib
import sys

import pytest_lsp
from lsprotocol import types as lsp

PATIENCE = 120
"""Seconds. Only a fault uses them up."""


@contextlib.asynccontextmanager
async def started(capabilities=None, options=None, env=None):
    client = pytest_lsp.make_test_lsp_client()
    client.watchers = []

    @client.feature(lsp.CLIENT_REGISTER_CAPABILITY)
    def register(params):
        for item in params.registrations:
            client.watchers += [each["globPattern"] for each in item.register_options["watchers"]]

    await client.start_io(sys.executable, "-m", "fslint", "lsp", env=env)
    try:
        params = lsp.InitializeParams(
            capabilities or lsp.ClientCapabilities(), initialization_options=options
        )
        await asyncio.wait_for(client.initialize_session(params), PATIENCE)
        yield client
        await asyncio.wait_for(client.shutdown_session(), PATIENCE)
    finally:
        if client._server.returncode is None:
            client._server.kill()
        await asyncio.wait_for(client.stop(), PATIENCE)


def replacing(start, end, text):
    span = lsp.Range(lsp.Position(*start), lsp.Position(*end))
    return lsp.TextDocumentContentChangePartial(span, text)


class Editor:
    def __init__(self, client, folder):
        self.client, self.folder = client, folder
        self.texts = {}
        self.version = 1

    def uri(self, name):
        return (self.folder / name).resolve().as_uri()

    def open(self, name, text):
        item = lsp.TextDocumentItem(self.uri(name), "fsd", 1, text)
        self.client.text_document_did_open(lsp.DidOpenTextDocumentParams(item))
        self.texts[name] = text

    async def type(self, name, text):
        if name in self.texts:
            self.change(name, lsp.TextDocumentContentChangeWholeDocument(text))
        else:
            self.open(name, text)
        self.texts[name] = text
        # Its answer comes after the quick findings for this text.
        await self.hover(name, "")

    def change(self, name, *changes):
        self.version += 1
        document = lsp.VersionedTextDocumentIdentifier(version=self.version, uri=self.uri(name))
        self.client.text_document_did_change(lsp.DidChangeTextDocumentParams(document, changes))

    def change_on_disk(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        event = lsp.FileEvent(self.uri(name), lsp.FileChangeType.Changed)
        self.client.workspace_did_change_watched_files(lsp.DidChangeWatchedFilesParams([event]))

    async def hover(self, name, marker):
        asked = self.client.text_document_hover_async(lsp.HoverParams(*self.after(name, marker)))
        answer = await asyncio.wait_for(asked, PATIENCE)
        return answer.contents.value if answer else ""

    async def until(self, condition):
        async with asyncio.timeout(PATIENCE):
            while not condition():
                await asyncio.sleep(0.01)

    def after(self, name, marker):
        text = self.texts[name]
        *lines, last = text[: text.index(marker) + len(marker)].split("\n")
        return lsp.TextDocumentIdentifier(self.uri(name)), lsp.Position(
            len(lines), len(last.encode("utf-16-le")) // 2
        )

    def codes(self, name):
        return [item.code for item in self.client.diagnostics[self.uri(name)]]
