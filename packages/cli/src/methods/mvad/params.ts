import { SimpleFitMultivariateAnomaly } from "@errant/azure-mvad";
import type { TrainingFlags } from "../../flags.ts";
import { withSettings } from "../series.ts";
import { declares } from "../stages.ts";

export const NEEDS_NO_REFIT = [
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

export function planMvad({ param }: TrainingFlags): SimpleFitMultivariateAnomaly {
  return withSettings(new SimpleFitMultivariateAnomaly(), param);
}
