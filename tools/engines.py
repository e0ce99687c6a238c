"""Each export, run in the real engine that it is meant for.

Every engine is a context manager that gives a function from a card and a frame to that engine's
results, in the frame's order, with a missing score where it gives none. Servers are started on this
machine only, in a temporary folder, and stopped afterwards.
"""

import io
import os
import runpy
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import AbstractContextManager, closing, contextmanager
from multiprocessing import get_context
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
import pyarrow as pa

from scorecard.interface.card import Card, load
from scorecard.points.scoring import locate_rows, total_points

if TYPE_CHECKING:
    from pyspark.sql import SparkSession

Engine = Callable[[Card, pd.DataFrame], pd.DataFrame]


def program(name: str) -> str | None:
    """The path of an outside program. Debian keeps PostgreSQL's off the path."""
    return shutil.which(name) or max(
        map(str, Path("/usr/lib/postgresql").glob(f"*/bin/{name}")), default=None
    )


@contextmanager
def _folder() -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as name:
        yield Path(name)


def _arrow(card: Card, frame: pd.DataFrame) -> pa.Table:
    """The card's columns and a row number. In an Arrow-backed column, NaN stays apart from null."""
    return pa.table(
        {"row_id": range(len(frame)), **{name: pa.array(frame[name]) for name in card.inputs}}
    )


def _ordered(found: pd.DataFrame) -> pd.DataFrame:
    return found.sort_values("row_id", ignore_index=True)


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


@contextmanager
def sqlite() -> Iterator[Engine]:
    def run(card: Card, frame: pd.DataFrame) -> pd.DataFrame:
        table = _arrow(card, frame)
        with closing(sqlite3.connect(":memory:")) as database:
            database.execute(
                f"CREATE TABLE applicants ({', '.join(map(_quoted, table.column_names))})"
            )
            database.executemany(
                f"INSERT INTO applicants VALUES ({', '.join('?' * table.num_columns)})",
                zip(*table.to_pydict().values()),
            )
            return _ordered(pd.read_sql(card.to_sql(keep=["row_id"]), database))

    yield run


@contextmanager
def duck() -> Iterator[Engine]:
    import duckdb

    def run(card: Card, frame: pd.DataFrame) -> pd.DataFrame:
        with duckdb.connect() as database:
            database.register("applicants", _arrow(card, frame))
            return _ordered(database.sql(card.to_sql(dialect="duckdb", keep=["row_id"])).df())

    yield run


@contextmanager
def postgresql() -> Iterator[Engine]:
    from pyarrow import csv

    with _folder() as folder:
        # The server refuses to run as root.
        user = "nobody" if hasattr(os, "geteuid") and os.geteuid() == 0 else None
        if user:
            shutil.chown(folder, user)
        environment = {
            name: value for name, value in os.environ.items() if not name.startswith("PG")
        } | {"PGCLIENTENCODING": "UTF8"}

        def call(name: str, *arguments: str, text: bytes = b"") -> bytes:
            done = subprocess.run(
                [str(program(name)), *arguments],
                input=text,
                capture_output=True,
                cwd=folder,
                user=user,
                env=environment,
            )
            assert done.returncode == 0, done.stderr.decode()
            return done.stdout

        def psql(query: str, text: bytes = b"") -> bytes:
            return call(
                "psql",
                "-X",
                "-q",
                "--csv",
                "-h",
                str(folder),
                "-U",
                "test",
                "-d",
                "postgres",
                "-c",
                query,
                text=text,
            )

        def run(card: Card, frame: pd.DataFrame) -> pd.DataFrame:
            table = _arrow(card, frame)
            rows = io.BytesIO()
            types = {"double": "float8", "float": "float4", "int64": "bigint", "bool": "boolean"}
            columns = ", ".join(
                f"{_quoted(field.name)} {types.get(str(field.type), 'text')}"
                for field in table.schema
            )
            csv.write_csv(table, rows, csv.WriteOptions(include_header=False))
            psql(
                f"DROP TABLE IF EXISTS applicants; CREATE TABLE applicants ({columns}); COPY applicants FROM STDIN (FORMAT csv)",
                rows.getvalue(),
            )
            return _ordered(
                pd.read_csv(io.BytesIO(psql(card.to_sql(dialect="postgresql", keep=["row_id"]))))
            )

        call(
            "initdb",
            "-D",
            "data",
            "-U",
            "test",
            "-A",
            "trust",
            "-E",
            "UTF8",
            "--no-locale",
            "--no-sync",
        )
        call(
            "pg_ctl",
            "-D",
            "data",
            "-l",
            "log",
            "-o",
            f"-k {folder} -c listen_addresses= -c fsync=off",
            "start",
        )
        try:
            yield run
        finally:
            call("pg_ctl", "-D", "data", "-m", "immediate", "stop")


@contextmanager
def _quiet() -> Iterator[None]:
    """Programs started in this block do not write to our standard error."""
    usual = os.dup(2)
    try:
        with open(os.devnull, "w") as nowhere:
            os.dup2(nowhere.fileno(), 2)
        yield
    finally:
        os.dup2(usual, 2)
        os.close(usual)


@contextmanager
def spark_session(cores: int = 1) -> Iterator["SparkSession"]:
    """A quiet Spark session in local mode, bound to 127.0.0.1."""
    os.environ.update(SPARK_LOCAL_IP="127.0.0.1", PYSPARK_PYTHON=sys.executable)
    with _folder() as folder:
        settings: dict[str, bool | float | int | str | None] = {
            "spark.driver.host": "127.0.0.1",
            "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",  # starts faster
            "spark.ui.enabled": "false",
            "spark.ui.showConsoleProgress": "false",
            "spark.log.level": "OFF",
            "spark.sql.warehouse.dir": str(folder / "warehouse"),
        }
        with _quiet(), warnings.catch_warnings(action="ignore"):
            from pyspark.sql import SparkSession

            session = (
                SparkSession.builder.master(f"local[{cores}]").config(map=settings).getOrCreate()
            )
        try:
            yield session
        finally:
            session.stop()


@contextmanager
def spark() -> Iterator[Engine]:
    import pyarrow.parquet as pq

    with spark_session() as session:

        def run(card: Card, frame: pd.DataFrame) -> pd.DataFrame:
            table = _arrow(card, frame)
            with _folder() as own:
                pq.write_table(
                    table.rename_columns([f"c{k}" for k in range(table.num_columns)]),
                    own / "rows.parquet",
                )
                session.read.parquet(str(own / "rows.parquet")).toDF(
                    *table.column_names
                ).createOrReplaceTempView("applicants")
                found = (
                    session.sql(card.to_sql(dialect="spark", keep=["row_id"]))
                    .select("row_id", "score")
                    .collect()
                )
            return _ordered(pd.DataFrame(found, columns=["row_id", "score"]))

        yield run


def _evaluate(path: str, values: pd.DataFrame) -> pd.DataFrame:
    from jpmml_evaluator import make_evaluator

    return pd.DataFrame(
        make_evaluator(path, backend="jpype").verify().evaluateAll(values, nan_as_missing=False)
    )


@contextmanager
def jpmml() -> Iterator[Engine]:
    # Java inside a notebook's kernel can crash it at exit, so it gets a process of its own.
    with _folder() as folder, ProcessPoolExecutor(1, get_context("spawn")) as process:

        def run(card: Card, frame: pd.DataFrame) -> pd.DataFrame:
            card.to_pmml(folder / "card.pmml")
            values = pd.DataFrame(_arrow(card, frame).to_pydict(), dtype=object)[list(card.inputs)]
            return process.submit(_evaluate, str(folder / "card.pmml"), values).result()

        yield run


def recalculated(*workbooks: Path) -> list[Path]:
    """Copies of workbooks in one folder, with their formulas calculated by LibreOffice."""
    folder = workbooks[0].parent
    command = [
        str(program("soffice")),
        f"-env:UserInstallation={(folder / 'profile').as_uri()}",
        "--headless",
        "--convert-to",
        "xlsx",
    ]
    subprocess.run(
        [*command, "--outdir", folder / "calculated", *workbooks],
        capture_output=True,
        check=True,
        timeout=1800,
    )
    return [folder / "calculated" / workbook.name for workbook in workbooks]


@contextmanager
def libreoffice() -> Iterator[Engine]:
    with _folder() as folder:

        def run(card: Card, frame: pd.DataFrame) -> pd.DataFrame:
            card.to_excel(folder / "card.xlsx", applicants=frame)
            sheet = pd.read_excel(
                recalculated(folder / "card.xlsx")[0], "Applicants", engine="calamine"
            )
            return pd.DataFrame({"score": pd.to_numeric(sheet.iloc[:, -1])}).reindex(
                range(len(frame))
            )

        yield run


def _row_by_row(
    score: Callable[[dict[str, object]], int], card: Card, frame: pd.DataFrame
) -> pd.DataFrame:
    def attempt(row: dict[str, object]) -> int | None:
        try:
            return score(row)
        except ValueError as error:
            assert "never saw" in str(error), error
            return None

    with warnings.catch_warnings(action="ignore"):
        return pd.DataFrame({"score": [attempt(row) for row in _arrow(card, frame).to_pylist()]})


@contextmanager
def python() -> Iterator[Engine]:
    def run(card: Card, frame: pd.DataFrame) -> pd.DataFrame:
        with _folder() as folder:
            card.to_python(folder / "card.py")
            return _row_by_row(runpy.run_path(str(folder / "card.py"))["score"], card, frame)

    yield run


def scores_of(card: Card, applicants: pd.DataFrame) -> np.ndarray:
    """The card's scores, missing where it refuses an unseen value."""
    rows, _ = locate_rows(card.features, applicants)
    unseen = [found == len(feature.rows) - 1 for feature, found in zip(card.features, rows)]
    refused = np.any(unseen, axis=0) & (card.unseen == "error")
    return np.where(refused, np.nan, total_points(card.features, rows, card.base_points))


@contextmanager
def loaded(suffix: str) -> Iterator[Engine]:
    def run(card: Card, frame: pd.DataFrame) -> pd.DataFrame:
        with _folder() as folder:
            (card.to_csv if suffix == "csv" else card.to_excel)(folder / f"card.{suffix}")
            return pd.DataFrame({"score": scores_of(load(folder / f"card.{suffix}"), frame)})

    yield run


# Each engine, and the outside program that it needs.
ENGINES: dict[str, tuple[Callable[[], AbstractContextManager[Engine]], str | None]] = {
    "SQLite": (sqlite, None),
    "DuckDB": (duck, None),
    "PostgreSQL": (postgresql, "initdb"),
    "Spark SQL": (spark, "java"),
    "JPMML": (jpmml, "java"),
    "LibreOffice": (libreoffice, "soffice"),
    "Python file": (python, None),
    "CSV, loaded again": (lambda: loaded("csv"), None),
    "Workbook, loaded again": (lambda: loaded("xlsx"), None),
}
