import type { DataType } from "apache-arrow";
import { typeName } from "../arrow/types.ts";
import { describeValue, type ErrorCode } from "../errors.ts";
import type { Plan } from "./plan.ts";

export type Literal = null | boolean | number | bigint | string | Date | readonly Literal[];

/** What a Column computes, as plain data. */
export type Expression =
  /** With a frame, it means that frame's column, on whichever side of a join it is. `isAll` marks the "*" of a select. */
  | { readonly kind: "column"; readonly name: string; readonly frame?: Plan; readonly isAll?: boolean }
  | { readonly kind: "literal"; readonly value: Literal }
  | { readonly kind: "alias"; readonly input: Expression; readonly name: string }
  | { readonly kind: "cast"; readonly input: Expression; readonly type: DataType; readonly lenient: boolean }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] }
  /** A function of many rows: of a group, or inside "window" of a window. */
  | Aggregate
  | { readonly kind: "window"; readonly input: Aggregate; readonly window: WindowDefinition }
  | { readonly kind: "explode"; readonly input: Expression; readonly outer: boolean; readonly numbered: boolean }
  | { readonly kind: "struct"; readonly fields: readonly Expression[] }
  | { readonly kind: "item"; readonly input: Expression; readonly key: string | number }
  | { readonly kind: "when"; readonly branches: readonly Branch[]; readonly otherwise: Expression }
  | { readonly kind: "vector"; readonly slots: readonly Expression[] }
  | { readonly kind: "fail"; readonly code: ErrorCode; readonly message: readonly (string | Expression)[] }
  | { readonly kind: "sql"; readonly text: string }
  | { readonly kind: "order"; readonly input: Expression; readonly descending: boolean; readonly nullsFirst: boolean };

interface Aggregate {
  readonly kind: "aggregate";
  readonly name: string;
  readonly args: readonly Expression[];
}

export interface WindowFrame {
  readonly unit: "rows" | "range";
  readonly start: number;
  readonly end: number;
}

export interface WindowDefinition {
  readonly partitionBy: readonly Expression[];
  readonly orderBy: readonly Expression[];
  readonly frame?: WindowFrame;
}

export interface Branch {
  readonly condition: Expression;
  readonly value: Expression;
}

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

export const INFIX = /^([^a-z]+|and|or)$/;

/** An expression as people would write it. It names unnamed columns, and appears in plans and messages. */
export function describeExpression(expression: Expression): string {
  switch (expression.kind) {
    case "column":
    case "alias":
      return expression.name;
    case "literal":
      return describeValue(expression.value);
    case "cast":
      return `${expression.lenient ? "tryCast" : "cast"}(${describeExpression(expression.input)} as ${typeName(expression.type)})`;
    case "window":
      return `${describeExpression(expression.input)} over a window`;
    case "explode":
      return `explode(${describeExpression(expression.input)})`;
    case "struct":
      return `struct(${expression.fields.map(describeExpression).join(", ")})`;
    case "aggregate":
    case "call": {
      const args = expression.args.map(describeExpression);
      return INFIX.test(expression.name)
        ? `(${args.join(` ${expression.name} `)})`
        : `${expression.name}(${args.join(", ")})`;
    }
    case "item":
      return (
        describeExpression(expression.input) +
        (typeof expression.key === "number" ? `[${expression.key}]` : `.${expression.key}`)
      );
    case "when": {
      const branches = expression.branches.map(
        ({ condition, value }) => `when(${describeExpression(condition)}, ${describeExpression(value)})`,
      );
      return `${branches.join(".")}.otherwise(${describeExpression(expression.otherwise)})`;
    }
    case "vector":
      return `vector(${expression.slots.map(describeExpression).join(", ")})`;
    case "fail":
      return `fail(${expression.code})`;
    case "sql":
      return expression.text;
    case "order":
      return `${describeExpression(expression.input)} ${expression.descending ? "descending" : "ascending"}`;
  }
}

function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "window":
      return [...expression.input.args, ...expression.window.partitionBy, ...expression.window.orderBy];
    case "when":
      return [...expression.branches.flatMap(({ condition, value }) => [condition, value]), expression.otherwise];
    case "struct":
      return expression.fields;
    case "vector":
      return expression.slots;
    case "fail":
      return expression.message.filter((part) => typeof part !== "string");
    default:
      return "args" in expression ? expression.args : "input" in expression ? [expression.input] : [];
  }
}

/** Whether an expression sums up a group of rows, other than over a window. */
export function holdsAggregate(expression: Expression): boolean {
  return expression.kind === "aggregate" || partsOf(expression).some(holdsAggregate);
}
