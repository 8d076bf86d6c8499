"""XLSX, XLS and ODS."""

import io
from datetime import datetime
from typing import Any

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum

from kaiki.exchange.reading import limits, messages
from kaiki.exchange.reading.archives import check_workbook
from kaiki.exchange.reading.inquiry import Refusal
from kaiki.exchange.reading.sheets import Cell, Sheet

ZIP_MARK = b"PK\x03\x04"
XLS_MARK = b"\xd0\xcf\x11\xe0"


def read_workbook(data: bytes) -> list[Sheet]:
    if data.startswith(ZIP_MARK):
        check_workbook(data)
    sheets = []
    cells = 0
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for about in book.sheets_metadata:
            if about.typ == SheetTypeEnum.WorkSheet and (sheet := book.get_sheet_by_name(about.name)).end:
                height, width = sheet.end[0] + 1, sheet.end[1] + 1
                cells += height * width
                limits.check_extent(height, width)
                if cells > limits.MAX_CELLS:
                    raise limits.too_large()
                sheets.append(Sheet(about.name, _rows(sheet)))
    except (Refusal, KeyboardInterrupt, SystemExit):
        raise
    # A panic in the library's Rust code is no Exception.
    except BaseException as failure:
        raise Refusal(messages.UNREADABLE()) from failure
    return sheets


def _rows(sheet: CalamineSheet) -> list[list[Cell]]:
    rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
    for row in rows:
        row[:] = [cell if type(cell) in (str, float) else _plain(cell) for cell in row]
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        if top < len(rows) and left < len(rows[top]):
            _spread(rows[top : bottom + 1], left, right)
    return rows


def _spread(rows: list[list[Cell]], left: int, right: int) -> None:
    value = rows[0][left]
    for row in rows:
        # A figure across several columns belongs to one of them, or it would be counted again in each.
        for column in range(left, min(right + 1, len(row)) if isinstance(value, str) else left + 1):
            row[column] = value


def _plain(cell: object) -> Cell:
    if isinstance(cell, bool):
        return "TRUE" if cell else "FALSE"
    if isinstance(cell, int):
        return float(cell)
    return str(cell.date() if isinstance(cell, datetime) else cell)
