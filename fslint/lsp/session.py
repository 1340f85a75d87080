"""The editor's open files, and the latest check of each plant they belong to."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from fslint.base.errors import FslintError
from fslint.base.messages import Message
from fslint.design.plant import Plant
from fslint.engine.results import Result
from fslint.engine.runner import PlantRun
from fslint.engine.settings import Options
from fslint.linter import Linter
from fslint.syntax.includes import real_path
from fslint.syntax.source import Source


class Checked(NamedTuple):
    run: PlantRun
    result: Result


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


def _is_current(plant: Plant, texts: Mapping[Path, bytes], before: Mapping[Path, bytes]) -> bool:
    return all(
        texts.get(source.path) == before.get(source.path) for source in plant.sources if source.path
    )


def check_all(options: Options, texts: Mapping[Path, bytes], earlier: Snapshot | None) -> Snapshot:
    """Plants whose open files are as they were in `earlier` are not checked again."""
    plants: dict[Path, Checked] = {}
    failures = {}
    linter = Linter(options, dict(texts))
    for path in texts:
        try:
            for root in linter.discovery.plants([path]):
                known = earlier.plants.get(real_path(root)) if earlier else None
                if earlier and known and _is_current(known.run.plant, texts, earlier.texts):
                    plants[real_path(root)] = known
                elif real_path(root) not in plants:
                    run = linter.run(root)
                    plants[real_path(root)] = Checked(run, linter.result([linter.judged(run)]))
        except FslintError as error:
            failures[path] = error
        except Exception as error:
            # Shown in the file, for an editor with no findings looks like a pass.
            failures[path] = FslintError(Message("setup.internal", why=repr(error)))
    return Snapshot(texts, plants, failures)
