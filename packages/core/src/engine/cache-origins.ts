// Once a cache is filled, the frames below it are no longer resolved. This is what later actions must still know of them.
import { inputsOf, type Plan } from "../frame/plan.ts";
import type { Run } from "./run.ts";

export interface Origins {
  /** Each frame's column ids, so that `frame.col("x")` finds its column. */
  readonly ids: ReadonlyMap<Plan, readonly string[]>;
  /** How the files were read. */
  readonly notes: readonly string[];
}

function resolvedPlansIn(top: Plan, run: Run): Plan[] {
  const plans = new Set([top]);
  // A set visits what is added to it on the way.
  for (const plan of plans) {
    for (const below of [...inputsOf(plan), run.builtPlans.get(plan)])
      if (below && run.relations.has(below)) plans.add(below);
  }
  return [...plans];
}

export async function originsOf(input: Plan, run: Run): Promise<Origins> {
  const plans = resolvedPlansIn(input, run);
  const ids = new Map<Plan, readonly string[]>();
  const add = (plan: Plan, more: readonly string[]): unknown => ids.set(plan, [...(ids.get(plan) ?? []), ...more]);
  for (const plan of plans) {
    add(plan, (await run.relations.get(plan))?.columns.map(({ id }) => id) ?? []);
    for (const [below, earlier] of run.origins.get(plan)?.ids ?? []) add(below, earlier);
  }
  return { ids, notes: plans.flatMap((plan) => (run.files.get(plan) ?? run.origins.get(plan))?.notes ?? []) };
}
