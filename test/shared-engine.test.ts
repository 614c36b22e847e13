// One engine, used for a long time and by many callers at once.
import { SimpleFitMultivariateAnomaly } from "@errant/azure-mvad";
import { createEngine, Pipeline } from "@errant/core";
import { IsolationForest } from "@errant/isolation-forest";
import { VectorAssembler } from "@errant/stages";
import { afterAll, expect, test } from "vitest";
import { Run } from "../packages/core/src/engine/run.ts";
import { expectFailure } from "./support/failure.ts";
import { scratchFolder } from "./support/scratch.ts";

const scratch = scratchFolder();
const engine = createEngine({ threads: 2 });
afterAll(() => engine.close());

const inputCols = ["x", "y"];
const DETECTORS = [
  new Pipeline({
    stages: [new VectorAssembler({ inputCols }), new IsolationForest({ numEstimators: 10, contamination: 0.02 })],
  }),
  new SimpleFitMultivariateAnomaly({ inputCols, slidingWindow: 28 }),
];

async function fitAndScore(round, options) {
  const rowAt = (_, row) => ({ timestamp: new Date(row * 60_000), x: Math.sin(row + round), y: Math.cos(row * row) });
  const df = engine.fromRows(Array.from({ length: 300 }, rowAt));
  const scored = (await DETECTORS[round % 2].fit(df, options)).transform(df);
  await scored.write.parquet(scratch(`${round}.parquet`), { ...options, mode: "overwrite" });
  return engine.read.parquet(scratch(`${round}.parquet`)).collect(options);
}

async function resourcesHeld() {
  const { session } = engine.fromRows([]);
  const run = new Run(session);
  const [inDatabase] = await run.rows(`SELECT (SELECT count(*) FROM duckdb_tables()) AS tables,
    (SELECT count(*) FROM duckdb_functions() WHERE function_name LIKE 'errant%') AS functions,
    (FROM duckdb_connection_count()) AS connections`);
  await run.close();
  const { runs, functions, feeds } = session;
  const sizes = [runs, functions.jobs, feeds.feeds, feeds.pumps].map(({ size }) => size);
  return { ...inDatabase, sizes, exitListeners: process.listenerCount("exit") };
}

test("fits and scores leave nothing behind in the engine", async () => {
  for (const round of [0, 1]) await fitAndScore(round);
  const before = await resourcesHeld();
  for (let round = 0; round < 10; round++) await fitAndScore(round);
  expect(await resourcesHeld()).toEqual({ ...before, sizes: [0, 0, 0, 0], tables: 0 });
});

test("actions at once give what they give in turn, while others fail or are cancelled", async () => {
  const rounds = Array.from({ length: 8 }, (_, round) => round);
  const inTurn = [];
  for (const round of rounds) inTurn.push(await fitAndScore(round));
  const before = await resourcesHeld();
  const upsets = rounds.flatMap((round) => {
    const controller = new AbortController();
    const through = (compute) =>
      engine
        .fromRows([{ x: round }])
        .mapBatches({ reads: ["x"], adds: { y: "double" } }, compute)
        .filter("y > 0");
    const stalls = async () => (controller.abort(), new Promise(() => {}));
    return [
      expectFailure(through(() => JSON.parse("{")).count(), "FUNCTION_FAILED"),
      expectFailure(through(stalls).count({ signal: controller.signal }), "ABORTED"),
    ];
  });
  const [atOnce] = await Promise.all([Promise.all(rounds.map((round) => fitAndScore(round))), ...upsets]);
  expect(atOnce).toEqual(inTurn);
  // The failing step has a new type of result, and each type takes one function.
  expect(await resourcesHeld()).toEqual({ ...before, functions: before.functions + 1 });
});
