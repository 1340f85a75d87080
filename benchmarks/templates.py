"""Times the refusal of templates that use themselves or expand too far, and a large expansion."""

import argparse
import tempfile
from pathlib import Path

from benchmarks.timing import medians


def _chain(levels, step, last):
    links = (f"template T{n} {{ {step.replace('@', f'T{n + 1}')} }}\n" for n in range(1, levels))
    return "".join(links) + f"template T{levels} {{ {last} }}\nuse T1 {{ s: K }}\n"


_TWICE = "use @ { s: <s>a }; use @ { s: <s>b }"
_RELAYS = 10_000
REFUSED = {
    "uses itself": "template T { key <s>; use T { s: <s>a } }\nuse T { s: K }\n",
    "a ring of 1000": _chain(1000, "use @ { s: <s> }", "use T1 { s: <s> }"),
    "1000 levels": _chain(1000, "use @ { s: <s> }", "key <s>"),
    "2^30 declarations": _chain(31, _TWICE, "key <s>"),
    "a name that doubles 30 times": _chain(31, "use @ { s: <s><s> }", "key <s>"),
    "a circuit that doubles 30 times": _chain(31, "use @ { s: <s> | <s> }", "net N = <s>"),
    "100,001 rows": 'template T { key <s> }\ninclude T "rows.csv"\n',
    "one key 32,768 times": _chain(16, "use @ { s: <s> }; use @ { s: <s> }", "key <s>"),
    "a 200 KB sheet on 2048 keys": _chain(12, _TWICE, "key <s>").replace(
        "s: K", f"s: K; sheet: {'x' * 200_000}"
    ),
    "a 20 KB default on 1024 relays": _chain(11, _TWICE, "relay <s> = A")
    + f"key A\ndefaults relay {{ release: {' & '.join('A' * 5000)} }}\n",
}
READ = {
    "no template": "key K\n",
    f"{_RELAYS} relays from uses": "template T { key K<s>; relay W<s> = K<s> | W<s> & !K<s> }\n"
    + "".join(f"use T {{ s: {n} }}\n" for n in range(_RELAYS)),
    "the same, written out": "".join(
        f"key K{n}; relay W{n} = K{n} | W{n} & !K{n}\n" for n in range(_RELAYS)
    ),
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=3, metavar="N", help="take their median (3)")
    runs = parser.parse_args().runs
    with tempfile.TemporaryDirectory() as scratch:
        rows = "".join(f"{n}\n" for n in range(100_001))
        Path(scratch, "rows.csv").write_text(f"s\n{rows}", encoding="utf-8")
        for designs, exit_code in ((REFUSED, 1), (READ, 0)):
            for title, design in designs.items():
                path = Path(scratch, "plant.fsd")
                path.write_text(f"plant P\n{design}", encoding="utf-8")
                (timing,) = medians([["fslint", path, "--select", "DS"]], runs, exit_code)
                print(f"{title}: {timing.seconds:.2f} s, {timing.megabytes:.0f} MB", flush=True)


if __name__ == "__main__":
    main()
