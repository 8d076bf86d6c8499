"""Stocks to forecast: Sato et al.'s tables, and made-up ones."""

import csv
from pathlib import Path

import numpy as np

import kaiki
from kaiki.forecasting.methods.forecast import METHOD

DATA = Path(kaiki.__file__).parent / "demo" / "data"


def table(name):
    return list(csv.DictReader((DATA / f"{name}.csv").read_text(encoding="utf-8").splitlines()))


def paper_stock(name):
    rows = table(f"{name}_broods")
    return {
        "returns": [[int(row["brood_year"]) + age, age, int(row[f"age{age}"])] for row in rows for age in range(2, 7)],
        "releases": [[int(row["brood_year"]), int(row["released"])] for row in rows],
    }


def simulated_returns(seed, years=30, brood_sd=0.6, noise_sd=0.25):
    """Seasons from 1990 on, in which the ages of a brood share its strength."""
    rng = np.random.default_rng(seed)
    strength = dict(zip(range(1985, 1990 + years), rng.lognormal(0, brood_sd, years + 5), strict=True))
    return [
        [year, age, float(usual * strength[year - age] * rng.lognormal(0, noise_sd))]
        for year in range(1990, 1990 + years)
        for age, usual in ((3, 10_000), (4, 60_000), (5, 30_000))
    ]


def run(**request):
    result = METHOD.run(request)
    assert "errors" not in result, result
    return result


def warned(result):
    return {warning["code"]: warning["params"] for warning in result["warnings"]}
