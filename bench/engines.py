"""Score every row of the seven real books in every engine, and count the scores that differ.

python bench/engines.py DATA_FOLDER [--books german hmeq] [--engines SQLite JPMML] [--preset max]
"""

import argparse
import sys
import warnings
from pathlib import Path

import loans

import scorecard as sc
from tools.engines import ENGINES


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    parser.add_argument("--books", nargs="+", choices=list(loans.BOOKS), default=list(loans.BOOKS))
    parser.add_argument("--engines", nargs="+", choices=list(ENGINES), default=list(ENGINES))
    parser.add_argument("--preset", default="classic")
    options = parser.parse_args()
    warnings.simplefilter("ignore", sc.ScorecardWarning)

    books = {name: loans.load(name, options.data) for name in options.books}
    # Built on a part of each book, so that the rest brings values that development never saw.
    cards = {
        name: sc.build(sc.split(book, "bad")[0], "bad", preset=options.preset)
        for name, book in books.items()
    }
    print(f"{'':24}", *(f"{name:>12}" for name in books))
    print(f"{'rows':24}", *(f"{len(book):>12,}" for book in books.values()))
    wrong = 0
    for engine in options.engines:
        with ENGINES[engine][0]() as run:
            differ = [
                int((run(cards[name], book)["score"] != cards[name].score(book)).sum())
                for name, book in books.items()
            ]
        print(f"{engine:24}", *(f"{count:>12,}" for count in differ), flush=True)
        wrong += sum(differ)
    return int(wrong > 0)


if __name__ == "__main__":
    sys.exit(main())
