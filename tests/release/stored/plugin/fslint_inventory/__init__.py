"""A plug-in written against release 9adafa3. INV1 reports every value that a plant was read as."""

from pathlib import Path

from fslint.plugin import (
    Edit,
    Element,
    Measure,
    Message,
    MissingError,
    Plant,
    Plugin,
    Quantity,
    failed,
    kinds,
    passed,
    skipped,
)

plugin = Plugin(packs=[Path(__file__).with_name("rules.yaml")])


def shown(value):
    if isinstance(value, Element):
        return f"<{value.subject}>"
    if isinstance(value, kinds.Leg | kinds.End):
        element, detail = value  # so these two cannot gain a field
        return f"{shown(element)} {detail}"
    if isinstance(value, tuple):
        return f"({', '.join(map(shown, value))})"
    if isinstance(value, float):
        return f"{value:.6g}"
    if value is None or isinstance(value, str | int):
        return str(value)
    return shown_circuit(value)


def shown_circuit(node):
    match form := type(node).__name__:
        case "Contact":
            return "!" * node.back + shown(node.owner)
        case "LeverContact":
            positions = [name for name in node.lever.positions if name in node.positions]
            return f"{shown(node.lever)}[{', '.join(positions)}]"
        case "Constant":
            return "closed" if node.closed else "open"
        case "NetUse":
            return shown(node.net)
    return form + shown(tuple(getattr(node, "parts", ())))


@plugin.check("INV1", Plant)
def inventory(plant, context):
    for element in dict.fromkeys([plant, *plant.elements()]):
        for attribute in element.FIELDS:
            try:
                value = getattr(element, attribute)
            except MissingError:
                continue
            if element.has(attribute):
                message = Message("value", attribute=attribute, value=shown(value))
                yield failed(message, subject=element, case=attribute)


@plugin.check("INV2", kinds.Cable)
def long_cable(cable, context):
    if not cable.has("cores"):
        yield skipped("cores")
        return
    working = Message("sum", length=Quantity(cable.length, "m"))
    measure = Measure(cable.length, "m", context.series("lengths")[0], context["longest"], working)
    if measure.holds or not (context.in_force("196680/1948") and context.is_on("INV2")):
        yield passed(measure)
        return
    users = context.shared(_users, cable)
    yield failed(
        Message("long", users=len(users), spare=int(context.table("spares")[0]["spare"])),
        at=cable.place("length"),
        measure=measure,
        remedy=Message("shorten"),
        related=[(user.span, Message("user", user=user.title)) for user in users],
        edits=[Edit(cable, "length", "350 m")],
    )


def _users(context, cable):
    return list(dict.fromkeys(user for user, _ in context.plant.users(cable)))


@plugin.quantity(kinds.Track, "", uses=("resistivity",), places=("receive_via",))
def receive_legs(track, context):
    return Measure(len(track.receive_via), "")
