"""Runs SynapseML's own stages against the server, and prints their rows."""

import json
import sys
from typing import Any

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F

with open(sys.argv[1], encoding="utf-8") as file:
    given = json.load(file)
spark = SparkSession.builder.getOrCreate()
jvm: Any = spark._jvm
gateway: Any = spark.sparkContext._gateway
stages = jvm.com.microsoft.azure.synapse.ml.services.anomaly


def rows_from(stage: Any, route: str, df: DataFrame) -> list[dict[str, Any]]:
    stage.setUrl(f"{given['endpoint']}/anomalydetector/v1.1/{route}").setSubscriptionKey(given["key"])
    stage.setOutputCol("results").setErrorCol("errors")
    scored = DataFrame(stage.transform(df._jdf), spark)
    return [json.loads(row) for row in scored.toJSON().collect()]


points = spark.read.json(given["points"])
series = points.groupBy("group").agg(F.sort_array(F.collect_list(F.struct("timestamp", "value"))).alias("series"))
simple = stages.SimpleDetectAnomalies().setGroupbyCol("group").setGranularity("daily")
entire = stages.DetectAnomalies().setSeriesCol("series").setGranularity("daily")
last = stages.DetectLastAnomaly().setSeriesCol("series").setGranularity("daily")

sensors = gateway.new_array(jvm.String, len(given["sensors"]))
for index, name in enumerate(given["sensors"]):
    sensors[index] = name
multivariate = stages.DetectLastMultivariateAnomaly().setModelId(given["modelId"]).setBatchSize(given["window"])
multivariate.set(multivariate.inputVariablesCols(), sensors)

found = {
    "simple": rows_from(simple, "timeseries/entire/detect", points),
    "entire": rows_from(entire, "timeseries/entire/detect", series),
    "last": rows_from(last, "timeseries/last/detect", series),
    "multivariate": rows_from(multivariate, "multivariate/models/", spark.read.json(given["readings"])),
}
print(json.dumps(found))
