"""An FS 1938 block instrument that works with a Cardani. The other BL rules need no Python."""

from collections.abc import Iterator

from fslint.base.messages import Message, Quantity
from fslint.checks.registration import check
from fslint.checks.shared.figures import either, set_to, within
from fslint.checks.shared.quantities import mixed
from fslint.design.kinds import Block
from fslint.electrical.sums import right_resistors, rows_covering
from fslint.interface.context import Context
from fslint.interface.outcome import Outcome, failed, passed


@check("BL02", Block)
def block_resistor(block: Block, context: Context) -> Iterator[Outcome]:
    if not mixed(block, context):
        return
    block.require("line_resistance", "fs_supply")
    table = context.table("resistors")
    given = {
        "line": Quantity(block.line_resistance, "ohm"),
        "supply": Quantity(block.fs_supply, "V"),
    }
    if not (resistors := right_resistors(table, block.line_resistance, block.fs_supply)):
        outside = "fs_supply" if rows_covering(table, block.line_resistance) else "line_resistance"
        covered = {
            "longest": Quantity(max(row["to"] for row in table), "ohm"),
            "supplies": either(sorted({row["supply"] for row in table}), "V"),
        }
        yield failed(
            Message("outside", **given),
            at=block.place(outside),
            remedy=Message("covered", **covered),
        )
        return
    right = min(
        resistors, key=lambda resistor: abs(resistor - block.cardani_resistor) / (resistor or 1)
    )
    measure = within(block.cardani_resistor, right, context["tolerance"], "ohm")
    if measure.holds:
        yield passed(measure)
        return
    yield failed(
        Message("wrong", resistors=either(resistors, "ohm"), **given),
        at=block.place("cardani_resistor"),
        measure=measure,
        remedy=Message("fit", right=Quantity(right, "ohm")),
        edits=set_to(block, "cardani_resistor", right, "ohm"),
    )
