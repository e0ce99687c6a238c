"""The example model document that the site links, built from the bundled synthetic book."""

from pathlib import Path

import scorecard as sc


def write_example(folder: Path) -> None:
    loans = sc.datasets.synthetic_loans(30_000)
    development, later = sc.split_by_time(loans, "opened", start="2022-01-01")
    card = sc.build(development, "bad", date="opened", bins={"age": [30, 40, 55]})
    for ending in ("html", "pdf"):
        sc.document(
            card.with_policy(cutoff=540),
            {"development": development, "out of time": later},
            folder / f"model.{ending}",
            title="Example: a card on synthetic loans",
            purpose="To show what a model document holds. The loans are synthetic.",
            target_definition="A default drawn by the generator of the synthetic book.",
            group="region",
            age="age",
        )
