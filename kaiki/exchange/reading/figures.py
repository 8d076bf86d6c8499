"""Yearly figures on their way to lines: which stock they are of, and what to do where they repeat."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from kaiki.exchange.reading import messages
from kaiki.exchange.reading.fields import Field
from kaiki.exchange.reading.inquiry import Inquiry
from kaiki.exchange.reading.lines import line_at
from kaiki.exchange.reading.result import Line
from kaiki.exchange.reading.tables import Table

APART, TOGETHER = "*", "+"


class Key(NamedTuple):
    stock: str | None
    species: str | None
    year: int
    age: int | None = None
    # Tells apart the European ages that make up one total age.
    part: str = ""


@dataclass(frozen=True)
class Figure:
    key: Key
    fish: float
    record: int
    source: Field


def choose_stock(names: list[str | None], is_called_stock: bool, inquiry: Inquiry) -> str | None:
    stocks = list(dict.fromkeys(filter(None, names)))
    if len(stocks) < 2:
        return APART
    options = [(APART, messages.ALL_APART()), (TOGETHER, messages.ALL_TOGETHER())]
    found = APART if is_called_stock else None
    return inquiry.decide("stock", messages.STOCK(), found, [*options, *((name, name) for name in stocks)])


def without_repeats(figures: list[Figure], table: Table, inquiry: Inquiry) -> list[Figure]:
    first: dict[Key, Figure] = {}
    repeats = [figure for figure in figures if first.setdefault(figure.key, figure) is not figure]
    if not repeats:
        return figures
    label = messages.REPEATS(cell=table.address(repeats[0].record, repeats[0].source.at))
    options = [("sum", messages.ADD_UP()), ("first", messages.KEEP_FIRST()), ("last", messages.KEEP_LAST())]
    way = inquiry.decide("repeats", label, None, options)
    if way == "first":
        return list(first.values())
    return list({figure.key: figure for figure in figures}.values()) if way == "last" else _added(figures)


def _added(figures: list[Figure]) -> list[Figure]:
    sums: dict[Key, Figure] = {}
    for figure in figures:
        before = sums.get(figure.key)
        sums[figure.key] = replace(before, fish=before.fish + figure.fish) if before else figure
    return list(sums.values())


def as_lines(figures: list[Figure], kind: str, table: Table, fields: dict[str, Field], *, pooled: bool) -> list[Line]:
    """`fields` has the column of years under "year"."""
    year, amount = ("return_year", "returns") if kind == "returns" else ("brood_year", "released")
    context = [name for name in ("stock", "species") if name in fields and not (pooled and name == "stock")]
    keys = (figure.key._replace(part="", stock=None if pooled else figure.key.stock) for figure in figures)
    lines = []
    for figure in _added([replace(figure, key=key) for figure, key in zip(figures, keys, strict=True)]):
        values = {name: getattr(figure.key, name) for name in context} | {year: figure.key.year}
        sources = {name: fields[name] for name in context} | {year: fields["year"], amount: figure.source}
        if kind == "returns":
            values["age"] = figure.key.age
            sources["age"] = fields.get("age", figure.source)
        lines.append(line_at(table, figure.record, values | {amount: figure.fish}, sources))
    return lines
