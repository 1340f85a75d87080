"""The stations that the benchmarks generate."""

import pytest

import fslint
from benchmarks.route_station import station


@pytest.mark.parametrize(("asked", "routes", "homes"), [(8, 8, 2), (30, 32, 2), (100, 100, 8)])
def test_a_station_has_its_size_and_enough_contacts(asked, routes, homes):
    text = station(asked)
    assert (text.count("\nroute "), text.count("\nsignal P")) == (routes, homes)
    result = fslint.lint_string(text, select=["RL03,RL06,RL08,TC05"])
    assert (list(result.findings), list(result.skipped)) == ([], [])
