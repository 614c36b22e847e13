// The fields of each stage's outputCol, in SynapseML's order.
import { structOf } from "@errant/core";

const FLAGS = { isAnomaly: "boolean", isPositiveAnomaly: "boolean", isNegativeAnomaly: "boolean" };
const POINT = { ...FLAGS, period: "int", expectedValue: "double", upperMargin: "double", lowerMargin: "double" };

export const ENTIRE_SERIES = structOf({
  isAnomaly: "array<boolean>",
  isPositiveAnomaly: "array<boolean>",
  isNegativeAnomaly: "array<boolean>",
  period: "int",
  expectedValues: "array<double>",
  upperMargins: "array<double>",
  lowerMargins: "array<double>",
  severity: "array<double>",
});

export const LAST_POINT = structOf({ ...POINT, suggestedWindow: "int", severity: "double" });

export const ONE_POINT = structOf({ ...POINT, severity: "double" });

export const CHANGE_POINTS = structOf({
  isChangePoint: "array<boolean>",
  period: "int",
  confidenceScores: "array<double>",
});

export const ONE_CHANGE_POINT = structOf({ isChangePoint: "boolean", period: "int", confidenceScore: "double" });
