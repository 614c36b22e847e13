"""Fits a pipeline. Rows stay on the executors; the driver gets fitted parts and counts."""

from collections.abc import Iterable, Iterator
from typing import Any

import pyarrow as pa
from pyspark.sql import DataFrame
from pyspark.sql import functions as F
from pyspark.sql.types import StringType, StructField

from errant_spark._batches import batch_of, by_position, for_errant, gathered, map_batches, name_at
from errant_spark._schema import pack_schema
from errant_spark._segments import nonempty, whole_groups
from errant_spark._transform import Settings, transform

# Scores lie between 0 and 1 and come from float32 path lengths, so a bin holds a few thousand different ones at most.
SCORE_BINS = 2**14


def _locate_rank(counts: DataFrame, rank: int) -> tuple[Any, int]:
    """From rows that start with a value and its count: the value at a 1-based rank, and the rank among its rows."""
    for value, count, *_ in sorted(counts.collect()):
        if rank <= count:
            return value, rank
        rank -= count
    raise ValueError("The table lost rows while the forest was fitted. Give fit a table that does not change.")


def _with_threshold(model: str, features: DataFrame, threshold: dict[str, Any], settings: Settings) -> str:
    """The exact quantile of all rows' scores: first its bin, and then its place in that bin."""
    scored = transform(features, model, settings, drop=features.columns)
    scores = by_position(scored).select(F.col(name_at(scored.columns.index(threshold["scoreCol"]))).alias("score"))
    scores.persist()
    try:
        score_bin = F.floor(F.col("score") * SCORE_BINS)
        found, rank = _locate_rank(scores.groupBy(score_bin).count(), threshold["rank"])
        at_rank, _ = _locate_rank(scores.where(score_bin == found).groupBy("score").count(), rank)
        [[lowest]] = scores.agg(F.min("score")).collect()
    finally:
        scores.unpersist()
    return str(settings.node.call("setThreshold", stage=model, atRank=at_rank, lowest=lowest))


def _fit_stage(df: DataFrame, estimator: str, settings: Settings) -> str:
    node, schema, row_count = settings.node, pack_schema(df.schema), None
    plan = node.call("planFit", stage=estimator, schema=schema)
    if plan is None:
        row_count = df.count()
        plan = node.call("planFit", stage=estimator, schema=schema, rowCount=row_count)
    fields = [df.schema[position] for position in plan["reads"]]
    needed = by_position(by_position(df).select(*map(name_at, plan["reads"])))

    def task(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
        if tables := nonempty(for_errant(table, fields) for table in gathered(batches)):
            yield batch_of([pa.array([node.call("fitPart", tables, stage=estimator, rowCount=row_count)])])

    sample = plan.get("sample")
    rows = needed.sample(float(sample["fraction"]), sample["seed"]) if sample else needed
    groups = whole_groups(rows, [plan["reads"].index(key) for key in plan["keys"]], settings.partition_count)
    parts = [row[0] for row in map_batches(groups, task, [StructField("part", StringType())]).collect()]
    model = str(node.call("mergeParts", stage=estimator, schema=schema, parts=parts))
    if "threshold" not in plan:
        return model
    return _with_threshold(model, needed.toDF(*(field.name for field in fields)), plan["threshold"], settings)


def fit(df: DataFrame, pipeline: str, settings: Settings) -> str:
    steps = settings.node.call(
        "splitStages", stage=pipeline, schema=pack_schema(df.schema), allowSingleTask=settings.allow_single_task
    )
    fitted: list[str] = []
    applied = 0
    for step in steps:
        if step["isEstimator"] and applied < len(fitted):
            df = transform(df, settings.node.call("joinStages", stages=fitted[applied:]), settings, drop=[])
            applied = len(fitted)
        fitted.append(_fit_stage(df, step["stage"], settings) if step["isEstimator"] else step["stage"])
    return str(settings.node.call("joinStages", stages=fitted))
