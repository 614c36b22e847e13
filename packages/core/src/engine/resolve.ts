import { Schema } from "apache-arrow";
import { ErrantError } from "../errors.ts";
import type { Plan, PlanOf } from "../frame/plan.ts";
import { fieldsIn, type Relation } from "./relation.ts";
import type { Run } from "./run.ts";
import { drop, rename, select, withColumn } from "./steps/columns.ts";
import { files } from "./steps/files.ts";
import { batches, cache } from "./steps/kept.ts";
import { mapBatches } from "./steps/map-batches.ts";
import { filter, limit, orderBy, sample } from "./steps/rows.ts";
import { mapSeries } from "./steps/series.ts";

async function deferred({ name, build }: PlanOf<"deferred">, input: Relation, run: Run): Promise<Relation> {
  try {
    return await resolve(await run.unlessStopped(build(new Schema(fieldsIn(input)))), run);
  } catch (error) {
    // The user knows the stage, not the steps inside it, whose names begin in lower case.
    if (!(error instanceof ErrantError) || !/^[a-z]\w*: /.test(error.message)) throw error;
    throw new ErrantError(error.code, name + error.message.slice(error.message.indexOf(":")), { cause: error });
  }
}

async function resolveStep(plan: Plan, run: Run): Promise<Relation> {
  if (plan.kind === "files") return files(plan, run);
  if (plan.kind === "batches") return batches(plan, run);
  if (plan.kind === "cache") return cache(plan, () => resolve(plan.input, run), run);
  const input = await resolve(plan.input, run);
  switch (plan.kind) {
    case "select":
      return select(plan, input, run);
    case "withColumn":
      return withColumn(plan, input, run);
    case "rename":
      return rename(plan, input);
    case "drop":
      return drop(plan, input);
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
    case "deferred":
      return deferred(plan, input, run);
  }
}

/** Works out a plan's columns and checks every step, without computing a row. */
export function resolve(plan: Plan, run: Run): Promise<Relation> {
  const relation = run.relations.get(plan) ?? Promise.resolve().then(() => resolveStep(plan, run));
  run.relations.set(plan, relation);
  return relation;
}
