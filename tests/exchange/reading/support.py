import io
from pathlib import Path

import xlsxwriter

from kaiki.exchange.reading.reader import read

FILES = Path(__file__).parent / "files"


def reading_of(content, kind, answers=None):
    return read(content.encode() if isinstance(content, str) else content, "file", kind, answers or {})


def values_of(content, kind, answers=None, table=None):
    reading = reading_of(content, kind, answers)
    assert (reading.faults, reading.questions) == ([], [])
    return [line.values for line in reading.tables[table or kind]]


def returns_of(content, answers=None):
    return {(line["return_year"], line["age"]): line["returns"] for line in values_of(content, "returns", answers)}


def questions_of(content, kind):
    return [question.key for question in reading_of(content, kind).questions]


def faults_of(content, kind):
    return [(fault.cell, fault.message.code) for fault in reading_of(content, kind).faults]


def workbook(sheets, merges=()):
    """`merges` are ranges of the last sheet, with their values."""
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"default_date_format": "yyyy/m/d"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for at, row in enumerate(rows):
                for column, cell in enumerate(row):
                    (sheet.write_string if isinstance(cell, str) else sheet.write)(at, column, cell)
        for cells, value in merges:
            sheet.merge_range(cells, value)
    return output.getvalue()
