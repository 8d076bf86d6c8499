"""Cells in rows, whatever format they came from."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

# A float is a spreadsheet's own number, which no locale can have changed. Its dates arrive as ISO text.
Cell = str | float


@dataclass(frozen=True)
class Sheet:
    name: str
    # All of one length.
    rows: list[list[Cell]]
    # Empty for a workbook.
    separator: str = ""
    # Saved as exports are, so spaces around text may be meant.
    may_be_export: bool = True
    # How long each row of a text file was before it was padded.
    lengths: Sequence[int] = ()
    # Not meant for Excel, so no text in it is guarded by an apostrophe or wrapped as a formula.
    is_verbatim: bool = False


def text_of(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def filled(row: list[Cell]) -> list[str]:
    return [text for cell in row if (text := text_of(cell).strip())]


@cache
def letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (letters(before - 1) if before else "") + chr(ord("A") + last)
