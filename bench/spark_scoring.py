"""Times scoring from Parquet to Parquet on Spark, in LinkedIn's library and in Errant, and prints seconds as JSON."""

import json
import shutil
import statistics
import sys
import time
from collections.abc import Callable
from typing import Any

from pyspark.ml.feature import VectorAssembler
from pyspark.sql import DataFrame, SparkSession

from errant_spark import ErrantModel

Scorer = Callable[[DataFrame], DataFrame]

spark = SparkSession.builder.getOrCreate()
rounds, sensors = int(sys.argv[1]), sys.argv[2:]
training = spark.read.parquet("training.parquet")


def linkedin_scorer() -> Scorer:
    jvm: Any = spark._jvm
    assembler = VectorAssembler(inputCols=sensors, outputCol="features")
    # Its defaults are Errant's: 100 trees of 256 rows.
    estimator = jvm.com.linkedin.relevance.isolationforest.IsolationForest().setContamination(0.01)
    model = estimator.setContaminationError(0.001).fit(assembler.transform(training)._jdf)
    return lambda df: DataFrame(model.transform(assembler.transform(df)._jdf), spark).drop("features")


def seconds_to_score(score: Scorer, df: DataFrame) -> float:
    started = time.perf_counter()
    score(df).write.parquet("scored")
    seconds = time.perf_counter() - started
    if spark.read.parquet("scored").count() != df.count():
        raise RuntimeError("Rows were lost.")
    shutil.rmtree("scored")
    return seconds


def median_seconds(score: Scorer, path: str) -> float:
    # This compiles the JVM's code, and starts Python and Node for every core.
    seconds_to_score(score, training.repartition(spark.sparkContext.defaultParallelism))
    return statistics.median(seconds_to_score(score, spark.read.parquet(path)) for _ in range(rounds))


forest = ErrantModel.fromErrant("forest").setParams(dropCols=["features"])
seconds = {
    "linkedIn": median_seconds(linkedin_scorer(), "in.parquet"),
    "forest": median_seconds(forest.transform, "in.parquet"),
    "series": median_seconds(ErrantModel.fromErrant("series").transform, "series.parquet"),
}
print(json.dumps(seconds))
