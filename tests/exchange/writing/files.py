"""Opening downloads as another program would."""

import csv
import io

from python_calamine import CalamineWorkbook


def download(person, path, **headers):
    response = person.send("get", f"exports/{path}", **headers)
    assert response.status_code == 200, response.text
    return response.getvalue()


def written(write, *arguments):
    file = io.BytesIO()
    write(*arguments, file)
    return file.getvalue()


def csv_rows(data):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"), newline="")))


def sheets(data):
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
