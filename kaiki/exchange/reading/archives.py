"""Measuring a zip file before a library unpacks it."""

import copy
import io
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from kaiki.exchange.reading import limits, messages
from kaiki.exchange.reading.inquiry import Refusal

_MAX_MEMBERS = 5000
_DIMENSION = re.compile(rb"<(?:\w+:)?dimension\s+ref=[\"'](?:\w+:)?([A-Z]{1,9})(\d{1,12})")
# Only cells with content: formatting alone takes no room.
_CELL = re.compile(rb"<(?:\w+:)?c\s(?:[^<>]*?\s)??r=[\"']([A-Za-z]{1,9})(\d{1,12})[^<>]*(?<!/)>")
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(\s[^<>]*)?/?>")
_ODS_REPEAT = re.compile(rb"number-(?:rows|columns)-repeated=[\"'](\d{1,18})")


@contextmanager
def open_archive(data: bytes) -> Iterator[ZipFile]:
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            if len(members) > _MAX_MEMBERS or sum(member.file_size for member in members) > limits.MAX_UNPACKED_BYTES:
                raise limits.too_large()
            # Other methods cannot be unpacked a little at a time.
            if any(member.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for member in members):
                raise Refusal(messages.UNREADABLE())
            yield archive
    except (BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError) as failure:
        raise Refusal(messages.UNREADABLE()) from failure


def check_workbook(data: bytes) -> None:
    """One cell in a far corner would make the library reserve the whole rectangle."""
    with open_archive(data) as archive:
        for member in archive.infolist():
            if member.filename.lower().endswith("workbook.bin"):
                raise Refusal(messages.UNREADABLE())
            check = _check_ods_sheets if member.filename == "content.xml" else _check_xlsx_sheet
            check(_whole_tags(archive, member))


def _whole_tags(archive: ZipFile, member: ZipInfo) -> Iterator[bytes]:
    # Python would stop at the declared size, and so not see that it was false.
    unbounded = copy.copy(member)
    unbounded.file_size += 2 * limits.MEGABYTE
    size, rest = 0, b""
    with archive.open(unbounded) as file:
        while chunk := file.read(limits.MEGABYTE):
            size += len(chunk)
            if size > member.file_size:
                raise Refusal(messages.UNREADABLE())
            tags, bracket, after = (rest + chunk).rpartition(b">")
            rest = after[-limits.MEGABYTE :]
            yield tags + bracket


def _check_xlsx_sheet(chunks: Iterator[bytes]) -> None:
    height = width = 0
    for at, chunk in enumerate(chunks):
        if cells := _CELL.findall(chunk) + (_DIMENSION.findall(chunk) if at == 0 else []):
            columns, rows = zip(*cells, strict=True)
            height = max(height, *map(int, set(rows)))
            width = max(width, *map(_column_number, set(columns)))
            limits.check_extent(height, width)


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + letter - ord("A") + 1
    return number


def _check_ods_sheets(chunks: Iterator[bytes]) -> None:
    row = column = width = 0
    for chunk in chunks:
        for tag, attributes in _ODS_TAG.findall(chunk):
            times = int(repeat[1]) if (repeat := _ODS_REPEAT.search(attributes)) else 1
            if tag == b"table":
                row = width = 0
            elif tag == b"table-row":
                row, column = row + times, 0
            else:
                column += times
                if b"value" in attributes:
                    width = max(width, column)
                    limits.check_extent(row, width)
