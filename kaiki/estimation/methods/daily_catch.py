"""A survey's catch, day by day."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from kaiki.estimation.methods.survey_rows import SEXES, MarkingRow, RecoveryRow

Stage = Literal["marking", "recovery"]


@dataclass(frozen=True)
class DailyCatch:
    """`marked` is every fish on a day of marking, and the recaptures on a day of recovery."""

    date: datetime.date
    stage: Stage
    female: int
    male: int
    unknown: int
    total: int
    marked: int
    carcasses: int


def catch_by_date(marking: Sequence[MarkingRow], recovery: Sequence[RecoveryRow]) -> tuple[DailyCatch, ...]:
    """One entry for each date and stage, in order of date. A day with no catch is kept."""
    days: defaultdict[tuple[datetime.date, Stage], Counter[str]] = defaultdict(Counter)
    for released in marking:
        day = days[released.date, "marking"]
        day[released.sex] += released.count
        day["marked"] += released.count
    for found in recovery:
        day = days[found.date, "recovery"]
        day[found.sex] += found.count
        day["marked"] += found.count if found.marked else 0
        day["carcasses"] += found.count if found.carcass else 0
    return tuple(
        DailyCatch(
            date=date,
            stage=stage,
            female=day["female"],
            male=day["male"],
            unknown=day["unknown"],
            total=sum(day[sex] for sex in SEXES),
            marked=day["marked"],
            carcasses=day["carcasses"],
        )
        for (date, stage), day in sorted(days.items())
    )
