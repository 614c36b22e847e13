// Every step here is rounded to float32, as in LinkedIn's library. Float64 would move scores by about 1e-7.

const f32 = Math.fround;
const EULER_GAMMA = f32(0.5772156649);

function computeAveragePathLength(rows: number): number {
  if (rows <= 1) return 0;
  const others = f32(f32(rows) - 1);
  return f32(2 * f32(f32(Math.log(others)) + EULER_GAMMA) - f32((2 * others) / f32(rows)));
}

/** Spares the one-row scorer a logarithm per tree. */
const SMALL_AVERAGES = Float32Array.from({ length: 257 }, (_, rows) => computeAveragePathLength(rows));

/** c(n): the mean depth at which a tree of `rows` rows isolates one of them. */
export function averagePathLength(rows: number): number {
  return rows < SMALL_AVERAGES.length ? SMALL_AVERAGES[rows] : computeAveragePathLength(rows);
}

/** The depth of a leaf, plus the depth that its rows would have needed had the tree gone on. */
export function leafPathLength(depth: number, leafSize: number): number {
  return f32(depth + averagePathLength(leafSize));
}

/** A row's mean path length as a share of the expected one. */
export function pathRatio(totalPathLength: number, treeCount: number, numSamples: number): number {
  return f32(f32(totalPathLength / treeCount) / averagePathLength(numSamples));
}
