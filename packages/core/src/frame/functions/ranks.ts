// Functions of a row's place in its window. Each needs `.over(Window.orderBy(...))`.
import { checkArgument } from "../../errors.ts";
import { aggregate, type Column, type ColumnOrName, type ColumnOrValue } from "../column.ts";
import { col } from "./basic.ts";

/** 1, 2, 3 and so on. Ties go by input order. */
export function rowNumber(): Column {
  return aggregate("rowNumber");
}

/** Ties share a rank and leave a gap: 1, 1, 3. */
export function rank(): Column {
  return aggregate("rank");
}

/** Ties share a rank and leave no gap: 1, 1, 2. */
export function denseRank(): Column {
  return aggregate("denseRank");
}

/** The rank, scaled to run from 0 to 1. */
export function percentRank(): Column {
  return aggregate("percentRank");
}

/** The share of rows up to this one and its ties. */
export function cumeDist(): Column {
  return aggregate("cumeDist");
}

/** Which of `count` nearly equal runs of rows this row is in, from 1. */
export function ntile(count: number): Column {
  checkArgument(Number.isSafeInteger(count) && count >= 1, "ntile's count", "a whole number from 1", count);
  return aggregate("ntile", count);
}

function shifted(name: string, column: ColumnOrName, offset: number, otherwise: ColumnOrValue): Column {
  checkArgument(Number.isSafeInteger(offset), `${name}'s offset`, "a whole number", offset);
  return aggregate(name, col(column), offset, otherwise);
}

/** The value `offset` rows earlier, or `otherwise` where there is no such row. */
export function lag(column: ColumnOrName, offset = 1, otherwise: ColumnOrValue = null): Column {
  return shifted("lag", column, offset, otherwise);
}

/** The value `offset` rows later, or `otherwise` where there is no such row. */
export function lead(column: ColumnOrName, offset = 1, otherwise: ColumnOrValue = null): Column {
  return shifted("lead", column, offset, otherwise);
}
