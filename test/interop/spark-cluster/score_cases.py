"""Scores the cases that spark-cluster.test.ts lists, and prints what it saw on the way as JSON."""

import json
from pathlib import Path
from typing import Any

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F

from errant_spark import ErrantModel

spark = SparkSession.builder.getOrCreate()
# Tiny tables would otherwise end up in one task.
spark.conf.set("spark.sql.adaptive.enabled", False)


def scored(case: dict[str, Any]) -> DataFrame:
    model = ErrantModel.fromErrant(case["model"]).withErrantParams(case.get("params", {}))
    rows = spark.read.parquet(case["input"]).repartition(min(case["partitions"], 3))
    return model.setParams(numPartitions=case["partitions"]).transform(rows)


def run(case: dict[str, Any]) -> None:
    result = scored(case).withColumn("task", F.spark_partition_id())
    if "killAt" in case:
        Path("kill-once").write_text(case["killAt"])
    result.write.parquet(case["out"])


def crash(case: dict[str, Any]) -> str:
    Path("crash-always").write_text("outlierScore")
    try:
        scored(case).collect()
    except Exception as error:
        return str(error)
    finally:
        Path("crash-always").unlink()
    return "It did not fail."


def count_after_abandoning(case: dict[str, Any]) -> int:
    result = scored(case)
    result.take(1)
    return result.select("id").distinct().count()


cases = json.loads(Path("cases.json").read_text())
for case in cases:
    run(case)
seen = {"crash": crash(cases[0]), "countAfterAbandoning": count_after_abandoning(cases[0])}
spark.stop()
print(json.dumps(seen))
