"""A small interpreter of the SAS statements that the export writes.

It stands in for SAS in the tests, and follows the rules of SAS that can change a score: a missing
number is smaller than any other and spreads through arithmetic, min and max skip it, text is
compared without its closing spaces, and a date is the days since 1960.
"""

import datetime
import math
import re
from collections.abc import Callable, Sequence
from typing import Any

_TOKEN = re.compile(r"'(?:[^']|'')*'[nx]?|\d+\.?\d*(?:e[-+]?\d+)?|\w+|\S")
_FIRST_DAY = datetime.date(1960, 1, 1)


class Number(float):
    """A SAS number. Not-a-number stands for missing."""

    def _rank(self) -> tuple[bool, float]:
        return (False, 0.0) if math.isnan(self) else (True, float(self))

    def __lt__(self, other: float) -> bool:
        return self._rank() < Number(other)._rank()


def _missing(value: float | str) -> bool:
    return not value if isinstance(value, str) else math.isnan(value)


def _skipping(choose: Callable[..., float]) -> Callable[..., float]:
    return lambda *values: choose([x for x in values if not math.isnan(x)] or [math.nan])


def _date(days: float) -> datetime.date:
    return _FIRST_DAY + datetime.timedelta(days)


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "missing": _missing,
    "nmiss": lambda *values: sum(map(_missing, values)),
    "coalesce": _skipping(lambda values: values[0]),
    "min": _skipping(min),
    "max": _skipping(max),
    "abs": lambda x: Number(abs(x)),
    "floor": math.floor,
    "round": lambda x: x if abs(x) > 2**52 else math.copysign(math.floor(abs(x) + 0.5), x),
    "year": lambda x: _date(x).year,
    "month": lambda x: _date(x).month,
    "day": lambda x: _date(x).day,
    "vtype": lambda x: "C" if isinstance(x, str) else "N",
}
_WORDS = {"=": "==", "ne": "!=", ".": "nan", "and": "and", "not": "not", "in": "in"}


def _variable(token: str) -> str:
    return (token[1:-2].replace("''", "'") if token.endswith("'n") else token).lower()


def _expression(tokens: Sequence[str]) -> str:
    """The same expression in Python."""
    parts = []
    for token, following in zip(tokens, [*tokens[1:], ""]):
        if token.endswith("'x"):
            parts.append(repr(bytes.fromhex(token[1:-2]).decode().rstrip(" ")))
        elif token.endswith("'"):
            parts.append(repr(token[1:-1].replace("''", "'").rstrip(" ")))
        elif token in _WORDS or (following == "(" and token in _FUNCTIONS):
            parts.append(_WORDS.get(token, token))
        elif token[0].isdigit():
            parts.append(repr(float(token)))
        elif token[0].isalpha() or token[0] in "_'":
            parts.append(f"value(row, {_variable(token)!r})")
        else:
            parts.append(token)
    if "in" in tokens:  # a list of one is still a list
        parts[-1] = ",)"
    return " ".join(parts)


def _statement(tokens: list[str]) -> str:
    if tokens[:2] == ["else", "if"]:
        return "el" + _statement(tokens[1:])
    if tokens[0] == "else":
        return f"else: {_statement(tokens[1:])}"
    if tokens[0] == "if":
        then = tokens.index("then")
        return f"if {_expression(tokens[1:then])}: {_statement(tokens[then + 1 :])}"
    if tokens == ["abort"]:
        return "raise TypeError('aborted')"
    if tokens[1] == "=":
        return f"row[{_variable(tokens[0])!r}] = {_expression(tokens[2:])}"
    assert tokens[0] in ("options", "data", "length", "set", "drop"), tokens
    return "pass"


def _value(row: dict[str, Any], name: str) -> float | str:
    value = row.get(name, math.nan)
    return value if isinstance(value, str) else Number(value)


def _stored(value: Any, is_text: bool) -> float | str:
    if is_text:
        return (value or "").rstrip(" ")
    if isinstance(value, datetime.date):
        return (value - _FIRST_DAY).days
    return math.nan if value is None else float(value)


def run_data_step(code: str, rows: Sequence[dict[str, Any]], texts: Sequence[str]) -> list[float]:
    """The score that the step gives to each row. `texts` names the columns of text."""
    statements: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[code.index("*/") + 2 : code.rindex("run;")]):
        if token == ";":
            statements.append([])
        else:
            statements[-1].append(token)
    program = compile("\n".join(map(_statement, statements[:-1])), "data step", "exec")
    scores = []
    for number, given in enumerate(rows, 1):
        row = {name.lower(): _stored(value, name in texts) for name, value in given.items()}
        row["_n_"] = number
        exec(program, {**_FUNCTIONS, "row": row, "value": _value, "nan": math.nan})
        scores.append(float(row["score"]))
    return scores
