"""A seeded synthetic loan book: the common input for speed comparisons.

Usage: python portfolio.py ROWS FEATURES OUT.parquet
"""

import sys

import numpy as np
import pandas as pd


def portfolio(rows: int, features: int, seed: int = 0) -> pd.DataFrame:
    """Correlated features of five kinds; about 40% carry signal of their own. `bad` is 1 for a default."""
    design, rng = np.random.default_rng(1), np.random.default_rng(seed)
    factors = rng.standard_normal((5, rows))
    risk = np.full(rows, -3.2)
    columns = {}
    for j in range(features):
        z = 0.6 * factors[design.integers(5)] + 0.8 * rng.standard_normal(rows)
        if design.random() < 0.4:
            risk += (
                design.choice([-1, 1])
                * design.uniform(0.1, 0.45)
                * np.tanh(z)
                * (50 / features) ** 0.5
                * 1.5
            )
        match j % 5:
            case 0:
                columns[f"ratio_{j}"] = z
            case 1:
                columns[f"amount_{j}"] = np.round(np.exp(8 + z), 2)
            case 2:
                columns[f"count_{j}"] = np.floor(np.exp(0.8 * z)).astype("int64")
            case 3:
                columns[f"gappy_{j}"] = np.where(
                    rng.random(rows) < 0.15, np.nan, np.round(40 + 12 * z)
                )
            case 4:
                levels = np.array([f"L{i:02}" for i in design.permutation(12)], dtype=object)
                columns[f"category_{j}"] = levels[np.clip((2.5 * z + 6).astype(int), 0, 11)]
    columns["bad"] = (rng.random(rows) < 1 / (1 + np.exp(-risk))).astype("int64")
    return pd.DataFrame(columns)


if __name__ == "__main__":
    portfolio(int(sys.argv[1]), int(sys.argv[2])).to_parquet(sys.argv[3])
