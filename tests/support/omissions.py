"""Every way to leave one attribute or one declaration out of a design."""

import re
from pathlib import Path
from typing import NamedTuple

from fslint.reading.reader import read_plant


class Omission(NamedTuple):
    subject: str
    attribute: str | None
    """None where the whole declaration is left out."""
    design: str

    def __str__(self):
        return f"{self.attribute} of {self.subject}" if self.attribute else self.subject


def omissions(design):
    plant, _ = read_plant(Path("test.fsd"), design.encode())
    for element in plant.elements():
        whole = element.extent
        yield Omission(element.subject, None, design[: whole.start] + design[whole.end :])
        for attribute, value in element.places.items():
            # A joint's ends are its name, and have no key before them.
            if key := re.search(rf"(?i)(?:\b{attribute}\s*:|=)\s*$", design[: value.start]):
                rest = re.sub(r"^ *;", "", design[value.end :])
                yield Omission(element.subject, attribute, design[: key.start()] + rest)


def renamed(design):
    """Its declarations under other names, without its plant block."""
    plant, _ = read_plant(Path("test.fsd"), design.encode())
    named = [item.span for item in plant.elements() if item.KIND not in ("joint", "wire", "plant")]
    spans = {*named, *(span for span, _ in plant.references)}
    changes = {(span.start + span.text.startswith('"'),) * 2: "z" for span in spans}
    changes[plant.extent.start, plant.extent.end] = ""
    for (start, end), text in sorted(changes.items(), reverse=True):
        design = design[:start] + text + design[end:]
    return design
