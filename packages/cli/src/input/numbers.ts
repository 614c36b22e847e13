// How a feature column becomes numbers, and which of its rows have none.
import {
  col,
  type Column,
  concatWs,
  ErrantError,
  fail,
  isNumeric,
  isTemporal,
  lit,
  or,
  typeName,
  typeOf,
  when,
} from "@errant/core";
import { DataType, type Field } from "apache-arrow";

export function isText(field: Field): boolean {
  return DataType.isUtf8(typeOf(field));
}

export function checkFeatureType(field: Field): void {
  const type = typeOf(field);
  if (!isTemporal(type) && !DataType.isTime(type) && !DataType.isStruct(type) && !DataType.isBinary(type)) return;
  const problem = `Column "${field.name}" is of type ${typeName(type)}, and a detector needs numbers`;
  throw new ErrantError("WRONG_TYPE", `${problem}. Name only numeric columns in --columns.`);
}

/** Reads a text column as numbers. Other text fails the action. */
export function textAsNumber({ name }: Field): Column {
  const number = col(name).tryCast("double");
  const advice = "Correct it, or fit without the column by --exclude or --columns.";
  const failure = fail("BAD_VALUE", `Column "${name}" holds "`, col(name), `", which is not a number. ${advice}`);
  return when(col(name).isNotNull().and(number.isNull()), failure).otherwise(number);
}

export function isMissing(field: Field): Column {
  const value = isText(field) ? textAsNumber(field) : col(field.name);
  return isText(field) || DataType.isFloat(typeOf(field)) ? value.isNull().or(value.isNaN()) : value.isNull();
}

/** True for every row with a missing value, and hardly any other. One sum costs less than a test of each column. */
export function mayLackValue(fields: readonly Field[]): Column {
  const numbers = fields.filter((field) => isNumeric(typeOf(field))).map(({ name }) => col(name).cast("double"));
  const others = fields.filter((field) => !isNumeric(typeOf(field))).map(isMissing);
  if (numbers.length === 0) return or(...others);
  const sum = sumOf(numbers);
  return or(sum.isNull(), sum.isNaN(), ...others);
}

/** The positions of a row's missing or infinite values, such as "0,2", or null. Most rows cost only a sum. */
export function lackingPositions(fields: readonly Field[]): Column {
  const numbers = fields.map(({ name }) => col(name).tryCast("double"));
  // An infinity times zero is NaN.
  const isLacking = (number: Column): Column => number.isNull().or(number.multiply(0).isNaN());
  const positions = numbers.map((number, position) => when(isLacking(number), lit(String(position))));
  return when(isLacking(sumOf(numbers)), concatWs(",", ...positions));
}

/** Adds by halves, so that the expression stays shallow for thousands of columns. */
function sumOf(terms: readonly Column[]): Column {
  const half = terms.length >> 1;
  return half === 0 ? terms[0] : sumOf(terms.slice(0, half)).plus(sumOf(terms.slice(half)));
}
