"""Time the stratified fit, tag loss and the advice: `python benchmarks/remedies.py`."""

import sys
from typing import Any

import numpy as np
from advice_coverage import Request, open_survey, stratified_survey, tag_loss_survey
from harness import meets

from kaiki.estimation.methods.method import Method
from kaiki.estimation.methods.remedies import advice, stratified, tag_loss

RUNS = 20


def survey(rng: np.random.Generator, strata: int, fish: int) -> Request:
    return stratified_survey(
        rng, fish, np.linspace(0.3, 0.1, strata).tolist(), np.linspace(0.1, 0.4, strata).tolist(), 0.6
    )


def one_table(rng: np.random.Generator, fish: int) -> Request:
    table: Request = survey(rng, 6, fish)["strata"]["tables"]["all"]
    del table["unknown_origin"]
    return table


def by_sex(rng: np.random.Generator, strata: int, fish: int) -> Request:
    sexes = {sex: survey(rng, strata, fish) for sex in ("female", "male")}
    tables = {sex: each["strata"]["tables"]["all"] for sex, each in sexes.items()}
    return {
        "groups": {sex: each["groups"]["all"] for sex, each in sexes.items()},
        "strata": sexes["male"]["strata"] | {"tables": tables},
    }


def with_sightings(rng: np.random.Generator) -> Request:
    return by_sex(rng, 2, 1000) | {"sightings": open_survey(rng, [300] * 8, 0.7, 0.4)["sightings"][:2000]}


def timed(name: str, target_ms: float, method: Method[Any], requests: list[Request]) -> bool:
    if errors := method.run(requests[0]).get("errors"):
        raise ValueError(errors)
    return meets(name, target_ms, lambda run: method.run(requests[run]), runs=len(requests))


def main() -> int:
    rng, runs = np.random.default_rng(1961), range(RUNS)
    tags = [tag_loss_survey(rng, 30_000, 0.8, permanent=False)["tag_loss"] for _ in runs]
    met = [
        timed("6 × 6 fit", 25, stratified.METHOD, [one_table(rng, 12_000) for _ in runs]),
        timed("6 × 6 fit, few fish", 25, stratified.METHOD, [one_table(rng, 900) for _ in runs]),
        timed("Tag loss", 10, tag_loss.METHOD, tags),
        timed("Advice, two 15 × 15 tables", 400, advice.METHOD, [by_sex(rng, 15, 6000) for _ in runs]),
        timed("Advice, two 60 × 60 tables", 1000, advice.METHOD, [by_sex(rng, 60, 30_000) for _ in range(5)]),
        timed("Advice, two 2 × 2 tables, 2,000 sightings", 20, advice.METHOD, [with_sightings(rng) for _ in runs]),
    ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
