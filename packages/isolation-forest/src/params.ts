import { param } from "@errant/core";
import { MAX_TREES } from "./forest.ts";

/** The threshold under `contamination: "auto"`. docs/isolation-forest.md shows what it flags. */
export const AUTO_THRESHOLD = 0.6;

const share = param.number("", { min: 0, below: 0.5 }).type;

export const forestParams = {
  numEstimators: param.integer("The number of trees.", { min: 1, max: MAX_TREES }).default(100),
  maxSamples: param
    .number("The rows that each tree grows from: a count if above 1, otherwise a share of all rows.", { above: 0 })
    .default(256),
  maxFeatures: param
    .number("The features that each tree may use: a count if above 1, otherwise a share of all features.", { above: 0 })
    .default(1),
  contamination: param
    .custom<number | "auto">(
      `The share of training rows to flag. At 0 nothing is flagged; "auto" flags scores from ${AUTO_THRESHOLD}.`,
      {
        expects: `${share.expects}, or "auto"`,
        check: (value) => (value === "auto" ? value : share.check(value)),
        fromText: (text) => share.fromText?.(text),
      },
    )
    .default(0),
  contaminationError: param
    .number("How far the flagged share may miss contamination. The threshold is exact at any value.", {
      min: 0,
      max: 1,
    })
    .default(0),
  bootstrap: param.boolean("Whether each tree's rows are drawn with replacement.").default(false),
  randomSeed: param.integer("The same seed and rows give the same forest.").default(1),
  featuresCol: param.column("The vector column to read.").default("features"),
  scoreCol: param
    .column("The column to add for the score, from 0 to 1. Higher is more anomalous.")
    .default("outlierScore"),
  predictionCol: param
    .column("The column to add for the label: 1 from the threshold up, otherwise 0.")
    .default("predictedLabel"),
  contributionsCol: param
    .column("A column to add with each feature's share of what sets the row apart, largest first.")
    .optional(),
  contributionRows: param
    .oneOf("The rows that get contributions. The others get null.", ["flagged", "all"])
    .default("flagged"),
};
