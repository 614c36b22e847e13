"""Scores Errant's saved forests in LinkedIn's library, and saves Spark's own for Errant to load."""

import json
import os
from typing import Any

from pyspark.ml import PipelineModel
from pyspark.ml.feature import Tokenizer, VectorAssembler
from pyspark.sql import DataFrame, SparkSession

spark = SparkSession.builder.getOrCreate()
# Neither library has Python classes here, so the JVM's are called.
jvm: Any = spark._jvm
linkedin = jvm.com.linkedin.relevance.isolationforest
synapse = jvm.com.microsoft.azure.synapse.ml.isolationforest
ml = jvm.org.apache.spark.ml

table = spark.read.parquet("table.parquet").cache()
assembler: Any = VectorAssembler(inputCols=table.columns[1:], outputCol="features")
assembled = assembler.transform(table)


def results(model: Any, rows: DataFrame) -> list[list[float]]:
    """Each row's score and label, which are the last two columns."""
    scored = DataFrame(model.transform(rows._jdf), spark)
    return [list(row[1:]) for row in sorted(scored.select("id", *scored.columns[-2:]).collect())]


def score_ours(name: str) -> list[list[float]]:
    if name == "pipeline":
        return results(ml.PipelineModel.load(f"ours/{name}"), table)
    return results(linkedin.IsolationForestModel.load(f"ours/{name}"), assembled)


def in_pipeline(forest: Any) -> Any:
    stages = spark.sparkContext._gateway.new_array(ml.PipelineStage, 2)  # type: ignore[union-attr]
    stages[0], stages[1] = assembler._to_java(), forest
    return ml.Pipeline().setStages(stages)


def fit_and_save(name: str, forest: Any) -> list[list[float]]:
    model = in_pipeline(forest.setNumEstimators(20)).fit(table._jdf)
    model.write().save(f"theirs/{name}")
    return results(model, table)


def avro_nodes(folder: str) -> dict[str, Any]:
    nodes = spark.read.format("avro").load(f"{folder}/data")
    first = nodes.where("treeID = 0 AND extendedNodeData.id = 0").head()
    return {"schema": nodes.schema.simpleString(), "root": first and first.asDict(True)["extendedNodeData"]}


theirs = {
    "plain": linkedin.IsolationForest().setContamination(0.05).setRandomSeed(2**62),
    "subsets": linkedin.IsolationForest().setMaxFeatures(0.5).setMaxSamples(0.4).setBootstrap(True),
    "synapse": synapse.IsolationForest().setContamination(0.02).setScoreCol("score").setPredictionCol("flag"),
}
report = {
    "ours": {name: score_ours(name) for name in os.listdir("ours")},
    "theirs": {name: fit_and_save(name, forest) for name, forest in theirs.items()},
    "extended": avro_nodes("extended"),
    "vectorKinds": sorted({type(row.features).__name__ for row in assembled.collect()}),
}

assembled.repartition(2).write.parquet("vectors")
assembled.withMetadata("features", {"note": "no attributes"}).write.parquet("unnamed-vectors")
PipelineModel([assembler, Tokenizer(inputCol="text", outputCol="words")]).save("unknown")
print(json.dumps(report))
