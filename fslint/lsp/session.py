"""The editor's open files, and the quick checks of each plant they belong to."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from fslint.base.errors import FslintError
from fslint.base.messages import Message
from fslint.design.kinds import Never, Pair, Relay, Route
from fslint.design.plant import Plant
from fslint.engine.results import Result
from fslint.engine.runner import PlantRun
from fslint.engine.settings import Options
from fslint.linter import Linter
from fslint.packs.pack import Rule
from fslint.reading.reader import read_plant
from fslint.syntax.includes import real_path
from fslint.syntax.source import Source


class Checked(NamedTuple):
    root: Path
    run: PlantRun
    result: Result
    awaits_proofs: bool
    """Whether the rules that need proofs were left out."""
    files: Mapping[Path, bytes | None]
    """All that the verdict depends on, with None for a file that could not be read."""


class Snapshot(NamedTuple):
    """What was found for one state of the open files."""

    texts: Mapping[Path, bytes]
    plants: Mapping[Path, Checked]
    failures: Mapping[Path, FslintError]
    """The open files that could not be checked at all."""

    def holding(self, path: Path) -> Iterator[tuple[Checked, Source]]:
        for checked in self.plants.values():
            yield from (
                (checked, source) for source in checked.run.plant.sources if source.path == path
            )


def needs_proof(rule: Rule) -> bool:
    return rule.code in ("RL02", "RL09") or "RL02" in rule.names("implies")


def _has_logic(plant: Plant) -> bool:
    """Without any, the rules that need proofs are as quick as the rest."""
    return any(plant.all(kind) for kind in (Relay, Pair, Never, Route))


def _check_quickly(linter: Linter, root: Path) -> Checked:
    settings = linter.workspace.settings_for(root)
    plant, problems = read_plant(root, None, linter.overlay)
    quick = {code: rule for code, rule in settings.rules.items() if not needs_proof(rule)}
    awaits_proofs = len(quick) < len(settings.rules) and _has_logic(plant)
    run = PlantRun(plant, problems, settings._replace(rules=quick) if awaits_proofs else settings)
    files = {
        **dict.fromkeys(plant.unread_files),
        **{real_path(path): path.read_bytes() for path in settings.files},
        **{source.path: source.raw for source in plant.sources if source.path},
    }
    return Checked(root, run, linter.result([linter.judged(run)]), awaits_proofs, files)


def _is_current(known: Checked, texts: Mapping[Path, bytes], before: Mapping[Path, bytes]) -> bool:
    return all(texts.get(path) == before.get(path) for path in known.files)


def check_all(options: Options, texts: Mapping[Path, bytes], earlier: Snapshot | None) -> Snapshot:
    """Plants whose open files are as they were in `earlier` are not checked again."""
    plants: dict[Path, Checked] = {}
    failures = {}
    linter = Linter(options, dict(texts))
    for path in texts:
        try:
            for root in linter.discovery.plants([path]):
                known = earlier.plants.get(real_path(root)) if earlier else None
                if earlier and known and _is_current(known, texts, earlier.texts):
                    plants[real_path(root)] = known
                elif real_path(root) not in plants:
                    plants[real_path(root)] = _check_quickly(linter, root)
        except Exception as error:
            # Shown in the file, for an editor with no findings looks like a pass.
            failures[path] = as_failure(error)
    return Snapshot(texts, plants, failures)


def as_failure(error: Exception) -> FslintError:
    if isinstance(error, FslintError):
        return error
    return FslintError(Message("setup.internal", why=repr(error)))
