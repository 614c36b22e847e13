"""Fits a forest, and a detector for each pump, on Spark, and saves the detectors for Errant's `load`.

Run it with: spark-submit examples/spark_fleet.py MODEL_FOLDER
docs/spark.md says what to install.
"""

import sys

from pyspark.sql import SparkSession
from pyspark.sql import functions as F

from errant_spark import ErrantEstimator

MINUTES = 1500
SENSORS = ["flow", "pressure"]

spark = SparkSession.builder.appName("fleet").getOrCreate()

# Three pumps of different sizes. Pump 1 leaks for 20 minutes.
minute, pump = F.col("id") % MINUTES, F.floor(F.col("id") / MINUTES)
load = (pump + 1) * (10 + F.sin(minute / 15))
leak = F.when((pump == 1) & minute.between(1300, 1319), 5).otherwise(0)
readings = spark.range(3 * MINUTES, numPartitions=2).select(
    F.timestamp_seconds(1_714_521_600 + minute * 60).alias("timestamp"),
    pump.alias("pump"),
    (load + F.rand(1)).alias("flow"),
    (load / 2 + F.rand(100) - leak).alias("pressure"),
)

# Stages have the names and parameters that they have in TypeScript.
forest = ErrantEstimator([("VectorAssembler", {"inputCols": SENSORS}), ("IsolationForest", {"contamination": 0.004})])
outliers = forest.setParams(dropCols=["features"]).fit(readings).transform(readings).where("predictedLabel = 1")
print(f"The forest flags {outliers.count()} of {readings.count()} rows.")

by_pump = {"groupByCols": ["pump"], "timestampCol": "timestamp"}
detector = ErrantEstimator(
    [
        ("SimpleFitMultivariateAnomaly", {**by_pump, "inputCols": SENSORS, "endTime": "2024-05-01T16:40:00Z"}),
        ("AnomalyEvents", {**by_pump, "minSeverity": 0.2}),
    ]
).fit(readings)
for incident in detector.transform(readings).collect():
    print(f"Pump {incident.pump}: {incident.flaggedRows} flagged rows, most to blame {incident.topSensors[0]}.")

detector.saveErrant(sys.argv[1])
