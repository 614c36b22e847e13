// Fits on Spark 3.5, and uses the Python stages among Spark's own.
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import * as errant from "../../src/index.ts";
import { scratchFolder } from "../support/scratch.ts";
import { QUICK_START, runSpark, SPARK_3 } from "../support/spark.ts";
import { fleet, frameOf, readings, SENSORS } from "./spark-cluster/plant.ts";

/** More than a forest's sample. */
const LARGE = 150_000;

const REFUSALS = {
  "a stage that needs all rows": /^UNSUPPORTED: .*SummarizeData's results depend on all rows.*allowSingleTask/,
  "an estimator that needs all rows": /^UNSUPPORTED: .*PCA learns from all rows.*sample/,
  "a missing column": /^COLUMN_NOT_FOUND: .*"flow"/,
  "a missing model": /^MODEL_NOT_FOUND: .*nowhere/,
  "an unfitted model": /^BAD_MODEL: .*ErrantEstimator\.fromErrant/,
  "an unknown stage": /^UNKNOWN_STAGE: .*"IsolationForest"/,
  "an unknown parameter": /^INVALID_PARAM: .*"sensitivity"/,
  "no rows to fit": /^NOT_ENOUGH_DATA: /,
  "no rows in range": /^NOT_ENOUGH_DATA: .*between startTime and endTime/,
  "training at a server": /^UNSUPPORTED: .*trains at its server.*Clear its url/,
  "a secret to fit with": /^UNSUPPORTED: .*subscriptionKey is a secret.*clear url/,
  "a secret to score with": /^UNSUPPORTED: .*subscriptionKey is a secret/,
  "no Node": /^NODE_NOT_FOUND: .*no-such-node.*ERRANT_NODE/,
};

const scratch = scratchFolder();
const table = (name: string): errant.DataFrame => errant.read.parquet(scratch(`${name}.parquet`));
const detector = new errant.SimpleFitMultivariateAnomaly({ inputCols: SENSORS, slidingWindow: 60 });
const forest = new errant.Pipeline({
  stages: [new errant.VectorAssembler({ inputCols: SENSORS }), new errant.IsolationForest({ contamination: 0.012 })],
});
let seen: Record<string, Record<string, unknown>>;

beforeAll(async () => {
  await frameOf(readings(LARGE)).write.parquet(scratch("large.parquet"));
  await frameOf([...fleet(1100), ...readings(10, "spare", 1, 9000)]).write.parquet(scratch("fleet.parquet"));
  const silent = readings(4000).map((row) => (row.id > 1100 && row.id < 2900 ? { ...row, flow: null } : row));
  await frameOf(silent).write.parquet(scratch("silent.parquet"));
  await new errant.SQLTransformer({ statement: "SELECT count(*) AS n FROM __THIS__" }).save(scratch("counter"));
  await forest.save(scratch("unfitted"));
  await new errant.SummarizeData().save(scratch("summary"));
  await (await detector.fit(frameOf(readings(500)))).save(scratch("series"));
  seen = await runSpark({
    requirements: SPARK_3,
    script: join(import.meta.dirname, "spark-cluster/stage_cases.py"),
    folder: scratch(),
    master: "local[2]",
    settings: { ...QUICK_START, "spark.sql.shuffle.partitions": "2" },
  });
});

async function scoredBy(model: errant.Transformer | string, name: string): Promise<errant.DataFrame> {
  return (typeof model === "string" ? await errant.load(scratch(model)) : model).transform(table(name));
}

test("a forest from a sample has a local fit's AUROC, and its threshold is exact over all rows", async () => {
  expect(seen.fit_forests).toBe(true);
  const [onSpark, local] = [
    await scoredBy("forest", "large"),
    await scoredBy(await forest.fit(table("large")), "large"),
  ];
  const aurocOf = async (df: errant.DataFrame): Promise<number> =>
    (await new errant.AnomalyEvaluator({ labelCol: "isFault" }).transform(df).collect())[0].auroc as number;
  expect(await aurocOf(local)).toBeGreaterThan(0.8);
  expect(Math.abs((await aurocOf(onSpark)) - (await aurocOf(local)))).toBeLessThan(0.02);

  const scores = Float64Array.from(await onSpark.select("outlierScore").collect(), (row) => row.outlierScore as number);
  const { stages } = await errant.load<errant.PipelineModel>(scratch("forest"));
  expect(stages[1].get("outlierScoreThreshold")).toBe(scores.sort()[Math.ceil(0.988 * LARGE) - 1]);
});

test("a small table gives the very forest that one machine fits", async () => {
  const local = await scoredBy(await forest.fit(table("fleet")), "fleet");
  expect(await (await scoredBy("small-forest", "fleet")).collect()).toEqual(await local.collect());
});

test("a fleet's detectors, and the group that fails, are one machine's", async () => {
  expect(seen.fit_fleet).toBe(true);
  const expected = await (
    await scoredBy(await detector.fit(table("fleet"), { groupByCols: ["pump"] }), "fleet")
  ).collect();
  expect(JSON.stringify(expected)).toMatch(/"isAnomaly":true.*ModelFailed/);
  expect(await (await scoredBy("fleet-model", "fleet")).collect()).toEqual(expected);
});

test("a saved Spark pipeline feeds the forest dense and sparse vectors, which score as Errant's own", () => {
  expect(seen.in_spark_pipeline).toMatchObject({ kinds: [["DenseVector", "SparseVector"], ["DenseVector"]] });
  const [theirs, ours] = seen.in_spark_pipeline.scores as number[][][];
  expect(theirs).toHaveLength(500);
  expect(theirs).toEqual(ours);
});

test("load reads what PySpark saved with an ErrantModel in it", async () => {
  const here = await (
    await errant.load(scratch("spark-pipeline"))
  )
    .transform(errant.read.parquet(scratch("mostly-zeros")))
    .collect();
  const [theirs] = seen.in_spark_pipeline.scores as number[][][];
  expect(here.map((row) => row.outlierScore)).toEqual(theirs.map((row) => row.at(-1)));
  expect(await (await scoredBy("lean", "fleet")).collect()).toEqual(
    await (await scoredBy("small-forest", "fleet")).drop("features").collect(),
  );
});

test("a model whose url is cleared calls no server", async () => {
  expect(seen.clears_url).toEqual(await (await scoredBy("series", "fleet")).columns());
});

test("other columns keep their names, types and values, however the rows are split", () => {
  expect(seen.passes_types).toEqual({ "small-forest": true, "fleet-model": true, series: true });
});

test("no rows give no rows", () => {
  expect(seen.scores_no_rows).toEqual([0, 0, 0]);
});

test("allowSingleTask runs a stage that needs all rows, even if there are none", () => {
  expect(seen.single_task).toEqual([[[4410]], [[0]]]);
});

test("a fleet's univariate model is one machine's", async () => {
  const local = await new errant.FitUnivariateAnomaly({ valueCol: "pressure", groupByCols: ["pump"] }).fit(
    table("fleet"),
  );
  const onSpark = await errant.load<errant.PipelineModel>(scratch("univariate-model"));
  const later = frameOf(fleet(1600).filter(({ id }) => id % 1600 >= 1100));
  expect((onSpark.stages[0] as errant.UnivariateAnomalyModel).training.rowCount).toBe(4410);
  expect(await onSpark.transform(later).collect()).toEqual(await local.transform(later).collect());
});

test("time ranges in which a sensor is silent are joined, and score as on one machine", async () => {
  expect(seen.silent_sensor).toBe(true);
  const onSpark = errant.read.parquet(scratch("silent-scored/*.parquet"));
  expect(await onSpark.drop("task").orderBy("id").collect()).toEqual(
    await (await scoredBy("series", "silent")).collect(),
  );
  expect(await onSpark.select("task").distinct().count()).toBeOneOf([4, 5, 6, 7]);
});

test.each(Object.entries(REFUSALS))("%s is refused with the reason", (name, reason) => {
  expect(seen.refusals[name] ?? seen.refusals.failed).toMatch(reason);
});
