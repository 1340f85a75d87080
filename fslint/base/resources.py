"""The data files that ship with fslint, and the cache that makes them quick to load."""

import contextlib
import marshal
import os
import sys
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

PACKAGE = Path(__file__).parent.parent


def data_folder(name: str) -> Path:
    """`grammar` or `rules`: inside the package in a wheel, beside it in a checkout."""
    inside = PACKAGE / name
    return inside if inside.is_dir() else PACKAGE.parent / name


def cache_folder() -> Path | None:
    """The user's own cache folder, or None where there is no safe one."""
    try:
        if chosen := os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA"):
            root = Path(chosen)
        else:
            root = Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache")
        if not root.is_absolute():
            return None
        folder = root / "fslint"
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        return folder if _is_private(folder) else None
    except (OSError, RuntimeError):
        return None


def _is_private(folder: Path) -> bool:
    """lark keeps its parser as a pickle, which can run code, so nobody else may write there."""
    if sys.platform == "win32":
        # Python cannot read a folder's rights there. Windows keeps a user's profile private.
        return folder.resolve().is_relative_to(Path.home().resolve())
    status = folder.stat()
    return status.st_uid == os.getuid() and not status.st_mode & 0o022


def cached(name: str, key: bytes, make: Callable[[], bytes]) -> bytes:
    """What `make` returns, kept between runs for as long as `key` stays the same."""
    folder = cache_folder()
    if folder is None:
        return make()
    path = folder / f"{name}-{zlib.crc32(key):08x}-{len(key)}.{sys.implementation.cache_tag}"
    with contextlib.suppress(OSError):
        stored = path.read_bytes()
        if stored[4:] and stored[:4] == zlib.crc32(stored[4:]).to_bytes(4):
            return stored[4:]
    made = make()
    # A half-written file fails its checksum, so parallel runs need no lock.
    with contextlib.suppress(OSError):
        path.write_bytes(zlib.crc32(made).to_bytes(4) + made)
    return made


def cached_data(name: str, key: bytes, make: Callable[[], Any]) -> Any:
    """As `cached`, for lists, mappings and text."""
    return marshal.loads(cached(name, key, lambda: marshal.dumps(make())))


def parse_yaml(content: bytes) -> Any:
    """With every scalar as text."""
    import yaml

    return yaml.load(content, getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def bundled_yaml(path: Path) -> Any:
    """One of fslint's own YAML files."""
    content = path.read_bytes()
    return cached_data(path.stem, content, lambda: parse_yaml(content))
