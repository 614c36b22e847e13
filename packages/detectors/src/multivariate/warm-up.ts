import { forecastsOf, inputsOf, type InputSettings } from "./forecast.ts";
import { stackRows } from "./matrix.ts";
import type { ForecastModel } from "./model.ts";
import type { Series } from "./series.ts";
import { plusMultiple } from "./statistics.ts";

const MOST_ROWS = 4096;
/** Makes the cuts 37 rows apart, a prime, so that they seldom fall in step with a cycle in the data. */
const ROWS_PAST_MEMORY = 5;

/**
 * For each variable and each length of history below `memory`, the factor that brings its errors down to the
 * usual size. It comes from forecasting training rows again with their history cut off at intervals.
 */
export function fitWarmUp(
  model: InputSettings & Pick<ForecastModel, "neighbours" | "weights">,
  standard: Series,
  usualVariances: number[],
): Float64Array {
  const { memory } = model;
  const history = standard.history
    .slice(0, MOST_ROWS)
    .map((count, row) => Math.min(count, row % (memory + ROWS_PAST_MEMORY)));
  const columns = standard.columns.map((column) => column.subarray(0, MOST_ROWS));
  const inputs = inputsOf(model, { columns, times: standard.times.subarray(0, MOST_ROWS), history });
  const factors = forecastsOf(inputs, model.neighbours, model.weights).map((forecast, variable) => {
    const errors = plusMultiple(columns[variable], -1, forecast);
    const trust = trustByHistory(errors, history, memory, usualVariances[variable]);
    // With no earlier row, nothing says where a wandering sensor should be.
    if (model.wanders[variable]) trust[0] = 0;
    return trust;
  });
  return stackRows(factors);
}

function trustByHistory(
  errors: Float64Array,
  history: Int32Array,
  memory: number,
  usualVariance: number,
): Float64Array {
  const squares = new Float64Array(memory);
  const counts = new Int32Array(memory);
  for (let row = 0; row < errors.length; row++) {
    if (history[row] >= memory) continue;
    squares[history[row]] += errors[row] ** 2;
    counts[history[row]]++;
  }
  const trust = new Float64Array(memory);
  // Each length has few examples, so it is trusted no more than any longer one.
  let lowest = 1;
  for (let length = memory - 1; length >= 0; length--) {
    if (squares[length] > 0) lowest = Math.min(lowest, Math.sqrt((usualVariance * counts[length]) / squares[length]));
    trust[length] = lowest;
  }
  return trust;
}
