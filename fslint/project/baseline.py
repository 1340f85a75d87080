"""The findings that a plant in service is known to have, so that only new or worse ones fail."""

import json
import os
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from fslint.base.errors import BadValueError, FslintError
from fslint.base.messages import Message, Quantity, Renderer
from fslint.electrical.tolerance import exceeds, same
from fslint.engine.results import Finding, Place, PlantResult
from fslint.engine.settings import Settings
from fslint.interface.outcome import UNDECIDED_WAY
from fslint.packs.registry import ALWAYS_ON
from fslint.syntax.decoding import decode, read_bytes
from fslint.syntax.includes import real_path, shown_path

BASELINE_VERSION = 1
_NEVER_BASELINED = (*ALWAYS_ON, "DS09")
_BY_WAYS = "*"
"""Stands for the case of a failed proof, which may depend on the trace that was found."""


class Entry(NamedTuple):
    plant: str
    file: str
    """Relative to the baseline. It only tells apart plants that have one name."""
    rule: str
    subject: str
    case: str
    measured: float | None
    limit: float | None
    ways: tuple[str, ...] = ()
    """How a proof failed. The first release did not record it."""

    @property
    def is_in_volts(self) -> bool:
        """The first release gave SG01 of unlike signals as the voltage left; it is now a loop."""
        return (self.rule, self.case) == ("SG01", "voltage_under")

    def restated_for(self, finding: Finding) -> "Entry":
        """In the finding's ohms: as far over the limit as the drop was over the greatest allowed."""
        if not (self.is_in_volts and self.measured is not None and self.limit and finding.limit):
            return self
        # The circular's greatest drop equals its lowest tap, which was the limit.
        overload = 2 - self.measured / self.limit
        return self._replace(case=finding.case, measured=overload * finding.limit)

    def new_ways(self, finding: Finding) -> list[str]:
        known = {*self.ways, *(way + UNDECIDED_WAY for way in self.ways)}
        return [way for way in finding.ways if way not in known]

    def covers(self, finding: Finding) -> bool:
        """Whether the finding is no worse than when it was recorded."""
        if finding.measured is None or self.measured is None:
            return finding.measured is None and self.measured is None
        if finding.limit is None or same(finding.measured, self.measured):
            return same(finding.measured, self.measured)
        if finding.measured > finding.limit:
            return not exceeds(finding.measured, self.measured)
        return not exceeds(self.measured, finding.measured)


class Baseline:
    def __init__(self, path: Path, entries: Sequence[Entry] = ()) -> None:
        self.path = path
        self.entries = entries
        self._by_plant: defaultdict[str, list[Entry]] = defaultdict(list)
        self._heirs: dict[tuple[str, str], str] = {}
        """For each plant of the baseline whose file has gone, the file of the plant that takes its
        entries.
        """
        for entry in entries:
            self._by_plant[entry.plant].append(entry)

    @classmethod
    def read(cls, path: Path) -> "Baseline":
        try:
            data = json.loads(decode(read_bytes(path)))
            if data["version"] != BASELINE_VERSION:
                raise BadValueError(
                    Message("setup.later_version", version=data["version"], known=BASELINE_VERSION)
                )
            return cls(path, [_entry(item) for item in data["entries"]])
        except BadValueError as error:
            raise FslintError(error.message, shown_path(path)) from None
        except (ValueError, KeyError, TypeError, RecursionError, OverflowError) as error:
            place = f"{shown_path(path)}:{getattr(error, 'lineno', 1)}"
            raise FslintError(Message("setup.bad_baseline"), place) from None

    def _file_of(self, plant: PlantResult) -> str:
        file = plant.files[0]
        try:
            return Path(os.path.relpath(file, real_path(self.path).parent)).as_posix()
        except ValueError:  # on another drive
            return file.as_posix()

    def _is_gone(self, entry: Entry) -> bool:
        return not os.path.lexists(real_path(self.path).parent / entry.file)

    def _of(self, plant: PlantResult) -> list[Entry]:
        """A plant's entries: those with its name and file, or else those of a file that it has moved from."""
        named, file = self._by_plant.get(plant.name, []), self._file_of(plant)
        if own := [entry for entry in named if entry.file == file]:
            return own
        self.share_out([plant])
        return [entry for entry in named if self._heirs.get((entry.plant, entry.file)) == file]

    def share_out(self, plants: Sequence[PlantResult]) -> None:
        """Gives the entries of a file that has gone to one plant of its name: the most like them."""
        claims = []
        for plant in plants:
            named, file = self._by_plant.get(plant.name, []), self._file_of(plant)
            if any(entry.file == file for entry in named):
                continue
            found = {(item.rule, item.subject, item.measured) for item in plant.findings}
            alike = Counter(e.file for e in named if (e.rule, e.subject, e.measured) in found)
            gone = {entry.file for entry in named if self._is_gone(entry)}
            claims += [(-alike[old], plant.name, old, file) for old in gone]
        for _, name, old, file in sorted(claims):
            if file not in self._heirs.values():
                self._heirs.setdefault((name, old), file)

    def apply(self, plant: PlantResult, settings: Settings) -> PlantResult:
        waiting: defaultdict[tuple[str, str, str], list[Entry]] = defaultdict(list)
        for entry in self._of(plant):
            case = "loop_over" if entry.is_in_volts else entry.case
            waiting[entry.rule, entry.subject, _BY_WAYS if entry.ways else case].append(entry)
        findings, known = [], []
        say, without_ways = Renderer(plant.lang).say, 0
        for finding in plant.findings:
            proofs = waiting[finding.rule, finding.subject, _BY_WAYS]
            if proof := next((e for e in proofs if not set(e.ways).isdisjoint(finding.ways)), None):
                proofs.remove(proof)
                if new := proof.new_ways(finding):
                    note = say("engine.new_ways", ways=new)
                    findings.append(finding._replace(notes=[*finding.notes, note]))
                else:
                    known.append(finding)
                continue
            entries = waiting[finding.rule, finding.subject, finding.case]
            if not entries and finding.rule == "DS10" and finding.subject.startswith("row "):
                # The first release knew an ignored row only by its file.
                entries = waiting[finding.rule, f"file {finding.file}", finding.case]
            if not entries or finding.rule in _NEVER_BASELINED:
                findings.append(finding)
                continue
            entry = next((entry for entry in entries if entry.covers(finding)), entries[0])
            entries.remove(entry)
            entry = entry.restated_for(finding)
            if entry.covers(finding):
                known.append(finding)
                without_ways += bool(finding.ways)
                continue
            was = Quantity(entry.measured or 0, finding.unit or "", finding.measured)
            note = say("engine.worse", was=was)
            findings.append(finding._replace(notes=[*finding.notes, note]))
        left = [entry for entries in waiting.values() for entry in entries]
        findings += [
            self._stale(e, plant, settings)
            for e in left
            if _was_checked(e, plant) and "DS09" in settings.rules
        ]
        notices = [*plant.notices, *([say("engine.without_ways")] if without_ways else [])]
        return plant._replace(findings=findings, baselined=known, notices=notices)

    def orphans(self, plants: Sequence[PlantResult], settings: Settings) -> list[Finding]:
        """DS09 for the entries of plants that have been removed or renamed."""
        if "DS09" not in settings.rules:
            return []
        claimed = {entry for plant in plants for entry in self._of(plant)}
        readable = (p for p in plants if not any(f.rule in ALWAYS_ON for f in p.findings))
        files = {self._file_of(plant) for plant in readable}
        place = Place(shown_path(self.path), 1, 1, 1, 1, "", real_path(self.path))
        return [
            self._stale(entry, plants[0]._replace(place=place, name=entry.plant), settings)
            for entry in self.entries
            if entry not in claimed and (entry.file in files or self._is_gone(entry))
        ]

    def _stale(self, entry: Entry, plant: PlantResult, settings: Settings) -> Finding:
        rule = settings.rules["DS09"]
        standing = {**entry._asdict(), "baseline": shown_path(self.path)}
        say = Renderer(plant.lang, rule.messages, standing).say
        return Finding(
            rule.code,
            rule.name,
            rule.severity,
            plant.name,
            entry.subject,
            plant.place,
            say("stale"),
            say("rewrite"),
            case=entry.rule,
        )

    def updated(self, plants: Sequence[PlantResult]) -> str:
        """The file's new text. What was not checked this time keeps its entries."""
        replaced: set[Entry] = set()
        entries = []
        for plant in plants:
            file = self._file_of(plant)
            replaced.update(entry for entry in self._of(plant) if _was_checked(entry, plant))
            replaced.update(
                e
                for e in self.entries
                if e.file == file and e.plant != plant.name and _was_checked(e, plant)
            )
            entries += [
                Entry(
                    plant.name,
                    file,
                    item.rule,
                    item.subject,
                    item.case,
                    item.measured,
                    item.limit,
                    tuple(item.ways),
                )
                for item in plant.findings
                if item.rule not in _NEVER_BASELINED
            ]
        fresh = {entry[:5] for entry in entries}
        entries += [
            e
            for e in self.entries
            if e not in replaced and e[:5] not in fresh and not self._is_gone(e)
        ]
        listed = [_stored(entry) for entry in sorted(entries, key=lambda entry: entry[:5])]
        return json.dumps({"version": BASELINE_VERSION, "entries": listed}, indent=1) + "\n"


def _was_checked(entry: Entry, plant: PlantResult) -> bool:
    """An entry is stale only if its check ran and did not find it."""
    if entry.rule in plant.rules_off or entry.rule in plant.rules_not_issued:
        return False
    if any(item.rule in ALWAYS_ON for item in plant.findings):
        return False
    return not any(
        item.rule == entry.rule and item.subject == entry.subject for item in plant.skipped
    )


def _stored(entry: Entry) -> dict[str, object]:
    return {key: value for key, value in entry._asdict().items() if key != "ways" or value}


def _entry(item: Any) -> Entry:
    entry = Entry(*(item[key] for key in Entry._fields if key != "ways"))
    ways = item.get("ways", [])
    if not isinstance(ways, list) or not all(isinstance(text, str) for text in (*entry[:5], *ways)):
        raise TypeError(item)
    measured, limit = (None if figure is None else float(figure) for figure in entry[5:7])
    return entry._replace(measured=measured, limit=limit, ways=tuple(ways))
