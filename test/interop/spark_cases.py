"""Runs DataFrame expressions in PySpark, and prints each one's columns and rows, or its error, as JSON.

The expressions are written in Errant's spelling, so that both engines run the very same text.
"""

import datetime
import decimal
import json
import math
import os
import re
import sys
from collections.abc import Callable
from pathlib import Path

from pyspark.errors import PySparkException
from pyspark.sql import Column, DataFrame, SparkSession, Window, functions
from pyspark.sql.types import Row

# Errant's methods for what Python writes as operators, or spells otherwise.
METHODS = {
    "eq": "__eq__",
    "neq": "__ne__",
    "gt": "__gt__",
    "geq": "__ge__",
    "lt": "__lt__",
    "leq": "__le__",
    "plus": "__add__",
    "minus": "__sub__",
    "multiply": "__mul__",
    "divide": "__truediv__",
    "mod": "__mod__",
    "and_": "__and__",
    "or_": "__or__",
    "isIn": "isin",
    "startsWith": "startswith",
    "endsWith": "endswith",
    "tryCast": "try_cast",
    "ascNullsLast": "asc_nulls_last",
    "descNullsFirst": "desc_nulls_first",
}


def start_spark(folder: Path) -> SparkSession:
    os.environ["SPARK_LOCAL_IP"] = "127.0.0.1"
    os.environ["PYSPARK_PYTHON"] = sys.executable
    settings = {
        "spark.driver.host": "127.0.0.1",
        "spark.driver.bindAddress": "127.0.0.1",
        "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.log.level": "OFF",
        "spark.sql.adaptive.enabled": "false",
        "spark.sql.codegen.wholeStage": "false",
        # With one partition, Spark's first, last and ties follow the input's order.
        "spark.sql.shuffle.partitions": "1",
        "spark.sql.warehouse.dir": str(folder / "warehouse"),
    }
    return SparkSession.builder.master("local[1]").config(map=dict(settings)).getOrCreate()


def translated(source: str) -> str:
    """Respells the methods in an expression."""
    source = re.sub(r"\.(and|or)\(", r".\1_(", source)
    return re.sub(r"\.(\w+)\(", lambda call: f".{METHODS.get(call[1], call[1])}(", source)


def names_for(spark: SparkSession, frames: dict[str, DataFrame]) -> dict[str, object]:
    def sql(text: str, tables: dict[str, DataFrame]) -> DataFrame:
        for name, table in tables.items():
            table.createOrReplaceTempView(name)
        return spark.sql(text)

    def with_literal(function: Callable[[str, Column], Column]) -> Callable[..., Column]:
        return lambda column, value: function(column, functions.lit(value))

    names: dict[str, object] = {
        re.sub(r"_(.)", lambda letter: letter[1].upper(), name): getattr(functions, name)
        for name in dir(functions)
        if not name.startswith("_")
    }
    return (
        names
        | dict(frames)
        | {
            "Window": Window,
            "true": True,
            "false": False,
            "null": None,
            "isNaN": functions.isnan,
            "quantile": functions.percentile,
            "tryToTimestamp": with_literal(functions.try_to_timestamp),
            "sql": sql,
        }
    )


def plain(value: object) -> object:
    if isinstance(value, Row):
        return {name: plain(item) for name, item in value.asDict().items()}
    if isinstance(value, list):
        return [plain(item) for item in value]
    if isinstance(value, datetime.datetime):
        return value.astimezone(datetime.timezone.utc).isoformat(timespec="milliseconds").replace("+00:00", "Z")
    if isinstance(value, datetime.date):
        return f"{value.isoformat()}T00:00:00.000Z"
    if isinstance(value, decimal.Decimal):
        return float(value)
    if isinstance(value, float) and not math.isfinite(value):
        return json.dumps(value)
    return value


def outcome(source: str, names: dict[str, object]) -> dict[str, object]:
    try:
        frame: DataFrame = eval(translated(source), dict(names))
        return {"columns": frame.dtypes, "rows": [[plain(value) for value in row] for row in frame.collect()]}
    except PySparkException as error:
        return {"error": str(error).splitlines()[0]}


def main(folder: Path) -> None:
    spark = start_spark(folder)
    frames = {path.stem: spark.read.parquet(str(path)) for path in folder.glob("*.parquet")}
    names = names_for(spark, frames)
    outcomes = []
    for case in json.loads((folder / "cases.json").read_text(encoding="utf-8")):
        spark.conf.set("spark.sql.session.timeZone", case["timeZone"])
        outcomes.append(outcome(case["source"], names))
    spark.stop()
    print(json.dumps(outcomes))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
