/** One variable's readings in time order. */
export interface Readings {
  readonly times: Float64Array;
  readonly values: Float64Array;
}

/**
 * Joins variables by time, as an outer join does. Each step fills `row` and gives its time. An absent reading is NaN,
 * and a time that a variable repeats comes again.
 */
export function* mergeVariables(variables: readonly Readings[], row: Float64Array): Generator<number> {
  const next = new Int32Array(variables.length);
  for (;;) {
    let time = Infinity;
    for (let index = 0; index < next.length; index++) {
      const { times } = variables[index];
      if (next[index] < times.length && times[next[index]] < time) time = times[next[index]];
    }
    if (time === Infinity) return;
    for (let index = 0; index < next.length; index++) {
      const { times, values } = variables[index];
      row[index] = times[next[index]] === time ? values[next[index]++] : NaN;
    }
    yield time;
  }
}
