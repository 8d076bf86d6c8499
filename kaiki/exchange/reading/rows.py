"""Telling a table's records from the totals, averages and notes among them."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from kaiki.exchange.kinds import RECORD_KINDS
from kaiki.exchange.reading import messages
from kaiki.exchange.reading.fields import Field
from kaiki.exchange.reading.inquiry import Inquiry, listed
from kaiki.exchange.reading.sheets import Cell, filled, letters, text_of
from kaiki.exchange.reading.tables import Table
from kaiki.exchange.reading.values import is_blank
from kaiki.records.spelling import narrow

_TOTAL = re.compile(r"(?:(?:grand|sub-?)?totals?|sum|(?:.{0,12}[合小総累]|.{0,6}[月年度日期])?計)(?:\(.*\))?:?")
_STATISTIC = re.compile(
    r"(?:(?:[\d–-]+(?:years?|yrs?)?)?(?:average|avg\.?|mean|median)[\d-]*|min(?:imum)?|max(?:imum)?|s\.?d\.?"
    r"|.{0,12}平均値?|最[大小高低]値?|標準偏差|前年比)(?:\(.*\))?:?"
)
_NOTE = re.compile(r"[※*#]|(?:注|備考|出典|資料|単位|\(単位|\(注)|(?:notes?|sources?|units?)\b", re.IGNORECASE)
_CODE = re.compile(r"(?=.*\w)(?![※*注])[^\s:]{1,20}(?: \S*\d\S*)?")
_DITTO_MARKS = frozenset(("〃", "同上", "″", "々", "ditto"))
_GAPS = _DITTO_MARKS | {""}


@dataclass
class Rows:
    records: dict[int, list[Cell]] = field(default_factory=dict)
    totals: dict[int, list[Cell]] = field(default_factory=dict)


@lru_cache(maxsize=4096)
def summary_named(cell: Cell) -> str:
    key = "".join(narrow(cell).lower().split()) if isinstance(cell, str) and len(cell) < 40 else ""
    return "total" if _TOTAL.fullmatch(key) else "statistic" if _STATISTIC.fullmatch(key) else ""


def sort_rows(table: Table, fields: list[Field], inquiry: Inquiry) -> Rows:
    rows = Rows()
    skipped = []
    summaries = _summaries(table, fields)
    header = (
        []
        if table.across or (table.is_like_export and table.kind not in RECORD_KINDS)
        else table.sheet.rows[table.top : table.top + table.depth]
    )
    for at, cells in table.records.items():
        if at in summaries or cells in header or _is_remark(table, cells, fields):
            if filled(cells):
                skipped.append(letters(at) if table.across else str(at + 1))
            if summaries.get(at) == "total":
                rows.totals[at] = cells
        elif _lines_up(table, at, cells):
            rows.records[at] = cells
        else:
            inquiry.fault(table.sheet.name, f"A{at + 1}", " | ".join(filled(cells)), messages.BEYOND_HEADINGS())
    if skipped:
        inquiry.notes.append(messages.ROWS_SKIPPED(rows=listed(skipped)))
    _fill_down(table, fields, rows.records, inquiry)
    return rows


def _summaries(table: Table, fields: list[Field]) -> dict[int, str]:
    # "Total" as an age is a season's total, which the returns deal with.
    labels = {f.at for f in fields if f.name != "notes" and (f.name, table.kind) != ("age", "returns")}
    first = {0} - {f.at for f in fields}
    texts = {f.at for f in fields if f.column.type in ("text", "code")}
    dates = [f.at for f in fields if f.column.type in ("date", "year") and (f.column.required or f.column.context)]
    found = {}
    for column in labels | first:
        distinct = {cells[column] for cells in table.records.values()}
        named = {cell: name for cell in distinct if not text_of(cell)[-1:].isdigit() and (name := summary_named(cell))}
        for at, cells in table.records.items() if named else ():
            # Under our own headings a river may have any name; only a row with no date can be a total.
            is_name = column in texts and table.is_own and not (dates and all(cells[date] == "" for date in dates))
            if cells[column] in named and not is_name:
                found[at] = named[cells[column]]
    return found


def _is_remark(table: Table, cells: list[Cell], fields: list[Field]) -> bool:
    """Whether a row holds only words, in one cell or merged across the table."""
    if len(set(cells)) > 2:
        return False
    texts = set(filled(cells))
    if len(texts) != 1:
        return not texts
    text = texts.pop()
    at = next(at for at, cell in enumerate(cells) if text_of(cell).strip())
    column = next((f.column for f in fields if f.at == at), None)
    if column is None:
        return len(filled(cells)) == 1 or at == 0
    if table.is_own and table.kind not in RECORD_KINDS:
        return False
    if column.type == "code":
        return not table.is_like_export and not _CODE.fullmatch(narrow(text))
    if column.type == "text":
        return not column.required or bool(_NOTE.match(narrow(text)))
    is_words = sum(map(str.isalpha, text)) > 4 and column.type not in ("choice", "flag")
    return is_words or bool(_NOTE.match(narrow(text))) or (not any(map(str.isdigit, text)) and not column.choices)


def _lines_up(table: Table, at: int, cells: list[Cell]) -> bool:
    """A row longer than its headings has had a value split, such as 1,234 without quotation marks."""
    lengths = table.sheet.lengths
    if not lengths or table.across:
        return True
    width = max(lengths[table.top : table.top + table.depth])
    return lengths[at] <= width or not filled(cells[width:])


def _fill_down(table: Table, fields: list[Field], records: dict[int, list[Cell]], inquiry: Inquiry) -> None:
    # Exports may leave a species or a reach empty, but never a date.
    dated = [f for f in fields if f.column.type in ("date", "year") or f.name == "occasion"]
    always_filled = [f.at for f in dated if f.column.required or f.column.context]
    if table.is_like_export and all(row[at] not in _GAPS for at in always_filled for row in records.values()):
        return
    for f in fields:
        cells = [row[f.at] for row in records.values()]
        same = set(_DITTO_MARKS.intersection(cells))
        if _blanks_are_ditto(table, f, cells, inquiry):
            same.add("")
        above: Cell = ""
        for at, row in records.items() if same else ():
            if row[f.at] in same:
                records[at] = [*row[: f.at], above, *row[f.at + 1 :]]
            else:
                above = row[f.at]


def _blanks_are_ditto(table: Table, f: Field, cells: list[Cell], inquiry: Inquiry) -> bool:
    is_grouping = f.column.context or (f.column.required and f.column.type in ("year", "date")) or f.name == "occasion"
    first = next((at for at, cell in enumerate(cells) if not is_blank(cell)), len(cells))
    if not is_grouping or "" not in cells[first:]:
        return False
    found = None
    if table.kind in ("returns", "releases") and f.column.context and sum(cell != "" for cell in cells) == 1:
        # ForecastR names the stock in the first row only.
        found = "yes" if first == 0 else None
    elif f.name == "brood_year" and "return_year" in table.meanings:
        found = "no"
    options = [("yes", messages.AS_ABOVE()), ("no", messages.LEAVE_EMPTY())]
    label = messages.DITTO(heading=table.heading(f.at))
    return inquiry.decide(f"ditto.{f.name}", label, found, options, is_guess=True) != "no"
