"""A reader of binary AIGER and a plain search of its states, which share nothing with fslint."""

import io


def _number(stream):
    value = shift = 0
    while (byte := stream.read(1)[0]) & 0x80:
        value |= (byte & 0x7F) << shift
        shift += 7
    return value | byte << shift


class Aiger:
    def __init__(self, content):
        stream = io.BytesIO(content)
        mark, *counts = stream.readline().split()
        most, self.inputs, latches, outputs, gates = map(int, counts)
        assert (mark, outputs, most) == (b"aig", 1, self.inputs + latches + gates)
        self.following = [int(stream.readline()) for _ in range(latches)]
        self.output = int(stream.readline())
        self.gates = []
        for gate in range(most - gates + 1, most + 1):
            first = 2 * gate - _number(stream)
            second = first - _number(stream)
            assert 2 * gate > first >= second >= 0
            self.gates.append((first, second))
        lines = stream.read().decode().splitlines()
        self.symbols = dict(line.split(" ", 1) for line in lines[: lines.index("c")])
        self.comments = lines[lines.index("c") + 1 :]

    def steps_to_output(self):
        """The fewest, or None. A value is an integer with a binary digit for each state and input."""
        choices = 1 << self.inputs
        layer = {"0" * len(self.following)}
        seen, steps = set(layer), 0
        while layer:
            width = len(layer) * choices
            true = (1 << width) - 1
            columns = [
                "".join(str(choice >> digit & 1) * len(layer) for choice in range(choices))
                for digit in range(self.inputs)
            ]
            columns += ["".join(column) * choices for column in zip(*layer, strict=True)]
            values = [0, true]
            for column in columns:
                values += (value := int(column, 2), value ^ true)
            for first, second in self.gates:
                values += (value := values[first] & values[second], value ^ true)
            if values[self.output]:
                return steps
            columns = [format(values[literal], f"0{width}b") for literal in self.following]
            layer = set(map("".join, zip(*columns, strict=True))) - seen
            seen |= layer
            steps += 1
        return None
