"""Finds and reads `.fslint.yaml`."""

import math
import os
from fnmatch import fnmatch
from pathlib import Path

from fslint.base.messages import LANGUAGES
from fslint.packs.yaml_file import Node, read_yaml
from fslint.syntax.includes import absolute_path, included_path, real_path

CONFIG_NAME = ".fslint.yaml"
_MISNAMED = (".fslint.yml", "fslint.yaml", ".fslint.yaml.txt")
_KEYS = (
    "select",
    "ignore",
    "severity",
    "parameters",
    "packs",
    "exclude",
    "strict",
    "lang",
    "effort",
)


def effort_from(text: str) -> float | None:
    """None unless it is a number of 0 or more."""
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        return None
    return value if 0 <= value < math.inf else None


def _effort(node: Node) -> float:
    if (value := effort_from(node.text())) is None:
        raise node.error("bad_effort", text=node.text())
    return value


class Config:
    def __init__(self, path: Path | None) -> None:
        self.path = path
        self.entries = read_yaml(path).entries(_KEYS) if path else {}
        self.lang = self.entries["lang"].choice(*LANGUAGES) if "lang" in self.entries else None
        self.strict = "strict" in self.entries and self.entries["strict"].flag()
        self.effort = _effort(self.entries["effort"]) if "effort" in self.entries else 1.0
        written = [node.text() for node in self.listed("packs")]
        packs = (real_path(included_path(path, text)) for text in written) if path else ()
        self.packs = tuple(dict.fromkeys(packs))
        for node in self.listed("packs"):
            if not node.text().lower().endswith((".yaml", ".yml")):
                raise node.error("pack_not_yaml", text=node.text())
        patterns = (node.text().replace("\\", "/") for node in self.listed("exclude"))
        self._exclude = [pattern.removeprefix("./").rstrip("/") for pattern in patterns]

    def listed(self, key: str) -> list[Node]:
        return self.entries[key].items() if key in self.entries else []

    def mapped(self, key: str) -> dict[str, Node]:
        return self.entries[key].entries() if key in self.entries else {}

    def excludes(self, path: Path) -> bool:
        """A pattern with a `/` is matched from the config's folder; one without, at any depth."""
        if not self.path or not self._exclude:
            return False
        try:
            parts = absolute_path(path).relative_to(absolute_path(self.path).parent).parts
        except ValueError:
            return False
        leading = ["/".join(parts[:count]) for count in range(1, len(parts) + 1)]
        return any(
            fnmatch(text, form)
            for pattern in self._exclude
            for form in (pattern.lstrip("/"), pattern.removeprefix("**/"))
            for text in (leading if "/" in pattern else parts)
        )


def nearest_config(folder: Path) -> Path | None:
    files = (above / CONFIG_NAME for above in (folder, *folder.parents))
    return next(filter(os.path.lexists, files), None)


def misnamed_config(plant: Path) -> str | None:
    """A file beside the plant that was surely meant as its config."""
    return next((name for name in _MISNAMED if os.path.lexists(plant.with_name(name))), None)
