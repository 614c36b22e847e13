import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { load, PipelineModel, read } from "@errant/core";
import "@errant/isolation-forest";
import "@errant/stages";
import { beforeAll, expect, test } from "vitest";
import { ROOT, startNode } from "../../../test/support/command.ts";
import { dataPath, describeWithData } from "../../../test/support/data.ts";
import { plantRows, RESULTS, timeOf, workplace } from "./plant.ts";

const { path, save, run, succeed, json, rowsIn } = workplace();
const plant = save("plant.csv", plantRows());
const params = ["--method", "iforest", "--param", "numEstimators=40", "--param", "RandomSeed=7"];

beforeAll(() => succeed("fit", plant, "--model", "model", ...params));

test("fit and score give what detect gives, and what the library gives from the saved model", async () => {
  const summary = await json("score", plant, "--model", "model", "--out", "scored.parquet");
  await succeed("detect", plant, ...params, "--out", "detected.parquet");
  const rows = await rowsIn("scored.parquet");
  expect(rows).toEqual(await rowsIn("detected.parquet"));
  expect(summary).toMatchObject({
    rows: 600,
    flaggedRows: rows.filter((row) => row.isAnomaly).length,
    unscoredRows: 0,
  });

  const model = await load(path("model"));
  expect(model).toBeInstanceOf(PipelineModel);
  expect([model.stages[1].getNumEstimators(), model.stages[1].getRandomSeed()]).toEqual([40, 7]);
  const expected = await model.transform(read.csv(path(plant))).collect();
  expect(rows).toMatchObject(expected.map((row) => ({ score: row.outlierScore, isAnomaly: row.predictedLabel === 1 })));
});

test("--out - writes only CSV to standard output, and --quiet says nothing else", async () => {
  const range = ["--start", timeOf(400).toISOString(), "--end", timeOf(401).toISOString()];
  const { stdout, stderr } = await succeed("score", plant, "--model", "model", "--out", "-", ...range, "--quiet");
  expect(stderr).toBe("");
  expect(stdout.split("\n")).toEqual([
    ["time,flow,pressure,heat", ...RESULTS].join(","),
    expect.stringMatching(/^2024-01-01T06:40:00Z,.*,true,0\.\d+,"?(flow|pressure|heat) \(\d+%\).*,$/),
    expect.stringMatching(/^2024-01-01T06:41:00Z,/),
    "",
  ]);
});

test("takes a new threshold without a refit", async () => {
  const flags = ["--out", "low.csv", "--param", "outlierScoreThreshold=0.5"];
  const { flaggedRows } = await json("score", plant, "--model", "model", ...flags);
  const rows = await rowsIn("low.csv");
  expect(rows.map((row) => row.isAnomaly)).toEqual(rows.map((row) => row.score >= 0.5));
  expect(flaggedRows).toBe(rows.filter((row) => row.score >= 0.5).length);
});

test("counts the rows that handleInvalid=skip drops", async () => {
  const gaps = save(
    "gaps.csv",
    plantRows((row) => (row % 100 === 50 ? { flow: "" } : {})),
  );
  const summary = await json("score", gaps, "--model", "model", "--out", "kept.csv", "--param", "handleInvalid=skip");
  expect(summary).toMatchObject({ rows: 600, unscoredRows: 6 });
  expect(await rowsIn("kept.csv")).toHaveLength(594);
});

test.each(["csv", "parquet"])("counts flagged and unscored rows over many batches, written as %s", async (format) => {
  const gaps = plantRows((row) => (row % 100 === 50 ? { heat: "NaN" } : {}));
  const summary = await json(
    "score",
    save("many.csv", Array(9).fill(gaps).flat()),
    "-m",
    "model",
    "-o",
    `counted.${format}`,
  );
  const flaggedRows = (await rowsIn(`counted.${format}`)).filter((row) => row.isAnomaly).length;
  expect(flaggedRows).toBeGreaterThanOrEqual(27);
  expect(summary).toMatchObject({ rows: 5400, flaggedRows, unscoredRows: 54 });
});

test("guards formulas in CSV unless told not to", async () => {
  const args = [
    "score",
    save(
      "notes.csv",
      plantRows(() => ({ note: "=1+1" })),
    ),
    "--model",
    "model",
    "--out",
    "-",
  ];
  const guarded = await succeed(...args);
  expect(guarded.stdout).toMatch(/,"?'=1\+1"?,/);
  expect(guarded.stderr).toContain("--no-escape-formulas");
  expect((await succeed(...args, "--no-escape-formulas")).stdout).toContain(",=1+1,");
});

test("fails if no row gets a score, and still writes each row's error", async () => {
  const dead = save(
    "dead.csv",
    plantRows(() => ({ heat: "" })),
  );
  const { code, stdout, stderr } = await run(
    "score",
    dead,
    "--model",
    "model",
    "--out",
    "dead.parquet",
    "--json",
    "-q",
  );
  expect([code, JSON.parse(stdout).unscoredRows]).toEqual([1, 600]);
  expect(stderr).toMatch(/^error: No row could be scored\. No score for 600 rows with a missing value/);
  expect((await rowsIn("dead.parquet")).map((row) => row.error)).toEqual(Array(600).fill("Missing value in heat"));
});

test("a period without rows is no failure", async () => {
  const { stdout, stderr } = await succeed("score", plant, "--model", "model", "--out", "-", "--start", "2030-01-01");
  expect(stdout.trimEnd().split("\n")).toHaveLength(1);
  expect(stderr).toContain("No row lies within --start 2030-01-01");
});

test("scores by a pipeline from code, whose own stage --import registers", async () => {
  const imports = `import * as errant from "${pathToFileURL(join(ROOT, "dist/index.js"))}";`;
  writeFileSync(
    path("stage.mjs"),
    `${imports}
    export class Gap extends errant.Transformer {
      apply(df) { return df.withColumn("gap", errant.col("flow").minus(errant.col("heat"))); }
    }
    errant.registerStage(Gap);`,
  );
  writeFileSync(
    path("train.mjs"),
    `${imports}
    import { Gap } from "./stage.mjs";
    const df = errant.read.csv("plant.csv");
    const stages = [new Gap(), new errant.VectorAssembler({ inputCols: ["gap"] }), new errant.IsolationForest()];
    const model = await new errant.Pipeline({ stages }).fit(df);
    await model.save("custom");
    await model.transform(df).select("outlierScore").write.parquet("expected.parquet");`,
  );
  expect(await startNode(["train.mjs"], { cwd: path() }).finished).toMatchObject({ code: 0 });
  const args = ["score", plant, "--model", "custom", "--out", "custom.parquet"];
  expect(await run(...args)).toMatchObject({ code: 1, stderr: expect.stringMatching(/"Gap".*--import/) });
  const { stderr } = await succeed(...args, "--import", "stage.mjs");
  expect(stderr).toContain("Nothing will be flagged");
  const expected = (await rowsIn("expected.parquet")).map((row) => ({ score: row.outlierScore, isAnomaly: false }));
  expect(await rowsIn("custom.parquet")).toMatchObject(expected);
});

describeWithData("LinkedIn's saved forest", () => {
  const args = ["score", dataPath("linkedin/mammography.csv"), "--model", dataPath("linkedin/mammographyModel")];

  test("flags the published 260 rows", async () => {
    const summary = await json(...args, "--columns", "_c0,_c1,_c2,_c3,_c4,_c5", "--out", "mammography.parquet");
    expect(summary).toEqual({ threshold: 0.5981125001119186, rows: 11_183, flaggedRows: 260, unscoredRows: 0 });
  });

  test("asks for --columns", async () => {
    expect(await run(...args, "--out", "-")).toMatchObject({ code: 2, stderr: expect.stringContaining("--columns") });
  });
});
