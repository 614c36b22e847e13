import { namesOf } from "../arrow/schema.ts";
import { describeExpression, type Expression } from "./expression.ts";
import type { Plan } from "./plan.ts";

function list(expressions: readonly Expression[]): string {
  return expressions.map(describeExpression).join(", ");
}

function describeStep(plan: Plan): string {
  switch (plan.kind) {
    case "files":
      return `read ${plan.format} ${plan.paths.join(", ")}`;
    case "batches":
    case "deferred":
      return plan.name;
    case "select":
      return `select ${list(plan.columns)}`;
    case "withColumn":
      return `withColumn ${plan.name} = ${describeExpression(plan.value)}`;
    case "rename":
      return `withColumnRenamed ${plan.from} to ${plan.to}`;
    case "drop":
      return `drop ${plan.names.join(", ")}`;
    case "filter":
      return `filter ${describeExpression(plan.condition)}`;
    case "orderBy":
      return `orderBy ${list(plan.keys)}`;
    case "limit":
    case "repartition":
      return `${plan.kind} ${plan.count}`;
    case "sample":
      return `sample ${plan.fraction}, seed ${plan.seed}`;
    case "cache":
      return "cache";
    case "mapBatches":
    case "mapSeries":
      return `${plan.name} reads ${list(plan.reads)}; adds ${namesOf(plan.adds).join(", ")}`;
  }
}

/** A plan with its last step first, and each step's input indented below it. */
export function explainPlan(plan: Plan, indent = ""): string {
  const line = `${indent}${indent ? "+- " : ""}${describeStep(plan)}`;
  return "input" in plan ? `${line}\n${explainPlan(plan.input, `${indent}  `)}` : line;
}
