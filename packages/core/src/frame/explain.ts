import { namesOf } from "../arrow/schema.ts";
import { describeExpression, type Expression } from "./expression.ts";
import { inputsOf, type Plan } from "./plan.ts";

function list(expressions: readonly Expression[]): string {
  return expressions.map(describeExpression).join(", ");
}

function describeStep(plan: Plan): string {
  switch (plan.kind) {
    case "files":
      return `read ${plan.format} ${plan.paths.join(", ")}`;
    case "sql":
      return `sql ${plan.text.trim().replace(/\s+/g, " ")}`;
    case "generate":
    case "batches":
    case "deferred":
      return plan.name;
    case "select":
      return `select ${list(plan.columns)}`;
    case "withColumns":
      return `withColumn ${plan.columns.map(({ name, input }) => `${name} = ${describeExpression(input)}`).join(", ")}`;
    case "toDF":
      return `toDF ${plan.names?.join(", ") ?? ""}`;
    case "alias":
      return `alias ${plan.name}`;
    case "aggregate": {
      const pivot = plan.pivot ? `; pivot ${describeExpression(plan.pivot.column)}` : "";
      return `${plan.keys.length > 0 ? `groupBy ${list(plan.keys)}` : "all rows"}${pivot}; agg ${list(plan.aggregates)}`;
    }
    case "join":
      return `${plan.how} join on ${plan.condition ? describeExpression(plan.condition) : plan.names.join(", ") || "every pair"}`;
    case "union":
      return plan.byName ? "unionByName" : "union";
    case "dropDuplicates":
      return plan.keys.length > 0 ? `dropDuplicates ${list(plan.keys)}` : "distinct";
    case "rename":
      return `withColumnRenamed ${plan.from} to ${plan.to}`;
    case "drop":
      return `drop ${list(plan.columns)}`;
    case "filter":
      return `filter ${describeExpression(plan.condition)}`;
    case "orderBy":
      return `orderBy ${list(plan.keys)}`;
    case "limit":
    case "repartition":
      return `${plan.kind} ${plan.count}`;
    case "sample":
      return `sample ${plan.from > 0 ? `${plan.from} to ` : ""}${plan.to}, seed ${plan.seed}`;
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
  return [line, ...inputsOf(plan).map((input) => explainPlan(input, `${indent}  `))].join("\n");
}
