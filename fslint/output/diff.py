"""What `--fix` would change: a diff to read, or a patch in the file's own bytes."""

import base64
import difflib
import hashlib
import io
import os
import re
import zlib

from fslint.fixes import Change
from fslint.output.screen import Line, Screen
from fslint.syntax.decoding import decode_exactly

_STYLES = {"+": "green", "-": "red", "@": "cyan"}
# The zeros of UTF-16, and what a terminal or a CI service would act on.
_NOT_PLAIN = re.compile(rb"[\x00-\x08\x0e-\x19\x1b-\x1f\x7f]|\xc2\x9b|##(?:vso)?\[|[\r\n]\s*::")
_ESCAPED_IN_NAME = re.compile(rb'[^ -~]|["\\#]')
_BINARY_LINE = 52


def show_diff(change: Change, screen: Screen) -> None:
    before, after = (
        re.findall(r"[^\r\n]*(?:\r\n|[\r\n])|[^\r\n]+", decode_exactly(raw)[0])
        for raw in (change.before, change.after)
    )
    lines = difflib.unified_diff(before, after, f"a/{change.name}", f"b/{change.name}")
    screen.show(
        Line((), [(line.rstrip("\r\n"), _STYLES.get(line[0], ""))], wraps=False) for line in lines
    )


def patch(change: Change) -> bytes:
    """For `git apply`, to which only a line feed ends a line."""
    old, new = (_quoted(f"{side}/{change.name}") for side in "ab")
    before, after = (io.BytesIO(raw).readlines() for raw in (change.before, change.after))
    text = b"".join(
        line if line.endswith(b"\n") else line + b"\n\\ No newline at end of file\n"
        for line in difflib.diff_bytes(difflib.unified_diff, before, after, old, new)
    )
    return _binary_patch(change, old, new) if _NOT_PLAIN.search(text) else text


def _quoted(name: str) -> bytes:
    raw = os.fsencode(name)
    escaped = _ESCAPED_IN_NAME.sub(lambda found: b"\\%03o" % found[0][0], raw)
    return raw if escaped == raw else b'"%s"' % escaped


def _binary_patch(change: Change, old: bytes, new: bytes) -> bytes:
    """git's own form for bytes that cannot be shown."""
    ids = (
        hashlib.sha1(b"blob %d\0%s" % (len(raw), raw), usedforsecurity=False).hexdigest().encode()
        for raw in (change.before, change.after)
    )
    lines = [
        b"diff --git %s %s" % (old, new),
        b"index " + b"..".join(ids),
        b"GIT binary patch",
        b"literal %d" % len(change.after),
    ]
    packed = zlib.compress(change.after)
    for start in range(0, len(packed), _BINARY_LINE):
        piece = packed[start : start + _BINARY_LINE]
        length = ord("A") + len(piece) - 1 if len(piece) <= 26 else ord("a") + len(piece) - 27
        lines.append(bytes([length]) + base64.b85encode(piece, pad=True))
    return b"\n".join(lines) + b"\n\n"
