// Each task fits a part, and the driver makes one model of the parts.
import { deserialize, serialize } from "node:v8";
import { type DataFrame, ErrantError, type Estimator, type Stage, type Transformer } from "@errant/core";
import { type Job, wholeInput } from "./job.ts";
import { emptyFrame, pack, type Packed, unpack } from "./packing.ts";
import { isBuiltIn, usesServer } from "./traits.ts";

/** What was learned of each group, as plain data. */
type Groups = { readonly key: readonly unknown[] }[];

interface GroupEstimator extends Estimator {
  getGroupByCols(): string[];
  trainGroups(df: DataFrame): Promise<Groups>;
  fitFromGroups(groups: Groups, like: DataFrame): Promise<Transformer>;
}

export function fitsByGroup(stage: Stage): stage is GroupEstimator {
  return isBuiltIn(stage) && !usesServer(stage) && "trainGroups" in stage && "fitFromGroups" in stage;
}

export function isForest(stage: Stage): boolean {
  return isBuiltIn(stage) && ["numEstimators", "maxSamples", "contamination"].every((name) => name in stage.params);
}

export function rowsPerTree(forest: Estimator, rowCount: number): number {
  const given = Number(forest.get("maxSamples"));
  return Math.floor(given > 1 ? given : given * rowCount);
}

/** A share in maxSamples is a share of all rows, not of the sample. */
async function fitForest(forest: Estimator, sample: DataFrame, rowCount: number): Promise<Transformer> {
  const [count, given] = [rowsPerTree(forest, rowCount), forest.get("maxSamples")];
  return (await forest.fit(sample, { maxSamples: count >= 2 ? count : given })).set("maxSamples", given);
}

/** Gives what `mergeParts` takes. */
export async function fitPart(request: { stage: Packed; rowCount: number }, job: Job): Promise<string> {
  const [estimator, df] = [await unpack<Estimator>(request.stage, job), await wholeInput(job)];
  if (fitsByGroup(estimator)) return serialize(await estimator.trainGroups(df)).toString("base64");
  return pack(await (isForest(estimator) ? fitForest(estimator, df, request.rowCount) : estimator.fit(df)), job);
}

export async function mergeParts(
  request: { stage: Packed; schema: string; parts: string[] },
  job: Job,
): Promise<Packed> {
  const [estimator, empty] = [await unpack<Estimator>(request.stage, job), emptyFrame(request.schema, job)];
  // With no rows there is no part, and the estimator says what it lacks.
  if (!fitsByGroup(estimator)) return request.parts.at(0) ?? pack(await estimator.fit(empty), job);
  const groups = request.parts.flatMap((part) => deserialize(Buffer.from(part, "base64")) as Groups);
  if (groups.length === 0 && request.parts.length > 0) {
    const problem = "no rows lie between startTime and endTime. Choose a range within the data.";
    throw new ErrantError("NOT_ENOUGH_DATA", `${estimator.stageName}: ${problem}`);
  }
  // The model must not depend on how the groups fell into tasks.
  groups.sort((a, b) => String(a.key).localeCompare(String(b.key), "en", { numeric: true }));
  return pack(await estimator.fitFromGroups(groups, empty), job);
}
