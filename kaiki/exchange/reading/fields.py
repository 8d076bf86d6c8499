"""Deciding what each of a table's columns holds, and in which unit."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import islice
from statistics import median
from typing import Any

from kaiki.exchange.kinds import COUNT, KINDS, Column
from kaiki.exchange.reading import messages
from kaiki.exchange.reading.counts import PARTS, overlapping
from kaiki.exchange.reading.headings import MAX_AGE, Match, heading_key, match_heading
from kaiki.exchange.reading.inquiry import Inquiry, listed
from kaiki.exchange.reading.result import Words
from kaiki.exchange.reading.sheets import text_of
from kaiki.exchange.reading.tables import Table
from kaiki.exchange.reading.units import FACTORS, split_unit, unit_named
from kaiki.exchange.reading.values import is_blank, is_number, is_year, read_year
from kaiki.records.spelling import narrow

IGNORE = "ignore"
# Together they make a season's return.
CATCHES = ("coastal_catch", "river_capture")
_SUM = re.compile(r"(?:尾数)?[合総小]?計(?:尾数)?|総尾?数|(?:grand)?total(?:count|fish)?|sum")
_ABOUT_FISH = re.compile(r"[雄雌♂♀魚尾]|[オメ]ス|標識|回目|male|mark|pass|fish", re.I)
_CLAUSE_BREAK = re.compile(r"[、，;；]|,(?!\d)")
_SUBJECTS = {"released": re.compile(r"放流|releas", re.I), "returns": re.compile(r"回帰|来遊|return", re.I)}
# The 50万尾 of a sentence is no unit.
_AMOUNT = re.compile(r"(?<![\d.,])(?!100?万)[\d.,]+(?:百万|[万千億]| million| thousand)")
_OPEN_AGE = re.compile(r"^(?:age ?)?\d\+$|\d[年歳才]魚?以[上下]", re.IGNORECASE)
_IN_PERCENT = re.compile(r"(?:単位:|組成 ?\(|composition ?\()%", re.IGNORECASE)
_YEAR = Column("year", "", "", "year", required=True)
_FISH = Column("returns", "", "", "whole", unit="fish")


@dataclass(frozen=True, eq=False)
class Field:
    """One of the file's columns that is read."""

    at: int
    column: Column
    factor: float = 1

    @property
    def name(self) -> str:
        return self.column.name


def _meanings(kind: str) -> dict[str, tuple[Column, Words]]:
    meanings: dict[str, tuple[Column, Words]] = {column.name: (column, column.name) for column in KINDS[kind].columns}
    if kind in ("returns", "releases"):
        meanings["year"] = (_YEAR, messages.ANY_YEAR())
    for name, part in PARTS.get(kind, {}).items():
        meanings[name] = (replace(COUNT, name=name), _part_label(part))
    if kind == "returns":
        meanings["brood_year"] = (replace(_YEAR, name="brood_year"), messages.BROOD_YEAR())
        meanings["released"] = (replace(_FISH, name="released"), messages.RELEASED())
        meanings["total"] = (replace(_FISH, name="total"), messages.TOTAL())
        meanings.update({name: (replace(_FISH, name=name), name) for name in CATCHES})
        for age in range(1, MAX_AGE + 1):
            meanings[f"age_{age}"] = (replace(_FISH, name=f"age_{age}"), messages.AGE(age=age))
    return meanings


def _part_label(part: Mapping[str, Any]) -> Words:
    if "occasion" in part:
        return messages.PASS(number=part["occasion"])
    if "mark" in part:
        sign = {"female": "♀", "male": "♂", "unknown": "?"}.get(part.get("sex", ""), "")
        return (messages.UNMARKED if part["mark"] == "none" else messages.MARKED)(sign=sign)
    return {"female": messages.FEMALES, "male": messages.MALES, "unknown": messages.UNSEXED}[part["sex"]]()


def choose_fields(table: Table, inquiry: Inquiry) -> list[Field]:
    meanings = _meanings(table.kind)
    options = [(IGNORE, messages.IGNORE()), *((name, label) for name, (_, label) in meanings.items())]
    present = [at for at, parts in enumerate(table.headings) if parts or _has_values(table, at)]
    given = {**inquiry.remembered, **inquiry.answers}
    answered = {at: given.get(f"column.{table.place(at)}", "") for at in present}
    taken = {answer for answer in answered.values() if answer in meanings and not answer.startswith("age_")}
    unanswered = [at for at in present if answered[at] not in meanings and answered[at] != IGNORE]
    found = _recognise(table, unanswered, taken)
    if table.kind in PARTS:
        found = _with_counts(table, unanswered, found, taken)
    fields: list[Field] = []
    skipped = []
    for at in present:
        key = f"column.{table.place(at)}"
        label = messages.COLUMN(place=table.place(at), heading=table.heading(at))
        meaning = inquiry.decide(key, label, found.get(at, IGNORE) if at in unanswered else None, options)
        if meaning == IGNORE:
            skipped.append(table.heading(at))
        elif meaning and not meaning.startswith("age_") and any(field.name == meaning for field in fields):
            inquiry.settings[key] = replace(inquiry.settings[key], value=None, is_remembered=False)
        elif meaning:
            fields.append(Field(at, meanings[meaning][0]))
    for field in fields if table.kind in PARTS else ():
        if field.name in overlapping([each.name for each in fields], table.kind):
            key = f"column.{table.place(field.at)}"
            inquiry.settings[key] = replace(inquiry.settings[key], value=None, is_remembered=False)
    if skipped:
        inquiry.notes.append(messages.COLUMNS_SKIPPED(columns=listed(skipped)))
    return _with_units(table, fields, inquiry)


def _has_values(table: Table, at: int) -> bool:
    return any(not is_blank(cells[at]) for cells in table.records.values())


def _recognise(table: Table, columns: list[int], taken: set[str]) -> dict[int, str | None]:
    """None for columns that lay equal claim to one meaning."""
    claims: dict[tuple[str, str], dict[int, Match]] = defaultdict(dict)
    for at in columns:
        if (match := match_heading(table.headings[at], table.kind)) and match.meaning not in taken:
            claims[match.meaning, match.european][at] = match
    found: dict[int, str | None] = {}
    for (meaning, _), matches in claims.items():
        rivals = list(matches)
        if len(rivals) > 1:
            rivals = _named_by_forecastr(table, rivals) or [at for at in rivals if _has_values(table, at)] or rivals[:1]
            rivals = [at for at in rivals if matches[at].is_own] or rivals
            if meaning.endswith("year") and _are_same_years(table, rivals):
                rivals = rivals[:1]
        found.update(dict.fromkeys(rivals, meaning if len(rivals) == 1 else None))
    if any(meaning.startswith("age_") for meaning, _ in claims):
        # Beside columns of ages, "Returns" is their sum, and a second sum is of no use.
        sums = [at for (meaning, _), matches in claims.items() if meaning in ("returns", "total") for at in matches]
        found.update(dict.fromkeys(sums, IGNORE))
        # Escapement beside the ages counts the parents.
        sums = [at for at in sums if "escapement" not in table.heading(at).lower()]
        ages = [at for at, meaning in found.items() if meaning and meaning.startswith("age_")]
        found.update(dict.fromkeys(_doubtful_ages(table, columns, ages)))
        if sums and "total" not in taken:
            found[min(sums, key=lambda at: abs(at - max(ages, default=0)))] = "total"
    elif table.kind == "returns" and "returns" not in taken and ("returns", "") not in claims:
        found.update({at: "returns" for at, meaning in found.items() if meaning == "total"})
    meant = {meaning or "" for meaning in (*found.values(), *taken)}
    if not meant.issuperset(CATCHES) or any(meaning.startswith("age") for meaning in meant):
        found = {at: meaning for at, meaning in found.items() if table.kind != "returns" or meaning not in CATCHES}
    if {"brood_year", "return_year"} & {*found.values(), *taken} and table.kind == "releases":
        found = {at: meaning for at, meaning in found.items() if meaning != "year"}
    return found


def _with_counts(
    table: Table, columns: list[int], found: dict[int, str | None], taken: set[str]
) -> dict[int, str | None]:
    """Finds the sum beside columns of counts, and asks about any figures that may be fish."""
    parts = PARTS[table.kind]
    numeric = [at for at in columns if _is_numeric(table, at)]
    if "count_unmarked" in {*found.values(), *taken}:
        found = found | {at: "count_marked" for at in numeric if found.get(at) == "mark"}
    meant = {*found.values(), *taken}
    found = {at: name for at, name in found.items() if not meant & parts.get(name or "", {}).keys()}
    meant = {*found.values(), *taken}
    counted = meant & parts.keys()
    left = [at for at in numeric if at not in found]
    if "count" in meant:
        return found
    sums = [at for at in left if table.headings[at] and _SUM.fullmatch(heading_key(table.headings[at][-1]))]
    if counted and len(sums) == 1:
        return found | {sums[0]: "count"}
    doubtful = [at for at in left if len(counted) < 2 or at in sums or _ABOUT_FISH.search(table.heading(at))]
    return found | dict.fromkeys(doubtful)


def _is_numeric(table: Table, at: int) -> bool:
    cells = list(islice((cells[at] for cells in table.records.values() if not is_blank(cells[at])), 200))
    return sum(is_number(split_unit(narrow(text_of(cell)), "")[0]) for cell in cells) * 2 >= len(cells) > 0


def _doubtful_ages(table: Table, columns: list[int], ages: list[int]) -> list[int]:
    """Shares that pass for numbers of fish, open classes such as 5+, and a 1.0 among European ages."""
    texts = {text_of(cells[at]) for cells in table.records.values() for at in ages}
    figures = [float(text) for text in texts if text.replace(".", "", 1).isdecimal()]
    has_unit = any(unit_named(text, "fish") for text in (*table.titles, *table.footnotes, *map(table.heading, ages)))
    are_shares = not has_unit and len(ages) > 1 and 0 < max(figures, default=0) < 1
    if are_shares or any(_IN_PERCENT.search(narrow(title)) for title in table.titles):
        return ages
    plain = [at for at in ages if (match := match_heading(table.headings[at], "returns")) and not match.european]
    open_ended = [at for at in columns if _OPEN_AGE.search(narrow(table.heading(at)))]
    return open_ended + (plain if len(plain) < len(ages) else [])


def _are_same_years(table: Table, columns: list[int]) -> bool:
    """Whether they give one year in two ways, such as 2004 and H16."""
    rows = [[cells[at] for at in columns] for cells in table.records.values()]
    dated = [row for row in rows if any(map(is_year, row))]
    return all(all(map(is_year, row)) and len(set(map(read_year, row))) == 1 for row in dated)


def _named_by_forecastr(table: Table, rivals: list[int]) -> list[int]:
    """ForecastR's Stock_Abundance names the column that holds the counts."""
    keys = [heading_key("".join(parts)) for parts in table.headings]
    if "stockabundance" not in keys:
        return []
    named = next(filter(None, (cells[keys.index("stockabundance")] for cells in table.records.values())), "")
    return [at for at in rivals if keys[at] == f"average{heading_key(text_of(named))}"]


def _with_units(table: Table, fields: list[Field], inquiry: Inquiry) -> list[Field]:
    groups: dict[tuple[str, frozenset[str | None]], list[Field]] = defaultdict(list)
    for field in fields:
        if field.column.unit:
            is_return = field.name.startswith(("age_", "total")) or (table.kind == "returns" and field.name in CATCHES)
            quantity = "returns" if is_return else field.name
            groups[quantity, frozenset(_stated_units(table, field, quantity))].append(field)
    factors = {}
    keys = set()
    for (quantity, stated), members in groups.items():
        first = members[0]
        key = f"unit.{table.place(first.at)}" if f"unit.{quantity}" in keys else f"unit.{quantity}"
        keys.add(key)
        known = FACTORS[first.column.unit]
        options = [(name, f"× {int(name):,}" if name.isdigit() else name) for name in known]
        if stated:
            inquiry.forget(key)
        unit = (next(iter(stated)) if len(stated) == 1 else None) if stated else _usual_unit(table, first)
        label = messages.UNIT(heading=listed([table.heading(f.at) for f in members]))
        chosen = inquiry.decide(key, label, unit, options, is_guess=not stated)
        factors.update({field.at: known[chosen] for field in members if chosen})
    return [replace(field, factor=factors.get(field.at, 1)) for field in fields]


def _stated_units(table: Table, field: Field, quantity: str) -> set[str | None]:
    """None stands for a unit that is named, but perhaps of something else."""
    base = field.column.unit
    for part in reversed(table.headings[field.at]):
        if unit := unit_named(f":{part}", base):
            return {unit}
    around = [*table.titles, *table.footnotes, *(table.corner if table.across else ())]
    stated: set[str | None] = set()
    of_releases: set[str | None] = set()
    of_others: set[str] = set()
    for clause in (clause for text in around for clause in _CLAUSE_BREAK.split(text)):
        if unit := unit_named(f":{_AMOUNT.sub('', narrow(clause))}", base):
            about = {name for name, subject in _SUBJECTS.items() if subject.search(clause)}
            (stated if not about or quantity in about else of_others).add(unit)
            if about == {"released"} == {quantity}:
                of_releases.add(unit)
    # "放流数：千尾" says nothing of the returns, but the unit in a title about returns may hold for the releases too.
    return of_releases or stated or ({None} if quantity != "returns" and of_others - {"1"} else set())


def _usual_unit(table: Table, field: Field) -> str | None:
    if field.column.unit == "fish":
        return "1"
    return None if _is_implausible(table, field) else field.column.unit


def _is_implausible(table: Table, field: Field) -> bool:
    """Whether lengths with no unit look like millimetres, or weights like grams."""
    most = {"cm": 130, "kg": 50}.get(field.column.unit)
    if most is None or table.is_own:
        return False
    cells = (cells[field.at] for cells in islice(table.records.values(), 1000))
    sizes = [float(text) for cell in cells if (text := text_of(cell)).replace(".", "", 1).isdecimal()]
    return bool(sizes) and median(sizes) > most
