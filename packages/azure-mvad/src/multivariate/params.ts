import { type Accessors, ErrantError, param } from "@errant/core";
import { serviceParams } from "../service-params.ts";
import { timeParam } from "../time.ts";
import { type AlignRules, FILL_METHODS } from "./aligner.ts";

export const DEFAULT_SENSITIVITY = 50;

/** What a model that is found by its id takes from the store, unless it is set. */
export const learnedParams = {
  timestampCol: param.column("The column of times: typed, as text, or counted since 1970.").default("timestamp"),
  inputCols: param.columns("The sensors: numbers, booleans or numeric text."),
  groupByCols: param.columns("Columns that tell machines apart. Each gets its own model.", { min: 0 }).default([]),
  segmentCol: param.column("A column whose value changes where the series breaks. No window spans a break.").optional(),
  alignMode: param
    .oneOf("Inner keeps the timestamps that every sensor has, and Outer those that any has.", ["Inner", "Outer"])
    .default("Outer"),
  fillNAMethod: param.oneOf("How Outer alignment fills a missing value.", FILL_METHODS).default("Linear"),
  paddingValue: param.number("The value that the fill method Fixed writes.").optional(),
  sensitivity: param
    .number("Higher flags more rows. Changing it needs no refit.", { min: 0, max: 100 })
    .default(DEFAULT_SENSITIVITY),
  minHistory: param
    .integer("The earlier rows that a row needs to be scored. The default, and the most, is slidingWindow - 1.", {
      min: 0,
    })
    .optional(),
  topContributorCount: param.integer("The most sensors to blame for a flagged row.", { min: 1, max: 30 }).default(10),
  displayName: param.text("A name for the model, for your own use.").optional(),
};

export const sharedParams = {
  ...learnedParams,
  startTime: timeParam("The first time to learn from, or to score.").optional().notInherited(),
  endTime: timeParam("The last time to learn from, or to score.").optional().notInherited(),
  outputCol: param.column("The column to add for results.").default("results"),
  errorCol: param.column("The column to add for the reasons why a row has no result.").default("errors"),
  modelStore: param
    .custom<string>("The folder that keeps models by their id. The default is ERRANT_MODEL_STORE.", {
      expects: "the location of a folder",
      check: (value) => (typeof value === "string" && value !== "" ? value : undefined),
    })
    .optional(),
  ...serviceParams,
};

export type SharedParams = Accessors<typeof sharedParams> & { readonly stageName: string };

export function alignRulesOf(stage: SharedParams, width: number, window: number): AlignRules {
  const method = stage.getFillNAMethod();
  const paddingValue = method === "Fixed" ? stage.getPaddingValue() : 0;
  if (paddingValue === undefined) {
    throw new ErrantError(
      "INVALID_PARAM",
      `${stage.stageName}: fillNAMethod is Fixed, but paddingValue is not set. Call setPaddingValue, or choose another method.`,
    );
  }
  const fill = stage.getAlignMode() === "Inner" ? "None" : method === "Zero" ? "Fixed" : method;
  return { width, fill, paddingValue, longestGap: window };
}
