// Hands each --param to the stage that declares it.
import { type ExtendedIsolationForestModel, IsolationForest, IsolationForestModel } from "@errant/isolation-forest";
import { VectorAssembler } from "@errant/stages";
import { usageError } from "../../failure.ts";
import type { Setting, TrainingFlags } from "../../flags.ts";
import { declares } from "../stages.ts";

/** The command joins the stages itself. */
const WIRING = ["inputcols", "outputcol", "featurescol"];
const CONTRIBUTIONS = ["contributionscol", "contributionrows"];

export type AnyForest = IsolationForestModel | ExtendedIsolationForestModel;

export interface ForestPlan {
  readonly assembler: VectorAssembler;
  readonly forest: IsolationForest;
  /** A threshold that was given outright. */
  readonly threshold: number | undefined;
}

export function isForestParam(name: string): boolean {
  return [new VectorAssembler(), new IsolationForest(), new IsolationForestModel()].some((stage) =>
    declares(stage, name),
  );
}

export function planForest(settings: readonly Setting[] = []): ForestPlan {
  const [assembler, forest, model] = [new VectorAssembler(), new IsolationForest(), new IsolationForestModel()];
  for (const { name, text } of settings) {
    if (WIRING.includes(name.toLowerCase())) {
      throw usageError(`--param ${name} is set by the command. Choose the features with --columns.`);
    }
    if (CONTRIBUTIONS.includes(name.toLowerCase())) {
      throw usageError(
        `--param ${name} is set by the command, which fills topContributors on flagged rows. Leave it out.`,
      );
    }
    // The forest also answers for unknown names, since its error lists the likely ones.
    ([assembler, forest, model].find((stage) => declares(stage, name)) ?? forest).setFromText(name, text);
  }
  const threshold = model.isSet("outlierScoreThreshold") ? model.getOutlierScoreThreshold() : undefined;
  if (threshold !== undefined && forest.isSet("contamination")) {
    throw usageError("--param contamination and --param outlierScoreThreshold both set the threshold. Give only one.");
  }
  return { assembler, forest, threshold };
}

export function checkForestFlags({ groupBy, param }: TrainingFlags): void {
  if (groupBy) {
    const problem = `--group-by ${groupBy.join(",")} does not work with --method iforest, which fits one forest on all rows`;
    throw usageError(`${problem}. Leave the flag out to pool the groups, or use --method mvad or univariate.`);
  }
  planForest(param);
}

/** Sets what can still change once the trees have grown. */
export function adjustFitted(
  settings: readonly Setting[],
  forest: AnyForest,
  assembler: VectorAssembler | undefined,
): void {
  for (const { name, text } of settings) {
    if (name.toLowerCase() === "outlierscorethreshold") forest.setFromText(name, text);
    else if (name.toLowerCase() === "handleinvalid" && assembler) assembler.setFromText(name, text);
    else {
      const open = assembler ? "outlierScoreThreshold and handleInvalid" : "outlierScoreThreshold";
      throw usageError(
        `--param ${name} cannot change a fitted model, which takes ${open}. Set the others in errant fit.`,
      );
    }
  }
}
