"""Runs score.py on catalog tables, all in the session that its first run makes, and prints what came of it as JSON."""

import json
import runpy
import sys

from pyspark.ml import Pipeline
from pyspark.ml.feature import StandardScaler, VectorAssembler
from pyspark.sql import SparkSession

SCRIPT = sys.argv[1]


def score(flags: str) -> str:
    sys.argv = [SCRIPT, "--model", "model", *flags.split()]
    try:
        runpy.run_path(SCRIPT, run_name="__main__")
    except SystemExit as stop:
        return str(stop.code)
    return "done"


written = [score("--input data/in --out-table scored")]
spark = SparkSession.builder.getOrCreate()
spark.read.parquet("data/in").write.saveAsTable("readings")
written.append(score("--table readings --out-table scored --mode overwrite --param contributionsCol="))
refused = [
    score("--table readings --out-table readings --mode overwrite"),
    score("--input spark-warehouse/readings --out-table readings --mode overwrite"),
    score("--table readings --out spark-warehouse --mode overwrite"),
]

rows = spark.read.parquet("data/in")
assembler = VectorAssembler(inputCols=["flow", "pressure"], outputCol="raw")
scaler = Pipeline(stages=[assembler, StandardScaler(inputCol="raw", outputCol="scaled", withMean=True)]).fit(rows)
scaler.save("scaler")
scaler.transform(rows).write.parquet("scaled")
print(
    json.dumps({"catalog": spark.conf.get("spark.sql.catalogImplementation"), "written": written, "refused": refused})
)
