"""The language server, through a real client."""

import pytest
import pytest_asyncio
from lsprotocol import types as lsp

from tests.lsp.editor import Editor, replacing, started

CABLES = "cable C1 { length: 400 m; conductor: 10/10 }\n"
PLANT = """plant P
include "cables.fsd"
lever S
feeder FT { breaker: 3 A }
track 1 { note: "🚂"; length: 200 m; tap: 10 V; feeder: FT; receive_via: C1 }
"""


pytestmark = pytest.mark.asyncio(loop_scope="module")


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def client():
    """Shared, since starting a server costs far more than any of these tests."""
    async with started() as client:
        yield client


@pytest.fixture
def editor(client, tmp_path):
    (tmp_path / ".git").mkdir()
    (tmp_path / "cables.fsd").write_text(CABLES)
    (tmp_path / "p.fsd").write_text(PLANT, encoding="utf-8")
    editor = Editor(client, tmp_path)
    yield editor
    for name in editor.texts:
        document = lsp.TextDocumentIdentifier(editor.uri(name))
        client.text_document_did_close(lsp.DidCloseTextDocumentParams(document))


async def test_findings_follow_unsaved_text_across_includes(editor):
    await editor.type("cables.fsd", CABLES)
    assert (editor.codes("cables.fsd"), editor.codes("p.fsd")) == ([], ["TC11"])
    await editor.type("cables.fsd", CABLES.replace("400", "900"))
    assert editor.codes("p.fsd") == ["TC01", "TC11"]
    await editor.type("cables.fsd", CABLES.replace("}", ""))
    assert (editor.codes("cables.fsd"), editor.codes("p.fsd")) == (["DS01"], ["TC11"])


async def test_findings_come_unasked_as_one_types(editor, client):
    editor.open("new.fsd", "plant N\ntrack 1 { length: 2 km }")
    await editor.until(lambda: editor.uri("new.fsd") in client.diagnostics)
    assert editor.codes("new.fsd") == ["TC10"]


async def test_a_bad_config_is_shown(editor, client):
    (editor.folder / ".fslint.yaml").write_text("selct: TC")
    await editor.type("p.fsd", PLANT)
    assert "did you mean select?" in client.diagnostics[editor.uri("p.fsd")][0].message


@pytest.mark.parametrize(
    ("marker", "expected"),
    [
        (
            "track 1",
            [
                "17.8 Ω (≤ 25 Ω): 2 × 400 m of 10/10",
                "16 Nov 1948, track circuits F",
                "missing: shunt",
            ],
        ),
        ("feeder: F", ["feeder FT", "0.085 A (≤ 1 A)"]),
        ("via: C", ["cable C1", "Loop resistance: 17.8 Ω"]),
    ],
)
async def test_hover(editor, client, marker, expected):
    await editor.type("p.fsd", PLANT)
    hover = await client.text_document_hover_async(lsp.HoverParams(*editor.after("p.fsd", marker)))
    assert all(text in hover.contents.value for text in expected), hover.contents.value


async def test_go_to_definition(editor, client):
    await editor.type("p.fsd", PLANT)
    place = await client.text_document_definition_async(
        lsp.DefinitionParams(*editor.after("p.fsd", "via: C"))
    )
    assert (place.uri, place.range.start) == (editor.uri("cables.fsd"), lsp.Position(0, 6))


async def test_completion(editor, client):
    for typed, offered, withheld in [
        ("tra", "track", "length"),
        ("track 2 {\n  length: 9 m\n  ", "shunt", "length"),
        ("track 2 { feed: ", "crossed", "shunt"),
        ("track 2 { feeder: F", "FT", "C1"),
        ("point 2 { feed_via: C1,\n ", "C1", "FT"),
        ("relay R = S[i] & !", "1", "C1"),
        ("relay R = S[ia..", "ii", "1"),
        ("joint 1.", "branch", "1"),
    ]:
        await editor.type("p.fsd", PLANT + typed)
        items = await client.text_document_completion_async(
            lsp.CompletionParams(*editor.after("p.fsd", PLANT + typed))
        )
        labels = {item.label for item in items}
        assert (offered in labels, withheld in labels) == (True, False), typed


async def test_a_fix_is_a_code_action(editor, client):
    await editor.type("p.fsd", PLANT)
    (diagnostic,) = client.diagnostics[editor.uri("p.fsd")]
    document, start = editor.after("p.fsd", "tap: ")
    params = lsp.CodeActionParams(document, diagnostic.range, lsp.CodeActionContext([diagnostic]))
    (action,) = await client.text_document_code_action_async(params)
    (edit,) = action.edit.changes[document.uri]
    assert (edit.range.start, edit.range.end, edit.new_text) == (
        start,
        editor.after("p.fsd", "10 V")[1],
        "8 V",
    )


async def test_a_fault_typed_below_a_form_feed_is_found_on_its_line(editor, client):
    await editor.type("p.fsd", "plant P\r\r\n# \f \v \u2028 \x85\rtrack 1 { length: 200 m }\n")
    assert editor.codes("p.fsd") == []
    editor.change("p.fsd", replacing((3, 18), (3, 19), "9"), replacing((3, 18), (3, 18), "1"))
    await editor.hover("p.fsd", "")
    (found,) = client.diagnostics[editor.uri("p.fsd")]
    assert (found.code, found.range.start) == ("TC10", lsp.Position(3, 18))
    assert "1900 m" in found.message
