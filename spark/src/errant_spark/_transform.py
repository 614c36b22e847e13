"""Runs a fitted pipeline, a segment at a time, as Node has planned it."""

from dataclasses import dataclass
from typing import Any

from pyspark.sql import DataFrame
from pyspark.sql.types import StructField, StructType

from errant_spark._batches import by_position, name_at
from errant_spark._node import Node
from errant_spark._ranges import transform_ranges
from errant_spark._schema import pack_schema, unpack_fields
from errant_spark._segments import Segment, add_columns, transform_all, transform_groups, transform_rows


@dataclass(frozen=True)
class Settings:
    node: Node
    allow_single_task: bool
    partition_count: int | None


@dataclass(frozen=True)
class Plan:
    steps: list[tuple[Segment, dict[str, Any]]]
    # The result's columns, by their positions after the last step.
    kept: dict[int, StructField]


def plan_transform(schema: StructType, stage: str, settings: Settings, drop: list[str]) -> Plan:
    planned = settings.node.call(
        "planTransform",
        stage=stage,
        schema=pack_schema(schema),
        dropCols=drop,
        allowSingleTask=settings.allow_single_task,
    )
    fields, steps = list(schema), []
    for part in planned["segments"]:
        split, returns = part["split"], unpack_fields(part["returns"], StructType(fields))
        steps.append((Segment(settings.node, part["stage"], fields, returns), split))
        only_adds = split["kind"] == "rows" and split["reads"] is not None
        fields = [*fields, *returns] if only_adds else returns
    return Plan(steps, {at: field for at, field in enumerate(fields) if field.name not in planned["dropped"]})


def transform(df: DataFrame, stage: str, settings: Settings, drop: list[str]) -> DataFrame:
    plan = plan_transform(df.schema, stage, settings, drop)
    rows = by_position(df)
    for segment, split in plan.steps:
        if split["kind"] == "groups" and not split["keys"]:
            rows = transform_all(rows, segment)
        elif split["kind"] == "groups":
            rows = transform_groups(rows, segment, split["keys"], settings.partition_count)
        elif split["kind"] == "ranges":
            rows = transform_ranges(rows, segment, split, settings.partition_count)
        elif split["reads"] is None:
            rows = transform_rows(rows, segment)
        else:
            rows = add_columns(rows, segment, split["reads"])
    return rows.select(*(rows[name_at(at)].alias(field.name) for at, field in plan.kept.items()))
