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
        if status and not _can_stand_in(draft, status):
            _overwrite(path, content)
        else:
            draft.replace(path)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _can_stand_in(draft: Path, status: os.stat_result) -> bool:
    """Whether the draft can replace the file. It would lose the hard links, and perhaps the owner."""
    with contextlib.suppress(OSError):
        if hasattr(os, "chown"):
            os.chown(draft, status.st_uid, status.st_gid)
    draft.chmod(stat.S_IMODE(status.st_mode))
    new = draft.stat()
    return status.st_nlink < 2 and (new.st_uid, new.st_gid) == (status.st_uid, status.st_gid)


def _overwrite(path: Path, content: bytes) -> None:
    """Writes in place, now that the draft has shown there is room. On failure the old bytes go back."""
    with path.open("r+b", buffering=0) as file:
        before = file.read()

        def put(data: bytes) -> None:
            file.seek(0)
            if file.write(data) != len(data):
                raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
            file.truncate()
            os.fsync(file.fileno())

        try:
            put(content)
        except BaseException:
            put(before)
            raise
