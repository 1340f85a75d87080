"""Reads the packs that ship with fslint.

A long circular is a folder: `circular.yaml`, a file of rules for each of its `subjects`, and
`figures.yaml` with the value of every parameter. They are joined here into one ordinary pack.
A folder with `principle.yaml` in place of the circular has rules in each of its other files.
"""

from pathlib import Path
from typing import Any

from fslint.base.resources import bundled_yaml, cached_data, parse_yaml
from fslint.packs.pack import Pack, read_pack
from fslint.packs.yaml_file import Node


def read_bundled(path: Path) -> Pack:
    if path.suffix:
        return read_pack(Node(bundled_yaml(path), path.name, {}))
    files = {file.stem: file.read_bytes() for file in sorted(path.glob("*.yaml"))}
    joined = cached_data(path.name, b"".join(files.values()), lambda: _joined(files))
    return read_pack(Node(joined, path.name, {}))


def _joined(files: dict[str, bytes]) -> Any:
    if "principle" in files:
        others = (parse_yaml(text) for name, text in files.items() if name != "principle")
        rules = [rule for other in others for rule in other["rules"]]
        return {**parse_yaml(files["principle"]), "rules": rules}
    pack = parse_yaml(files["circular"])
    subjects = (parse_yaml(files[subject]) for subject in pack.pop("subjects"))
    pack["rules"] = [rule for subject in subjects for rule in subject["rules"]]
    owners = {"": pack, **{rule["code"]: rule for rule in pack["rules"]}}
    for origin, figures in parse_yaml(files["figures"]).items():
        for key, value in figures.items():
            code, _, name = key.rpartition(".")
            parameter = owners[code]["parameters"][name]
            parameter.update(value if isinstance(value, dict) else {"value": value})
            parameter["ours"] = "yes" if origin == "ours" else "no"
    return pack
