import { DataFrame, param, Transformer } from "@errant/core";

const MAX_SAMPLES = 2 ** 20;

function isIndex(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export const shapParams = {
  model: param.custom<Transformer>("The model to explain.", {
    expects: "a transformer, such as the model that an estimator's or a Pipeline's fit gives",
    check: (value) => (value instanceof Transformer ? value : undefined),
  }),
  backgroundData: param.custom<DataFrame>("Typical rows, whose values stand in for the features that are left out.", {
    expects: "a DataFrame",
    check: (value) => (value instanceof DataFrame ? value : undefined),
  }),
  targetCol: param.column("The model's output to explain, such as outlierScore.").default("probability"),
  targetClasses: param
    .custom<number[], readonly number[]>("The items of a vector target to explain. If empty, all of them.", {
      expects: "a list of whole numbers from 0",
      check: (value) => (Array.isArray(value) && value.every(isIndex) ? [...value] : undefined),
      fromText: (text) => text.split(",").filter(Boolean).map(Number),
    })
    .default([]),
  targetClassesCol: param.column("A column with each row's own list of targetClasses.").optional(),
  outputCol: param
    .column("The column to add: for each target, the base value and then each feature's share.")
    .default("shapValues"),
  metricsCol: param.column("The column to add with each target's weighted R² over the coalitions.").default("r2"),
  numSamples: param
    .integer("The most coalitions to score for a row. For m features the default is 2m + 2048.", {
      min: 1,
      max: MAX_SAMPLES,
    })
    .optional(),
  infWeight: param
    .number("The weight in R² of the empty and the full coalition. The shares fit those two at any weight.", { min: 0 })
    .default(1e8),
  seed: param.integer("The same seed samples the same coalitions.").default(0),
};
