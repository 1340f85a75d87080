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


def test_a_departure_locks_out_the_next_station_s(write, cli):
    plant = write("p.fsd", station(36))
    leave = ["AE2=r", "KRAE2=up", "SetOutAE2=up", "DAE2=i"]
    oppose = ["SetOutBW4=up", "DBW4=i"]
    for steps, expected in (
        (leave + oppose, {"HDAE2": "up", "HDBW4": "down"}),
        (oppose + leave, {"HDAE2": "down", "HDBW4": "up"}),
    ):
        state = cli("simulate", plant, *steps, "--format", "json").json["state"]
        assert {relay: state[f"relay {relay}"] for relay in expected} == expected
