"""Circuits and conditions, as tuples.

("front", name), ("back", name), ("lever", name, positions), ("and", ...), ("or", ...),
("not", part), ("net", name, part), ("closed",) or ("open",).
"""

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
