"""Tables of checks and computed sentences, shared by every chapter."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

import numpy as np
import pandas as pd
from IPython.display import Markdown, display

Part = TypeVar("Part")


def say(text: str) -> None:
    """Show a computed sentence as prose."""
    display(Markdown(text))


def _cell(value: Any, digits: int) -> str:
    if isinstance(value, list | tuple | np.ndarray | pd.Series):
        return ", ".join(_cell(item, digits) for item in value)
    if pd.isna(value):
        return ""
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if isinstance(value, float | np.floating):
        if value != 0 and abs(float(value)) < 10.0**-digits:
            return f"{value:.1e}"
        return f"{value:.{digits}f}"
    return "".join(f"\\{c}" if c in "\\`*_[]<>|$" else c for c in str(value))


def _markdown(frame: pd.DataFrame, digits: int) -> str:
    numeric = [frame[name].dtype.kind in "iuf" for name in frame]
    whole = [
        number and bool((frame[name].dropna() % 1 == 0).all())
        for name, number in zip(frame, numeric)
    ]
    lines = [
        [_cell(name, digits) for name in frame],
        ["--:" if number else ":--" for number in numeric],
    ]
    for row in frame.itertuples(index=False):
        lines.append(
            [_cell(value, 0 if is_whole else digits) for value, is_whole in zip(row, whole)]
        )
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def show(frame: pd.DataFrame, digits: int = 4, index: bool = False) -> None:
    """Show a frame as a table."""
    say(_markdown(frame.reset_index() if index else frame, digits))


def check(
    method: str,
    function: Callable[..., Any],
    rows: Iterable[tuple[str, Any, Any, str]],
    tol: float = 1e-6,
    digits: int = 6,
) -> None:
    """Assert and show rows of (quantity, expected, obtained, source); `tol` is absolute."""
    table = pd.DataFrame(
        list(rows), columns=["Quantity", "Expected", "Obtained", "Source"], dtype=object
    )
    for quantity, expected, obtained, _ in table.itertuples(index=False):
        if np.asarray(expected).dtype.kind in "iuf":
            assert np.shape(expected) == np.shape(obtained), (quantity, expected, obtained)
            np.testing.assert_allclose(obtained, expected, rtol=0, atol=tol, err_msg=quantity)
        else:
            assert np.array_equal(expected, obtained), (quantity, expected, obtained)
    trace = {
        "method": method,
        "function": function.__qualname__,
        "tol": tol,
        "sources": list(dict.fromkeys(table["Source"])),
    }
    display({"text/markdown": _markdown(table, digits)}, raw=True, metadata={"check": trace})


@contextmanager
def refused(match: str) -> Iterator[None]:
    """Assert that the block stops with a user's error whose message matches a pattern."""
    import pytest

    with pytest.raises(ValueError, match=match) as caught:
        yield
    assert "ScorecardError" in [kind.__name__ for kind in caught.type.__mro__], caught.value


def available(found: object, what: str) -> bool:
    """Whether a test that needs an outside program can run. Under CI, a skip is a failure."""
    if not found:
        assert not os.environ.get("CI"), f"{what} is missing, and CI may not skip its tests"
        print(f"Skipped: {what} is not installed.")
    return bool(found)


def usual(part: type[Part], **changes: Any) -> Part:
    """The rules of one step of a build, such as `Rules`, with the default options and some changes."""
    from scorecard.development.settings import checked_options, part_of

    return part_of(part, checked_options(changes))
