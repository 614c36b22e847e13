// Scores on Spark 4, with executors in processes of their own, and compares every row with one machine's.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import * as errant from "../../src/index.ts";
import { scratchFolder } from "../support/scratch.ts";
import { QUICK_START, runSpark, SPARK_4 } from "../support/spark.ts";
import { fleet, frameOf, readings, SENSORS, START, untidy } from "./spark-cluster/plant.ts";

interface Case {
  readonly model: string;
  readonly input: string;
  readonly partitions: number;
  readonly params?: Record<string, unknown>;
  /** Node is killed once it has sent some results with this column. */
  readonly killAt?: string;
}

const LONG = 40_000;
const CASES: Record<string, Case> = {
  "a forest in 1 partition": { model: "forest", input: "long", partitions: 1 },
  "a forest in 3 partitions": { model: "forest", input: "long", partitions: 3 },
  "a forest whose Node is killed": { model: "forest", input: "long", partitions: 2, killAt: "outlierScore" },
  "a forest that skips incomplete rows": { model: "forest", input: "untidy", partitions: 2 },
  "a series in 1 range": { model: "series", input: "untidy", partitions: 1 },
  "a series in 11 ranges": { model: "series", input: "untidy", partitions: 11 },
  "a series whose Node is killed": { model: "series", input: "long", partitions: 2, killAt: "isAnomaly" },
  "a series with Inner alignment": { model: "series", input: "untidy", partitions: 5, params: { alignMode: "Inner" } },
  "a series in segments, from a start time": {
    model: "series",
    input: "untidy",
    partitions: 5,
    params: { segmentCol: "shift", fillNAMethod: "Subsequent", startTime: "2024-05-02T03:00:00" },
  },
  "a fleet in 1 partition": { model: "fleet", input: "fleet", partitions: 1 },
  "a fleet whose Node is killed": { model: "fleet", input: "fleet", partitions: 7, killAt: "isAnomaly" },
  "lags of one series, then a forest": { model: "lags", input: "long", partitions: 3 },
  "a fleet's incidents": { model: "incidents", input: "fleet", partitions: 3 },
};

const scratch = scratchFolder();
const outOf = (name: string): string => scratch(`out-${Object.keys(CASES).indexOf(name)}`);
let seen: { crash: string; countAfterAbandoning: number };

async function saveModels(): Promise<void> {
  const [one, many] = [frameOf(readings(1000)), frameOf(fleet(1000))];
  const pipeline = (...stages: (errant.Transformer | errant.Estimator)[]) => new errant.Pipeline({ stages });
  const forestOn = (inputCols: string[]) => [
    new errant.VectorAssembler({ inputCols, handleInvalid: "skip" }),
    new errant.IsolationForest({ contamination: 0.02 }),
  ];
  const detector = new errant.SimpleFitMultivariateAnomaly({ inputCols: SENSORS, slidingWindow: 60 });
  const byPump = await detector.fit(many, { groupByCols: ["pump"] });
  const events = new errant.AnomalyEvents({ groupByCols: ["pump"], timestampCol: "timestamp" });
  const lags = new errant.LagFeatures({ inputCols: ["flow"], lags: [1, 700] });
  const models = {
    forest: await pipeline(...forestOn(SENSORS)).fit(one),
    series: await detector.fit(one, { endTime: new Date(START + 900 * 60_000) }),
    fleet: byPump,
    incidents: await pipeline(byPump, events).fit(many),
    lags: await pipeline(lags, ...forestOn(["flow", "flow_lag_1", "flow_lag_700"])).fit(one),
  };
  for (const [name, model] of Object.entries(models)) await model.save(scratch(name));
}

beforeAll(async () => {
  await saveModels();
  const inputs = { long: readings(LONG), untidy: untidy(readings(6000)), fleet: fleet(2100) };
  for (const [name, rows] of Object.entries(inputs)) await frameOf(rows).write.parquet(scratch(`${name}.parquet`));
  const cases = Object.entries(CASES).map(([name, { model, input, ...rest }]) => ({
    ...rest,
    model: scratch(model),
    input: scratch(`${input}.parquet`),
    out: outOf(name),
  }));
  writeFileSync(scratch("cases.json"), JSON.stringify(cases));
  mkdirSync(scratch("temp"));
  seen = await runSpark({
    requirements: SPARK_4,
    script: join(import.meta.dirname, "spark-cluster/score_cases.py"),
    folder: scratch(),
    master: "local-cluster[2,1,1024]",
    settings: { ...QUICK_START, "spark.sql.shuffle.partitions": "2", "spark.task.maxFailures": "2" },
    env: {
      ERRANT_IMPORT: join(import.meta.dirname, "spark-cluster/tripwire.js"),
      TRIPWIRE_FOLDER: scratch(),
      TMPDIR: scratch("temp"),
    },
  });
});

const fromSpark = (name: string): errant.DataFrame => errant.read.parquet(join(outOf(name), "*.parquet"));

/** As sorted text, which is far quicker to compare than objects. */
async function linesOf(df: errant.DataFrame): Promise<string[]> {
  return (await df.collect()).map((row) => JSON.stringify(row)).sort();
}

test.each(Object.entries(CASES))("%s gives one machine's rows", async (name, { model, input, params }) => {
  const local = (await errant.load(scratch(model))).transform(errant.read.parquet(scratch(`${input}.parquet`)), params);
  const [expected, actual] = [await linesOf(local), await linesOf(fromSpark(name).drop("task"))];
  expect(expected.some((line) => /"isAnomaly":true|"predictedLabel":1|"kind":"incident"/.test(line))).toBe(true);
  expect(actual.length).toBe(expected.length);
  const differs = actual.findIndex((line, row) => line !== expected[row]);
  expect(actual[differs]).toBe(expected[differs]);
});

test("each time range has a task of its own", async () => {
  expect(await fromSpark("a series in 11 ranges").select("task").distinct().count()).toBe(11);
});

test("a Node process was killed in each case that says so", () => {
  const killed = readdirSync(scratch()).filter((name) => name.startsWith("killed-"));
  expect(killed).toHaveLength(Object.values(CASES).filter((each) => each.killAt).length);
});

test("a Node process that always dies fails the job with its own words", () => {
  expect(seen.crash).toMatch(/Node process exited with status 7\. It said:\s+The tripwire's last words/);
});

test("a task that Spark abandons leaves no rows for the next", () => {
  expect(seen.countAfterAbandoning).toBe(LONG);
});

test("Node processes are reused, and none is left, nor its files", async () => {
  const pids = readFileSync(scratch("pids"), "utf8").trim().split("\n").map(Number);
  const taskCount = Object.values(CASES).reduce((sum, each) => sum + each.partitions, 0);
  expect(pids.length).toBeLessThan(taskCount / 2);
  const isRunning = (pid: number): boolean => {
    const { stdout } = spawnSync("ps", ["-o", "args=", "-p", String(pid)], { encoding: "utf8" });
    return stdout.includes("spark-worker.js");
  };
  await vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), 20_000);
  expect(readdirSync(scratch("temp")).filter((name) => name.startsWith("errant"))).toEqual([]);
});
