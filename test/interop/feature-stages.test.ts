// Fits the same pipelines in Errant and in PySpark with SynapseML, and loads the models that Spark saves.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fromRows, load, Pipeline, type PipelineModel, slotNamesOf } from "@errant/core";
import * as stages from "@errant/stages";
import { beforeAll, expect, test } from "vitest";
import { expectFailure } from "../support/failure.ts";
import { scratchFolder } from "../support/scratch.ts";
import { jarOf, QUICK_START, runSpark, SPARK_3 } from "../support/spark.ts";
import { FAILURES, LATER, PIPELINES, SCHEMA, SPARK_ONLY, type StageSpec, TRAIN } from "./feature-cases.ts";

interface Outcome {
  readonly columns: string[];
  readonly rows: Record<string, unknown>[];
  readonly error?: string;
}

const SYNAPSE = ["com.microsoft.azure:synapseml-core_2.12:1.0.11", "io.spray:spray-json_2.12:1.3.5"];
const TOLERANCE = 1e-9;

const scratch = scratchFolder();
const [train, later] = [fromRows(TRAIN, SCHEMA), fromRows(LATER, SCHEMA)];
let inSpark: Record<string, Outcome>;

beforeAll(async () => {
  const failing = Object.fromEntries(Object.entries(FAILURES).map(([name, [, , ...specs]]) => [name, specs]));
  const given = { schema: SCHEMA, train: TRAIN, later: LATER, pipelines: { ...PIPELINES, ...SPARK_ONLY, ...failing } };
  await writeFile(
    scratch("given.json"),
    JSON.stringify(given, (_, value: unknown) => (Number.isNaN(value) ? "NaN" : value)),
  );
  inSpark = await runSpark({
    requirements: SPARK_3,
    script: join(import.meta.dirname, "feature_stages.py"),
    args: ["given.json"],
    folder: scratch(),
    jars: await Promise.all(SYNAPSE.map(jarOf)),
    settings: { ...QUICK_START, "spark.sql.codegen.wholeStage": "false" },
  });
});

function fitHere(specs: StageSpec[]): Promise<PipelineModel> {
  return new Pipeline({ stages: specs.map(([name, params]) => new stages[name](params)) }).fit(train);
}

/** Our value as Python prints it, or Spark's where the two are within the tolerance. */
function near(ours: unknown, theirs: unknown): unknown {
  if (Array.isArray(ours)) return ours.map((item, index) => near(item, theirs?.[index]));
  if (typeof ours !== "number") return ours;
  if (!Number.isFinite(ours)) return String(ours);
  const isClose = typeof theirs === "number" && Math.abs(ours - theirs) <= TOLERANCE * Math.max(1, Math.abs(theirs));
  return isClose ? theirs : ours;
}

async function expectAsInSpark(name: string, model: PipelineModel): Promise<void> {
  const { error, columns, rows } = inSpark[name];
  expect(error).toBeUndefined();
  expect(rows.length).toBeGreaterThan(5);
  const result = model.transform(later);
  expect(await result.columns()).toEqual(columns);
  const ours = (await result.collect()).map((row, index) =>
    Object.fromEntries(columns.map((column) => [column, near(row[column], rows[index]?.[column])])),
  );
  expect(ours).toEqual(rows);
}

const savedBySpark = (name: string): Promise<PipelineModel> => load<PipelineModel>(scratch("models", name));

test.each(Object.keys(PIPELINES).filter((name) => name !== "PCA"))(
  "%s fits and transforms as in Spark",
  async (name) => {
    await expectAsInSpark(name, await fitHere(PIPELINES[name]));
  },
);

test("PCA finds Spark's components, up to their signs", async () => {
  const [ours, theirs] = [await fitHere(PIPELINES.PCA), await savedBySpark("PCA")].map(
    (model) => model.stages[1] as stages.PCAModel,
  );
  const { numRows, values } = theirs.pc;
  const signOf = (first: number): number => Math.sign(values[first] * ours.pc.values[first]);
  const turned = ours.pc.values.map((weight, at) => weight * signOf(at - (at % numRows)));
  expect(near(turned, values)).toEqual(values);
  expect(near(ours.explainedVariance, theirs.explainedVariance)).toEqual(theirs.explainedVariance);
});

test.each(Object.keys({ ...PIPELINES, ...SPARK_ONLY }))("%s, saved by Spark, gives Spark's output", async (name) => {
  const model = await savedBySpark(name);
  await expectAsInSpark(name, model);
  await model.save(scratch("again", name));
  await expectAsInSpark(name, await load<PipelineModel>(scratch("again", name)));
});

test("a model saved by Spark names its slots", async () => {
  const { fields } = await (await savedBySpark("Mixed")).transform(later).schema();
  expect(slotNamesOf(fields[0])?.slice(0, 5)).toEqual(["temperature", "power", "gappy", "state_idle", "state_run"]);
});

test.each(Object.keys(FAILURES))("%s fails in both", async (name) => {
  const [code, words, ...specs] = FAILURES[name];
  expect(inSpark[name].error).toMatch(words);
  await expectFailure(async () => (await fitHere(specs)).transform(later).collect(), code);
});
