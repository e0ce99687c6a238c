"""Simulate how often the verdicts raise an alarm, with and without a fault.

`python -m tools.error_rates` runs every case and rewrites the table that the page on error
rates shows. The page itself repeats a few runs as a test.
"""

import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.special import expit

import scorecard as sc

RECORDED = Path(__file__).parents[1] / "nbs/method/7_validation/error_rates.csv"
RUNS, SIZES = 100, (1000, 20_000, 200_000)

# A fault gives the true log odds of being good, from the loans and the card's own log odds.
Fault = Callable[[pd.DataFrame, np.ndarray], np.ndarray]
VALIDATION_FAULTS: dict[str, Fault] = {
    "Exact PDs": lambda loans, x: x,
    "Odds of default 30% higher": lambda loans, x: x - np.log(1.3),
    "Odds of default halved": lambda loans, x: x + np.log(2),
    "A third of the signal lost": lambda loans, x: 0.65 + x * 2 / 3,
    "Odds doubled in one region": lambda loans, x: x - np.log(2) * (loans["region"] == "east"),
}
MONITORING_FAULTS: dict[str, Fault] = {
    "Exact PDs": lambda loans, x: x,
    "Odds of default 25% higher": lambda loans, x: x - np.log(1.25),
    "Odds of default 30% higher": lambda loans, x: x - np.log(1.3),
    "Odds of default halved": lambda loans, x: x + np.log(2),
    "Odds 60% higher in the last month": lambda loans, x: (
        x - np.log(1.6) * (loans["opened"] == loans["opened"].max())
    ),
    "Half of the signal lost": lambda loans, x: 1 + x / 2,
}


@cache
def population() -> pd.DataFrame:
    """Synthetic loans in a random order, so that any two samples are of one population."""
    loans = sc.datasets.synthetic_loans(600_000, seed=1).drop(columns=["loan_id", "opened"])
    return loans.astype(dict.fromkeys(["housing", "purpose", "channel", "region"], "category"))


def drawn(size: int, rng: np.random.Generator, half: int = 0) -> pd.DataFrame:
    """Cards are built on the even rows of the population, and tested on the odd ones."""
    loans = population()
    return loans.iloc[2 * rng.choice(len(loans) // 2, size, replace=False) + half]


@cache
def standard_card() -> sc.Card:
    return sc.build(drawn(20_000, np.random.default_rng(0)), "bad", exclude=["region"])


def with_fault(loans: pd.DataFrame, fault: Fault, rng: np.random.Generator) -> pd.DataFrame:
    card = standard_card()
    log_odds = fault(loans, card.scaler.log_odds(card.score(loans).to_numpy()))
    return loans.assign(bad=rng.random(len(loans)) < expit(-np.asarray(log_odds)))


def validation_run(case: str, size: int, seed: int) -> sc.Validation:
    rng = np.random.default_rng([seed, size])
    loans = drawn(size, rng, half=1)
    if case in VALIDATION_FAULTS:
        return sc.validate(standard_card(), with_fault(loans, VALIDATION_FAULTS[case], rng))
    return sc.validate(fitted_card(case, seed), loans)


@cache
def fitted_card(case: str, seed: int) -> sc.Card:
    size = int(case.split()[-2].replace(",", ""))
    return sc.build(drawn(size, np.random.default_rng([seed, size, 1])), "bad")


def monitoring_run(case: str, monthly: int, seed: int) -> sc.Monitoring:
    rng = np.random.default_rng([seed, monthly])
    months = pd.date_range("2021-01", periods=36, freq="MS")
    loans = drawn(36 * monthly, rng, half=1).assign(opened=np.repeat(months, monthly))
    if case not in MONITORING_FAULTS:
        return sc.monitor(fitted_card(case, seed), loans, "opened")
    return sc.monitor(standard_card(), with_fault(loans, MONITORING_FAULTS[case], rng), "opened")


def rates(kind: str, case: str, size: int, runs: int = RUNS) -> dict[str, object]:
    """The share of runs with each overall verdict, and with an alarm on a decline in AUC."""
    run = validation_run if kind == "validate" else monitoring_run
    statuses, declines = [], []
    with warnings.catch_warnings(action="ignore"):
        for seed in range(runs):
            result = run(case, size, seed)
            statuses.append(result.status)
            decline = result.summary.query("test == 'Decline in AUC'")["status"]
            declines.append(decline.isin(["watch", "fail"]).any())
    shares = {
        name: statuses.count(name) / runs for name in ("pass", "too few to tell", "watch", "fail")
    }
    return {"kind": kind, "case": case, "size": size, **shares, "decline": np.mean(declines)}


def cases() -> Iterator[tuple[str, str, int]]:
    fitted = ["Card fitted on 5,000 loans", "Card fitted on 50,000 loans"]
    for case in [*VALIDATION_FAULTS, *fitted]:
        yield from (("validate", case, size) for size in SIZES)
    yield from (("monitor", case, 500) for case in [*MONITORING_FAULTS, *fitted])


if __name__ == "__main__":
    with ProcessPoolExecutor(2) as pool:
        table = pd.DataFrame(pool.map(rates, *zip(*cases())))
    table.to_csv(RECORDED, index=False)
    print(table.to_string(index=False))
