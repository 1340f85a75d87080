"""The numbers that the circulars print, typed in here from the circulars."""

import pytest

from tests.support.linting import lint, only, outcome

TAPS = (144, 130, 110, 75)
TABLE_1 = {
    (50, 1): (26.5, 88, 151, 168),
    (50, 2): (22, 73, 123, 139),
    (42, 1): (24.5, 80, 139, 156),
    (42, 2): (20, 64, 108, 130),
}
TABLE_2_POWER = {
    (50, 1): (32.55, 31.85, 31.90, 34.50),
    (50, 2): (39.30, 38.75, 38.95, 42.50),
    (42, 1): (38.35, 38.35, 38.50, 39.00),
    (42, 2): (45.40, 45.50, 45.60, 46.40),
}
TABLE_2_CURRENT = {
    (50, 1): (0.226, 0.245, 0.290, 0.472),
    (50, 2): (0.273, 0.298, 0.354, 0.566),
    (42, 1): (0.266, 38.35 / 130, 0.350, 0.520),  # printed as 0,225
    (42, 2): (0.315, 0.350, 0.415, 0.611),
}
CELLS = [(frequency, pairs, row) for frequency, pairs in TABLE_1 for row in range(4)]


def signals(count, loop, tap, frequency=50, pairs=1, feeder=""):
    lines = [
        f"plant P {{ frequency: {frequency} Hz }}",
        "supply S { power: 1 VA }",
        f"feeder F {{ supply: S; {feeder} }}",
    ]
    for n in range(count):
        lines += [f"pair K{n}_{k} {{ relays: a{n}_{k}, b{n}_{k} }}" for k in range(pairs)]
        detection = ", ".join(f"K{n}_{k}" for k in range(pairs))
        lines.append(
            f"signal {n} {{ feeder: F; feed_resistance: {loop} ohm; tap: {tap} V; detection: {detection} }}"
        )
    return "\n".join(lines)


@pytest.mark.parametrize(
    ("points", "crossovers", "expected"),
    [
        (5, 0, "passed"),
        (0, 3, "passed"),
        (2, 2, "passed"),
        (3, 1, "passed"),
        (4, 1, "failed"),
        (6, 0, "failed"),
        (1, 3, "failed"),
    ],
)
def test_point_feeders(points, crossovers, expected):
    kinds = ["point"] * points + ["crossover"] * crossovers
    design = "feeder F\n" + "".join(f"{kind} {n} {{ feeder: F }}\n" for n, kind in enumerate(kinds))
    assert outcome(design, "PT02") == expected


@pytest.mark.parametrize(
    ("code", "kind", "run", "length", "conductor"),
    [
        ("PT01", "point", "control_via", 550, "10/10"),
        ("PT01", "point", "control_via", 1250, "15/10"),
        ("PT05", "point", "motor_via", 1400, "15/10"),
        ("PT05", "crossover", "motor_via", 700, "15/10"),
    ],
)
def test_cable_lengths(code, kind, run, length, conductor):
    design = f"cable C {{ length: LENGTH m; conductor: {conductor} }}\n{kind} 1 {{ {run}: C }}"
    assert outcome(design.replace("LENGTH", str(length)), code) == "passed"
    assert outcome(design.replace("LENGTH", str(round(length * 1.03))), code) == "failed"


@pytest.mark.parametrize("tap", TAPS)
def test_three_signals_on_50_ohm_take_110_volts(tap):
    assert outcome(signals(3, 50, tap), "SG02") == ("passed" if tap == 110 else "failed")


@pytest.mark.parametrize(("frequency", "pairs", "row"), CELLS)
def test_table_1(frequency, pairs, row):
    line = TABLE_1[frequency, pairs][row]
    assert outcome(signals(1, line, TAPS[row], frequency, pairs), "SG02") == "passed"
    beyond = signals(1, line + 0.5, TAPS[row], frequency, pairs)
    assert outcome(beyond, "SG02" if row < 3 else "SG01") == "failed"


@pytest.mark.parametrize(("frequency", "pairs", "row"), CELLS)
def test_table_2(frequency, pairs, row):
    design = signals(2, 10, TAPS[row], frequency, pairs, feeder="fuse: 9 A")
    assert only(lint(design, "SU03")).measured == pytest.approx(
        2 * 150 * TABLE_2_CURRENT[frequency, pairs][row]
    )
    highest_fuse = 1.1 * 2 * 2 * TABLE_2_CURRENT[frequency, pairs][row]
    assert only(lint(design, "SG04")).limit == pytest.approx(highest_fuse)


@pytest.mark.parametrize(("frequency", "pairs", "row"), CELLS)
def test_calc_reads_both_tables(cli, frequency, pairs, row):
    line = TABLE_1[frequency, pairs][row]
    options = ("--loop", line, "--pairs", pairs, "--frequency", frequency, "--format", "json")
    answers = {
        item["key"]: item["value"] for item in cli("calc", "signal", *options).json["answers"]
    }
    assert answers["tap"] == TAPS[row]
    assert answers["signal_power"] == pytest.approx(TABLE_2_POWER[frequency, pairs][row])
    assert answers["power"] == pytest.approx(150 * TABLE_2_CURRENT[frequency, pairs][row])


@pytest.mark.parametrize(("frequency", "voltage"), [(50, 80), (45, 72), (42, 67)])
def test_local_voltage(frequency, voltage):
    design = (
        f"plant P {{ frequency: {frequency} Hz }}\npair K {{ relays: a, b; local_supply: L }}\n"
    )
    assert outcome(design + f"supply L {{ voltage: {voltage} V }}", "SU01") == "passed"
    assert outcome(design + f"supply L {{ voltage: {voltage + 7} V }}", "SU01") == "failed"


@pytest.mark.parametrize(
    ("low", "supply", "resistor"),
    [
        (0, 120, 900),
        (100, 120, 800),
        (200, 120, 700),
        (300, 120, 600),
        (0, 144, 1100),
        (100, 144, 1000),
        (200, 144, 900),
        (300, 144, 800),
    ],
)
def test_block_table(low, supply, resistor):
    def block(line, fitted):
        figures = (
            f"line_resistance: {line} ohm; fs_supply: {supply} V; cardani_resistor: {fitted} ohm"
        )
        return outcome(f"block B {{ ends: fs1938, cardani; {figures} }}", "BL02")

    assert [block(low + more, resistor) for more in (0, 50, 100)] == ["passed"] * 3
    assert [block(low + 50, resistor + more) for more in (-100, 100)] == ["failed"] * 2


@pytest.mark.parametrize(
    ("tap", "length", "shunt"),
    [
        (12, 1000, 1),
        (12, 600, 1.6),
        (10, 400, None),
        (10, 600, 2),
        (10, 300, 2.2),
        (8, 300, 2.7),
        (8, 100, 4.8),
    ],
)
def test_regulation_table(tap, length, shunt):
    assert outcome(f"track 1 {{ length: {length} m; tap: {tap} V }}", "TC11") == "passed"
    if shunt:
        assert outcome(f"track 1 {{ length: {length} m; shunt: {shunt} ohm }}", "TC14") == "passed"


@pytest.mark.parametrize(
    ("length", "current"),
    [(100, 0.05), (300, 0.12), (600, 0.20), (1000, 0.30), (20, 0.05), (450, 0.16), (1200, 0.35)],
)
def test_track_currents(length, current):
    design = f"feeder F\ntrack 1 {{ length: {length} m; feeder: F }}\ntrack 2 {{ length: 9 m; feeder: F; current: 1 A }}"
    assert only(lint(design, "TC08")).measured == pytest.approx(1 + current)
