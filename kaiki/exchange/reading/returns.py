"""Returns and releases: long or wide, by brood or by return year."""

import re
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from kaiki.estimation.methods.notices import Notice
from kaiki.exchange.reading import messages
from kaiki.exchange.reading.cells import UNREADABLE, CellReader
from kaiki.exchange.reading.fields import CATCHES, IGNORE, Field
from kaiki.exchange.reading.figures import APART, TOGETHER, Figure, Key, as_lines, choose_stock, without_repeats
from kaiki.exchange.reading.headings import match_heading
from kaiki.exchange.reading.inquiry import Inquiry
from kaiki.exchange.reading.lines import report_missing, round_fish
from kaiki.exchange.reading.result import Line
from kaiki.exchange.reading.rows import sort_rows
from kaiki.exchange.reading.sheets import text_of
from kaiki.exchange.reading.tables import Table
from kaiki.exchange.reading.totals import Totals

_BROOD = ("brood_year", messages.BROOD_YEAR())
_RETURN = ("return_year", messages.RETURN_YEAR())
_RELEASE = ("release_year", messages.RELEASE_YEAR())

_YEARS_IN_TITLES = {
    "brood_year": re.compile(r"年級|採卵年|brood", re.I),
    "return_year": re.compile(r"(?:回帰|来遊)年(?!齢)|(?:return|run) year", re.I),
    "release_year": re.compile(r"放流年|release year|year of release", re.I),
}

Record = dict[Field, Any]


def forget_other_years(table: Table, inquiry: Inquiry) -> None:
    """A title that names a kind of year sets aside a remembered answer that names another."""
    if not inquiry.remembered:
        return
    around = " ".join((*table.titles, *table.footnotes))
    stated = {name for name, words in _YEARS_IN_TITLES.items() if words.search(around)}
    for key, answer in list(inquiry.remembered.items()):
        if stated and answer in _YEARS_IN_TITLES and answer not in stated:
            inquiry.forget(key)


def read_yearly(table: Table, fields: list[Field], inquiry: Inquiry) -> dict[str, list[Line]]:
    named = {field.name: field for field in fields}
    ages = [field for field in fields if field.name.startswith("age_")]
    if table.kind == "returns" and not ages and "total" in named:
        named.setdefault("returns", named.pop("total"))
    if named.keys() >= set(CATCHES) and not ages:
        named.setdefault("returns", named[CATCHES[0]])
    if missing := _missing(table.kind, named, is_wide=bool(ages)):
        for name in missing:
            report_missing(table, name, inquiry)
        return {}
    year_kind = _year_kind(table.kind, named, ages, inquiry)
    named["year"] = named.get(year_kind or "") or next(named[name] for name in named if name.endswith("year"))
    return _YearlyTable(table, named, ages, year_kind, inquiry, Totals(table.sheet.name)).read(fields)


def _missing(kind: str, named: dict[str, Field], *, is_wide: bool) -> list[str]:
    year, amount = ("return_year", "returns") if kind == "returns" else ("brood_year", "released")
    missing = [] if any(name.endswith("year") for name in named) else [year]
    return missing if is_wide or amount in named else [*missing, amount]


def _year_kind(kind: str, named: dict[str, Field], ages: list[Field], inquiry: Inquiry) -> str | None:
    options = [_RETURN, _BROOD] if kind == "returns" else [_BROOD, _RELEASE]
    stated = [name for name, _ in options if name in named]
    # A long table may give both years for each figure; in a wide one only one of them can hold for the whole row.
    found = stated[0] if len(stated) == 1 or (stated and not ages) else None
    if named.keys() >= set(CATCHES) and not stated:
        # Fish are caught in the season of their return.
        found = "return_year"
    return inquiry.decide("year", messages.YEAR(), found, options)


@dataclass
class _YearlyTable:
    table: Table
    named: dict[str, Field]
    ages: list[Field]
    year_kind: str | None
    inquiry: Inquiry
    totals: Totals

    def read(self, fields: list[Field]) -> dict[str, list[Line]]:
        records = self._records(fields)
        stock = self._stock(records)
        if self.year_kind is None or stock is None:
            return {}
        if stock not in (APART, TOGETHER):
            records = {at: record for at, record in records.items() if record[self.named["stock"]] == stock}
        figures = {}
        if self.table.kind == "returns":
            figures["returns"] = self._wide(records) if self.ages else self._long(records)
        if "released" in self.named and ((releases := self._releases(records)) or not figures):
            figures["releases"] = releases
        self.totals.report(self.inquiry)
        pooled = stock == TOGETHER
        tables = {kind: as_lines(some, kind, self.table, self.named, pooled=pooled) for kind, some in figures.items()}
        round_fish([line for lines in tables.values() for line in lines], ["returns", "released"], self.inquiry)
        return tables

    def _records(self, fields: list[Field]) -> dict[int, Record]:
        rows = sort_rows(self.table, fields, self.inquiry)
        reader = CellReader.for_records(self.table, fields, rows.records, self.inquiry)
        columns = {field: reader.column(field, rows.records) for field in fields}
        self.totals.check_rows(rows, columns, reader)
        records = {}
        for at, values in zip(rows.records, zip(*columns.values(), strict=True), strict=True):
            record = dict(zip(fields, values, strict=True))
            if UNREADABLE in values or all(record[field] is None for field in fields if field.column.unit):
                continue
            if record[self.named["year"]] is None:
                self._fault(at, self.named["year"], messages.BLANK())
            else:
                records[at] = record
        return records

    def _stock(self, records: dict[int, Record]) -> str | None:
        if (field := self.named.get("stock")) is None:
            return APART
        match = match_heading(self.table.headings[field.at], self.table.kind)
        return choose_stock([record[field] for record in records.values()], bool(match and match.is_own), self.inquiry)

    def _value(self, record: Record, name: str) -> Any:
        return record[self.named[name]] if name in self.named else None

    def _key(self, record: Record, age: int | None = None, part: str = "") -> Key:
        year = record[self.named["year"]] + (age if age and self.year_kind == "brood_year" else 0)
        return Key(self._value(record, "stock"), self._value(record, "species"), year, age, part)

    def _fault(self, at: int, field: Field, message: Notice) -> None:
        value = text_of(self.table.records[at][field.at])
        self.inquiry.fault(self.table.sheet.name, self.table.address(at, field.at), value, message)

    def _wide(self, records: dict[int, Record]) -> list[Figure]:
        figures = []
        matches = {field: match_heading(self.table.headings[field.at], "returns") for field in self.ages}
        parts = {field: match.european if match else "" for field, match in matches.items()}
        total = self.named.get("total")
        for at, record in records.items():
            present = [field for field in self.ages if record[field] is not None]
            for field in present:
                key = self._key(record, int(field.name.removeprefix("age_")), parts[field])
                figures.append(Figure(key, record[field], at, field))
            if total is None or record[total] is None:
                continue
            if present or self.year_kind == "brood_year":
                sum_ = Figure(self._key(record), record[total], at, total)
                self._check(sum_, [record[field] for field in present], is_complete=present == self.ages)
            # A formula gives 0 for a season that is still to come.
            elif record[total]:
                figures.append(Figure(self._key(record), record[total], at, total))
        return without_repeats(figures, self.table, self.inquiry)

    def _long(self, records: dict[int, Record]) -> list[Figure]:
        source = self.named["returns"]
        has_both_years = {"brood_year", "return_year"} <= self.named.keys()
        if self.year_kind == "brood_year" and "age" not in self.named and not has_both_years:
            report_missing(self.table, "age", self.inquiry)
            return []
        figures = []
        for at, record in records.items():
            age, part = self._value(record, "age") or (None, "")
            brood, season = self._value(record, "brood_year"), self._value(record, "return_year")
            if brood and season and "age" not in self.named:
                age = season - brood
            if brood and season and age is not None and not 0 < age == season - brood:
                self._fault(at, self.named["return_year"], messages.YEARS_DISAGREE())
            elif (fish := self._returned(at, record)) is not None:
                figures.append(Figure(self._key(record, age, part), fish, at, source))
        return self._without_sums(without_repeats(figures, self.table, self.inquiry))

    def _returned(self, at: int, record: Record) -> float | None:
        """Coastal catch and river capture are checked against the return, or make it if no column gives it."""
        source = self.named["returns"]
        fish: float | None = record[source]
        catches = [catch for name in CATCHES if (catch := self._value(record, name)) is not None]
        if source.name in CATCHES:
            for name in CATCHES if len(catches) == 1 else ():
                if record[self.named[name]] is None:
                    self._fault(at, self.named[name], messages.BLANK())
            return sum(catches) if catches else None
        if fish is not None and catches:
            self._check(Figure(self._key(record), fish, at, source), catches, is_complete=len(catches) > 1)
        return fish

    def _without_sums(self, figures: list[Figure]) -> list[Figure]:
        by_brood = self.year_kind == "brood_year"
        groups: dict[Key, list[Figure]] = defaultdict(list)
        for figure in figures:
            if (key := figure.key).age:
                groups[Key(key.stock, key.species, key.year - key.age * by_brood)].append(figure)
        every_age = {figure.key.age for figure in figures} - {None}
        kept = []
        for figure in figures:
            parts = groups.get(figure.key, [])
            if figure.key.age or (not by_brood and (not parts or self._is_own_total(figure))):
                kept.append(figure)
            else:
                is_complete = {part.key.age for part in parts} == every_age
                self._check(figure, [part.fish for part in parts], is_complete=is_complete)
        return kept

    def _is_own_total(self, figure: Figure) -> bool:
        return self.table.is_own and self.table.records[figure.record][self.named["age"].at] == ""

    def _check(self, total: Figure, parts: list[float], *, is_complete: bool) -> None:
        cell = self.table.address(total.record, total.source.at)
        factor = max(field.factor for field in (total.source, *self.ages))
        self.totals.check(cell, total.fish, factor, parts, may_exceed=not is_complete)

    def _releases(self, records: dict[int, Record]) -> list[Figure]:
        source = self.named["released"]
        is_long = self.table.kind == "returns" and not self.ages and bool({"age", "brood_year"} & self.named.keys())
        if self.table.kind == "releases":
            matches = (match_heading(parts, "returns") for parts in self.table.headings)
            is_long = any(match and match.meaning == "age" for match in matches)
        year_kind = self.year_kind
        if year_kind == "return_year" and not is_long:
            label = messages.COLUMN(place=self.table.place(source.at), heading=self.table.heading(source.at))
            options = [_BROOD, _RELEASE, (IGNORE, messages.IGNORE())]
            year_kind = self.inquiry.decide("release_year", label, None, options)
        figures = []
        for at, record in records.items():
            if record[source] is not None and (brood := self._brood(record, year_kind)):
                figures.append(Figure(self._key(record)._replace(year=brood), record[source], at, source))
        if not is_long:
            return without_repeats(figures, self.table, self.inquiry)
        # A long table repeats a brood's release on each of its rows.
        first: dict[Key, Figure] = {}
        for figure in figures:
            if (other := first.setdefault(figure.key, figure)).fish != figure.fish:
                cell = self.table.address(other.record, source.at)
                self._fault(figure.record, source, messages.TWO_RELEASES(cell=cell))
        return list(first.values())

    def _brood(self, record: Record, year_kind: str | None) -> int | None:
        year: int = record[self.named["year"]]
        if year_kind == "return_year":
            age = self._value(record, "age")
            brood: int | None = year - age[0] if age else self._value(record, "brood_year")
            return brood
        return {"brood_year": year, "release_year": year - 1}.get(year_kind or "")
