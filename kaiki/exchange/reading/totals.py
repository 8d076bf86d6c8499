"""Checking totals against their parts."""

from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from kaiki.exchange.reading import messages
from kaiki.exchange.reading.cells import UNREADABLE, CellReader
from kaiki.exchange.reading.fields import Field
from kaiki.exchange.reading.inquiry import MAX_FAULTS, Inquiry, listed
from kaiki.exchange.reading.rows import Rows

_SUMMED = ("count", "scales")


@dataclass
class Totals:
    sheet: str
    agreed: int = 0
    unchecked: list[str] = field(default_factory=list)
    wrong: list[tuple[str, float, float]] = field(default_factory=list)

    def check(self, cell: str, total: float, factor: float, *ways: Sequence[Any], may_exceed: bool = False) -> None:
        """A total is right if any one way of choosing its parts gives it. With parts missing, it `may_exceed` them."""
        if any(UNREADABLE in way for way in ways):
            return
        sums = [[part for part in way if part is not None] for way in ways]
        if any(_agrees(total, parts, factor) for parts in sums):
            self.agreed += 1
        elif may_exceed and total > sum(sums[0]):
            self.unchecked.append(cell)
        else:
            self.wrong.append((cell, total, sum(sums[0])))

    def check_rows(self, rows: Rows, columns: dict[Field, list[Any]], reader: CellReader) -> None:
        """A row of totals may sum the rows since the last such row, all rows above it, or those below."""
        order = list(rows.records)
        positions = [bisect(order, at) for at in rows.totals]
        edges = sorted({0, *positions, len(order)})
        for f, column in columns.items():
            if f.column.unit != "fish" and not f.name.startswith(_SUMMED):
                continue
            parts = [1 if part is None and f.name == "count" else part for part in column] if positions else []
            for (at, cells), position in zip(rows.totals.items(), positions, strict=True):
                if len(self.wrong) > MAX_FAULTS or (total := reader.figure(f, cells[f.at])) is None:
                    continue
                edge = bisect(edges, position) - 1
                above = parts[edges[max(edge - 1, 0)] : position]
                below = parts[position : edges[min(edge + 1, len(edges) - 1)]]
                exact = [way for way in (above, below) if UNREADABLE not in way and total == sum(filter(None, way))]
                ways = exact or [above or below, parts[:position], below, parts]
                self.check(reader.table.address(at, f.at), total, f.factor if f.column.unit else 0, *ways)

    def report(self, inquiry: Inquiry) -> None:
        if self.agreed:
            inquiry.notes.append(messages.TOTALS_CHECKED(count=self.agreed))
        if self.unchecked:
            inquiry.notes.append(messages.TOTALS_PASSED(cells=listed(self.unchecked)))
        if not self.wrong:
            return
        options = [("check", messages.REFUSE()), ("ignore", messages.PASS_OVER())]
        if inquiry.decide("totals", messages.TOTALS(), "check", options) == "ignore":
            inquiry.notes.append(messages.TOTALS_PASSED(cells=listed([cell for cell, _, _ in self.wrong])))
            return
        for cell, total, parts in self.wrong:
            message = messages.WRONG_TOTAL(total=round(total), parts=round(parts))
            inquiry.fault(self.sheet, cell, str(round(total)), message)


def _agrees(total: float, parts: list[float], factor: float) -> bool:
    """Each figure may be out by half of its last digit. With a factor of 0 they are exact counts."""
    slack = (_last_digit([total], factor) + len(parts) * _last_digit(parts, factor)) / 2 if factor else 0
    return abs(total - sum(parts)) <= slack + 1e-6


def _last_digit(figures: list[float], factor: float) -> float:
    step = factor
    while step > 1 and any(round(figure) % step for figure in figures):
        step /= 10
    return step
