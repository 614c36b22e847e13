"""Compares a file that Errant put together with one that DuckDB wrote, in pyarrow and in Spark."""

import json

import pyarrow.parquet as pq
from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()


def in_pyarrow() -> dict[str, object]:
    copied, plain = pq.read_table("copied.parquet"), pq.read_table("plain.parquet")
    copied.validate(full=True)
    explained = copied.num_rows - copied["why"].null_count
    return {"rows": copied.num_rows, "explained": explained, "isEqual": copied.equals(plain)}


def in_spark(is_vectorized: bool) -> dict[str, object]:
    spark.conf.set("spark.sql.parquet.enableVectorizedReader", is_vectorized)
    copied, plain = spark.read.parquet("copied.parquet"), spark.read.parquet("plain.parquet")
    is_equal = copied.schema == plain.schema and copied.exceptAll(plain).isEmpty()
    return {"rows": copied.count(), "explained": copied.where("why IS NOT NULL").count(), "isEqual": is_equal}


print(json.dumps({"pyarrow": in_pyarrow(), "Spark": in_spark(True), "Spark, row by row": in_spark(False)}))
