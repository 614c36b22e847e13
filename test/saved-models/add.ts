// Saves a model of each stage that has none yet, and never changes one: npx tsx test/saved-models/add.ts
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as errant from "errant";
import { kelvin, resultsOf, running, table } from "./inputs.ts";

const sensors = { inputCols: ["a", "b"] };
const vectors = { inputCol: "features", outputCol: "out" };
const trees = { numEstimators: 5, maxSamples: 32, contamination: 0.05 };
const points = { valueCol: "a", granularity: "hourly" };
const series = { seriesCol: "series", granularity: "hourly" };
const multivariate = { ...sensors, slidingWindow: 28, endTime: "2024-01-04T00:00:00Z" };
const assembler = new errant.VectorAssembler({ ...sensors, outputCol: "slots" });
const pipeline = { stages: [assembler, new errant.IsolationForest({ ...trees, featuresCol: "slots" })] };
const shap = { targetCol: "outlierScore", backgroundData: table.limit(5), outputCol: "shap" };
const detector = await new errant.SimpleFitMultivariateAnomaly(multivariate).fit(table);

/** An estimator's model is saved too. */
const PARAMS = {
  AlignSensors: { sensorCol: "kind", valueCol: "a" },
  AnomalyEvaluator: {},
  AnomalyEvents: {},
  DetectAnomalies: series,
  DetectChangePoints: series,
  DetectLastAnomaly: series,
  DetectLastMultivariateAnomaly: {},
  DropColumns: { cols: ["b", "features"] },
  ExcludePeriods: { periods: [{ start: "2024-01-04T18:00:00Z", end: "2024-01-04T19:00:00Z" }] },
  ExtendedIsolationForest: trees,
  FitMultivariateAnomaly: multivariate,
  FitUnivariateAnomaly: { valueCol: "a" },
  Imputer: { inputCol: "gappy", outputCol: "out", strategy: "median" },
  IsolationForest: { ...trees, contributionsCol: "contributions" },
  LagFeatures: sensors,
  Lambda: { transformFunc: running },
  MinMaxScaler: vectors,
  OneHotEncoder: { inputCol: "shift", outputCol: "out" },
  PCA: { ...vectors, k: 1 },
  Pipeline: pipeline,
  RenameColumn: { inputCol: "a", outputCol: "out" },
  Resample: { step: "6 hours" },
  RobustScaler: vectors,
  RollingFeatures: { ...sensors, windows: [3] },
  SelectColumns: { cols: ["b", "a"] },
  SimpleDetectAnomalies: points,
  SimpleDetectChangePoints: points,
  SimpleFitMultivariateAnomaly: multivariate,
  SQLTransformer: { statement: "SELECT *, a + b AS out FROM __THIS__" },
  StandardScaler: vectors,
  StringIndexer: { inputCol: "kind", outputCol: "out" },
  SummarizeData: {},
  TabularSHAP: { ...shap, ...sensors, model: await new errant.Pipeline(pipeline).fit(table) },
  Timer: { stage: new errant.StandardScaler(vectors), logToScala: false },
  UDFTransformer: { udf: kelvin, inputCol: "gappy", outputCol: "out" },
  VectorAssembler: { ...sensors, outputCol: "out" },
  VectorSHAP: { ...shap, inputCol: "features", model: await new errant.IsolationForest(trees).fit(table) },
};

function inputOf(name) {
  return name.startsWith("Anomaly") ? "scored" : PARAMS[name] === series ? "series" : "table";
}

for (const [name, params] of Object.entries(PARAMS)) {
  const stage = new errant[name](params);
  if (stage instanceof errant.DetectLastMultivariateAnomaly) stage.setModel(detector);
  for (const saved of stage.fit ? [stage, await stage.fit(table)] : [stage]) {
    const folder = join(import.meta.dirname, "format-1", saved.stageName);
    if (existsSync(folder)) continue;
    const results = await resultsOf(saved, inputOf(name));
    await saved.save(folder);
    writeFileSync(`${folder}.json`, `${JSON.stringify(results)}\n`);
  }
}
