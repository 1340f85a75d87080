"""The sums of `fslint calc`: the checks' arithmetic and parameters, for figures given as options."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from fslint.base.messages import Joined, Message, Quantity
from fslint.checks.shared.figures import either
from fslint.electrical import runs, sums
from fslint.electrical.feeders import point_load, split
from fslint.electrical.signal_feeder import SignalFeeder, SignalLine, Tables
from fslint.electrical.sums import least_voltage, right_resistors
from fslint.electrical.tolerance import exceeds
from fslint.engine.settings import Settings


class Answer(NamedTuple):
    key: str
    value: float | list[float] | None
    """None where the circular has no answer."""
    unit: str = ""
    note: Message | None = None
    rule: str | None = None
    is_over: bool = False
    is_a_minimum: bool = False


class Sizing:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings

    def _of(self, code: str) -> Mapping[str, Any]:
        return {name: item.value for name, item in self._settings.parameters[code].items()}

    def _shared(self, name: str) -> Any:
        return self._settings.registry.shared[name].value

    def loop_of(self, conductor: float, length: float, parallel: int = 1) -> float:
        return runs.resistance(
            [runs.Stretch("", length, conductor, parallel)], self._of("TC01")["resistivity"]
        )

    def loop(
        self, conductor: float, length: float | None, parallel: int, limit: float | None
    ) -> Iterator[Answer]:
        track, motor = self._of("TC01"), self._of("PT05")
        if length is not None:
            loop = self.loop_of(conductor, length, parallel)
            yield Answer("loop", loop, "ohm", is_over=limit is not None and exceeds(loop, limit))
            yield Answer("one_conductor", loop / runs.LOOP, "ohm")
        limits = [
            ("longest_receive", track["max_loop"], runs.LOOP, "TC01"),
            ("longest_receive_raised", track["raised_loop"], runs.LOOP, "TC01"),
            ("longest_control", self._of("PT01")["max_control_loop"], runs.LOOP, "PT01"),
            ("longest_point_motor", motor["point_limit"], 1, "PT05"),
            ("longest_crossover_motor", motor["crossover_limit"], 1, "PT05"),
        ]
        for key, ohms, wires, rule in (
            limits if limit is None else [("longest", limit, runs.LOOP, None)]
        ):
            longest = runs.longest_run(conductor * parallel, ohms, track["resistivity"], wires)
            note = Message(
                "calc.at_loop" if wires == runs.LOOP else "calc.at_wire",
                limit=Quantity(ohms, "ohm"),
            )
            yield Answer(key, longest, "m", note, rule)

    def signal(
        self, loop: float, count: int, pairs: int, frequency: float, supply: float | None = None
    ) -> Iterator[Answer]:
        figures, fuse = self._of("SG01"), self._of("SG04")
        lines, loads = (
            sums.TapTable(figures[name], frequency) for name in ("signal_lines", "signal_loads")
        )
        yield Answer("loop", loop, "ohm")
        if not (lines.applies and loads.applies):
            yield Answer("tap", None, "V", Message("calc.outside_table"), "SG11", True)
            return
        tables = Tables(lines, loads, figures["feeder_voltage"])
        supply = tables.voltage if supply is None else supply
        feeder = SignalFeeder(tables, [SignalLine(pairs, loop, {})] * count, supply)
        tap, cell = feeder.taps[0] if feeder.serves(0) else None, max(feeder.allowed(0), 0)
        note = Message(
            "calc.table_1",
            supply=Quantity(supply, "V"),
            cell=Quantity(cell, "ohm"),
            count=count,
            share=Quantity(cell / count, "ohm", loop),
        )
        yield Answer("tap", tap, "V", note, "SG02" if tap else "SG01", tap is None)
        if tap:
            currents = feeder.currents
            yield Answer("current", sum(currents), "A")
            yield Answer("power", max(supply, tables.voltage) * sum(currents), "VA", rule="SU03")
            yield Answer("signal_power", count * loads.cell("power", tap, pairs), "VA")
            protection = self._of("SG03")
            note = Message(
                "calc.fuse_if",
                loop=Quantity(protection["fuse_loop"], "ohm"),
                breaker=Quantity(protection["breaker"], "A"),
            )
            yield Answer(
                "fuse",
                sums.fuse_for(currents, fuse["single_light"], fuse["factor"]),
                "A",
                note,
                "SG04",
            )

    def points(self, points: int, crossovers: int) -> Iterator[Answer]:
        feeder, supply = self._of("PT02"), self._of("SU03")
        each = feeder["point_current"], feeder["crossover_current"]
        load, limit = point_load(points, crossovers, *each), feeder["max_current"]
        yield Answer(
            "current",
            load,
            "A",
            Message("calc.limit", limit=Quantity(limit, "A")),
            "PT02",
            exceeds(load, limit),
        )
        groups = split(dict(enumerate([each[0]] * points + [each[1]] * crossovers)), limit)
        note = Message("calc.each_breaker", breaker=Quantity(self._of("PT03")["rating"], "A"))
        yield Answer("feeders", None if groups is None else len(groups), "", note, "PT03")
        yield Answer(
            "power",
            point_load(points, crossovers, supply["point_power"], supply["crossover_power"]),
            "VA",
            rule="SU03",
        )
        yield Answer(
            "local_power", 2 * (points + crossovers) * supply["local_element"], "VA", rule="SU03"
        )
        settings = zip(
            ("point", "crossover"),
            (points, crossovers),
            self._shared("first_currents"),
            self._shared("first_impedances"),
            strict=True,
        )
        for kind, count, current, impedance in settings:
            if count:
                yield Answer(f"{kind}_setting", current, "A")
                yield Answer(f"{kind}_impedance", impedance, "ohm")

    def track(
        self, length: float, current: float | None, voltage: float | None
    ) -> Iterator[Answer]:
        taps = sums.right_taps(self._of("TC11")["taps"], length)
        note = (
            Message("calc.either", values=either(taps, "V"))
            if taps[1:]
            else None
            if taps
            else Message("calc.outside_table")
        )
        yield Answer("tap", taps[0] if taps else None, "V", note, "TC11", not taps)
        yield Answer(
            "current",
            sums.estimated_current(self._of("TC08")["track_currents"], length),
            "A",
            rule="TC08",
        )
        if current is not None and voltage:
            wet = sums.wet_weather(
                length,
                current,
                voltage,
                self._shared("worst_leakage"),
                self._shared("leakage_shares"),
            )
            division = Joined((Quantity(current, "A"), Quantity(voltage, "V")), " ÷ ")
            yield Answer("leakage", wet.measured, "S", Message("sums.total", terms=division))
            yield Answer("worst_leakage", wet.worst, "S")
            yield Answer(
                "leakage_to_add",
                wet.to_add,
                "S",
                None if wet.resistors else Message("calc.already_wet"),
            )
            if wet.resistors:
                yield Answer("resistors", list(wet.resistors), "ohm", Message("calc.where"))

    def block(self, line: float, supply: float | None) -> Iterator[Answer]:
        formula, table = self._of("BL01"), self._of("BL02")["resistors"]
        yield Answer(
            "cardani_supply",
            least_voltage(line, formula["block_instrument"], formula["block_current"]),
            "V",
            rule="BL01",
            is_a_minimum=True,
        )
        for voltage in sorted({row["supply"] for row in table}) if supply is None else [supply]:
            found = right_resistors(table, line, voltage)
            note = Message("calc.with_supply", supply=Quantity(voltage, "V"))
            if len(found) != 1:
                other = (
                    Message("calc.either", values=either(found, "ohm"))
                    if found
                    else Message("calc.outside_table")
                )
                note = Message("sums.total", terms=Joined((note, other), "; "))
            yield Answer(
                "cardani_resistor", found[0] if found else None, "ohm", note, "BL02", not found
            )
