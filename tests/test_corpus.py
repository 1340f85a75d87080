"""The smallest stations of `benchmarks/corpus` are clean, and each of their mistakes is caught."""

import shutil
from pathlib import Path

import pytest
import yaml

import fslint
from tests.support.linting import ROOT, codes

CORPUS = ROOT / "benchmarks" / "corpus"
STATIONS = ["british", "pievetorta"]
MISTAKES = [
    pytest.param(station, mistake, id=f"{station}-{number}-{mistake['rule']}")
    for station in STATIONS
    for number, mistake in enumerate(
        yaml.safe_load((CORPUS / station / "mistakes.yaml").read_text(encoding="utf-8"))
    )
]


@pytest.mark.parametrize("station", STATIONS)
def test_a_station_is_clean(station):
    result = fslint.lint_path(CORPUS / station / "plant.fsd", select=["RL", "RT"])
    assert codes(result) == []
    assert {"RL09", "RT01", "RT02", "RT03", "RT04", "RT06"} <= set(result.plants[0].passed)


@pytest.mark.parametrize(("station", "mistake"), MISTAKES)
def test_a_mistake_is_caught(write, station, mistake):
    folder = shutil.copytree(CORPUS / station, Path(station))
    file = folder / mistake.get("file", "plant.fsd")
    text = file.read_text(encoding="utf-8")
    assert text.count(mistake["old"]) == 1
    write(file, text.replace(mistake["old"], mistake["new"]))
    rule = mistake["rule"]
    assert rule in codes(fslint.lint_path(folder / "plant.fsd", select=[rule])), mistake["what"]
