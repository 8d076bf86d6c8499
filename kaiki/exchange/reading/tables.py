"""Finding the tables among a sheet's titles and notes."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from kaiki.exchange.kinds import KINDS
from kaiki.exchange.reading import messages
from kaiki.exchange.reading.headings import are_own, heading_key, match_cell, match_heading
from kaiki.exchange.reading.inquiry import Inquiry, shorten
from kaiki.exchange.reading.sheets import Cell, Sheet, filled, letters, text_of
from kaiki.exchange.reading.units import FACTORS, unit_named, without_unit
from kaiki.exchange.reading.values import is_blank, is_number, is_year, read_year
from kaiki.records.spelling import narrow, word_key

MAX_HEADER_ROWS = 3
_MAX_COLUMNS = 500
# Further down, only rows shortly after a gap can be headings, which keeps long files quick.
_ROWS_ALWAYS_SEARCHED = 1000
_YEARLY_KINDS = ("returns", "releases", "samples")


@dataclass(frozen=True)
class Table:
    """Rows `top` to `end` of a sheet. With years `across`, each of the sheet's columns is one of its records."""

    sheet: Sheet
    kind: str
    top: int
    depth: int
    end: int
    across: bool = False

    @property
    def key(self) -> str:
        # A text file goes by its name, which a remembered answer must not depend on.
        return str(self.top + 1) if self.sheet.separator else f"{self.sheet.name}!{self.top + 1}"

    @cached_property
    def titles(self) -> list[str]:
        """The lines of words just above, nearest first."""
        titles = []
        for row in reversed(self.sheet.rows[max(self.top - 5, 0) : self.top]):
            texts = list(dict.fromkeys(filled(row)))
            if len(texts) > 3 or sum(map(is_number, texts)) > 1:
                break
            titles.append(" ".join(texts))
        return [title for title in titles if title]

    @cached_property
    def footnotes(self) -> list[str]:
        """Lines of words at the foot of the sheet."""
        rows = self.sheet.rows[max(self.end - 4, self.top + self.depth) : self.end + 2 * self.across]
        is_last = self.end + 2 * self.across >= len(self.sheet.rows)
        lines = [texts[0] for row in rows if len(texts := _distinct(row)) == 1]
        return lines if is_last else []

    @cached_property
    def corner(self) -> tuple[str, ...]:
        """The words before a row of years."""
        return _distinct(self.sheet.rows[self.top][: self._first_year])

    @cached_property
    def _first_year(self) -> int:
        return next((at for at, cell in enumerate(self.sheet.rows[self.top]) if is_year(cell)), 0)

    @cached_property
    def headings(self) -> list[tuple[str, ...]]:
        """For each field, its heading's cells from the outermost in."""
        if self.across:
            labels = [_distinct(row[: self._first_year]) for row in self.sheet.rows[self.top : self.end]]
            above = _distinct(self.sheet.rows[self.top - 1]) if self.top else ()
            named = [text for text in (*above, *labels[0]) if _meaning(text, self.kind).endswith("year")]
            return [(min(named, key=lambda text: _meaning(text, self.kind) == "year", default="年"),), *labels[1:]]
        rows = [list(row) for row in self.sheet.rows[self.top : self.top + self.depth]]
        for upper, lower in pairwise(rows):
            # CSV keeps a merged heading only in its first cell.
            for at in range(1, len(upper)):
                if upper[at] == "" and lower[at] != "" and lower[at - 1] != "":
                    upper[at] = upper[at - 1]
        return [_distinct(list(cells)) for cells in zip(*rows, strict=True)]

    @cached_property
    def records(self) -> dict[int, list[Cell]]:
        """By their index in the sheet, without the empty ones."""
        rows = self.sheet.rows
        if self.across:
            columns = enumerate(map(list, zip(*rows[self.top : self.end], strict=True)))
            return {at: cells for at, cells in columns if at >= self._first_year and cells[0] != ""}
        return {at: rows[at] for at in range(self.top + self.depth, self.end) if any(rows[at]) or 0 in rows[at]}

    @cached_property
    def is_own(self) -> bool:
        texts = [text_of(cell) for cell in self.sheet.rows[self.top] if cell != ""]
        return self.depth == 1 and not self.across and are_own(texts, self.kind)

    @cached_property
    def is_like_export(self) -> bool:
        """If so, its text is taken exactly as it is."""
        return self.is_own and self.sheet.may_be_export

    @cached_property
    def meanings(self) -> set[str]:
        return {match.meaning for parts in self.headings if (match := match_heading(parts, self.kind))}

    def place(self, field: int) -> str:
        return str(self.top + field + 1) if self.across else letters(field)

    def address(self, record: int, field: int) -> str:
        return f"{letters(record)}{self.top + field + 1}" if self.across else f"{letters(field)}{record + 1}"

    def heading(self, field: int) -> str:
        return shorten(" ".join(self.headings[field])) or self.place(field)


def _distinct(cells: list[Cell]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filled(cells)))


def _meaning(text: str, kind: str) -> str:
    match = match_cell(text, kind)
    return match.meaning if match else ""


def find_tables(sheet: Sheet, kind: str) -> list[Table]:
    rows = sheet.rows
    if rows and len(filled(rows[0])) > 1 and (whole := Table(sheet, kind, 0, 1, len(rows))).is_like_export:
        return [whole]
    tables: list[Table] = []
    last_gap = 0
    for at, row in enumerate(rows):
        if row.count("") >= len(row) - 1:
            last_gap = at
        if (at > _ROWS_ALWAYS_SEARCHED and at > last_gap + 1) or (tables and at < tables[-1].top + tables[-1].depth):
            continue
        if table := _table_at(sheet, kind, at, tables[-1] if tables else None, after_gap=at == last_gap + 1):
            if tables:
                tables[-1] = replace(tables[-1], end=table.top)
            tables.append(table)
    return [_up_to_gap(table) if table.across else table for table in tables]


def _table_at(sheet: Sheet, kind: str, at: int, previous: Table | None, *, after_gap: bool) -> Table | None:
    rows = sheet.rows
    texts = filled(rows[at][:_MAX_COLUMNS])
    if len(texts) < 2:
        return None
    if kind in _YEARLY_KINDS and _is_run_of_years(rows[at], fewest=3 if previous and not after_gap else 2):
        return Table(sheet, kind, at, 1, len(rows), across=True)
    if not _could_be_headings(texts, kind):
        return None
    # Headings repeated for each printed page do not begin another table.
    if previous and not after_gap and rows[at] == rows[previous.top]:
        return None
    floor = previous.top + previous.depth if previous else 0
    top, bottom = at, at + 1
    while bottom - top < MAX_HEADER_ROWS and bottom < len(rows) and _continues_headings(rows[bottom], kind):
        bottom += 1
    table = Table(sheet, kind, top, bottom - top, len(rows))
    while table.depth < MAX_HEADER_ROWS and table.top > floor and _groups_headings(rows[table.top - 1]):
        table = replace(table, top=table.top - 1, depth=table.depth + 1)
    named = {meaning for text in texts if (meaning := _meaning(text, kind))}
    if previous and not after_gap and (len(named) < 2 or len(named) * 2 <= len(texts)):
        return None
    # Small figures can pass for ages.
    if previous and kind in _YEARLY_KINDS and not any(meaning.endswith("year") for meaning in table.meanings):
        return None
    return table if len(table.meanings) > 1 else None


def _is_run_of_years(row: list[Cell], fewest: int) -> bool:
    cells = [cell for cell in row[:_MAX_COLUMNS] if cell != ""]
    years = [read_year(cell) for cell in cells if is_year(cell)]
    steps = [abs(after - before) for before, after in pairwise(years)]
    others = [cell for cell in cells if not is_year(cell)]
    return (
        len(years) >= fewest
        and steps.count(1) * 2 > len(steps)
        and not is_year(row[0])
        and not any(map(is_number, others))
    )


def _has_figures(texts: list[str], kind: str) -> bool:
    return any(text[0].isdigit() and not _meaning(text, kind) for text in texts if _is_figure(text))


def _is_figure(text: str) -> bool:
    return is_number(text) or is_year(text) or sum(map(str.isdigit, text)) > 4


def _could_be_headings(texts: list[str], kind: str) -> bool:
    meanings = {_meaning(text, kind) for text in texts if not is_number(text)} - {"", "total"}
    return bool(meanings) and not _has_figures(texts, kind) and not any(map(is_year, texts))


def _continues_headings(row: list[Cell], kind: str) -> bool:
    texts = [text for text in filled(row) if not is_blank(text)]
    if not texts or _has_figures(texts, kind) or any(map(is_year, texts)):
        return False
    # A record of these kinds would have a year.
    if kind in _YEARLY_KINDS and len(texts) > 1 and row[0] == "":
        return True
    known = [text for text in texts if _meaning(text, kind) or any(unit_named(f"({text})", base) for base in FACTORS)]
    return len(known) * 2 > len(texts)


def _groups_headings(row: list[Cell]) -> bool:
    """Whether a row above the headings is part of them, and no title."""
    texts = _distinct(row)
    return len(texts) > 1 and not any(_is_figure(text) or _is_aside(text) for text in texts)


def _is_aside(text: str) -> bool:
    """Such as "Unit: thousands", which is said of the whole table."""
    return "単位" in text or ":" in narrow(text) or not heading_key(without_unit(narrow(text)))


def _up_to_gap(table: Table) -> Table:
    rows = table.sheet.rows
    for at in range(table.top + 2, table.end - 1):
        if not filled(rows[at]) and not any(_meaning(text, table.kind) for text in filled(rows[at + 1])[:1]):
            return replace(table, end=at)
    return table


def choose_table(sheets: list[Sheet], kind: str, inquiry: Inquiry) -> Table | None:
    """While the choice is open, the first table stands in for the preview."""
    found = [table for sheet in sheets for table in find_tables(sheet, kind)]
    likely = _likeliest([table for table in found if table.records] or found, kind)
    # Summaries and workings are shorter than the records that they come from.
    likely.sort(key=lambda table: -len(table.records))
    searched = {table.sheet.name for table in found}
    unknown = [table for sheet in sheets if sheet.name not in searched and (table := _first_full_row(sheet, kind))]
    tables = {table.key: table for table in (*likely, *found, *unknown)}
    if not tables:
        return None
    likely = likely or unknown
    options = [(key, _described(table)) for key, table in tables.items()]
    key = inquiry.decide("table", messages.TABLE(), likely[0].key if len(likely) == 1 else None, options, is_guess=True)
    return _with_chosen_headings(tables[key], inquiry) if key else likely[0]


def _described(table: Table) -> str:
    headings = ", ".join(dict.fromkeys(parts[-1] for parts in table.headings if parts))
    return f"{shorten(' '.join([table.key, *table.titles[:1]]))}: {shorten(headings)}"


def _likeliest(tables: list[Table], kind: str) -> list[Table]:
    def named_for(name: str) -> list[Table]:
        titles = {word_key(title) for title in (name, KINDS[name].english, KINDS[name].japanese)}
        return [table for table in tables if table.is_own and word_key(table.sheet.name) in titles]

    if own := named_for(kind):
        return own
    if kind in ("returns", "releases"):
        figures = ("returns", "age_", "total") if kind == "returns" else ("released",)
        dated = [table for table in tables if any(meaning.endswith("year") for meaning in table.meanings)]
        return [table for table in dated if any(meaning.startswith(figures) for meaning in table.meanings)] or tables
    required = {column.name for column in KINDS[kind].columns if column.required}
    return [table for table in tables if required <= table.meanings] or tables


def _first_full_row(sheet: Sheet, kind: str) -> Table | None:
    """For headings that are all unknown, so that the person can say what they mean."""
    widths = [len(_distinct(row)) for row in sheet.rows[:30]]
    top = next((at for at, width in enumerate(widths) if width * 2 > max(widths)), None)
    return None if top is None else Table(sheet, kind, top, 1, len(sheet.rows))


def _with_chosen_headings(table: Table, inquiry: Inquiry) -> Table:
    if table.across:
        return table
    nearby = [(str(at + 1), str(at + 1)) for at in range(max(table.top - 20, 0), min(table.top + 20, table.end))]
    top = int(inquiry.decide("header_row", messages.HEADER_ROW(), str(table.top + 1), nearby) or 1) - 1
    depths = [(str(depth), str(depth)) for depth in range(1, min(MAX_HEADER_ROWS, table.end - top) + 1)]
    found = min(max(table.top + table.depth - top, 1), MAX_HEADER_ROWS) if top >= table.top else 1
    depth = int(inquiry.decide("header_rows", messages.HEADER_ROWS(), str(found), depths) or 1)
    return table if (top, depth) == (table.top, table.depth) else replace(table, top=top, depth=depth)
