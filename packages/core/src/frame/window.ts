import { checkArgument } from "../errors.ts";
import { columnExpression, type Columns } from "./column.ts";
import type { WindowDefinition, WindowFrame } from "./expression.ts";

/** Which rows a window function sees from each row. Every method gives a new one. */
export class WindowSpec {
  /** @internal */
  readonly definition: WindowDefinition;

  /** @internal */
  constructor(definition: WindowDefinition) {
    this.definition = Object.freeze(definition);
  }

  partitionBy(...columns: Columns): WindowSpec {
    return new WindowSpec({ ...this.definition, partitionBy: columns.flat().map(columnExpression) });
  }

  /** Ties go by input order. Without a frame, aggregates see all rows up to the current one, and its ties. */
  orderBy(...columns: Columns): WindowSpec {
    return new WindowSpec({ ...this.definition, orderBy: columns.flat().map(columnExpression) });
  }

  /** Rows counted from the current one, both ends included: -2 to 0 is this row and the two before it. */
  rowsBetween(start: number, end: number): WindowSpec {
    return this.between({ unit: "rows", start, end });
  }

  /** Rows whose orderBy value is this far from the current row's, both ends included. */
  rangeBetween(start: number, end: number): WindowSpec {
    return this.between({ unit: "range", start, end });
  }

  private between(frame: WindowFrame): WindowSpec {
    const { unit, start, end } = frame;
    const isBound = (bound: number): boolean =>
      Math.abs(bound) === Infinity || (unit === "rows" ? Number.isSafeInteger(bound) : Number.isFinite(bound));
    const isValid = isBound(start) && isBound(end) && start <= end && start < Infinity && end > -Infinity;
    const expects = `two ${unit === "rows" ? "whole " : ""}numbers, the lower one first`;
    checkArgument(isValid, `${unit}Between's start and end`, expects, [start, end]);
    return new WindowSpec({ ...this.definition, frame });
  }
}

const ALL_ROWS = new WindowSpec({ partitionBy: [], orderBy: [] });

/** Where a window begins: `Window.partitionBy("sensor").orderBy("time").rowsBetween(-9, 0)`. */
export const Window = Object.freeze({
  unboundedPreceding: -Infinity,
  currentRow: 0,
  unboundedFollowing: Infinity,
  partitionBy: (...columns: Columns): WindowSpec => ALL_ROWS.partitionBy(...columns),
  orderBy: (...columns: Columns): WindowSpec => ALL_ROWS.orderBy(...columns),
  rowsBetween: (start: number, end: number): WindowSpec => ALL_ROWS.rowsBetween(start, end),
  rangeBetween: (start: number, end: number): WindowSpec => ALL_ROWS.rangeBetween(start, end),
});
