"""The named figures of the rules."""

from collections.abc import Mapping
from typing import NamedTuple

from fslint.base.messages import Joined, Quantity, Wording
from fslint.interface.context import Table
from fslint.packs.yaml_file import Node
from fslint.syntax.quantities import conductor_name, read_quantity, read_setting


class Parameter(NamedTuple):
    """A figure, a list of figures in one unit, or a table with a unit for each column."""

    name: str
    owner: str
    """The code of its rule; empty for one that several rules share."""
    value: float | tuple[float, ...] | Table
    unit: str
    columns: Mapping[str, str]
    about: Wording
    ours: bool
    """Not printed in the circular."""

    @property
    def key(self) -> tuple[str, str]:
        return self.owner, self.name

    def rows(self) -> list[list[object]]:
        """The value as figures to show, row by row."""
        rows = self.value if isinstance(self.value, tuple) else (self.value,)
        return [
            [shown(row[name], unit) for name, unit in self.columns.items()]
            if isinstance(row, Mapping)
            else [shown(row, self.unit)]
            for row in rows
        ]

    def shown(self) -> object:
        return Joined(tuple(self.rows()), "; " if self.columns else ", ")


def shown(value: float, unit: str) -> object:
    return conductor_name(value) if unit == "mm2" else Quantity(value, unit)


def read_parameter(name: str, node: Node, owner: str) -> Parameter:
    if not isinstance(node.value, dict):
        return _with_value(Parameter(name, owner, 0, "", {}, {}, False), node, is_new=True)
    entries = node.entries(("value", "columns", "about", "ours"), required=("value",))
    parameter = Parameter(
        name,
        owner,
        0,
        "",
        {column.text(): "" for column in entries["columns"].items()}
        if "columns" in entries
        else {},
        entries["about"].wording() if "about" in entries else {},
        "ours" in entries and entries["ours"].flag(),
    )
    return _with_value(parameter, entries["value"], is_new=True)


def changed(parameter: Parameter, node: Node) -> Parameter:
    """The parameter with a config's value, which must have the same shape and units."""
    return _with_value(parameter, node, is_new=False)


def _figure(node: Node, unit: str | None) -> Quantity:
    with node.blamed():
        return read_quantity(node.text()) if unit is None else read_setting(node.text(), unit)


def _with_value(parameter: Parameter, node: Node, is_new: bool) -> Parameter:
    many = isinstance(node.value, list) if is_new else isinstance(parameter.value, tuple)
    if many and not node.items():
        raise node.error("not_text")
    if parameter.columns:
        return _with_rows(parameter, node, is_new)
    cells = node.items() if many else [node]
    unit = _figure(cells[0], None).unit if is_new else parameter.unit
    figures = tuple(_figure(cell, unit).value for cell in cells)
    return parameter._replace(value=figures if many else figures[0], unit=unit)


def _with_rows(parameter: Parameter, node: Node, is_new: bool) -> Parameter:
    columns, rows = dict(parameter.columns), list[dict[str, float]]()
    for row in node.items():
        if len(row.items()) != len(columns):
            raise row.error("row_size", columns=list(columns))
        cells = dict(zip(columns, row.items(), strict=True))
        if is_new and not rows:
            columns = {name: _figure(cell, None).unit for name, cell in cells.items()}
        rows.append({name: _figure(cell, columns[name]).value for name, cell in cells.items()})
    return parameter._replace(value=tuple(rows), columns=columns)
