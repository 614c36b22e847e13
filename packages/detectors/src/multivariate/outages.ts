import { matrixRow } from "./matrix.ts";
import type { MultivariateModel } from "./model.ts";
import type { Series } from "./series.ts";
import { spansOf } from "./spans.ts";
import { mean } from "./statistics.ts";
import { NOT_STILL, type Views } from "./views.ts";
import { at, kernel, newColumn } from "./workspace.ts";

/** No noisy sensor takes this many equal steps in a row, other than steps of zero, unless it was interpolated. */
const EQUAL_STEPS = 4;
/** Steps that differ by less than this share are equal but for rounding. */
const STEP_TOLERANCE = 1e-6;
/** A sensor that runs straight on more of its training rows, as a counter does, is straight by nature. */
const MOST_STRAIGHT_SHARE = 0.25;
/** A neighbour with less weight than this hardly moves a gap. */
const LEAST_GAP_WEIGHT = 0.1;

/** By variable, 1 on each row that is in an outage or just after one; undefined if no row is. */
export type Outages = (Float64Array | undefined)[];

/** 1 on each row that continues a sloping straight line, and on the rest of the `span` rows that start with it. */
function straightRows(column: Float64Array, history: Int32Array, span: number): Float64Array | undefined {
  const { length } = column;
  const marks = newColumn(length);
  const isAnyMarked = kernel().markStraightRows(
    at(marks),
    at(column),
    at(history),
    EQUAL_STEPS,
    STEP_TOLERANCE,
    span,
    length,
  );
  return isAnyMarked ? marks : undefined;
}

export function runsStraight(column: Float64Array, history: Int32Array): boolean {
  const marks = straightRows(column, history, 1);
  return marks !== undefined && mean(marks) > MOST_STRAIGHT_SHARE;
}

/** Finds the stretches of missing readings that were filled by linear interpolation. */
export function findOutages(model: MultivariateModel, { columns, history }: Series): Outages {
  const { memory, slow } = spansOf(model);
  // With less memory, the line would start before the rows that a score may depend on.
  if (memory < EQUAL_STEPS) return [];
  return columns.map((column, variable) =>
    model.isStraight[variable] ? undefined : straightRows(column, history, slow),
  );
}

/** Made-up readings are no evidence: blanks a variable's views in its outages, and its gap in its neighbours'. */
export function withoutOutages(model: MultivariateModel, outages: Outages, views: Views, variable: number): Views {
  blank(outages[variable], Object.values(views), 0);
  blank(outages[variable], [views.stillness], NOT_STILL);
  const weights = matrixRow(model.gapWeights, model.variableCount, variable);
  matrixRow(model.neighbours, model.variableCount, variable).forEach((neighbour, i) => {
    if (Math.abs(weights[i]) >= LEAST_GAP_WEIGHT) blank(outages[neighbour], [views.gap, views.rowGap], 0);
  });
  return views;
}

function blank(marks: Float64Array | undefined, columns: Float64Array[], value: number): void {
  if (!marks) return;
  for (const column of columns) for (let row = 0; row < marks.length; row++) if (marks[row]) column[row] = value;
}
