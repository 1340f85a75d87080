"""Puts the engine and the checks together, and runs them over many plants."""

from collections.abc import Sequence
from functools import cache
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

from fslint.base.errors import FslintError
from fslint.base.messages import LANGUAGES, Message
from fslint.base.processes import Telling, in_processes
from fslint.checks import plugin as builtin
from fslint.engine.results import PlantResult, Result
from fslint.engine.runner import PlantRun
from fslint.engine.settings import Options, Settings
from fslint.interface.context import Progress
from fslint.logic.questions.wires import drop_unreachable_shorts
from fslint.packs.registry import ALWAYS_ON, Registry, installed_plugins
from fslint.project.config import misnamed_config
from fslint.project.discovery import Discovery
from fslint.project.workspace import Workspace
from fslint.reading.reader import read_plant
from fslint.syntax.includes import shown_path

if TYPE_CHECKING:
    from fslint.project.baseline import Baseline


@cache
def _installed_rules() -> Registry:
    return Registry(builtin, list(installed_plugins()))


def load_rules(packs: Sequence[Path]) -> Registry:
    return Registry(builtin, list(installed_plugins()), packs) if packs else _installed_rules()


class Linter:
    def __init__(self, options: Options, overlay: dict[Path, bytes] | None = None) -> None:
        if options.lang not in (None, *LANGUAGES):
            hint = Message("values.one_of", choices=LANGUAGES)
            raise FslintError(Message("setup.bad_choice", text=options.lang, hint=hint))
        self.options = options
        self.overlay = {} if overlay is None else overlay
        self.workspace = Workspace(options, load_rules)
        self.discovery = Discovery(self.workspace, self.overlay)
        self.baseline: Baseline | None = None
        if options.baseline:
            from fslint.project import baseline

            self.baseline = baseline.Baseline.read(options.baseline)

    def settings_here(self) -> Settings:
        """The working folder's settings, for a command that checks no plant."""
        return self.workspace.settings_for(Path("plant.fsd"))

    def find(self, paths: Sequence[Path], changed: bool = False) -> list[Path]:
        plants = self.discovery.plants(paths, changed, self.options.baseline)
        if not plants and not changed:
            raise FslintError(
                Message("setup.all_excluded" if self.discovery.excluded else "setup.no_design")
            )
        return plants

    def run(
        self, path: Path, content: bytes | None = None, progress: Progress | None = None
    ) -> PlantRun:
        settings = self.workspace.settings_for(path)
        if not settings.files and (name := misnamed_config(Path(shown_path(path)))):
            notice = Message("engine.misnamed_config", file=name)
            settings = settings._replace(notices=[*settings.notices, notice])
        if progress:
            progress(shown_path(path), 0, 1)
        plant, problems = read_plant(path, content, self.overlay)
        if plant.as_wired.feeds:
            drop_unreachable_shorts(plant, settings.effort, plant.as_wired.derived)
        return PlantRun(plant, problems, settings, progress)

    def judged(self, run: PlantRun) -> PlantResult:
        return self.judged_together([run.result()])[0]

    def judged_together(self, plants: Sequence[PlantResult]) -> list[PlantResult]:
        """Applies the baseline to all the plants at once, so that one entry cannot excuse two of
        the same name.
        """
        if baseline := self.baseline:
            baseline.share_out(plants)
            plants = [
                baseline.apply(item, self.workspace.settings_for(Path(item.file)))
                for item in plants
            ]
        return list(map(_without_doubtful_fixes, plants))

    def check_one(
        self, path: Path, content: bytes | None = None, progress: Progress | None = None
    ) -> PlantResult:
        return self.judged(self.run(path, content, progress))

    def check(
        self, plants: Sequence[Path], jobs: int = 1, progress: Progress | None = None
    ) -> list[PlantResult]:
        if len(plants) == 1:
            return [self.check_one(plants[0], progress=progress)]
        for path in plants:
            self.workspace.settings_for(path)  # a bad config stops the run before any work
        done = count()

        def starting(name: str) -> None:
            if progress:
                progress(name, next(done), len(plants))

        if jobs < 2 or not plants:
            return self.judged_together(self.check_each(plants, starting))
        size, options = 1 + len(plants) // (jobs * 32), self.options._replace(proof_jobs=1)
        batches = [
            (options, self.overlay, plants[n : n + size]) for n in range(0, len(plants), size)
        ]
        checked = in_processes(_check_batch, batches, starting, jobs)
        return self.judged_together([item for some in checked for item in some])

    def check_each(self, plants: Sequence[Path], starting: Telling) -> list[PlantResult]:
        results = []
        for path in plants:
            starting(shown_path(path))
            results.append(self.run(path).result())
        return results

    def result(self, plants: Sequence[PlantResult], notices: Sequence[str] = ()) -> Result:
        every = [self.workspace.settings_for(Path(plant.file)) for plant in plants] or [
            self.settings_here()
        ]
        if self.baseline and plants:
            stale = self.baseline.orphans(plants, every[0])
            plants = [plants[0]._replace(findings=[*plants[0].findings, *stale]), *plants[1:]]
        registries = dict.fromkeys(settings.registry for settings in every)
        return Result(
            plants,
            {code: rule for registry in registries for code, rule in registry.rules.items()},
            {
                id: circular
                for registry in registries
                for id, circular in registry.circulars.items()
            },
            every[0].lang,
            self.options.as_of.isoformat() if self.options.as_of else None,
            list(self.discovery.excluded),
            notices,
        )


_WRONGLY_CONNECTED = ("DS06", "DS07", "DS11")
"""Each rejects a cable, a feeder or a pair that something names, and so the figures that follow."""


def _without_doubtful_fixes(plant: PlantResult) -> PlantResult:
    """No fix for a plant that is partly unread or wrongly connected, nor one that a waived finding shares."""
    is_unread = any(finding.rule in (*ALWAYS_ON, *_WRONGLY_CONNECTED) for finding in plant.findings)
    accepted = {id(finding.fix) for finding in (*plant.waived, *plant.baselined)}
    return plant._replace(
        findings=[
            item._replace(fix=()) if is_unread or id(item.fix) in accepted else item
            for item in plant.findings
        ]
    )


_worker: list[Linter] = []
"""A worker process makes its own, once."""


def _check_batch(
    batch: tuple[Options, dict[Path, bytes], Sequence[Path]], starting: Telling
) -> list[PlantResult]:
    options, overlay, plants = batch
    if not _worker:
        _worker.append(Linter(options, overlay))
    return _worker[0].check_each(plants, starting)
