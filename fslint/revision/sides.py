"""Checks the plants of the old side and of the new, and says which is a version of which."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import chdir, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from fslint.base.errors import FslintError
from fslint.base.messages import Message
from fslint.engine.results import PlantResult
from fslint.engine.runner import PlantRun
from fslint.engine.settings import Options
from fslint.interface.context import Progress
from fslint.linter import Linter
from fslint.packs.registry import ALWAYS_ON
from fslint.project.config import CONFIG_NAME, nearest_config
from fslint.revision import git
from fslint.syntax.includes import real_path


class Checked(NamedTuple):
    run: PlantRun
    result: PlantResult
    key: str
    """Its file, from the folder that was named."""


class Sides(NamedTuple):
    olds: Sequence[Checked]
    news: Sequence[Checked]
    excluded: Sequence[str]
    """The files that a config leaves out of either."""


def _checked(linter: Linter, path: Path, top: Path, progress: Progress | None) -> Checked:
    run = linter.run(path, progress=progress)
    result = run.result()
    for finding in (finding for finding in result.findings if finding.rule in ALWAYS_ON):
        why = Message("compare.unreadable", why=finding.message)
        raise FslintError(why, finding.place.in_full(result.lang))
    below = path.relative_to(top) if path.is_relative_to(top) else path
    return Checked(run, result, below.as_posix())


def named_sides(old: Path, new: Path, options: Options, progress: Progress | None) -> Sides:
    linter = Linter(options)
    found = [(top, linter.find([top])) for top in (old, new)]
    olds, news = ([_checked(linter, path, top, progress) for path in own] for top, own in found)
    return Sides(olds, news, list(linter.discovery.excluded))


@contextmanager
def _within(copy: Path, revision: str) -> Iterator[None]:
    """Works in the copy, so that its files have the names that they have in the work tree."""
    try:
        with chdir(copy):
            yield
    except FslintError as error:
        raise FslintError(error.message, f"{revision}:{error.place}") from None


def _plants(linter: Linter, paths: Sequence[Path]) -> list[Path]:
    """A side may have none: a revision can add the first plant, or remove the last."""
    there = [path for path in paths if path.exists()]
    return linter.discovery.plants(there, changed=True) if there else []


def git_sides(
    revision: str, paths: Sequence[Path], options: Options, progress: Progress | None
) -> Sides:
    first = real_path(paths[0])
    top = real_path(git.top_of(next(item for item in (first, *first.parents) if item.is_dir())))
    if outside := [path for path in paths if not real_path(path).is_relative_to(top)]:
        raise FslintError(Message("compare.outside"), str(outside[0]))
    for step in (step for path in paths for step in (path, *path.parents)):
        if step.is_symlink() and real_path(step.parent).is_relative_to(top):
            raise FslintError(Message("compare.is_a_link"), str(step))
    options = options._replace(config=options.config and options.config.absolute())
    with TemporaryDirectory() as scratch:
        copy = real_path(Path(scratch, "old"))
        copy.mkdir()
        git.copy_revision(top, revision, copy)
        named = [real_path(path).relative_to(top) for path in paths]
        for path, name in zip(paths, named, strict=True):
            if not (path.exists() or (copy / name).exists()):
                raise FslintError(Message("files.not_found"), str(path))
        outer = None if any(copy.rglob(CONFIG_NAME)) else nearest_config(top.parent)
        old, new = Linter(options._replace(config=options.config or outer)), Linter(options)
        # A table may be included on one side only, so each side also looks at the other's plants.
        named += [real_path(item).relative_to(top) for item in _plants(new, paths)]
        with _within(copy, revision):
            files = _plants(old, named)
            named += [real_path(item).relative_to(copy) for item in files]
            olds = [_checked(old, path, copy, progress) for path in files]
        for source in (source for item in olds for source in item.run.plant.sources):
            if source.path and not source.path.is_relative_to(copy):
                raise FslintError(Message("compare.outside"), f"{revision}:{source.name}")
    news = [_checked(new, path, top, progress) for path in _plants(new, [top / n for n in named])]
    if not olds and not news:
        raise FslintError(Message("setup.no_design"))
    return Sides(olds, news, list(old.discovery.excluded | new.discovery.excluded))


_LIKENESSES: tuple[Callable[[Checked], object], ...] = (
    lambda item: (item.result.name, item.key),
    lambda item: item.result.name,
    lambda item: item.key,
)


def paired(sides: Sides) -> Iterator[tuple[Checked | None, Checked | None]]:
    """By name or by file. One plant on each side is taken for a pair whatever it is called."""
    olds, news = list(sides.olds), list(sides.news)
    if len(olds) == len(news) == 1:
        yield olds.pop(), news.pop()
    for likeness in _LIKENESSES:
        for old in list(olds):
            if new := next((item for item in news if likeness(item) == likeness(old)), None):
                olds.remove(old)
                news.remove(new)
                yield old, new
    yield from ((old, None) for old in olds)
    yield from ((None, new) for new in news)
