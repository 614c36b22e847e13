// Scored Parquet files that Errant puts together itself, as other programs read them.
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { duck } from "../../packages/core/test/support/duckdb.ts";
import { codecOf } from "../../packages/core/test/support/parquet.ts";
import { createEngine, IsolationForest, Pipeline, VectorAssembler } from "../../src/index.ts";
import { scratchFolder } from "../support/scratch.ts";
import { QUICK_START, runSpark, SPARK_3 } from "../support/spark.ts";

const ROWS = 260_000;
const scratch = scratchFolder();
let flagged;
let seen;

beforeAll(async () => {
  // The first row group is calm, so that its pages hold no contribution.
  const sensors = [1, 2, 3].map((k) => `CASE WHEN i < 122880 THEN 0 ELSE tan(i * ${k}) END AS "°${k}"`);
  await duck(`COPY (SELECT i, ${sensors.join(", ")} FROM range(${ROWS}) t(i)) TO '${scratch("in.parquet")}'`);
  const engine = createEngine({ threads: 2 });
  const df = engine.read.parquet(scratch("in.parquet"));
  const forest = new IsolationForest({ contamination: 0.02, contributionsCol: "why" });
  const model = await new Pipeline({ stages: [new VectorAssembler({ inputCols: ["°1", "°2", "°3"] }), forest] }).fit(
    df,
  );
  await model.transform(df).write.parquet(scratch("copied.parquet"));
  await model.transform(df).write.parquet(scratch("plain.parquet"), { compression: "snappy" });
  await engine.close();
  [{ flagged }] = await duck(`SELECT sum(predictedLabel) AS flagged FROM '${scratch("plain.parquet")}'`);
  seen = await runSpark({
    requirements: SPARK_3,
    script: join(import.meta.dirname, "copied_pages.py"),
    folder: scratch(),
    // Splits smaller than a row group show whether each is read exactly once.
    settings: { ...QUICK_START, "spark.sql.files.maxPartitionBytes": "1m", "spark.sql.shuffle.partitions": "2" },
  });
});

test.each(["pyarrow", "Spark", "Spark, row by row"])("%s reads what it reads in DuckDB's file", async (reader) => {
  expect(await codecOf(scratch("copied.parquet"), "why")).toEqual(["UNCOMPRESSED"]);
  expect(flagged).toBeGreaterThan(ROWS / 100);
  expect(seen[reader]).toEqual({ rows: ROWS, explained: flagged, isEqual: true });
});
