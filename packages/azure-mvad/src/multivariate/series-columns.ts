// What the stages ask of a frame, and how its batches reach the aligner.
import * as core from "@errant/core";
import { col, type Column, ErrantError, requireColumn, typeName, typeOf, when } from "@errant/core";
import { DataType, type Field, type RecordBatch, type Schema } from "apache-arrow";
import { fromSeconds, TIME_FORMS } from "../time.ts";
import { type AlignedRows, Aligner, type AlignRules } from "./aligner.ts";
import { type Block, historyAfter, NO_HISTORY, toBlock } from "./block.ts";

export interface SeriesNames {
  readonly timestampCol: string;
  readonly inputCols: readonly string[];
  readonly groupByCols: readonly string[];
  readonly segmentCol: string | undefined;
}

export interface SeriesColumns {
  readonly groupBy: Column[];
  readonly orderBy: Column;
  /** Seconds since 1970, each sensor, and then the segment if there is one. */
  readonly reads: Column[];
}

function wrongType(column: Field, role: string, advice: string, stage: string): ErrantError {
  const problem = `the ${role} "${column.name}" is of type ${typeName(typeOf(column))}`;
  return new ErrantError("WRONG_TYPE", `${stage}: ${problem}. ${advice}`);
}

function timeColumn(column: Field, stage: string): Column {
  core.timeRules.refusePartOfTime(column, stage);
  const [given, type] = [col(column.name), typeOf(column)];
  if (core.isTemporal(type)) return given.cast("timestamp");
  const isText = DataType.isUtf8(type);
  if (!isText && !core.isNumeric(type))
    throw wrongType(column, "timestamp column", "Set timestampCol to a column of times.", stage);
  const time = core.timeRules.readTimes(given, isText);
  const advice = isText
    ? `is not ${TIME_FORMS}. Correct it, or convert the column to a timestamp first.`
    : core.timeRules.NUMBER_ADVICE;
  const failure = core.fail("BAD_VALUE", `${stage}: column "${column.name}" holds "`, given, `", which ${advice}`);
  return core.coalesce(time, when(isText ? given.neq("") : given.isNotNull(), failure));
}

function sensorColumn(column: Field, stage: string): Column {
  const [given, type] = [col(column.name), typeOf(column)];
  if (DataType.isUtf8(type)) return when(given.neq(""), given.cast("double"));
  if (core.isNumeric(type) || DataType.isBool(type)) return given.cast("double");
  throw wrongType(column, "sensor", "List only numbers, booleans and numeric text as sensors.", stage);
}

function keyColumn(column: Field, stage: string): Column {
  const type = typeOf(column);
  if (core.isNumeric(type) || core.isTemporal(type) || DataType.isUtf8(type) || DataType.isBool(type))
    return col(column.name);
  throw wrongType(column, "group column", "Group by text, numbers, booleans or times.", stage);
}

function segmentColumn(column: Field): Column {
  // Segments are told apart with Object.is, which needs plain values.
  return core.isNumeric(typeOf(column)) ? col(column.name) : col(column.name).cast("string");
}

/** The names as the frame spells them. */
export function spelledAsIn(schema: Schema, names: SeriesNames, stage: string): SeriesNames {
  const spelled = (name: string): string => requireColumn(schema, name, stage).name;
  return {
    timestampCol: spelled(names.timestampCol),
    inputCols: names.inputCols.map(spelled),
    groupByCols: names.groupByCols.map(spelled),
    segmentCol: names.segmentCol === undefined ? undefined : spelled(names.segmentCol),
  };
}

/** Checks the columns, and gives the arguments for `series` and `scanSeries`. */
export function seriesColumns(schema: Schema, names: SeriesNames, stage: string): SeriesColumns {
  const find = (name: string): Field => requireColumn(schema, name, stage);
  const orderBy = timeColumn(find(names.timestampCol), stage);
  const reads = [
    orderBy.tryCast("double"),
    ...names.inputCols.map((name) => sensorColumn(find(name), stage)),
    ...(names.segmentCol === undefined ? [] : [segmentColumn(find(names.segmentCol))]),
  ];
  return {
    groupBy: names.groupByCols.map((name, index) => keyColumn(find(name), stage).alias(`key${index}`)),
    orderBy,
    reads: reads.map((column, index) => column.alias(`read${index}`)),
  };
}

export function timesOf(batch: RecordBatch): Float64Array {
  return core.numbersOf(batch, 0).map(fromSeconds);
}

/** Aligns a series, and gives what is ready after every `rowsAtOnce` input rows, however they were batched. */
export async function* alignedRowsOf(
  batches: AsyncIterable<RecordBatch>,
  rules: AlignRules,
  rowsAtOnce: number,
): AsyncGenerator<AlignedRows> {
  const aligner = new Aligner(rules);
  let pushed = 0;
  for await (const batch of batches) {
    const pushRows = rowPusher(batch, aligner, rules.width);
    for (let start = 0; start < batch.numRows;) {
      const count = Math.min(batch.numRows - start, rowsAtOnce - pushed);
      pushRows(start, start + count);
      start += count;
      pushed = (pushed + count) % rowsAtOnce;
      const ready = pushed === 0 ? aligner.take() : undefined;
      if (ready?.times.length) yield ready;
    }
  }
  yield aligner.finish();
}

function rowPusher(batch: RecordBatch, aligner: Aligner, width: number): (start: number, end: number) => void {
  const times = timesOf(batch);
  const sensors = Array.from({ length: width }, (_, sensor) => core.numbersOf(batch, 1 + sensor));
  const segments = batch.numCols > 1 + width ? core.columnValues(batch, 1 + width) : undefined;
  const readings = new Float64Array(width);
  return (start, end) => {
    for (let row = start; row < end; row++) {
      for (let sensor = 0; sensor < width; sensor++) readings[sensor] = sensors[sensor][row];
      aligner.push(times[row], readings, segments ? segments[row] : null);
    }
  };
}

/** Cuts a series into blocks that each begin with their history. */
export async function* blocksOf(
  batches: AsyncIterable<RecordBatch>,
  rules: AlignRules & { readonly window: number },
  rowsAtOnce: number,
): AsyncGenerator<Block> {
  let history = NO_HISTORY;
  for await (const rows of alignedRowsOf(batches, rules, rowsAtOnce)) {
    const block = toBlock(history, rows, rules.width);
    history = historyAfter(block, rules.window);
    yield block;
  }
}

/** A block size for work that the engine does not cut. */
export function rowsPerBlock(width: number): number {
  return Math.ceil(250_000 / width);
}
