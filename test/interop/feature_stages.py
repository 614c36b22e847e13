"""Fits and applies the pipelines of a JSON file in Spark, saves each model, and prints the results."""

import json
import math
import sys
from typing import Any

from pyspark.ml import Pipeline, feature
from pyspark.ml.linalg import Vector
from pyspark.ml.util import JavaMLWritable
from pyspark.ml.wrapper import JavaTransformer
from pyspark.sql import DataFrame, SparkSession

SYNAPSE = "com.microsoft.azure.synapse.ml.stages"


class SynapseStage(JavaTransformer, JavaMLWritable):
    """One of SynapseML's JVM stages, without its Python package."""

    def __init__(self, name: str, params: dict[str, Any]) -> None:
        super().__init__()
        self._java_obj = self._new_java_obj(f"{SYNAPSE}.{name}", self.uid)
        for key, value in params.items():
            if isinstance(value, list):
                value = self._new_java_array(value, jvm.java.lang.String)
            getattr(self._java_obj, f"set{key[0].upper()}{key[1:]}")(value)


def stage_of(name: str, params: dict[str, Any]) -> Any:
    return getattr(feature, name)(**params) if hasattr(feature, name) else SynapseStage(name, params)


def frame_of(schema: dict[str, str], rows: list[dict[str, Any]]) -> DataFrame:
    """JSON is read inside the JVM, so no Python worker starts."""
    texts = jvm.PythonUtils.toSeq([json.dumps(row) for row in rows])
    lines = spark._jsparkSession.createDataset(texts, jvm.org.apache.spark.sql.Encoders.STRING())
    reader = spark._jsparkSession.read().schema(", ".join(f"`{name}` {kind}" for name, kind in schema.items()))
    return DataFrame(reader.json(lines), spark).cache()


def plain(value: Any) -> Any:
    if isinstance(value, Vector):
        return [plain(item) for item in value.toArray().tolist()]
    return json.dumps(value) if isinstance(value, float) and not math.isfinite(value) else value


def outcome_of(name: str, stages: list[tuple[str, dict[str, Any]]]) -> dict[str, Any]:
    try:
        model = Pipeline(stages=[stage_of(*stage) for stage in stages]).fit(train)
        result = model.transform(later)
        rows = [{key: plain(value) for key, value in row.asDict().items()} for row in result.collect()]
    except Exception as error:
        return {"error": str(error)}
    model.save(f"models/{name}")
    return {"columns": result.columns, "rows": rows}


spark = SparkSession.builder.config("spark.sql.shuffle.partitions", "1").getOrCreate()
jvm: Any = spark._jvm
with open(sys.argv[1], encoding="utf-8") as file:
    given = json.load(file)
train, later = (frame_of(given["schema"], given[part]) for part in ("train", "later"))
print(json.dumps({name: outcome_of(name, stages) for name, stages in given["pipelines"].items()}))
