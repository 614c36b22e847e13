"""Uses the estimator and the model as PySpark users do, and prints what came of it as JSON."""

import datetime
import decimal
import json
import os
import socket
from collections.abc import Callable
from unittest import mock

from pyspark.ml import Pipeline, PipelineModel
from pyspark.ml.feature import VectorAssembler
from pyspark.ml.linalg import Vectors
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F

from errant_spark import ErrantError, ErrantEstimator, ErrantModel, _node

spark = SparkSession.builder.getOrCreate()
SENSORS = ["flow", "pressure", "heat.out"]
ASSEMBLER = ("VectorAssembler", {"inputCols": SENSORS})
DETECTOR = {"inputCols": SENSORS, "slidingWindow": 60, "groupByCols": ["pump"]}
# A port of our own that does not listen, so any call to it would fail.
closed = socket.socket()
closed.bind(("127.0.0.1", 0))
SERVER = f"http://127.0.0.1:{closed.getsockname()[1]}"
large, fleet = (spark.read.parquet(f"{name}.parquet") for name in ("large", "fleet"))


def fit_forests() -> object:
    ErrantEstimator([ASSEMBLER, ("IsolationForest", {"contamination": 0.012})]).fit(large.repartition(2)).saveErrant(
        "forest"
    )
    ErrantEstimator.fromErrant("unfitted").fit(fleet).saveErrant("small-forest")
    return True


def fit_fleet() -> object:
    estimator = ErrantEstimator([("SimpleFitMultivariateAnomaly", DETECTOR)]).setParams(numPartitions=3)
    estimator.fit(fleet.repartition(2)).saveErrant("fleet-model")
    univariate = ErrantEstimator([("FitUnivariateAnomaly", {"valueCol": "pressure", "groupByCols": ["pump"]})])
    univariate.setParams(numPartitions=3).fit(fleet).saveErrant("univariate-model")
    return True


def in_spark_pipeline() -> object:
    """Spark's assembler makes sparse vectors of rows that are mostly zeros."""
    zeros = {f"zero{index}": F.when(F.col("id") % 2 == 0, 0.0).otherwise(F.col("flow")) for index in range(5)}
    rows = fleet.where("id < 500").withColumns(zeros)
    columns = ["pressure", *zeros]
    forest = ("ExtendedIsolationForest", {"contamination": 0.05})
    fitted = Pipeline(stages=[VectorAssembler(inputCols=columns, outputCol="features"), ErrantEstimator([forest])]).fit(
        rows
    )
    fitted.save("spark-pipeline")
    rows.write.parquet("mostly-zeros")
    lean = ErrantModel.fromErrant("small-forest").setParams(dropCols=["features"])
    lean.save("lean")
    ours = ErrantEstimator([("VectorAssembler", {"inputCols": columns}), forest]).fit(rows)
    results = [model.transform(rows).collect() for model in (PipelineModel.load("spark-pipeline"), ours)]
    return {
        "kinds": [sorted({type(row.features).__name__ for row in result}) for result in results],
        "scores": [[[*row.features.toArray(), row.outlierScore] for row in result] for result in results],
    }


def passes_types() -> object:
    schema = """`a b` decimal(20, 3), day date, at timestamp, local timestamp_ntz, raw binary, tiny byte, small float,
        tags array<string>, lookup map<string, int>, nested struct<x: long, y: array<double>>"""
    moment = datetime.datetime(2024, 3, 31, 1, 30, 0, 123456)
    values = (decimal.Decimal("-1.125"), moment.date(), moment, moment, b"\0\xff", -3, 0.5, ["é", None], {"k": 1})
    odd = spark.createDataFrame([(*values, (2**62, [1.5])), (None,) * 10], schema)
    vectors = spark.createDataFrame([(Vectors.dense(1, 2),), (None,)], ["vector"])
    rows = fleet.where("id < 2").crossJoin(odd.coalesce(1)).crossJoin(vectors.coalesce(1)).localCheckpoint()

    def survives(model: str) -> bool:
        result = ErrantModel.fromErrant(model).transform(rows).select(*(f"`{name}`" for name in rows.columns))
        return result.dtypes == rows.dtypes and sorted(map(repr, result.collect())) == sorted(map(repr, rows.collect()))

    return {model: survives(model) for model in ("small-forest", "fleet-model", "series")}


def scores_no_rows() -> object:
    empty = fleet.where("id < 0")
    return [ErrantModel.fromErrant(name).transform(empty).count() for name in ("small-forest", "fleet-model", "series")]


def single_task() -> object:
    counter = ErrantModel.fromErrant("counter").setParams(allowSingleTask=True)
    return [counter.transform(rows).collect() for rows in (fleet.repartition(3), fleet.where("id < 0"))]


def silent_sensor() -> object:
    model = ErrantModel.fromErrant("series").setParams(numPartitions=8)
    result = model.transform(spark.read.parquet("silent.parquet"))
    result.withColumn("task", F.spark_partition_id()).write.parquet("silent-scored")
    return True


def clears_url() -> object:
    served = ErrantModel.fromErrant("series").withErrantParams({"url": SERVER})
    return served.withErrantParams({"url": None}).transformSchema(fleet.schema).names


def without_node() -> DataFrame:
    with mock.patch.dict(os.environ, ERRANT_NODE="no-such-node"), mock.patch.object(_node, "_idle", []):
        return ErrantModel.fromErrant("series").transform(fleet)


def refusal(action: Callable[[], object]) -> str:
    try:
        action()
    except ErrantError as error:
        return f"{error.code}: {error}"
    return "It was not refused."


def refusals() -> object:
    late = {**DETECTOR, "startTime": "2030-01-01T00:00:00Z"}
    remote, key = {**DETECTOR, "url": SERVER}, {"subscriptionKey": "hunter2"}
    actions: dict[str, Callable[[], object]] = {
        "a stage that needs all rows": lambda: ErrantModel.fromErrant("summary").transform(fleet),
        "an estimator that needs all rows": lambda: ErrantEstimator([ASSEMBLER, ("PCA", {"k": 2})]).fit(fleet),
        "a missing column": lambda: ErrantModel.fromErrant("series").transform(fleet.drop("flow")),
        "a missing model": lambda: ErrantModel.fromErrant("nowhere"),
        "an unfitted model": lambda: ErrantModel.fromErrant("unfitted"),
        "an unknown stage": lambda: ErrantEstimator([("IsolationForrest", {})]),
        "an unknown parameter": lambda: ErrantModel.fromErrant("series").withErrantParams({"sensitivty": 3}),
        "no rows to fit": lambda: ErrantEstimator.fromErrant("unfitted").fit(fleet.where("id < 0")),
        "no rows in range": lambda: ErrantEstimator([("SimpleFitMultivariateAnomaly", late)]).fit(fleet),
        "training at a server": lambda: ErrantEstimator([("FitMultivariateAnomaly", remote)]).fit(fleet),
        "a secret to fit with": lambda: ErrantEstimator([("FitMultivariateAnomaly", {**remote, **key})]),
        "a secret to score with": lambda: ErrantModel.fromErrant("series").withErrantParams(key),
        "no Node": without_node,
    }
    return {name: refusal(action) for name, action in actions.items()}


def outcome(case: Callable[[], object]) -> object:
    try:
        return case()
    except Exception as error:
        return {"failed": str(error)[:3000]}


CASES = [
    fit_forests,
    fit_fleet,
    in_spark_pipeline,
    passes_types,
    scores_no_rows,
    single_task,
    silent_sensor,
    clears_url,
    refusals,
]
print(json.dumps({case.__name__: outcome(case) for case in CASES}))
