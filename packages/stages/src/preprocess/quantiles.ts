// Exact quantiles in bounded memory: short columns are sorted here, and long ones by the engine, which spills to disk.
import { type ActionOptions, col, count, type DataFrame, numbersOf, when } from "@errant/core";

/** As many values as are held at once, at 8 bytes each. */
const VALUES_IN_MEMORY = 8_000_000;

/** As in Spark, a quantile is the lowest value that has that share of the values at or below it. */
function positionsOf(shares: readonly number[], size: number): number[] {
  return shares.map((share) => Math.max(Math.ceil(share * size), 1) - 1);
}

async function sortedHere(df: DataFrame, sizes: readonly number[], options: ActionOptions): Promise<Float64Array[]> {
  const columns = sizes.map((size) => ({ values: new Float64Array(size), filled: 0 }));
  for await (const batch of df.batches(options)) {
    for (const [index, column] of columns.entries()) {
      for (const value of numbersOf(batch, index)) if (!Number.isNaN(value)) column.values[column.filled++] = value;
    }
  }
  return columns.map(({ values }) => values.sort());
}

async function valuesAt(sorted: DataFrame, positions: readonly number[], options: ActionOptions): Promise<number[]> {
  const found = positions.map(() => NaN);
  let first = 0;
  for await (const batch of sorted.batches(options)) {
    for (const [index, position] of positions.entries()) {
      if (position >= first && position < first + batch.numRows) found[index] = numbersOf(batch, 0)[position - first];
    }
    first += batch.numRows;
    if (first > Math.max(...positions)) break;
  }
  return found;
}

/** Each double column's quantiles, leaving out null and NaN. They are NaN for a column that holds nothing else. */
export async function quantilesOf(
  df: DataFrame,
  shares: readonly number[],
  options: ActionOptions,
  valuesInMemory: number = VALUES_IN_MEMORY,
): Promise<number[][]> {
  const names = await df.columns({ signal: options.signal });
  const kept = df.select(names.map((name) => when(col(name).isNaN().not(), col(name)).alias(name))).cache();
  try {
    const [counts] = await kept.agg(names.map((name) => count(name).alias(name))).collect(options);
    const sizes = names.map((name) => counts[name] as number);
    const together = Math.floor(valuesInMemory / Math.max(...sizes, 1));
    const quantiles: number[][] = [];
    for (let first = 0; first < names.length; first += Math.max(together, 1)) {
      if (together === 0) {
        const sorted = kept.select([names[first]]).na.drop().orderBy(names[first]);
        quantiles.push(await valuesAt(sorted, positionsOf(shares, sizes[first]), options));
        continue;
      }
      const some = kept.select(names.slice(first, first + together));
      for (const sorted of await sortedHere(some, sizes.slice(first, first + together), options))
        quantiles.push(positionsOf(shares, sorted.length).map((position) => sorted[position] ?? NaN));
    }
    return quantiles;
  } finally {
    await kept.unpersist();
  }
}
