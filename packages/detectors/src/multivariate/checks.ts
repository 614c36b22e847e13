/** Throws unless `values` holds one finite number per variable for each of the `times`. */
export function checkRows(values: Float64Array, times: Float64Array, variableCount: number): void {
  if (values.length !== times.length * variableCount) {
    throw new RangeError(
      `${times.length} rows of ${variableCount} variables need ${times.length * variableCount} values, but ${values.length} were given.`,
    );
  }
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) {
      throw new RangeError(
        `Variable ${i % variableCount} is ${values[i]} in row ${Math.floor(i / variableCount)}. Fill or drop such values first.`,
      );
    }
  }
  for (let row = 0; row < times.length; row++) {
    if (!Number.isFinite(times[row])) throw new RangeError(`The time of row ${row} is ${times[row]}.`);
  }
}

export function checkWholeNumber(name: string, value: number, low: number, high = Infinity): void {
  if (Number.isInteger(value) && value >= low && value <= high) return;
  const range = high === Infinity ? `of at least ${low}` : `from ${low} to ${high}`;
  throw new RangeError(`${name} must be a whole number ${range}, but is ${value}.`);
}
