// What the stages ask of a frame.
import * as core from "@errant/core";
import { col, type Column, ErrantError, requireColumn, typeName, typeOf, when } from "@errant/core";
import { DataType, type Field, type Schema } from "apache-arrow";
import { TIME_FORMS } from "../time.ts";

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
