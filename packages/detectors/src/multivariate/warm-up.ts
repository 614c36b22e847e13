import { forecastsOf, inputsOf, type InputSettings } from "./forecast.ts";
import { stackRows } from "./matrix.ts";
import type { ForecastModel } from "./model.ts";
import type { Series } from "./series.ts";
import { plusMultiple, squares } from "./statistics.ts";
import { at, kernel, newColumn, newIntegers, withScratch } from "./workspace.ts";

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
  const history = newIntegers(Math.min(MOST_ROWS, standard.history.length));
  for (let row = 0; row < history.length; row++)
    history[row] = Math.min(standard.history[row], row % (memory + ROWS_PAST_MEMORY));
  const sumByHistory = (column: Float64Array): Float64Array => {
    const sums = newColumn(memory);
    kernel().sumByHistory(at(sums), at(column), at(history), memory, history.length);
    return sums;
  };
  const counts = sumByHistory(newColumn(history.length).fill(1));
  const columns = standard.columns.map((column) => column.subarray(0, MOST_ROWS));
  const inputs = inputsOf(model, { columns, times: standard.times.subarray(0, MOST_ROWS), history });
  const factors = forecastsOf(inputs, model.neighbours, model.weights).map((forecast, variable) => {
    const trust = withScratch(() => {
      const errors = plusMultiple(columns[variable], -1, forecast);
      return trustByHistory(sumByHistory(squares(errors)), counts, usualVariances[variable]);
    });
    // With no earlier row, nothing says where a wandering sensor should be.
    if (model.wanders[variable]) trust[0] = 0;
    return trust;
  });
  return stackRows(factors);
}

function trustByHistory(squareSums: Float64Array, counts: Float64Array, usualVariance: number): Float64Array {
  const trust = new Float64Array(counts.length);
  // Each length has few examples, so it is trusted no more than any longer one.
  let lowest = 1;
  for (let length = trust.length - 1; length >= 0; length--) {
    if (squareSums[length] > 0)
      lowest = Math.min(lowest, Math.sqrt((usualVariance * counts[length]) / squareSums[length]));
    trust[length] = lowest;
  }
  return trust;
}
