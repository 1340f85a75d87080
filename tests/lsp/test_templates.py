"""Templates, defaults and wires in the editor."""

import json
import re
from pathlib import Path

import pytest
from pygls.workspace import Workspace

from fslint.base.messages import Renderer
from fslint.engine.settings import Options
from fslint.lsp.completion import suggest
from fslint.lsp.cursor import Cursor
from fslint.lsp.hover import hover_text
from fslint.lsp.server import Server
from fslint.lsp.session import check_all
from tests.support.linting import ROOT

PLANT = """plant P
defaults relay { contacts: 2 }
template Home {
  lever <s> { positions: N, go }
  relay H<s> = <s>[go] & <c>
  track T<s> { length: 1100 m; tap: 8 V }
}
use Home { s: PW; c: Block | Spare }
use Home { s: PE; c: Block }
relay Block; key Spare; source B24; strip X; relay Far
wire B24.+, HPW.1C
wire HPW.1F, X.7
never both = HPW & HPE
"""


@pytest.fixture(scope="module")
def snapshot(tmp_path_factory):
    path = tmp_path_factory.mktemp("editor").resolve() / "p.fsd"
    return check_all(Options(select=["TC10", "TC11"]), {path: PLANT.encode()}, None)


@pytest.fixture
def run(snapshot):
    (checked,) = snapshot.plants.values()
    return checked.run


def after(marker, run):
    return Cursor(run.plant, run.plant.sources[0], PLANT.index(marker) + len(marker))


@pytest.mark.parametrize(
    ("typed", "offered", "withheld"),
    [
        ("te", "template", "Home"),
        ("use ", "Home", "relay"),
        ("include ", "Home", "plant"),
        ("use Home { s: A; ", "c", "s"),
        ("use Home { c: Block & ", "Spare", "s"),
        ("defaults ", "relay", "Home"),
        ("defaults track { ", "tap", "shunt"),
        ("defaults relay { rest: ", "up", "contacts"),
        ("template T {\n  ", "use", "include"),
        ("template T {\n  key <a>\n  relay W<", "a", "Block"),
        ("template T {\n  key <a> { note: x }\n  relay W<a> = A { ", "contacts", "relay"),
        ("template T { key <a> }\nrelay W = <", "Block", "a"),
        ("template Home {\n  relay W<s> = ", "H<s>", "relay"),
        ("template Home {\n  relay W<s> = <s>[", "go", "ia"),
        ("template Home {\n  wire H<s>.", "2F", "Block"),
        ("wire ", "B24", "PW"),
        ("wire B24.", "+", "1C"),
        ("wire B24.+, Far.", "2B", "3C"),
        ("wire X.", "7", "+"),
        ("wire X.7, X.8 { ", "number", "ends"),
    ],
)
def test_completion(run, typed, offered, withheld):
    labels = {item.label for item in suggest(PLANT + typed, [run.plant], Renderer("en"))}
    assert (offered in labels, withheld in labels) == (True, False)


@pytest.mark.parametrize(
    ("marker", "shown"),
    [
        ("template Ho", ["Parameters: s, c", "Used 2 times"]),
        ("use Ho", ["    relay HPW = PW[go] & (Block | Spare)"]),
        ("track T<", ["track TPW is 1100 m long", "track TPE is 1100 m long"]),
        ("relay Blo", ["contacts: 2 (default)"]),
        ("HPW.1F", ["joined to 1C while HPW is up", "wired to X.7"]),
    ],
)
def test_hover(run, marker, shown):
    text = hover_text(run, after(marker, run), lambda element: ())
    assert [part for part in shown if part not in text] == [], text


@pytest.mark.parametrize(
    ("marker", "expected"),
    [
        ("use Ho", [(3, "Home")]),
        ("use Home { s: PW; c", [(5, "<c>")]),
        ("Block | Spa", [(10, "Spare")]),
        ("HPW & HP", [(5, "H<s>"), (9, "use Home { s: PE; c: Block }")]),
        ("X.7", [(10, "X")]),
        ("contacts: 2", []),
    ],
)
def test_definition(run, marker, expected):
    assert [(span.line, span.text) for span in after(marker, run).definitions()] == expected


def test_a_finding_is_marked_in_the_template_and_at_the_use(snapshot):
    server, published = Server(Options()), []
    server.protocol._workspace = Workspace(None)
    server.text_document_publish_diagnostics = published.append
    server.window_log_message = lambda message: None
    server._publish(snapshot)
    lines = [
        (item.range.start.line + 1, item.related_information[0].location.range.start.line + 1)
        for item in published[0].diagnostics
        if item.code == "TC10"
    ]
    assert sorted(lines) == [(6, 8), (6, 9), (8, 6), (9, 6)]
    (checked,) = snapshot.plants.values()
    assert [item.fix for item in checked.result.findings if item.rule == "TC11"] == [(), ()]


@pytest.mark.parametrize(
    ("line", "scope"),
    [
        ("use Home {", "keyword.control.use.fsd"),
        ("defaults relay {", "keyword.control.defaults.fsd"),
        ("template Home {", "keyword.control.template.fsd"),
        ("wire B24.+, N", "storage.type.fsd"),
        ("relay W = use & template", "storage.type.fsd"),
    ],
)
def test_colours(line, scope):
    grammar = json.loads(Path(ROOT, "editors/vscode/fsd.tmLanguage.json").read_text())
    rules = (*grammar["patterns"], *(grammar["repository"][name] for name in ("template", "wire")))
    scopes = {
        captures["1"]["name"]
        for rule in rules
        for start, captures in (
            (rule.get("match"), rule.get("captures")),
            (rule.get("begin"), rule.get("beginCaptures")),
        )
        if captures and re.search(start, line)
    }
    assert scopes == {scope}
