"""From bytes to text, for the encodings that Windows, Excel and loggers write."""

import codecs
import re

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SNIFFED_BYTES = 400
_STRAY_BYTES = re.compile("[\udc80-\udcff]+")


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a byte-order mark, or the zero bytes of UTF-16, give away."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    sample = head[:_SNIFFED_BYTES]
    if sample[1::2].count(0) > len(sample) // 4:
        return "utf-16-le"
    if sample[0::2].count(0) > len(sample) // 4:
        return "utf-16-be"
    return None


def decode(content: bytes) -> str:
    """The text with LF line ends. Raises `UnicodeDecodeError` for bytes that are not text."""
    encoding = marked_encoding(content)
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding not in (None, "utf-8-sig"):
            raise
        text = _with_windows_letters(content)
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _with_windows_letters(content: bytes) -> str:
    """Windows-1252, or UTF-8 in which an editor has saved a few letters that way."""
    mixed = content.decode("utf-8", "surrogateescape")
    sound = len(mixed.encode("utf-8", "ignore"))
    if sound - len(mixed.encode("ascii", "ignore")) <= len(content) - sound:
        return content.decode("cp1252")
    return _STRAY_BYTES.sub(
        lambda m: m[0].encode("utf-8", "surrogateescape").decode("cp1252"), mixed
    )
