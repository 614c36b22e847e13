// Making, loading, saving and taking apart the stages that Python holds.
import { MultivariateAnomalyModel } from "@errant/azure-mvad";
import * as core from "@errant/core";
import { ErrantError, Estimator, Pipeline, PipelineModel, type Stage, stagesOf, type Transformer } from "@errant/core";
import { fitsByGroup, isForest } from "./fit.ts";
import type { Job } from "./job.ts";
import { emptyFrame, pack, type Packed, unpack } from "./packing.ts";
import { cannotSplit } from "./plan.ts";
import { usesServer } from "./traits.ts";

type Step = Transformer | Estimator;

/** A stage's name, and its parameters. */
type Description = readonly [name: string, params: Record<string, unknown>];

/** Packing would drop a secret without a word. */
function refuseSecrets<Kind extends Stage>(stage: Kind): Kind {
  const secret = Object.keys(stage.params).find((name) => stage.params[name].traits.isSecret && stage.isSet(name));
  if (secret === undefined) return stage;
  const problem = `${secret} is a secret, and a pipeline travels to the executors in its saved form, which holds none`;
  const advice = usesServer(stage) ? "Leave it out, and clear url so that the executors do the work." : "Leave it out.";
  throw new ErrantError("UNSUPPORTED", `${stage.stageName}: ${problem}. ${advice}`);
}

function build([name, params]: Description): Step {
  const StageClass = core.registeredStages().get(name);
  if (StageClass) return refuseSecrets(new StageClass().copy(params) as Step);
  const help = core.suggestNames(name, [...core.registeredStages().keys()], "stages");
  throw new ErrantError("UNKNOWN_STAGE", `There is no stage "${name}". ${help} ERRANT_IMPORT loads your own.`);
}

export function buildPipeline({ stages }: { stages: Description[] }, job: Job): Promise<Packed> {
  return pack(new Pipeline({ stages: stages.map(build) }), job);
}

export async function loadStage(
  { location, isFitted }: { location: string; isFitted: boolean },
  job: Job,
): Promise<Packed> {
  const loaded = await core.load<Stage>(location);
  if (isFitted && loaded instanceof Estimator) {
    const problem = `${core.redact(location)} holds an unfitted ${loaded.stageName}`;
    throw new ErrantError("BAD_MODEL", `${problem}. Fit it with ErrantEstimator.fromErrant.`);
  }
  // Executors may not reach the store that a model's id points into.
  for (const stage of stagesOf(loaded)) if (stage instanceof MultivariateAnomalyModel) await stage.resolve();
  return pack(loaded, job);
}

/** Each parameter goes to every stage that has it. Text is read as the command's --param reads it. Null clears it. */
export async function setParams(
  request: { stage: Packed; params: Record<string, unknown> },
  job: Job,
): Promise<Packed> {
  const model = await unpack(request.stage, job);
  const stages = stagesOf(model);
  for (const [name, value] of Object.entries(request.params)) {
    const owners = stages.filter((stage) => Object.hasOwn(stage.params, name));
    if (owners.length === 0) {
      const help = core.suggestNames(
        name,
        [...new Set(stages.flatMap(({ params }) => Object.keys(params)))],
        "parameters",
      );
      throw new ErrantError("INVALID_PARAM", `No stage of the model has a parameter "${name}". ${help}`);
    }
    for (const owner of owners) {
      if (value === null) owner.clear(name);
      else if (typeof value === "string") owner.setFromText(name, value);
      else owner.set(name, value);
    }
  }
  stages.forEach(refuseSecrets);
  return pack(model, job);
}

export async function saveStage(
  request: { stage: Packed; location: string; overwrite: boolean; format: "errant" | "spark" },
  job: Job,
): Promise<void> {
  const stage = await unpack(request.stage, job);
  await stage.save(request.location, { mode: request.overwrite ? "overwrite" : "error", format: request.format });
}

/** A pipeline's stages, to be fitted one by one. As many as can be are checked before a row is read. */
export async function splitStages(
  request: { stage: Packed; schema: string; allowSingleTask: boolean },
  job: Job,
): Promise<{ stage: Packed; isEstimator: boolean }[]> {
  const stages = stagesOf(await unpack<Step>(request.stage, job));
  const whole = stages.find((stage) => stage instanceof Estimator && !isForest(stage) && !fitsByGroup(stage));
  if (whole && !request.allowSingleTask) {
    const problem = usesServer(whole)
      ? "trains at its server, in one job. Clear its url"
      : "learns from all rows at once. Fit the pipeline on a sample";
    throw cannotSplit(`${whole.stageName} ${problem}`);
  }
  const empty = emptyFrame(request.schema, job);
  await new Pipeline({ stages }).transformSchema(await empty.schema(), empty).catch((error: unknown) => {
    // A stage may take its columns from the rows.
    if (!(error instanceof ErrantError && error.code === "NOT_ENOUGH_DATA")) throw error;
  });
  return Promise.all(
    stages.map(async (stage) => ({ stage: await pack(stage, job), isEstimator: stage instanceof Estimator })),
  );
}

export async function joinStages({ stages }: { stages: Packed[] }, job: Job): Promise<Packed> {
  return pack(new PipelineModel({ stages: await Promise.all(stages.map((stage) => unpack(stage, job))) }), job);
}
