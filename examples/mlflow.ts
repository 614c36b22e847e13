// The whole forest recipe with MLflow: fit, log, register, load, score, explain, report.
// Start a server with `mlflow server`, then: MLFLOW_TRACKING_URI=http://127.0.0.1:5000 npx tsx examples/mlflow.ts
import {
  buildReport,
  col,
  fromRows,
  IsolationForest,
  load,
  Mlflow,
  Pipeline,
  TabularSHAP,
  VectorAssembler,
} from "errant";

const sensors = ["temperature", "pressure", "vibration"];

/** Ten days of a pump that follows a daily load. On the last, it shakes and runs warm for an hour. */
const df = fromRows(
  Array.from({ length: 10 * 288 }, (_, row) => {
    const demand = Math.sin((2 * Math.PI * row) / 288);
    const fault = Number(row >= 2730 && row < 2742);
    return {
      timestamp: new Date(Date.parse("2024-05-01T00:00:00Z") + row * 5 * 60_000),
      temperature: 60 + demand + Math.sin(row * 1.7) + Math.sin(row * 0.61) + 2 * fault,
      pressure: 5 + demand + Math.sin(row * 2.3) + Math.sin(row * 0.83),
      vibration: 3 + Math.sin(row * 2.9) * Math.sin(row * 1.13) ** 3 + 4 * fault,
    };
  }),
);

const mlflow = new Mlflow();
await mlflow.setExperiment("plant");

await mlflow.withRun(async (run) => {
  const pipeline = new Pipeline({
    stages: [
      new VectorAssembler({ inputCols: sensors, outputCol: "features" }),
      new IsolationForest({ maxSamples: 1024, contamination: 0.005, contributionsCol: "contributions", randomSeed: 1 }),
    ],
  });
  await run.logParams(pipeline);
  const version = await mlflow.registerModel(await run.logModel(await pipeline.fit(df)), "plant-forest");
  await mlflow.setAlias("plant-forest", "champion", version.version);
  console.log(`Registered ${version.uri}`);

  // Any job that has MLFLOW_TRACKING_URI can start from here.
  const model = await load("models:/plant-forest@champion");
  const scored = model.transform(df);
  const flagged = scored.filter(col("predictedLabel").equalTo(1));
  await run.logMetrics({ flagged: await flagged.count() });

  const worst = flagged
    .orderBy(col("outlierScore").desc())
    .limit(1)
    .select("timestamp", ...sensors);
  const shap = new TabularSHAP({
    model,
    inputCols: sensors,
    targetCol: "outlierScore",
    outputCol: "shap",
    backgroundData: df.limit(100),
  });
  const [row] = await shap.transform(worst).collect();
  const [[, ...shares]] = row.shap as number[][];
  console.log(`Most to blame: ${sensors[shares.indexOf(Math.max(...shares))]}`);

  await run.logReport(await buildReport(scored, { model, title: "Pump" }));
  console.log(`The report is in MLflow, at #/experiments/${run.experimentId}/runs/${run.id}`);
});
