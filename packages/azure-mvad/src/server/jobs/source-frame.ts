// A OneTable or MultiTable source as one frame.
import { createReadStream } from "node:fs";
import { text } from "node:stream/consumers";
import { type DataFrame, describeValue, type Engine, matchName, numbersOf } from "@errant/core";
import { makeData, RecordBatch, TimestampMicrosecond } from "apache-arrow";
import { doubleColumn } from "../../arrow-columns.ts";
import { rowsPerBlock, timesOf } from "../../multivariate/series-blocks.ts";
import { seriesColumns } from "../../multivariate/series-columns.ts";
import { refusal } from "../failures.ts";
import { mergeVariables, type Readings } from "../merge-variables.ts";
import type { FetchedFile } from "./fetch-source.ts";
import type { Task } from "./tasks.ts";

export const TIMESTAMP = "timestamp";

const HEADER_BYTES = 2 ** 16;

function joined(parts: readonly Float64Array[]): Float64Array {
  const whole = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

async function readVariable(engine: Engine, { path }: FetchedFile): Promise<Readings> {
  const df = engine.read.csv(path, { header: true });
  const names = { timestampCol: TIMESTAMP, inputCols: ["value"], groupByCols: [], segmentCol: undefined };
  const columns = seriesColumns(await df.schema(), names, path);
  const [times, values]: Float64Array[][] = [[], []];
  for await (const series of df.filter(columns.orderBy.isNotNull()).series(columns)) {
    for await (const batch of series.batches) {
      times.push(timesOf(batch));
      values.push(numbersOf(batch, 1).slice());
    }
  }
  return { times: joined(times), values: joined(values) };
}

function* mergedBatches(names: readonly string[], variables: readonly Readings[]): Generator<RecordBatch> {
  const size = rowsPerBlock(names.length);
  const row = new Float64Array(names.length);
  const merged = mergeVariables(variables, row);
  for (let length = size; length === size;) {
    const microseconds = new BigInt64Array(size);
    const columns = names.map(() => new Float64Array(size));
    for (length = 0; length < size; length++) {
      const next = merged.next();
      if (next.done) break;
      microseconds[length] = BigInt(Math.round(next.value * 1000));
      for (let index = 0; index < row.length; index++) columns[index][length] = row[index];
    }
    const times = makeData({ type: new TimestampMicrosecond("UTC"), data: microseconds.subarray(0, length) });
    const values = names.map((name, index) => [name, doubleColumn(columns[index].subarray(0, length))] as const);
    yield new RecordBatch({ [TIMESTAMP]: times, ...Object.fromEntries(values) });
  }
}

async function multiTable(engine: Engine, given: readonly FetchedFile[]): Promise<DataFrame> {
  // One order, wherever the files lie.
  const files = given.toSorted((a, b) => a.variable.localeCompare(b.variable, "en", { numeric: true }));
  const names = files.map((file) => file.variable);
  const repeated = names.find((name, index) => name === TIMESTAMP || names.indexOf(name) < index);
  if (repeated !== undefined)
    throw refusal("DuplicatedVariables", `Two columns would be called ${describeValue(repeated)}. Rename the file.`);
  const variables: Readings[] = [];
  for (const file of files) variables.push(await readVariable(engine, file));
  return engine.fromArrow(mergedBatches(names, variables));
}

/** The reader tells repeated names apart by their position, as Spark does. The contract refuses them. */
async function checkHeader(path: string, columns: readonly string[]): Promise<void> {
  const [header] = (await text(createReadStream(path, { end: HEADER_BYTES }))).split(/[\r\n]/, 1);
  const names = header.split(",").map((cell) => cell.trim().replace(/^"|"$/g, ""));
  const repeated = names.find((name, index) => name !== "" && columns[index] === `${name}${index}`);
  if (repeated !== undefined)
    throw refusal("DuplicatedVariables", `Two columns are called ${describeValue(repeated)}. Rename one of them.`);
}

export async function sourceFrame(
  engine: Engine,
  { dataSchema, request }: Task,
  files: readonly FetchedFile[],
): Promise<DataFrame> {
  if (dataSchema === "MultiTable") return multiTable(engine, files);
  const [{ path }] = files;
  if (request.errant?.format === "parquet") return engine.read.parquet(path);
  const df = engine.read.csv(path, { header: true });
  await checkHeader(path, await df.columns());
  return df;
}

/** The columns that are none of `keys`. */
export function variablesAmong(columns: readonly string[], keys: readonly (string | null | undefined)[]): string[] {
  const taken = keys.map((key) => key && matchName(key, columns));
  return columns.filter((name) => !taken.includes(name));
}
