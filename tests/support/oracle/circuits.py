"""Circuits and conditions, as tuples.

("front", name), ("back", name), ("lever", name, positions), ("and", ...), ("or", ...),
("not", part), ("net", name, part), ("closed",) or ("open",).
"""

from functools import lru_cache
from itertools import product

POSITIONS = ("a", "ia", "N", "ii", "i")
CLOSED, OPEN = ("closed",), ("open",)


def front(name):
    return ("front", name)


def back(name):
    return ("back", name)


def at(lever, *positions):
    return ("lever", lever, positions)


def series(*parts):
    return ("and", *parts) if len(parts) > 1 else (*parts, CLOSED)[0]


def parallel(*parts):
    return ("or", *parts) if len(parts) > 1 else (*parts, OPEN)[0]


def written(circuit):
    match circuit:
        case ("front", name) | ("net", name, _):
            return name
        case ("back", name) | ("not", ("net", name, _)):
            return f"!{name}"
        case ("lever", name, positions):
            return f"{name}[{', '.join(positions)}]"
        case ("not", part):
            return f"!({written(part)})"
        case ("and" | "or" as joint, *parts):
            return "(" + (" & " if joint == "and" else " | ").join(map(written, parts)) + ")"
    return circuit[0]


def walk(circuit):
    yield circuit
    match circuit:
        case ("net", _, part):
            yield from walk(part)
        case ("and" | "or" | "not", *parts):
            for part in parts:
                yield from walk(part)


def names_in(*circuits):
    """The relays, inputs and levers that they read. None stands for a circuit that is not given."""
    nodes = (node for circuit in circuits if circuit for node in walk(circuit))
    return {node[1] for node in nodes if node[0] in ("front", "back", "lever")}


def _is_closed(circuit, values):
    match circuit:
        case ("front" | "back" as side, name):
            return values[name] == (side == "front")
        case ("lever", name, positions):
            return values[name] in positions
        case ("net", _, part):
            return _is_closed(part, values)
        case ("not", part):
            return not _is_closed(part, values)
        case ("and" | "or" as joint, *parts):
            return (all if joint == "and" else any)(_is_closed(part, values) for part in parts)
    return circuit == CLOSED


@lru_cache
def names_felt(circuit):
    """Those of its names that can open or close it: `X & !X` feels none."""
    levers = {node[1] for node in walk(circuit) if node[0] == "lever"}
    choices = {name: POSITIONS if name in levers else (True, False) for name in names_in(circuit)}
    settings = [dict(zip(choices, values, strict=True)) for values in product(*choices.values())]
    return frozenset(
        name
        for name, (first, *_) in choices.items()
        if any(_is_closed(circuit, s) != _is_closed(circuit, {**s, name: first}) for s in settings)
    )


def with_contacts(circuit, replace):
    """With each contact exchanged for what `replace` makes of it."""
    match circuit:
        case ("net", _, part):
            return with_contacts(part, replace)
        case ("and" | "or" | "not" as joint, *parts):
            return (joint, *(with_contacts(part, replace) for part in parts))
    return circuit if circuit in (CLOSED, OPEN) else replace(circuit)


def mutants(circuit, positions=POSITIONS):
    """Each contact in turn inverted, removed (which leaves a gap) and strapped."""
    match circuit:
        case ("and" | "or", *parts):
            for n, part in enumerate(parts, 1):
                for mutant in mutants(part, positions):
                    yield (*circuit[:n], mutant, *circuit[n + 1 :])
        case ("lever", name, made):
            yield from (at(name, *(p for p in positions if p not in made)), OPEN, CLOSED)
        case ("front" | "back" as side, name):
            yield from (back(name) if side == "front" else front(name), OPEN, CLOSED)
