import { type ActionOptions, ErrantError } from "@errant/core";
import type { Coalitions } from "./coalitions.ts";
import { packed, type Values } from "./features.ts";
import { Mixtures } from "./mixtures.ts";
import type { Probe } from "./probe.ts";
import { fitOf, type Solver } from "./shares.ts";

/** Enough to make the cost of starting a query small, and few enough for the first results to come soon. */
const MIXED_ROWS_AT_ONCE = 2_000_000;
const MOST_ROWS_AT_ONCE = 8192;

/** For each of a row's classes, the base value followed by the shares, and how well they fit. */
export interface Explanation {
  readonly values: number[][];
  readonly fits: number[];
}

export interface Explainer {
  readonly stage: string;
  readonly probe: Probe;
  readonly background: readonly Values[];
  readonly coalitions: Coalitions;
  readonly solve: Solver;
  readonly endWeight: number;
}

export function rowsAtOnce({ background, coalitions }: Explainer): number {
  const mixedPerRow = background[0].length * coalitions.weights.length + 1;
  return Math.min(Math.ceil(MIXED_ROWS_AT_ONCE / mixedPerRow), MOST_ROWS_AT_ONCE);
}

/** Gives null for a row that has no classes, or that the model does not score. */
export async function explainRows(
  { stage, probe, background, coalitions, solve, endWeight }: Explainer,
  rows: readonly unknown[][],
  classesByRow: readonly (readonly number[] | null)[],
  options: ActionOptions,
): Promise<(Explanation | null)[]> {
  const classes = [...new Set(classesByRow.flatMap((own) => own ?? []))];
  const asked = rows.map((values) => packed(values.filter((_, row) => classesByRow[row] !== null)));
  const mixtures = new Mixtures(asked, background, coalitions);
  const means = classes.length > 0 ? await probe.means(mixtures, classes, options) : [];
  const unscored = classes.find((_, index) => Number.isNaN(means[index][0]));
  if (unscored !== undefined) {
    const problem = `the model gives no value of "${probe.target.name}" for any row of backgroundData`;
    const advice = "Give it rows without missing values, and ask only for classes that the model has.";
    throw new ErrantError("NOT_ENOUGH_DATA", `${stage}: ${problem}. ${advice}`);
  }
  let row = -1;
  return classesByRow.map((own) => {
    if (!own) return null;
    row++;
    const explanation: Explanation = { values: [], fits: [] };
    for (const ofClass of own.map((index) => means[classes.indexOf(index)])) {
      const values = ofClass.subarray(mixtures.firstGroupOf(row), mixtures.firstGroupOf(row + 1));
      const game = { base: ofClass[0], full: ofClass[mixtures.ownGroupOf(row)], values };
      const shares = solve(game);
      if (!shares.every(Number.isFinite)) return null;
      explanation.values.push([game.base, ...shares]);
      explanation.fits.push(fitOf(coalitions, game, shares, endWeight));
    }
    return explanation;
  });
}
