"""Asks the editor to say when a file that a verdict depends on changes on disk."""

from collections.abc import Iterator
from pathlib import Path

from lsprotocol import types as lsp
from pygls.lsp.server import LanguageServer

from fslint.lsp.session import Snapshot
from fslint.project.config import CONFIG_NAME
from fslint.syntax.source import TABLE_SUFFIXES


def _in_any_case(suffix: str) -> str:
    return "".join(f"[{c}{c.upper()}]" if c.isalpha() else c for c in suffix)


_NAMES = (
    CONFIG_NAME,  # in some editors `*` matches no leading dot
    *(f"*{_in_any_case(suffix)}" for suffix in (".fsd", ".yaml", ".yml", *TABLE_SUFFIXES)),
)


def _places(snapshot: Snapshot) -> Iterator[tuple[Path, str]]:
    """Folders and names. A config counts in any folder above, and one may yet be put there."""
    plants = snapshot.plants.values()
    for path in (*snapshot.texts, *(path for checked in plants for path in checked.files)):
        yield path.parent, f"*{_in_any_case(path.suffix.lower())}"
    for path in (*snapshot.failures, *snapshot.plants):
        for folder in path.parents:
            yield folder, CONFIG_NAME
            if snapshot.plants.get(path) and folder / CONFIG_NAME in snapshot.plants[path].files:
                break


class Watches:
    """The files that the editor is asked to watch.

    None is withdrawn, since a broken config's files still matter.
    """

    def __init__(self, server: LanguageServer) -> None:
        self._server = server
        self._watched: set[tuple[Path, str]] = set()

    def cover_workspace(self) -> None:
        if self._abilities().dynamic_registration:
            self._register([f"**/{name}" for name in _NAMES])

    def cover(self, snapshot: Snapshot) -> None:
        """Plain patterns reach only into the editor's workspace, and there may be none."""
        abilities = self._abilities()
        if not (abilities.dynamic_registration and abilities.relative_pattern_support):
            return
        if new := sorted(set(_places(snapshot)) - self._watched):
            self._watched.update(new)
            self._register([lsp.RelativePattern(folder.as_uri(), name) for folder, name in new])

    def _abilities(self) -> lsp.DidChangeWatchedFilesClientCapabilities:
        workspace = self._server.client_capabilities.workspace
        stated = workspace.did_change_watched_files if workspace else None
        return stated or lsp.DidChangeWatchedFilesClientCapabilities()

    def _register(self, patterns: list[lsp.GlobPattern]) -> None:
        registration = lsp.Registration(
            f"files-{len(self._watched)}",
            lsp.WORKSPACE_DID_CHANGE_WATCHED_FILES,
            lsp.DidChangeWatchedFilesRegistrationOptions(
                [lsp.FileSystemWatcher(pattern) for pattern in patterns]
            ),
        )
        self._server.client_register_capability(lsp.RegistrationParams([registration]))
