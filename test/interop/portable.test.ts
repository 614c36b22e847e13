// Models and vectors to and from real Spark, with LinkedIn's and SynapseML's jars.
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { ExtendedIsolationForest, fromRows, IsolationForest, load, read, slotNamesOf } from "../../src/index.ts";
import { expectFailure } from "../support/failure.ts";
import { scratchFolder } from "../support/scratch.ts";
import { jarOf, linkedInJars, QUICK_START, runSpark, SPARK_3 } from "../support/spark.ts";
import { afterAssembler, COLUMNS, compare, resultsOf, ROWS } from "./portable-table.ts";

const SYNAPSE = ["com.microsoft.azure:synapseml-core_2.12:1.0.11", "io.spray:spray-json_2.12:1.3.5"];
const OURS = {
  pipeline: { contamination: 0.05, scoreCol: "score", predictionCol: "flag" },
  unflagged: { numEstimators: 10, maxFeatures: 0.5, maxSamples: 0.3, bootstrap: true },
  "fewer rows than maxSamples": { numEstimators: 10, maxSamples: 5000, contamination: 0.4 },
  "parameters of our own": { numEstimators: 10, contamination: "auto", randomSeed: 0, contributionsCol: "why" },
};

const scratch = scratchFolder();
const df = fromRows(ROWS);
const models = {};
let spark;

beforeAll(async () => {
  await df.write.parquet(scratch("table.parquet"));
  for (const [name, params] of Object.entries(OURS)) {
    models[name] = await afterAssembler(new IsolationForest(params)).fit(df);
    await (name === "pipeline" ? models[name] : models[name].stages[1]).save(scratch("ours", name), {
      format: "spark",
    });
  }
  const extended = await afterAssembler(new ExtendedIsolationForest({ numEstimators: 5 })).fit(df);
  await extended.stages[1].save(scratch("extended"), { format: "spark" });
  spark = await runSpark({
    requirements: SPARK_3,
    script: join(import.meta.dirname, "portable_models.py"),
    folder: scratch(),
    jars: [...(await linkedInJars()), ...(await Promise.all(SYNAPSE.map(jarOf)))],
    settings: { ...QUICK_START, "spark.sql.shuffle.partitions": "2" },
  });
});

function expectAgreement(ours, theirs, flagsAny: boolean): void {
  const { furthest, ...others } = compare(ours, theirs);
  expect(furthest).toBeLessThan(1e-12);
  expect(others).toEqual({ rows: ROWS.length, labelsApart: 0, flagsAny });
}

test.each(Object.keys(OURS))("LinkedIn's library scores our forest as we do: %s", async (name) => {
  expectAgreement(await resultsOf(models[name], df), spark.ours[name], name !== "unflagged");
});

test.each(["plain", "subsets", "synapse"])("we score Spark's pipeline as it does: %s", async (name) => {
  expectAgreement(await resultsOf(await load(scratch("theirs", name)), df), spark.theirs[name], name !== "subsets");
});

test("SynapseML's forest keeps its column names", async () => {
  const columns = await (await load(scratch("theirs/synapse"))).transform(df).columns();
  expect(columns.slice(-3)).toEqual(["features", "score", "flag"]);
});

// The releases of LinkedIn's library on Maven Central have no extended forest.
test("spark-avro reads our extended forest's nodes", () => {
  const { schema, root } = spark.extended;
  expect(schema).toBe(
    "struct<treeID:int,extendedNodeData:struct<id:int,leftChild:int,rightChild:int,indices:array<int>,weights:array<float>,offset:double,numInstances:bigint>>",
  );
  expect(root).toMatchObject({ leftChild: 1, indices: [0, 1, 2, 3, 4, 5], numInstances: -1 });
  expect(Math.hypot(...root.weights)).toBeCloseTo(1, 6);
});

test("a stage that we lack is refused by name", async () => {
  await expectFailure(load(scratch("unknown")), "UNKNOWN_STAGE", "org.apache.spark.ml.feature.Tokenizer");
});

test.each([
  ["vectors", COLUMNS],
  ["unnamed-vectors", COLUMNS.map((_, slot) => String(slot))],
])("Spark's dense and sparse %s are read and scored", async (folder, names) => {
  expect(spark.vectorKinds).toEqual(["DenseVector", "SparseVector"]);
  const vectors = read.parquet(scratch(folder)).select("id", "features");
  expect(slotNamesOf((await vectors.schema()).fields[1])).toEqual(names);
  expect(await vectors.orderBy("id").collect()).toEqual(
    ROWS.map((row) => ({ id: row.id, features: COLUMNS.map((name) => row[name]) })),
  );
  expectAgreement(await resultsOf(models.pipeline.stages[1], vectors), spark.ours.pipeline, true);
});
