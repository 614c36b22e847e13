import type { FittedForecast } from "./fit-forecast.ts";
import type { Errors } from "./forecast.ts";
import { addWeighted, gramMatrix, matrixRow, solveRidge, stackRows } from "./matrix.ts";
import type { MultivariateModel } from "./model.ts";
import { pickRows, runsOf } from "./series.ts";
import { distances, meanSquare } from "./statistics.ts";
import { newColumn, withScratch } from "./workspace.ts";

type Sharing = Pick<MultivariateModel, "neighbours" | "gapWeights">;
export type GapSettings = Sharing & Pick<MultivariateModel, "gapScale">;

/** The ridge penalty per row, on errors whose variance is about 1. */
const RIDGE = 0.01;
/** Added to each gap's variance, in standard units, so that a sensor and its copy may differ a little. */
const GAP_FLOOR = 0.006;

/** The part of a variable's error that its neighbours' errors in the same row account for. */
function sharedErrors(model: Sharing, errors: Errors[], variable: number, kind: keyof Errors): Float64Array {
  const shared = newColumn(errors[variable][kind].length);
  const sources = Array.from(matrixRow(model.neighbours, errors.length, variable), (other) => errors[other][kind]);
  addWeighted(shared, sources, matrixRow(model.gapWeights, errors.length, variable));
  return shared;
}

/** The size of the rest of each error. Where sensors move together it shows what the error itself would hide. */
export function gapsOf(model: GapSettings, errors: Errors[], variable: number): Errors {
  const sizesOf = (kind: keyof Errors): Float64Array =>
    distances(sharedErrors(model, errors, variable, kind), errors[variable][kind], 1 / model.gapScale[variable]);
  const hasSpikes = (other: number): boolean => errors[other].past !== errors[other].present;
  const present = sizesOf("present");
  const isSpiked = hasSpikes(variable) || matrixRow(model.neighbours, errors.length, variable).some(hasSpikes);
  return { present, past: isSpiked ? sizesOf("past") : present };
}

/** Learns how each variable's errors follow its neighbours'. Overwrites the errors around repaired readings. */
export function fitGaps(fitted: FittedForecast): Pick<MultivariateModel, "gapWeights" | "gapScale"> {
  const { model, errors, rows } = fitted;
  if (fitted.repairedRows.some(({ length }) => length > 0))
    alignRepairs(fitted, { ...model, gapWeights: fitWeights(fitted) });
  const gapWeights = fitWeights(fitted);
  const unscaled = { ...model, gapWeights, gapScale: new Float64Array(errors.length).fill(1) };
  const gapScale = model.errorScale.map((scale, variable) =>
    withScratch(() =>
      Math.sqrt(meanSquare(pickRows(gapsOf(unscaled, errors, variable).past, rows)) + GAP_FLOOR / scale ** 2),
    ),
  );
  return { gapWeights, gapScale };
}

function fitWeights({ model, errors, rows }: FittedForecast): Float64Array {
  const runs = runsOf(rows);
  const weightsOf = (variable: number): Float64Array => {
    const sources = matrixRow(model.neighbours, errors.length, variable);
    const gram = gramMatrix(
      [...sources, variable].map((source) => errors[source].past),
      runs,
    );
    return solveRidge(gram, sources.length + 1, sources.length, RIDGE * rows.length).slice();
  };
  return stackRows(errors.map((_, variable) => withScratch(() => weightsOf(variable))));
}

/**
 * A stray reading was replaced without regard to the other sensors. That would pass for a gap, in its row and in
 * the next one's forecast, and a few such gaps would raise the limit for real ones.
 */
function alignRepairs({ errors, repairedRows }: FittedForecast, sharing: Sharing): void {
  repairedRows.forEach((repaired, variable) => {
    if (repaired.length === 0) return;
    withScratch(() => {
      const shared = sharedErrors(sharing, errors, variable, "past");
      for (const row of repaired) {
        errors[variable].present.set(shared.subarray(row, row + 2), row);
        errors[variable].past.set(shared.subarray(row, row + 2), row);
      }
    });
  });
}
