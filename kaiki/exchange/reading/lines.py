"""Tables with one line of a kind in each record."""

from collections.abc import Mapping
from typing import Any

from kaiki.exchange.kinds import KINDS
from kaiki.exchange.reading import messages
from kaiki.exchange.reading.cells import UNREADABLE, CellReader
from kaiki.exchange.reading.fields import Field
from kaiki.exchange.reading.inquiry import Inquiry
from kaiki.exchange.reading.result import Line
from kaiki.exchange.reading.rows import sort_rows
from kaiki.exchange.reading.tables import Table
from kaiki.exchange.reading.totals import Totals


def read_lines(table: Table, fields: list[Field], inquiry: Inquiry) -> list[Line]:
    names = [field.name for field in fields]
    for column in KINDS[table.kind].columns:
        if column.name not in names and (column.required or not (fields or column.context)):
            report_missing(table, column.name, inquiry)
            if not fields:
                return []
    rows = sort_rows(table, fields, inquiry)
    reader = CellReader.for_records(table, fields, rows.records, inquiry)
    columns = {field: reader.column(field, rows.records, required=field.column.required) for field in fields}
    totals = Totals(table.sheet.name)
    totals.check_rows(rows, columns, reader)
    places = {field.name: table.place(field.at) for field in fields}
    lines = []
    for at, values in zip(rows.records, zip(*columns.values(), strict=True), strict=False):
        if UNREADABLE not in values and values.count(None) < len(values):
            named = dict(zip(names, values, strict=True))
            if table.across:
                lines.append(line_at(table, at, named, {field.name: field for field in fields}))
            else:
                lines.append(Line(named, table.sheet.name, at + 1, places))
    if sexes := [name.removeprefix("count_") for name in names if name.startswith("count_")]:
        lines = [part for line in lines for part in _split_by_sex(line, sexes, totals)]
    totals.report(inquiry)
    round_fish(lines, [field.name for field in fields if field.column.unit == "fish"], inquiry)
    return lines


def _split_by_sex(line: Line, sexes: list[str], totals: Totals) -> list[Line]:
    """A column of numbers for each sex gives a line for each. A day with no fish keeps one line."""
    shared = dict(line.values)
    counts = {sex: shared.pop(f"count_{sex}") for sex in sexes}
    if (total := shared.get("count")) is not None:
        totals.check(line.cell("count"), total, 0, list(counts.values()))
    lines = []
    for sex in filter(counts.get, sexes):
        places = {**line.places, **dict.fromkeys(("sex", "count"), line.places[f"count_{sex}"])}
        lines.append(Line(shared | {"sex": sex, "count": counts[sex]}, line.sheet, line.row, places))
    return lines or [Line(shared | {"sex": None, "count": None}, line.sheet, line.row, line.places)]


def line_at(table: Table, record: int, values: dict[str, Any], sources: Mapping[str, Field]) -> Line:
    row = table.top + max(field.at for field in sources.values()) if table.across else record
    places = {name: table.address(record, field.at) for name, field in sources.items()}
    return Line(values, table.sheet.name, row + 1, places)


def report_missing(table: Table, name: str, inquiry: Inquiry) -> None:
    # An open question about a column may yet supply it.
    if not any(setting.value is None and key.startswith("column.") for key, setting in inquiry.settings.items()):
        inquiry.fault(table.sheet.name, f"A{table.top + 1}", "", messages.MISSING_COLUMN(column=name))


def round_fish(lines: list[Line], names: list[str], inquiry: Inquiry) -> None:
    rounded = 0
    for name in names:
        for line in lines:
            if isinstance(value := line.values.get(name), float):
                line.values[name] = int(value + 0.5)
                rounded += not value.is_integer()
    if rounded:
        inquiry.notes.append(messages.ROUNDED(count=rounded))
