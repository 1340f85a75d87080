"""Writes a file so that it is either whole or untouched."""

import contextlib
import errno
import os
import stat
from pathlib import Path

from fslint.base.errors import FslintError
from fslint.base.messages import Message


def write_atomically(path: Path, content: bytes) -> None:
    try:
        status = path.stat() if path.exists() else None
        if status and not stat.S_ISREG(status.st_mode):
            path.write_bytes(content)  # a device or a pipe
        elif status and not status.st_mode & stat.S_IWUSR:
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        else:
            _replace(path.resolve(), content, status)
    except OSError as error:
        raise FslintError(Message("files.unwritable", why=error.strerror), str(path)) from None


def _replace(path: Path, content: bytes, status: os.stat_result | None) -> None:
    draft = path.with_name(f".fslint-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if status:
            draft.chmod(stat.S_IMODE(status.st_mode))
        draft.replace(path)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
