"""Bias and coverage of the advised estimate in seeded, simulated surveys: `python benchmarks/advice_coverage.py`."""

import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from kaiki.estimation.methods.remedies import advice

SURVEYS = 400

Request = dict[str, Any]
Survey = Callable[[np.random.Generator], Request]


def stratified_survey(
    rng: np.random.Generator,
    fish: int,
    marking: Sequence[float],
    recovery: Sequence[float],
    stay: float,
    unread: float = 0,
) -> Request:
    """Equal numbers start in each stratum; a share `stay` remains there and the rest spread evenly."""
    count = len(marking)
    found = (stay * np.eye(count) + (1 - stay) / count) * recovery
    fates = np.column_stack([found, 1 - found.sum(axis=1)])
    marked = rng.binomial(fish // count, marking)
    recaptures = rng.multinomial(marked, fates)[:, :-1]
    unmarked = rng.multinomial(fish // count - marked, fates)[:, :-1].sum(axis=0)
    unknown = rng.binomial(recaptures, unread)
    labels = [str(number + 1) for number in range(count)]
    table = {
        "marked": marked.tolist(),
        "unmarked": unmarked.tolist(),
        "recaptures": (recaptures - unknown).tolist(),
        "unknown_origin": unknown.sum(axis=0).tolist(),
    }
    return {
        "groups": _groups(marked.sum(), unmarked.sum(), recaptures.sum()),
        "strata": {"rows": labels, "columns": labels, "tables": {"all": table}},
    }


def tag_loss_survey(rng: np.random.Generator, fish: int, retention: float, permanent: bool) -> Request:
    """A tenth of the fish get one tag, a tenth two marks, and a quarter are recovered."""
    tagged, second = fish // 10, 1 if permanent else retention
    single, double, never = rng.binomial([tagged, tagged, fish - 2 * tagged], 0.25).tolist()
    kept = int(rng.binomial(single, retention))
    chances = [retention * second, retention * (1 - second) + second * (1 - retention), (1 - retention) * (1 - second)]
    both, one, none = rng.multinomial(double, chances).tolist()
    untagged = never + single - kept + none
    counts = {
        "single_tagged": tagged,
        "double_tagged": tagged,
        "single_recovered": kept,
        "double_recovered_both": both,
        "double_recovered_one": one,
        "untagged_caught": untagged,
        "permanent": permanent,
    }
    return {"groups": _groups(2 * tagged, untagged, kept + both + one), "tag_loss": counts}


def open_survey(rng: np.random.Generator, arrivals: Sequence[int], survival: float, capture: float) -> Request:
    """Fish arrive evenly before each occasion. The simple estimate takes the first two occasions as marking."""
    entry = np.repeat(np.arange(len(arrivals)), arrivals)
    death = entry - rng.random(len(entry)) * (entry > 0) + rng.exponential(-1 / np.log(survival), len(entry))
    times = np.arange(len(arrivals))[:, None]
    caught = (entry <= times) & (times < death) & (rng.random((len(arrivals), len(entry))) < capture)
    early, late = caught[:2].any(axis=0), caught[2:].any(axis=0)
    sightings = [{"occasion": at + 1, "fish": str(fish), "released": True} for at, fish in np.argwhere(caught).tolist()]
    return {"groups": _groups(early.sum(), (late & ~early).sum(), (late & early).sum()), "sightings": sightings}


def _groups(marked: Any, unmarked: Any, recaptured: Any) -> Request:
    return {"all": {"marked": int(marked), "caught": int(unmarked + recaptured), "recaptured": int(recaptured)}}


@dataclass(frozen=True)
class Score:
    simple_bias: float
    simple_coverage: float
    advised_bias: float
    advised_coverage: float
    stays_simple: float


def score(survey: Survey, truth: int, surveys: int = SURVEYS) -> Score:
    rng = np.random.default_rng(1999)
    results = [advice.METHOD.run(survey(rng)) for _ in range(surveys)]

    def bias_and_coverage(found: list[dict[str, float]]) -> tuple[float, float]:
        covered = sum(each["lower"] <= truth <= each["upper"] for each in found)
        return sum(each["estimate"] for each in found) / surveys / truth - 1, covered / surveys

    return Score(
        *bias_and_coverage([each["estimates"]["simple"] for each in results]),
        *bias_and_coverage([each["chosen"] for each in results]),
        sum(each["advice"]["method"] == "simple" for each in results) / surveys,
    )


def _strata(
    fish: int, marking: list[float], recovery: list[float], stay: float, unread: float = 0
) -> tuple[Survey, int]:
    return partial(stratified_survey, fish=fish, marking=marking, recovery=recovery, stay=stay, unread=unread), fish


_FALLING, _RISING = [0.4, 0.22, 0.08], [0.1, 0.25, 0.45]
POOR_MIXING = {
    "3 strata, 3,000 fish": _strata(3000, _FALLING, _RISING, 0.8),
    "the same, rates falling together": _strata(3000, _FALLING, _RISING[::-1], 0.8),
    "the same, 30% of origins unknown": _strata(3000, _FALLING, _RISING, 0.8, 0.3),
    "2 strata, 1,000 fish": _strata(1000, [0.4, 0.12], [0.15, 0.45], 0.8),
    "8 strata, 8,000 fish": _strata(8000, np.linspace(0.35, 0.05, 8).tolist(), np.linspace(0.08, 0.4, 8).tolist(), 0.8),
}
GOOD_MIXING = {
    "fish spread evenly": _strata(3000, _FALLING, _RISING, 0),
    "equal recovery rates": _strata(3000, _FALLING, [0.25] * 3, 0.8),
    "equal recovery rates, 8 strata": _strata(4000, np.linspace(0.35, 0.05, 8).tolist(), [0.2] * 8, 0.8),
    "equal marking rates": _strata(3000, [0.2] * 3, _RISING, 0.8),
}
OTHERS: dict[str, tuple[Survey, int]] = {
    "poor mixing, 400 fish": _strata(400, [0.35, 0.15], [0.15, 0.4], 0.7),
    "20% of tags lost": (partial(tag_loss_survey, fish=3000, retention=0.8, permanent=False), 3000),
    "the same, with a permanent mark": (partial(tag_loss_survey, fish=3000, retention=0.8, permanent=True), 3000),
    "open population": (
        partial(open_survey, arrivals=[150, 250, 300, 200, 100, 0, 0], survival=0.7, capture=0.4),
        1000,
    ),
}


def main() -> int:
    met = True
    print("| Survey | Simple: bias | covers | Advised: bias | covers | Stays simple |\n|---|---|---|---|---|---|")
    for title, cases in (("Poor mixing: ", POOR_MIXING), ("Good mixing: ", GOOD_MIXING), ("Other: ", OTHERS)):
        for name, (survey, truth) in cases.items():
            found = score(survey, truth)
            print(
                f"| {title}{name} | {found.simple_bias:+.1%} | {found.simple_coverage:.1%} "
                f"| {found.advised_bias:+.1%} | {found.advised_coverage:.1%} | {found.stays_simple:.1%} |"
            )
            if cases is POOR_MIXING:
                met &= found.advised_coverage >= 0.9 and abs(found.advised_bias) < abs(found.simple_bias) / 2
            elif cases is GOOD_MIXING:
                met &= found.stays_simple >= 0.85
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
