// Checks what a model is given as its learned state, which may come from a damaged file or from another system.
import { describeValue, ErrantError, type Stage } from "@errant/core";
import { pairsOf, type ColumnPair } from "./column-params.ts";

export function badState(model: Stage, name: string, expects: string, value: unknown): ErrantError {
  const problem = `${name} must be ${expects}, but is ${describeValue(value)}`;
  return new ErrantError("BAD_MODEL", `${model.stageName}: ${problem}. Copy the model again, or fit it anew.`);
}

/** A copy of a list of numbers, which must have `length` items if that is given, and otherwise at least one. */
export function learnedNumbers(model: Stage, name: string, value: unknown, length?: number): number[] {
  const items: unknown[] = Array.isArray(value) || value instanceof Float64Array ? Array.from<unknown>(value) : [];
  const hasLength = length === undefined ? items.length > 0 : items.length === length;
  if (hasLength && items.every((item) => typeof item === "number")) return items;
  throw badState(model, name, `a list of ${length ?? "one or more"} numbers`, value);
}

/** Like `learnedNumbers`, for widths of distributions. Spark saves NaN for some. */
export function learnedSpreads(model: Stage, name: string, value: unknown, length?: number): number[] {
  const spreads = learnedNumbers(model, name, value, length);
  if (spreads.some((spread) => spread < 0)) throw badState(model, name, "free of negative numbers", value);
  return spreads;
}

export function nothingToFit(stage: Stage, what = "no rows"): ErrantError {
  const advice = "Check the input, and any filter before this stage.";
  return new ErrantError("NOT_ENOUGH_DATA", `${stage.stageName}: there are ${what} to fit on. ${advice}`);
}

export function checkFitted(model: Stage, learnedCount: number): void {
  if (learnedCount > 0) return;
  const advice = "Get it from its estimator's fit or from load, or call restoreState.";
  throw new ErrantError("BAD_MODEL", `${model.stageName} has learned nothing. ${advice}`);
}

/** The columns of a model that learned something for each of `learnedCount` columns. */
export function fittedPairsOf(model: Stage, learnedCount: number): ColumnPair[] {
  checkFitted(model, learnedCount);
  const pairs = pairsOf(model);
  if (pairs.length === learnedCount) return pairs;
  const problem = `was fitted on ${learnedCount} columns, but is set to read ${pairs.length}`;
  throw new ErrantError("INVALID_PARAM", `${model.stageName} ${problem}. Correct inputCols, or fit it anew.`);
}

export function withState<Fitted extends Stage>(model: Fitted, values: Record<string, unknown>): Fitted {
  model.restoreState?.({ values, tables: {} });
  return model;
}
