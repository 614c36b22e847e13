import { toType, type TypeSpec } from "../arrow/types.ts";
import { describeValue, ErrantError } from "../errors.ts";
import { type Branch, describeExpression, type Expression, type Literal } from "./expression.ts";

/** A column, or the name of one. */
export type ColumnOrName = Column | string;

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

/** A value computed for each row. Methods have Spark's names and rules, nulls included. */
export class Column {
  readonly expression: Expression;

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
