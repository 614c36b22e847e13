import { Schema } from "apache-arrow";
import { ErrantError } from "../errors.ts";
import { holdsAggregate } from "../frame/expression.ts";
import type { Plan, PlanOf } from "../frame/plan.ts";
import { fieldsIn, type Relation } from "./relation.ts";
import type { Run } from "./run.ts";
import { aggregate } from "./steps/aggregate.ts";
import { addColumns, drop, rename, select, toDF } from "./steps/columns.ts";
import { files } from "./steps/files.ts";
import { generate } from "./steps/generate.ts";
import { alias, join } from "./steps/join.ts";
import { batches, cache } from "./steps/kept.ts";
import { mapBatches } from "./steps/map-batches.ts";
import { pivot } from "./steps/pivot.ts";
import { dropDuplicates, filter, limit, orderBy, sample } from "./steps/rows.ts";
import { mapSeries } from "./steps/series.ts";
import { holdsSqlAggregate, sql } from "./steps/sql.ts";
import { union } from "./steps/union.ts";

async function deferred(plan: PlanOf<"deferred">, input: Relation, run: Run): Promise<Relation> {
  try {
    const built = await run.unlessStopped(plan.build(new Schema(fieldsIn(input)), run.innerOptions));
    run.builtPlans.set(plan, built);
    return await resolveOnce(built, run);
  } catch (error) {
    // The user knows the stage, not the steps inside it, whose names begin in lower case.
    if (!(error instanceof ErrantError) || !/^[a-z]\w*: /.test(error.message)) throw error;
    throw new ErrantError(error.code, plan.name + error.message.slice(error.message.indexOf(":")), { cause: error });
  }
}

async function resolveStep(plan: Plan, run: Run): Promise<Relation> {
  if (plan.kind === "files") return files(plan, run);
  if (plan.kind === "batches") return batches(plan, run);
  if (plan.kind === "cache") return cache(plan, () => resolveOnce(plan.input, run), run);
  if (plan.kind === "sql")
    return sql(plan, await Promise.all(plan.tables.map((table) => resolve(table.plan, run))), run);
  const input = await resolveOnce(plan.input, run);
  switch (plan.kind) {
    case "select":
      if (!plan.columns.some(holdsAggregate) && !(await holdsSqlAggregate(plan.columns, input, run)))
        return select(plan, input, run);
      return aggregate({ keys: [], aggregates: plan.columns }, input, run, "select");
    case "withColumns":
      return addColumns(plan, input, run);
    case "toDF":
      return toDF(plan, input);
    case "alias":
      return alias(plan, input, run);
    case "aggregate":
      return plan.pivot ? pivot(plan, plan.pivot, input, run) : aggregate(plan, input, run);
    case "join":
      return join(plan, input, await resolveOnce(plan.other, run), run);
    case "union":
      return union(plan, input, await resolveOnce(plan.other, run), run);
    case "dropDuplicates":
      return dropDuplicates(plan, input, run);
    case "rename":
      return rename(plan, input);
    case "drop":
      return drop(plan, input, run);
    case "filter":
      return filter(plan, input, run);
    case "orderBy":
      return orderBy(plan, input, run);
    case "limit":
      return limit(plan, input, run);
    case "sample":
      return sample(plan, input);
    case "repartition":
      return { ...input, partitions: plan.count };
    case "mapBatches":
      return mapBatches(plan, input, run);
    case "mapSeries":
      return mapSeries(plan, input, run);
    case "generate":
      return generate(plan, run);
    case "deferred":
      return deferred(plan, input, run);
  }
}

function resolveOnce(plan: Plan, run: Run): Promise<Relation> {
  const relation = run.relations.get(plan) ?? Promise.resolve().then(() => resolveStep(plan, run));
  run.relations.set(plan, relation);
  return relation;
}

/** Works out a plan's columns and checks every step. Only a pivot that must find its values reads any rows. */
export async function resolve(plan: Plan, run: Run): Promise<Relation> {
  const relation = await resolveOnce(plan, run);
  const names = new Set<string>();
  for (const { name } of fieldsIn(relation)) {
    if (names.has(name)) {
      const advice = `Join on ["${name}"] to keep one, rename one before the join, or drop one with drop(right.col("${name}")).`;
      throw new ErrantError("COLUMN_EXISTS", `join: both frames have a column "${name}". ${advice}`);
    }
    names.add(name);
  }
  return relation;
}
