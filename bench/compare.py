"""`scorecard` beside other libraries, on the same data in one run.

    python compare.py gini FOLDER [LIBRARY ...]          five-fold Gini on the real loan books
    python compare.py speed ROWS FEATURES [LIBRARY ...]  fit and scoring time on a synthetic book

Libraries: scorecard, scorecard_max, challenger, optbinning, toad, scorecardpy, xgboost, ebm,
ebm_additive.
toad needs minutes from 100,000 rows on.
"""

import sys
import time
from collections.abc import Callable
from typing import Any

import loans
import numpy as np
import pandas as pd
import peers
from portfolio import portfolio


def scorecard(train: pd.DataFrame, target: str, **options: Any) -> peers.Scorer:
    import scorecard as sc

    card = sc.build(train, target, **options)
    return lambda frame: card.score(frame).to_numpy()


def challenger(train: pd.DataFrame, target: str) -> peers.Scorer:
    import scorecard as sc

    trees = sc.challenger(train, target)
    return lambda frame: trees.score(frame).to_numpy()


def trainer(library: str) -> Callable[[pd.DataFrame, str], peers.Scorer]:
    if library == "scorecard":
        return scorecard
    if library == "scorecard_max":
        return lambda train, target: scorecard(train, target, preset="max")
    if library == "challenger":
        return challenger
    return getattr(peers, library)


def mean_gini(library: str, book: pd.DataFrame, seed: int = 0) -> float:
    fit = trainer(library)
    return float(
        np.mean(
            [
                loans.gini(test["bad"], fit(train, "bad")(test))
                for train, test in loans.folds(book, seed=seed)
            ]
        )
    )


def timed(work: Callable[[], Any], repeats: int) -> tuple[float, Any]:
    """The best time of several runs, and the result. Work of over a minute is run once."""
    best = float("inf")
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        best = min(best, time.perf_counter() - start)
        if best > 60:
            break
    return best, result


def speed(
    library: str, train: pd.DataFrame, test: pd.DataFrame, repeats: int = 3
) -> dict[str, float]:
    fit = trainer(library)
    fit(train.head(2000), "bad")  # imports are not the work being timed
    fit_s, scorer = timed(lambda: fit(train, "bad"), repeats)
    score_s, scores = timed(lambda: scorer(test), 3)
    return {"fit_s": fit_s, "score_s": score_s, "gini": loans.gini(test["bad"], scores)}


def main(job: str, *args: str) -> pd.DataFrame:
    default = ("scorecard", "optbinning", "xgboost")
    if job == "gini":
        books = {name: loans.load(name, args[0]) for name in loans.BOOKS}
        table = pd.DataFrame(
            {
                lib: {name: mean_gini(lib, book) for name, book in books.items()}
                for lib in args[1:] or default
            }
        )
        return pd.concat([table, table.mean().to_frame("mean").T])
    rows, features = int(args[0]), int(args[1])
    train, test = portfolio(rows, features, seed=0), portfolio(100_000, features, seed=1)
    return pd.DataFrame({lib: speed(lib, train, test) for lib in args[2:] or default}).T


if __name__ == "__main__":
    print(main(*sys.argv[1:]).round(4).to_string() if len(sys.argv) > 1 else __doc__)
