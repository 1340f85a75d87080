"""Proofs in the background, and files that change on disk."""

import os
from fnmatch import fnmatchcase

import pytest
from lsprotocol import types as lsp

from tests.lsp.editor import Editor, started

SAFE = """plant P
key East
key West
relay HE = East & !HW | HE & East
relay HW = West & !HE
never opposing = HE & HW
"""
UNSAFE = SAFE.replace("West & !HE", "West")

# Holds each proof process at its start until the test lets it go, so that nothing depends on timing.
GATE = """
import os, pathlib, sys, time
if sys.orig_argv[1] == "-P":
    folder = pathlib.Path(__file__).parent
    (folder / f"{os.getpid()}.started").touch()
    deadline = time.monotonic() + 120
    while not (folder / "open").exists():
        if (folder / "crash").exists() or time.monotonic() > deadline:
            os._exit(9)
        time.sleep(0.01)
"""


class Gate:
    def __init__(self, folder):
        self.folder = folder
        (folder / "sitecustomize.py").write_text(GATE)

    def processes(self):
        return [int(file.stem) for file in self.folder.glob("*.started")]

    def order(self, what):
        (self.folder / what).touch()


@pytest.fixture
def gate(tmp_path_factory):
    return Gate(tmp_path_factory.mktemp("gate"))


@pytest.fixture
async def editor(gate, tmp_path):
    (tmp_path / ".git").mkdir()
    path = os.pathsep.join(filter(None, [str(gate.folder), os.environ.get("PYTHONPATH")]))
    options = {"workingFolder": str(tmp_path)}
    async with started(options=options, env={**os.environ, "PYTHONPATH": path}) as client:
        yield Editor(client, tmp_path)


async def proved(editor):
    await editor.until(lambda: "pending" not in editor.codes("p.fsd"))


def is_running(process):
    try:
        os.kill(process, 0)
    except ProcessLookupError:
        return False
    return True


async def test_proofs_follow_the_quick_findings_and_go_with_their_text(editor, gate):
    for module in ("lark", "pickle", "fslint", "sitecustomize"):
        (editor.folder / f"{module}.py").write_text("import os; os._exit(7)")
    await editor.type("p.fsd", UNSAFE + "track 1 { length: 2 km }")
    await editor.until(gate.processes)
    (first,) = gate.processes()
    assert editor.codes("p.fsd") == ["TC10", "pending"]
    hover = await editor.hover("p.fsd", "never opp")
    assert ("still running" in hover, "✓" in hover) == (True, False)

    await editor.type("p.fsd", SAFE)
    assert editor.codes("p.fsd") == ["pending"]
    if os.name == "posix":
        await editor.until(lambda: not is_running(first))
    assert not any("No findings" in item.message for item in editor.client.log_messages)
    gate.order("open")
    await proved(editor)
    assert editor.codes("p.fsd") == []
    assert "✓ **RL01**" in await editor.hover("p.fsd", "never opp")

    editor.change_on_disk("p.fsd", SAFE)  # saving the same text loses no proof
    assert "✓ **RL01**" in await editor.hover("p.fsd", "never opp")

    (gate.folder / "open").unlink()
    await editor.type("p.fsd", UNSAFE)
    assert editor.codes("p.fsd") == ["pending"]
    assert "✓" not in await editor.hover("p.fsd", "never opp")
    gate.order("open")
    await proved(editor)
    assert editor.codes("p.fsd") == ["RL01"]
    assert "✗ **RL01**" in await editor.hover("p.fsd", "never opp")


async def test_proofs_that_crash_are_an_error_and_saving_tries_again(editor, gate):
    (editor.folder / ".fslint.yaml").write_text("lang: it")
    gate.order("crash")
    await editor.type("p.fsd", SAFE)
    await proved(editor)
    (error,) = editor.client.diagnostics[editor.uri("p.fsd")]
    assert error.severity == lsp.DiagnosticSeverity.Error
    assert "nulla è stato dimostrato: codice di uscita 9" in error.message
    assert "nulla è stato dimostrato" in await editor.hover("p.fsd", "never opp")

    (gate.folder / "crash").unlink()
    editor.change_on_disk("p.fsd", SAFE)
    await editor.until(lambda: len(gate.processes()) == 2)
    assert editor.codes("p.fsd") == ["pending"]


async def test_includes_and_configs_are_watched_outside_the_workspace_too(tmp_path):
    for folder in ("plant/.git", "common"):
        (tmp_path / folder).mkdir(parents=True)
    watching = lsp.DidChangeWatchedFilesClientCapabilities(True, relative_pattern_support=True)
    abilities = lsp.ClientCapabilities(
        lsp.WorkspaceClientCapabilities(did_change_watched_files=watching)
    )
    async with started(abilities) as client:
        editor = Editor(client, tmp_path)

        def is_watched(name):
            file = (tmp_path / name).resolve()
            return any(
                item["baseUri"] == file.parent.as_uri() and fnmatchcase(file.name, item["pattern"])
                for item in client.watchers
                if isinstance(item, dict)
            )

        await editor.type("plant/p.fsd", 'plant P\ninclude "../common/T.FSD"')
        assert editor.codes("plant/p.fsd") == ["DS04"]
        assert "**/.fslint.yaml" in client.watchers
        assert all(map(is_watched, ["common/T.FSD", ".fslint.yaml", "plant/.fslint.yaml"]))

        editor.change_on_disk("common/T.FSD", "track 1 { length: 2 km }")
        await editor.until(lambda: editor.uri("common/T.FSD") in client.diagnostics)
        assert editor.codes("common/T.FSD") == ["TC10"]
        editor.change_on_disk(".fslint.yaml", "ignore: [TC10]")
        await editor.until(lambda: editor.codes("common/T.FSD") == [])
