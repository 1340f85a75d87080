"""From the bytes of a file, however it was saved, to plain text."""

import codecs
import re
import stat
import unicodedata
from pathlib import Path

from fslint.base.errors import BadValueError
from fslint.base.messages import Message

MAX_MEGABYTES = 16
MAX_BYTES = MAX_MEGABYTES * 1024 * 1024

LINE_END = re.compile("\r\r?\n|[\n\r]")
SOFT_BREAK = "\x0b"
"""Stands for each break that a word processor may make, and that editors and git do not count."""
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_DOCUMENTS = (b"{\\rtf", b"PK\x03\x04", b"%PDF", b"\xd0\xcf\x11\xe0")
_UTF8_LETTER = rb"[\xc2\xc3\xce][\x80-\xbf]|\xe2[\x80\x84][\x80-\xbf]"
_PLAIN_FORMS = {
    **dict.fromkeys("\x85\u2028\u2029", SOFT_BREAK),
    **dict.fromkeys("\x0c\xa0\u1680\u202f\u205f\u3000", " "),
    **dict.fromkeys(map(chr, range(0x2000, 0x200B)), " "),
    **dict.fromkeys("\x1a\xad\u200b\u200e\u200f\u2060\ufeff", ""),
    **dict.fromkeys("\u2018\u2019", "'"),
    **dict.fromkeys("\u2010\u2011\u2013\u2212", "-"),
}
_CURLY_QUOTES = re.compile('("[^"\n]*")|[\u201c\u201d\u201e]')


class NotFoundError(BadValueError):
    pass


class TooLargeError(BadValueError):
    pass


def read_bytes(path: Path) -> bytes:
    """A regular file's content. Anything else, a pipe say, could block for ever."""
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise BadValueError(Message("files.not_regular"))
        with path.open("rb") as file:
            return file.read(min(status.st_size, MAX_BYTES) + 1)
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise NotFoundError(Message("files.not_found")) from None
    except OSError as error:
        raise BadValueError(Message("files.unreadable", why=error.strerror)) from None


def refuse_if_large(size: int) -> None:
    if size > MAX_BYTES:
        raise TooLargeError(Message("files.too_large", limit=MAX_MEGABYTES))


def decode_exactly(raw: bytes) -> tuple[str, str]:
    """The text and the encoding that turns it back into the same bytes, mark included."""
    refuse_if_large(len(raw))
    if raw.startswith(_DOCUMENTS):
        raise BadValueError(Message("files.document"))
    marked = next((encoding for mark, encoding in _MARKS if raw.startswith(mark)), None)
    if marked in (None, "utf-8") and b"\0" in raw:
        raise BadValueError(Message("files.binary"))
    try:
        return raw.decode(marked or "utf-8"), marked or "utf-8"
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
    if marked is None and re.search(_UTF8_LETTER, raw):
        raise BadValueError(Message("files.mixed_encodings", line=line))
    try:
        if marked is None:
            return raw.decode("cp1252"), "cp1252"
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
    raise BadValueError(Message("files.bad_encoding", line=line))


def plain(text: str) -> str:
    """Line ends as `\\n`, and what a word processor puts in as its plain form."""
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    for character, form in _PLAIN_FORMS.items():
        text = text.replace(character, form)
    return text if text.isascii() else unicodedata.normalize("NFC", text)


def straight_quotes(text: str) -> str:
    """Curly quotes as straight ones, except inside straight quotes, where they are just text."""
    if not any(quote in text for quote in "\u201c\u201d\u201e"):
        return text
    return _CURLY_QUOTES.sub(lambda found: found[1] or '"', text)


def decode(raw: bytes) -> str:
    return plain(decode_exactly(raw)[0])
