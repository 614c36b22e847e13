// Follows docs/spark.md: installs the package with pip, and runs the scoring job and the example with spark-submit.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { pythonWith } from "../../bench/python.ts";
import * as errant from "../../src/index.ts";
import { ROOT } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";
import { QUICK_START, SPARK_4, sparkSubmit } from "../support/spark.ts";
import { frameOf, readings, SENSORS } from "./spark-cluster/plant.ts";

const scratch = scratchFolder();
const rows = frameOf(readings(2000));
let model: errant.PipelineModel;
let env: NodeJS.ProcessEnv;

beforeAll(async () => {
  const python = await pythonWith(SPARK_4);
  // pip builds in the folder that it is given.
  cpSync(join(ROOT, "spark"), scratch("clone"), { recursive: true });
  execFileSync(python, ["-m", "pip", "install", "--quiet", "--no-deps", "--target", scratch("site"), scratch("clone")]);
  // As npm links a command.
  mkdirSync(scratch("bin"));
  symlinkSync(join(ROOT, "dist/cli.js"), scratch("bin/errant"));
  const PATH = [scratch("bin"), dirname(python), dirname(process.execPath), process.env.PATH].join(delimiter);
  env = { PATH, PYTHONPATH: scratch("site"), ERRANT_SPARK_WORKER: undefined };

  const stages = [new errant.VectorAssembler({ inputCols: SENSORS }), new errant.IsolationForest()];
  model = await new errant.Pipeline({ stages }).fit(rows);
  await model.save(scratch("model"));
  mkdirSync(scratch("data/in"), { recursive: true });
  await rows.write.parquet(scratch("data/in/rows.parquet"));
});

function submit(script: string, ...args: string[]): Promise<string> {
  const settings = { ...QUICK_START, "spark.sql.shuffle.partitions": "2" };
  return sparkSubmit({ requirements: SPARK_4, script: join(ROOT, script), args, folder: scratch(), settings, env });
}

test("score.py writes one machine's rows, without the feature vector", async () => {
  const flags = ["--model", "model", "--input", "data/in", "--out", "out", "--param", "outlierScoreThreshold=0.6"];
  await submit("spark/score.py", ...flags, "--mode", "overwrite");
  model.stages[1].set("outlierScoreThreshold", 0.6);
  const expected = await model.transform(rows).drop("features").collect();
  expect(expected.some((row) => row.predictedLabel === 1)).toBe(true);
  expect(await errant.read.parquet(scratch("out/*.parquet")).orderBy("id").collect()).toEqual(expected);
});

test("score.py does not overwrite its input", async () => {
  const job = submit(
    "spark/score.py",
    "--model",
    "model",
    "--input",
    "data/in",
    "--out",
    "data",
    "--mode",
    "overwrite",
  );
  await expect(job).rejects.toThrow(/score\.py: --out holds the input/);
  expect(await errant.read.parquet(scratch("data/in")).count()).toBe(2000);
});

describe("with tables, on Spark 4", () => {
  let seen: Record<string, unknown>;
  beforeAll(async () => {
    const printed = await submit("test/interop/spark-cluster/table_cases.py", join(ROOT, "spark/score.py"));
    seen = JSON.parse(printed.trimEnd().split("\n").at(-1) ?? "") as typeof seen;
  });

  test("score.py reads and writes them in the metastore, which outlives the job", async () => {
    expect(seen).toMatchObject({ catalog: "hive", written: ["done", "done"] });
    const expected = await (await errant.load(scratch("model"))).transform(rows).drop("features").collect();
    expect(await errant.read.parquet(scratch("spark-warehouse/scored")).orderBy("id").collect()).toEqual(expected);
  });

  test("score.py does not overwrite its input, whether a name or a path gives it", async () => {
    expect(seen.refused).toEqual(Array(3).fill(expect.stringMatching(/^score\.py: --out(-table)? holds the input/)));
    expect(await errant.read.parquet(scratch("spark-warehouse/readings")).count()).toBe(2000);
  });

  test("a pipeline that Spark 4 saved gives Spark's results here", async () => {
    const valuesOf = async (df: errant.DataFrame): Promise<number[]> =>
      (await df.orderBy("id").collect()).flatMap((row) => row.scaled as number[]);
    const theirs = await valuesOf(errant.read.parquet(scratch("scaled")));
    expect(theirs).toHaveLength(4000);
    expect(await valuesOf((await errant.load(scratch("scaler"))).transform(rows))).toEqual(
      theirs.map((value): unknown => expect.closeTo(value, 12)),
    );
  });
});

test("the example finds the leak, and saves a model that loads here", async () => {
  const printed = await submit("examples/spark_fleet.py", "pumps");
  expect(printed).toMatch(
    /^The forest flags 19 of 4500 rows\.\nPump 1: \d+ flagged rows, most to blame pressure\.\n$/m,
  );
  const { stages } = await errant.load<errant.PipelineModel>(scratch("pumps"));
  expect((stages[0] as errant.SimpleDetectMultivariateAnomaly).training.groups).toHaveLength(3);
});
