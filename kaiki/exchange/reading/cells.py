"""Reading a table's cells as its fields' types."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from kaiki.estimation.methods.notices import Notice
from kaiki.exchange.kinds import Column
from kaiki.exchange.reading import messages, values
from kaiki.exchange.reading.fields import Field
from kaiki.exchange.reading.headings import read_age
from kaiki.exchange.reading.inquiry import Inquiry, shorten
from kaiki.exchange.reading.rows import summary_named
from kaiki.exchange.reading.sheets import Cell, text_of
from kaiki.exchange.reading.tables import Table
from kaiki.exchange.reading.units import split_unit
from kaiki.records.spelling import NO, YES, is_placeholder, narrow, word_key

_WRAPPED_CODE = re.compile(r'="(.*)"', re.DOTALL)
_FLAGS = {word_key(word): flag for flag, words in ((True, (*YES, "1", "済")), (False, (*NO, "0"))) for word in words}
_COMPLAINTS = {
    "number": messages.BAD_NUMBER,
    "whole": messages.BAD_WHOLE,
    "year": messages.BAD_YEAR,
    "date": messages.BAD_DATE,
}
# Stands for a cell that has been reported as a fault.
UNREADABLE = object()


@dataclass
class CellReader:
    table: Table
    inquiry: Inquiry
    decimal_comma: bool
    date_order: str

    @classmethod
    def for_records(
        cls, table: Table, fields: list[Field], records: dict[int, list[Cell]], inquiry: Inquiry
    ) -> "CellReader":
        figures: dict[Cell, bool] = {}
        dates: dict[Cell, None] = {}
        for field in fields:
            cells = (row[field.at] for row in records.values())
            if field.column.type == "date":
                dates.update(dict.fromkeys(cells))
            elif field.column.type in ("whole", "number") and field.name != "age":
                figures.update(dict.fromkeys(cells, field.column.type == "whole" and field.factor == 1))
        decimal_comma = values.has_decimal_comma(figures, table.sheet.separator, inquiry)
        return cls(table, inquiry, decimal_comma, values.date_order(dates, inquiry))

    def column(self, field: Field, records: dict[int, list[Cell]], *, required: bool = False) -> list[Any]:
        """Numbers of fish stay fractional here, so that sums are rounded once."""
        read = self._reader(field)
        cells = [row[field.at] for row in records.values()]
        known = {}
        for cell in set(cells):
            try:
                known[cell] = read(cell)
            except (ValueError, KeyError, OverflowError):
                known[cell] = UNREADABLE
        bad = {cell for cell, value in known.items() if value is UNREADABLE or (required and value is None)}
        for at, cell in zip(records, cells, strict=True) if bad else ():
            if cell in bad:
                message = messages.BLANK() if known[cell] is None else self._complaint(field.column, cell)
                self.inquiry.fault(self.table.sheet.name, self.table.address(at, field.at), text_of(cell), message)
        known.update(dict.fromkeys(bad, UNREADABLE))
        return [known[cell] for cell in cells]

    def figure(self, field: Field, cell: Cell) -> float | None:
        """For a total, which is passed over if it is no number."""
        try:
            return self._number(field, cell)
        except ValueError:
            return None

    def _reader(self, field: Field) -> Callable[[Cell], Any]:
        column = field.column
        if column.type in ("text", "code"):
            return partial(self._text, column)
        words: dict[str, Any] = _FLAGS if column.type == "flag" else _choices(column)
        readers: dict[str, Callable[[Cell], Any]] = {
            "year": values.read_year,
            "date": partial(values.read_date, order=self.date_order),
            "number": partial(self._number, field),
            "whole": _age if self._is_age(column) else partial(self._number, field),
        }

        def read(cell: Cell) -> Any:
            if words and (key := word_key(text_of(cell))) in words:
                return words[key]
            return None if values.is_blank(cell) else readers[column.type](cell)

        return read

    def _is_age(self, column: Column) -> bool:
        return (column.name, self.table.kind) == ("age", "returns")

    def _text(self, column: Column, cell: Cell) -> str | None:
        text, table = text_of(cell), self.table
        if not table.is_like_export:
            text = text.strip()
        if table.sheet.separator and not table.sheet.is_verbatim:
            if wrapped := _WRAPPED_CODE.fullmatch(text):
                return wrapped[1].replace('""', '"') or None
            if text.startswith("'") and (table.is_own or column.type == "code"):
                return text[1:] or None
        if table.is_own:
            return text or None
        return None if is_placeholder(text) else narrow(text) if column.type == "code" else text

    def _number(self, field: Field, cell: Cell) -> float:
        factor = None
        if isinstance(cell, str):
            # Narrowing would turn 3² into 32.
            if any(sign.isdigit() and not sign.isdecimal() for sign in cell):
                raise ValueError(cell)
            cell, factor = split_unit(narrow(cell).removeprefix("'"), field.column.unit)
        number = values.read_number(cell, decimal_comma=self.decimal_comma)
        if (factor := factor or field.factor) != 1:
            number = round(number * factor, 6)
        if field.column.type == "number":
            return number
        if number < 0 or not (number.is_integer() or field.column.unit):
            raise ValueError(cell)
        return int(number) if number.is_integer() else number

    def _complaint(self, column: Column, cell: Cell) -> Notice:
        value = shorten(text_of(cell))
        if column.type in _COMPLAINTS:
            return (messages.BAD_AGE if self._is_age(column) else _COMPLAINTS[column.type])(value=value)
        return messages.BAD_CHOICE(value=value, choices=", ".join(column.choices or ("yes", "no")))


def _choices(column: Column) -> dict[str, str]:
    words = {word_key(word): value for value, spellings in column.choices.items() for word in spellings}
    return words | {word: value for value in column.choices for word in (value, value.replace("_", " "))}


def _age(cell: Cell) -> tuple[int, str] | None:
    text = text_of(cell)
    if summary_named(text) == "total" or word_key(text) in ("all", "all ages", "全年齢"):
        return None
    if age := read_age(text):
        return age
    raise ValueError(cell)
