import { type MultivariateAnomalyModel, SimpleFitMultivariateAnomaly } from "@errant/azure-mvad";
import { usageError } from "../../failure.ts";
import type { Setting, TrainingFlags } from "../../flags.ts";
import { declares, isAmong } from "../stages.ts";

/** The parameters that flags stand for. */
const FLAGS = new Map([
  ["inputcols", "Choose the sensors with --columns."],
  ["timestampcol", "Name the time with --timestamp."],
  ["groupbycols", "Name the groups with --group-by."],
  ["starttime", "Use --train-start or --start."],
  ["endtime", "Use --train-end or --end."],
  ["outputcol", "The results always have the same names."],
  ["errorcol", "The results always have the same names."],
]);

const NEEDS_NO_REFIT = [
  "sensitivity",
  "minHistory",
  "alignMode",
  "fillNAMethod",
  "paddingValue",
  "topContributorCount",
  "segmentCol",
];

export function isMvadParam(name: string): boolean {
  return declares(new SimpleFitMultivariateAnomaly(), name);
}

export function planMvad(settings: readonly Setting[] = []): SimpleFitMultivariateAnomaly {
  const estimator = new SimpleFitMultivariateAnomaly();
  for (const { name, text } of settings) {
    const advice = FLAGS.get(name.toLowerCase());
    if (advice) throw usageError(`--param ${name} is set by the command. ${advice}`);
    estimator.setFromText(name, text);
  }
  return estimator;
}

export function checkMvadFlags({ param }: TrainingFlags): void {
  planMvad(param);
}

export function adjustFitted(settings: readonly Setting[], detector: MultivariateAnomalyModel): void {
  for (const { name, text } of settings) {
    if (!isAmong(NEEDS_NO_REFIT, name)) {
      const problem = `--param ${name} cannot change a fitted model, which takes ${NEEDS_NO_REFIT.join(", ")}`;
      throw usageError(`${problem}. Set the others in errant fit.`);
    }
    detector.setFromText(name, text);
  }
}
