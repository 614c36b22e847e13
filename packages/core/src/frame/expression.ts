import type { DataType } from "apache-arrow";
import { typeName } from "../arrow/types.ts";
import { describeValue, type ErrorCode } from "../errors.ts";

export type Literal = null | boolean | number | bigint | string | Date | readonly Literal[];

/** What a Column computes, as plain data. */
export type Expression =
  | { readonly kind: "column"; readonly name: string }
  | { readonly kind: "literal"; readonly value: Literal }
  | { readonly kind: "alias"; readonly input: Expression; readonly name: string }
  | { readonly kind: "cast"; readonly input: Expression; readonly type: DataType; readonly lenient: boolean }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: "item"; readonly input: Expression; readonly key: string | number }
  | { readonly kind: "when"; readonly branches: readonly Branch[]; readonly otherwise: Expression }
  | { readonly kind: "vector"; readonly slots: readonly Expression[] }
  | { readonly kind: "fail"; readonly code: ErrorCode; readonly message: readonly (string | Expression)[] }
  | { readonly kind: "sql"; readonly text: string }
  | { readonly kind: "order"; readonly input: Expression; readonly descending: boolean; readonly nullsFirst: boolean };

export interface Branch {
  readonly condition: Expression;
  readonly value: Expression;
}

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

const INFIX = /^([^a-z]+|and|or)$/;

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
