// Runs the same expressions in Errant and in PySpark 4, and compares names, types and values.
import { spawnSync } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import * as errant from "@errant/core";
import { beforeAll, describe, expect, test } from "vitest";
import { runPython } from "../../bench/python.ts";
import { scratchFolder } from "../support/scratch.ts";
import { CASES, FAILURES, TIME_CASES } from "./spark-cases.ts";
import { TABLES } from "./spark-tables.ts";

interface Case {
  readonly source: string;
  readonly timeZone: string;
}

interface Outcome {
  readonly columns?: [name: string, type: string][];
  readonly rows?: unknown[][];
  readonly error?: string;
}

const inZone = (timeZone: string, sources: string[]): Case[] => sources.map((source) => ({ source, timeZone }));
const successes = [...inZone("UTC", CASES), ...inZone("Europe/Berlin", TIME_CASES)];
const failures = inZone("UTC", Object.keys(FAILURES));
const scratch = scratchFolder();
const inSpark = new Map<Case, Outcome>();

function checkJava(): void {
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin/java") : "java";
  const { stderr } = spawnSync(java, ["-version"], { encoding: "utf8" });
  if (Number(/version "(\d+)/.exec(stderr ?? "")?.[1]) >= 17) return;
  throw new Error("PySpark 4 needs Java 17 or 21, which was not found. Install one, or point JAVA_HOME at it.");
}

/** Values as the Python side prints them. */
function plain(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === "bigint") return Number(value);
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, plain(item)]));
}

/** Spark promises no order, and the last digits of a fraction depend on the order of its sums. */
function comparable(rows: unknown[][] = []): string[] {
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === "number" && !Number.isSafeInteger(value) ? Number(value.toPrecision(13)) : value;
  return rows.map((row) => JSON.stringify(row, rounded)).sort();
}

async function inErrant({ source, timeZone }: Case): Promise<Outcome> {
  const engine = errant.createEngine({ timeZone });
  try {
    const tables = Object.keys(TABLES).map((name) => [name, engine.read.parquet(scratch(`${name}.parquet`))]);
    const names = { ...errant, ...Object.fromEntries(tables) };
    const frame: errant.DataFrame = new Function(...Object.keys(names), `return ${source}`)(...Object.values(names));
    const { fields } = await frame.schema();
    return {
      columns: fields.map(({ name, type }) => [name, errant.typeName(type).replace(/\blong\b/g, "bigint")]),
      rows: (await frame.collect()).map((row) => fields.map(({ name }) => plain(row[name]))),
    };
  } finally {
    await engine.close();
  }
}

beforeAll(async () => {
  checkJava();
  for (const [name, table] of Object.entries(TABLES)) await table.write.parquet(scratch(`${name}.parquet`));
  const cases = [...successes, ...failures];
  await writeFile(scratch("cases.json"), JSON.stringify(cases));
  const script = join(import.meta.dirname, "spark_cases.py");
  const outcomes = await runPython<Outcome[]>({ requirements: ["pyspark==4.0.1"], script, args: [scratch()] });
  cases.forEach((each, index) => inSpark.set(each, outcomes[index]));
}, 1_800_000);

describe("gives what Spark gives", () => {
  test.each(successes)("%# in $timeZone: $source", async (each) => {
    const expected = inSpark.get(each);
    expect(expected?.error).toBeUndefined();
    const { columns, rows } = await inErrant(each);
    expect.soft(columns).toEqual(expected?.columns);
    expect(comparable(rows)).toEqual(comparable(expected?.rows));
  });
});

describe("fails where Spark fails", () => {
  test.each(failures)("$source", async (each) => {
    expect(inSpark.get(each)?.error).toContain(FAILURES[each.source]);
    await expect(inErrant(each)).rejects.toBeInstanceOf(errant.ErrantError);
  });
});
