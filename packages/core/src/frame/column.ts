import { toType, type TypeSpec } from "../arrow/types.ts";
import { checkArgument, describeValue, ErrantError } from "../errors.ts";
import { type Branch, describeExpression, type Expression, type Literal } from "./expression.ts";
import type { WindowSpec } from "./window.ts";

/** A column, or the name of one. */
export type ColumnOrName = Column | string;

/** Columns or names, one by one or in arrays. */
export type Columns = (ColumnOrName | readonly ColumnOrName[])[];

/** A column, or a constant. Text is a constant here, not a name. */
export type ColumnOrValue = Column | Literal;

function isLiteral(value: unknown): value is Literal {
  if (value instanceof Date) return !Number.isNaN(value.getTime());
  if (Array.isArray(value)) return value.every(isLiteral);
  return value === null || ["boolean", "number", "bigint", "string"].includes(typeof value);
}

export function valueExpression(value: ColumnOrValue): Expression {
  if (value instanceof Column) return value.expression;
  if (isLiteral(value)) return { kind: "literal", value };
  const allowed = "a column, number, bigint, string, boolean, Date, array or null";
  throw new ErrantError("INVALID_ARGUMENT", `Expected ${allowed}, but got ${describeValue(value)}.`);
}

export function columnExpression(column: ColumnOrName): Expression {
  if (typeof column === "string") return { kind: "column", name: column };
  if (column instanceof Column) return column.expression;
  throw new ErrantError("INVALID_ARGUMENT", `Expected a column or its name, but got ${describeValue(column)}.`);
}

/** Applies one of the engine's functions. */
export function call(name: string, ...args: ColumnOrValue[]): Column {
  return new Column({ kind: "call", name, args: args.map(valueExpression) });
}

/** Applies one of the engine's functions of many rows. */
export function aggregate(name: string, ...args: ColumnOrValue[]): Column {
  return new Column({ kind: "aggregate", name, args: args.map(valueExpression) });
}

/** A value computed for each row. Methods have Spark's names and rules, nulls included. */
export class Column {
  /** @internal */
  readonly expression: Expression;

  /** @internal */
  constructor(expression: Expression) {
    this.expression = Object.freeze(expression);
  }

  alias(name: string): Column {
    return new Column({ kind: "alias", input: this.expression, name });
  }

  as(name: string): Column {
    return this.alias(name);
  }

  /** Converts to another type. A value that does not convert fails the action. */
  cast(type: TypeSpec): Column {
    return new Column({ kind: "cast", input: this.expression, type: toType(type), lenient: false });
  }

  /** Converts to another type. A value that does not convert becomes null. */
  tryCast(type: TypeSpec): Column {
    return new Column({ kind: "cast", input: this.expression, type: toType(type), lenient: true });
  }

  getField(name: string): Column {
    return this.getItem(name);
  }

  /** An item of a list or vector, counted from 0, a map's value, or a struct's field. */
  getItem(key: string | number): Column {
    return new Column({ kind: "item", input: this.expression, key });
  }

  equalTo(other: ColumnOrValue): Column {
    return call("=", this, other);
  }

  eq(other: ColumnOrValue): Column {
    return call("=", this, other);
  }

  notEqual(other: ColumnOrValue): Column {
    return call("!=", this, other);
  }

  neq(other: ColumnOrValue): Column {
    return call("!=", this, other);
  }

  eqNullSafe(other: ColumnOrValue): Column {
    return call("<=>", this, other);
  }

  gt(other: ColumnOrValue): Column {
    return call(">", this, other);
  }

  geq(other: ColumnOrValue): Column {
    return call(">=", this, other);
  }

  lt(other: ColumnOrValue): Column {
    return call("<", this, other);
  }

  leq(other: ColumnOrValue): Column {
    return call("<=", this, other);
  }

  plus(other: ColumnOrValue): Column {
    return call("+", this, other);
  }

  minus(other: ColumnOrValue): Column {
    return call("-", this, other);
  }

  multiply(other: ColumnOrValue): Column {
    return call("*", this, other);
  }

  divide(other: ColumnOrValue): Column {
    return call("/", this, other);
  }

  mod(other: ColumnOrValue): Column {
    return call("%", this, other);
  }

  and(other: ColumnOrValue): Column {
    return call("and", this, other);
  }

  or(other: ColumnOrValue): Column {
    return call("or", this, other);
  }

  not(): Column {
    return call("not", this);
  }

  isNull(): Column {
    return call("isNull", this);
  }

  isNotNull(): Column {
    return call("isNotNull", this);
  }

  isNaN(): Column {
    return call("isNaN", this);
  }

  /** Whether the value is among these, given one by one or as an array. A null among them makes "no" null. */
  isIn(...values: (ColumnOrValue | readonly ColumnOrValue[])[]): Column {
    const list = values.flatMap((value) =>
      Array.isArray(value) ? (value as ColumnOrValue[]) : [value as ColumnOrValue],
    );
    return new Column({ kind: "call", name: "isIn", args: [this, ...list].map(valueExpression) });
  }

  /** Spark's spelling of `isIn`. */
  isin(...values: (ColumnOrValue | readonly ColumnOrValue[])[]): Column {
    return this.isIn(...values);
  }

  /** Both ends are included. */
  between(lower: ColumnOrValue, upper: ColumnOrValue): Column {
    return this.geq(lower).and(this.leq(upper));
  }

  /** In the pattern, % is any text, _ is one character, and a backslash makes the next character plain. */
  like(pattern: string): Column {
    return call("like", this, pattern);
  }

  /** Whether a regular expression matches anywhere in the text. */
  rlike(pattern: string): Column {
    checkArgument(typeof pattern === "string", "rlike's pattern", "text", pattern);
    return call("rlike", this, pattern);
  }

  contains(part: ColumnOrValue): Column {
    return call("contains", this, part);
  }

  startsWith(part: ColumnOrValue): Column {
    return call("startsWith", this, part);
  }

  endsWith(part: ColumnOrValue): Column {
    return call("endsWith", this, part);
  }

  /** Up to `count` characters from `position`, which counts from 1, or from the end if it is negative. */
  substr(position: number | Column, count: number | Column): Column {
    return call("substring", this, position, count);
  }

  /** Computes an aggregate or a rank for each row, over its window. Without one, the window is the whole frame. */
  over(window?: WindowSpec): Column {
    const input = this.expression;
    if (input.kind !== "aggregate") {
      const advice = 'Call it on the function itself, as in sum("a").over(window).plus(1).';
      throw new ErrantError(
        "INVALID_ARGUMENT",
        `over() needs an aggregate or a window function, not ${this.toString()}. ${advice}`,
      );
    }
    checkArgument(
      window === undefined || window?.definition !== undefined,
      "over's argument",
      'like Window.orderBy("time")',
      window,
    );
    return new Column({ kind: "window", input, window: window?.definition ?? { partitionBy: [], orderBy: [] } });
  }

  /** Sorts upwards, with nulls first. */
  asc(): Column {
    return this.sorted(false, true);
  }

  ascNullsLast(): Column {
    return this.sorted(false, false);
  }

  /** Sorts downwards, with nulls last. */
  desc(): Column {
    return this.sorted(true, false);
  }

  descNullsFirst(): Column {
    return this.sorted(true, true);
  }

  toString(): string {
    return describeExpression(this.expression);
  }

  private sorted(descending: boolean, nullsFirst: boolean): Column {
    return new Column({ kind: "order", input: this.expression, descending, nullsFirst });
  }
}

/** A chain of conditions. It is null where none holds, until `otherwise` says what else. */
export class WhenColumn extends Column {
  private readonly branches: readonly Branch[];

  /** @internal */
  constructor(branches: readonly Branch[]) {
    super({ kind: "when", branches, otherwise: valueExpression(null) });
    this.branches = branches;
  }

  when(condition: Column, value: ColumnOrValue): WhenColumn {
    return new WhenColumn([...this.branches, { condition: valueExpression(condition), value: valueExpression(value) }]);
  }

  otherwise(value: ColumnOrValue): Column {
    return new Column({ kind: "when", branches: this.branches, otherwise: valueExpression(value) });
  }
}
