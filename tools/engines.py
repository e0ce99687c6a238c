"""Each export, run in the real engine that it is meant for.

Every engine is a context manager that gives a function from a card and a frame to that engine's
results, in the frame's order, with a missing score where it gives none. Servers are started on this
machine only, in a temporary folder, and stopped afterwards.
"""

import io
import os
import shutil
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
import pyarrow as pa

from scorecard.export.edge_cases import scores_or_none
from scorecard.export.trial import (
    Scores,
    dates_as_text,
    in_duckdb,
    in_python,
    in_sqlite,
    in_workbook,
)
from scorecard.interface.card import Card, load
from scorecard.points.scoring import locate_rows
from tools.data_step import run_data_step

if TYPE_CHECKING:
    from pyspark.sql import SparkSession

Engine = Callable[[Card, pd.DataFrame], pd.DataFrame]


def program(name: str) -> str | None:
    """The path of an outside program. Debian keeps its database servers off the path."""
    return (
        shutil.which(name)
        or shutil.which(name, path="/usr/sbin")
        or max(map(str, Path("/usr/lib/postgresql").glob(f"*/bin/{name}")), default=None)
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
            types["date32[day]"] = "date"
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
def _mariadb_server(folder: Path) -> Iterator[str]:
    """A server that listens only on a socket in this folder."""
    socket = folder / "socket"
    options = ["--no-defaults", f"--datadir={folder}", f"--socket={socket}", "--skip-networking"]
    options += ["--skip-grant-tables", "--skip-innodb", "--default-storage-engine=MyISAM"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.append("--user=root")
    server = subprocess.Popen([str(program("mariadbd")), *options], stderr=subprocess.DEVNULL)
    try:
        while not socket.exists():
            assert server.poll() is None, "MariaDB did not start."
            time.sleep(0.1)
        yield str(socket)
    finally:
        server.kill()
        server.wait()


@contextmanager
def mariadb() -> Iterator[Engine]:
    import pymysql

    # The columns of text take the default collation, which ignores capitals, accents and padding.
    types = {"double": "DOUBLE", "int64": "BIGINT", "bool": "BOOLEAN", "date32[day]": "DATE"}
    with _folder() as folder, _mariadb_server(folder) as socket:
        cursor = pymysql.connect(unix_socket=socket, charset="utf8mb4").cursor()
        cursor.execute("CREATE DATABASE loans CHARACTER SET utf8mb4")
        cursor.execute("USE loans")

        def run(card: Card, frame: pd.DataFrame) -> pd.DataFrame:
            table = _arrow(card, frame)
            columns = [
                f"`{field.name.replace('`', '``')}` {types.get(str(field.type), 'VARCHAR(200)')}"
                for field in table.schema
            ]
            cursor.execute(f"CREATE OR REPLACE TABLE applicants ({', '.join(columns)})")
            marks = ", ".join(["%s"] * len(columns))
            rows = list(zip(*table.to_pydict().values()))
            cursor.executemany(f"INSERT INTO applicants VALUES ({marks})", rows)
            cursor.execute(card.to_sql(dialect="mysql", keep=["row_id"]))
            found = [(row[-1], row[0]) for row in cursor.fetchall()]
            return _ordered(pd.DataFrame(found, columns=["row_id", "score"]))

        yield run


COMMERCIAL = {
    "SQL Server": ("sqlserver", "tsql"),
    "Oracle": ("oracle", "oracle"),
    "Snowflake": ("snowflake", "snowflake"),
    "BigQuery": ("bigquery", "bigquery"),
    "Teradata": ("teradata", "teradata"),
}


@contextmanager
def transpiled(name: str) -> Iterator[Engine]:
    """The SQL is parsed by sqlglot's grammar for its own database, and run in DuckDB."""
    import duckdb
    import sqlglot
    from sqlglot import exp

    ours, theirs = COMMERCIAL[name]

    def run(card: Card, frame: pd.DataFrame) -> pd.DataFrame:
        query = sqlglot.parse_one(card.to_sql(dialect=ours, keep=["row_id"]), read=theirs)
        # DuckDB compares text exactly as it is, and joins it only with ||.
        for collated in list(query.find_all(exp.Collate)):
            collated.replace(collated.this)
        for added in reversed(list(query.find_all(exp.Add))):
            if added.find(exp.National) and not added.find(exp.Case):
                added.replace(exp.DPipe(this=added.this, expression=added.expression))
        with duckdb.connect() as database:
            database.register("applicants", _arrow(card, frame))
            found = database.sql(query.sql("duckdb")).df()
        return _ordered(found.rename(columns=str.lower))

    yield run


@contextmanager
def sas() -> Iterator[Engine]:
    def run(card: Card, frame: pd.DataFrame) -> pd.DataFrame:
        with _folder() as folder:
            card.to_sas(folder / "card.sas")
            code = (folder / "card.sas").read_text(encoding="utf-8")
        table = _arrow(card, frame)
        texts = [field.name for field in table.schema if pa.types.is_string(field.type)]
        return pd.DataFrame({"score": run_data_step(code, table.to_pylist(), texts)})

    yield run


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


def _predict(path: str, values: pd.DataFrame) -> pd.DataFrame:
    from pypmml import Model, PMMLContext

    PMMLContext.getOrCreate(gateway="jpype")
    model = Model.load(path)

    def predicted(row: object) -> float | None:
        try:
            return model.predict(row)["score"]
        except Exception as error:  # its way of giving no score, when no attribute fits
            assert "key not found" in str(error), str(error)
            return None

    return pd.DataFrame({"score": [predicted(row) for row in values.to_dict("records")]})


@contextmanager
def pmml(evaluate: Callable[[str, pd.DataFrame], pd.DataFrame]) -> Iterator[Engine]:
    # Java inside a notebook's kernel can crash it at exit, so it gets a process of its own.
    with _folder() as folder, ProcessPoolExecutor(1, get_context("spawn")) as process:

        def run(card: Card, frame: pd.DataFrame) -> pd.DataFrame:
            card.to_pmml(folder / "card.pmml")
            values = pd.DataFrame(dates_as_text(_arrow(card, frame)).to_pydict(), dtype=object)
            return process.submit(
                evaluate, str(folder / "card.pmml"), values[list(card.inputs)]
            ).result()

        yield run


@contextmanager
def on_this_machine(engine: Callable[[Card, pa.Table, Path], Scores]) -> Iterator[Engine]:
    """One of the engines that the library itself runs for a model document."""

    def run(card: Card, frame: pd.DataFrame) -> pd.DataFrame:
        with _folder() as folder, warnings.catch_warnings(action="ignore"):
            scores = engine(card, _arrow(card, frame).select(list(card.inputs)), folder)
        return pd.DataFrame({"score": scores})

    yield run


def scores_of(card: Card, applicants: pd.DataFrame) -> np.ndarray:
    """The card's scores, missing where it refuses an unseen value."""
    return scores_or_none(card, locate_rows(card.features, applicants)[0])


@contextmanager
def loaded(suffix: str) -> Iterator[Engine]:
    def run(card: Card, frame: pd.DataFrame) -> pd.DataFrame:
        with _folder() as folder:
            (card.to_csv if suffix == "csv" else card.to_excel)(folder / f"card.{suffix}")
            return pd.DataFrame({"score": scores_of(load(folder / f"card.{suffix}"), frame)})

    yield run


# Each engine, and the outside program that it needs.
ENGINES: dict[str, tuple[Callable[[], AbstractContextManager[Engine]], str | None]] = {
    "SQLite": (partial(on_this_machine, in_sqlite), None),
    "DuckDB": (partial(on_this_machine, in_duckdb), None),
    "PostgreSQL": (postgresql, "initdb"),
    "Spark SQL": (spark, "java"),
    "MariaDB": (mariadb, "mariadbd"),
    **{f"{name}, transpiled": (partial(transpiled, name), None) for name in COMMERCIAL},
    "SAS, interpreted": (sas, None),
    "JPMML": (partial(pmml, _evaluate), "java"),
    "pypmml": (partial(pmml, _predict), "java"),
    "LibreOffice": (partial(on_this_machine, in_workbook), "soffice"),
    "Python file": (partial(on_this_machine, in_python), None),
    "CSV, loaded again": (lambda: loaded("csv"), None),
    "Workbook, loaded again": (lambda: loaded("xlsx"), None),
}
