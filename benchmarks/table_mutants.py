"""Mistakes of one entry in a station's route table or track plan. Each is a span, its new text and a name."""

from benchmarks.written_out import replacement
from fslint.design.kinds import LEGS, Point, Route, Signal, Track
from fslint.design.spelling import spelled
from fslint.output.spreadsheet import as_csv
from fslint.syntax.source import Span

LISTS = ("tracks", "normal", "reverse", "approach", "may_be_occupied", "conflicts")
CONDITIONS = ("conditions", "set", "timer", "released_by", "clear")


def _row(route):
    row = {"name": [route.name], "signal": [route.signal.name]}
    row |= {name: [item.name for item in getattr(route, name)] for name in LISTS}
    conditions = {name: getattr(route, name) for name in CONDITIONS}
    return row | {name: [spelled(item)] if item else [] for name, item in conditions.items()}


def _changed_rows(row, tracks):
    for name in (*LISTS, *CONDITIONS):
        for item in row[name]:
            others = [other for other in row[name] if other != item]
            if others or name != "tracks":
                occupied = [t for t in row["may_be_occupied"] if t != item or name != "tracks"]
                yield f"leave {item} out of {name}", {"may_be_occupied": occupied, name: others}
            if name in ("normal", "reverse"):
                other = "reverse" if name == "normal" else "normal"
                yield f"turn point {item}", {name: others, other: [*row[other], item]}
            if name in ("tracks", "approach") and item not in row["may_be_occupied"]:
                for new in (track for track in tracks if track not in row[name]):
                    changed = [new if other == item else other for other in row[name]]
                    yield f"{new} for {item} in {name}", {name: changed}
    for track in (track for track in row["tracks"] if track not in row["may_be_occupied"]):
        yield f"let {track} be occupied", {"may_be_occupied": [*row["may_be_occupied"], track]}


def _table(routes, rows):
    source, cells = routes[0].extent.source, [{k: ", ".join(v) for k, v in r.items()} for r in rows]
    if source.name.endswith(".csv"):
        return Span(source, 0, len(source.text)), as_csv([cells[0], *map(dict.values, cells)], ";")
    blocks = (
        f"route {row.pop('name')} {{ {'; '.join(f'{k}: {v}' for k, v in row.items() if v)} }}"
        for row in cells
    )
    return routes[0].extent.to(routes[-1].extent), "\n".join(blocks)


def in_the_table(plant):
    routes, tracks = plant.all(Route), [track.name for track in plant.all(Track)]
    rows = list(map(_row, routes))
    for number, route in enumerate(routes):
        for what, change in _changed_rows(rows[number], tracks):
            changed = [*rows[:number], rows[number] | change, *rows[number + 1 :]]
            yield *_table(routes, changed), f"{route.subject}: {what}"


def in_the_plan(plant):
    """Each leg and each side of a signal is led to every other track, and a leg to the end too."""
    tracks = [track.name for track in plant.all(Track)]
    stated = [(point, name) for point in plant.all(Point) for name in LEGS if point.has(name)]
    for element, name in (*stated, *((signal, "between") for signal in plant.all(Signal))):
        leads = [str(lead) for lead in getattr(element, name)]
        changes = [leads[::-1]] if name == "between" and "end" not in leads else []
        for number in range(len(leads)):
            news = [*tracks, "end"] if name != "between" else tracks
            changes += [
                [*leads[:number], new, *leads[number + 1 :]] for new in news if new not in leads
            ]
        for new in map(", ".join, changes):
            yield *replacement(plant, element.place(name), new), f"{element.subject}: {name} {new}"
