// Finds the columns that the stages are told to read, and checks their types.
import * as core from "@errant/core";
import { col, type Column, ErrantError, param, requireColumn, typeName, typeOf, when, timeRules } from "@errant/core";
import { DataType, type Field, type Schema } from "apache-arrow";

export const seriesParams = {
  timestampCol: param.column("The column of times: typed, as text, or counted since 1970.").default("timestamp"),
  groupByCols: param.columns("Columns that tell one series from another, such as a machine.", { min: 0 }).default([]),
};

export const segmentParam = param.column("A column whose value changes where the series breaks.").optional();

export const TIME_FORMS = 'a time such as "2021-01-01T00:00:00Z"';

export function wrongType(field: Field, role: string, advice: string, stage: string): ErrantError {
  const problem = `the ${role} "${field.name}" is of type ${typeName(typeOf(field))}`;
  return new ErrantError("WRONG_TYPE", `${stage}: ${problem}. ${advice}`);
}

export function isText(field: Field): boolean {
  return DataType.isUtf8(typeOf(field));
}

export function isQuantity(field: Field): boolean {
  return core.isNumeric(typeOf(field)) || DataType.isBool(typeOf(field));
}

/** A vector, or a list of numbers. */
export function holdsNumbers(field: Field): boolean {
  const type = typeOf(field);
  return (DataType.isFixedSizeList(type) || DataType.isList(type)) && core.isNumeric(typeOf(type.children[0]));
}

export function isScalar(field: Field): boolean {
  return isQuantity(field) || isText(field) || core.isTemporal(typeOf(field));
}

/** A column of times as instants, with null for what cannot be read. */
export function tryTimeOf(field: Field, stage: string): Column {
  timeRules.refusePartOfTime(field, stage);
  if (core.isTemporal(typeOf(field))) return col(field.name).cast("timestamp");
  if (!isText(field) && !core.isNumeric(typeOf(field)))
    throw wrongType(field, "timestamp column", "Set timestampCol to a column of times.", stage);
  return timeRules.readTimes(col(field.name), isText(field));
}

export function isPresent(field: Field): Column {
  const given = col(field.name);
  if (DataType.isFloat(typeOf(field))) return given.isNotNull().and(given.isNaN().not());
  return isText(field) ? given.isNotNull().and(given.neq("")) : given.isNotNull();
}

/** A column of times as instants. An empty cell is null, and an unreadable one fails the action. */
export function timeOf(field: Field, stage: string): Column {
  const time = tryTimeOf(field, stage);
  if (core.isTemporal(typeOf(field))) return time;
  const advice = isText(field)
    ? `is not ${TIME_FORMS}. Correct it, or convert the column to a timestamp first.`
    : timeRules.NUMBER_ADVICE;
  const failure = core.fail(
    "BAD_VALUE",
    `${stage}: column "${field.name}" holds "`,
    col(field.name),
    `", which ${advice}`,
  );
  return core.coalesce(time, when(isPresent(field), failure));
}

/** Numbers, booleans and numeric text as doubles. */
export function numberOf(field: Field, role: string, stage: string): Column {
  const given = col(field.name);
  if (isText(field)) return when(given.neq(""), given.cast("double"));
  if (isQuantity(field)) return given.cast("double");
  throw wrongType(field, role, "Choose a column of numbers, booleans or numeric text.", stage);
}

export function groupFields(schema: Schema, names: readonly string[], stage: string): Field[] {
  return names.map((name) => {
    const field = requireColumn(schema, name, stage);
    if (isScalar(field)) return field;
    throw wrongType(field, "group column", "Group by text, numbers, booleans or times.", stage);
  });
}

/** A segment column as text, whose values can be compared with `===` whatever its type. */
export function segmentOf(schema: Schema, name: string | undefined, stage: string): Column | undefined {
  return name === undefined ? undefined : col(requireColumn(schema, name, stage).name).cast("string");
}

/** The column that was named, or else the one called timestamp, or else the first of a time type. */
export function findTimestamp(schema: Schema, name: string | undefined, stage: string): Field | undefined {
  if (name !== undefined) return requireColumn(schema, name, stage);
  return (
    schema.fields.find((field) => field.name.trim().toLowerCase() === "timestamp") ??
    schema.fields.find((field) => core.isTemporal(typeOf(field)))
  );
}
