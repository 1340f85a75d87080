"""Designs of one feeder of light signals."""


def feeder_of(*signals, supply="voltage: 150 V", feeder="", **cables):
    """Each signal is its attributes; each cable is its loop in ohms, as 1 mm2 of copper."""
    lines = ["plant P", f"supply S {{ {supply} }}", f"feeder F {{ supply: S; {feeder} }}"]
    lines += [
        f"cable {name} {{ length: {ohms / 0.035:.12f} m; conductor: 1 mm2 }}"
        for name, ohms in cables.items()
    ]
    for name, attributes in zip("ABCDEFGH", signals, strict=False):
        lines.append(f"pair K{name} {{ relays: {name}1, {name}2 }}")
        lines.append(f"signal {name} {{ feeder: F; detection: K{name}; {attributes} }}")
    return "\n".join(lines) + "\n"


def measured(ohms, more=""):
    return f"feed_resistance: {ohms} ohm; {more}"
