import { KERNEL_BASE64 } from "./binary.generated.ts";

/** Where a column starts in the kernel's memory. */
export type Address = number & { readonly isAddress: true };

/**
 * The loops over rows, compiled from assembly/. Each works on `length` rows, and `out` comes filled with zeros.
 * `history` holds, for each row, how many rows of its segment come before it.
 */
export interface Kernel {
  /** out = every `stride`th of the values */
  takeEvery(out: Address, values: Address, stride: number, length: number): void;
  /** out = column[rows] */
  pick(out: Address, column: Address, rows: Address, length: number): void;
  /** out = a + factor × b */
  plusMultiple(out: Address, a: Address, factor: number, b: Address, length: number): void;
  /** out = |column| */
  magnitudes(out: Address, column: Address, length: number): void;
  /** sums += column² */
  addSquares(sums: Address, column: Address, length: number): void;
  takeRoots(column: Address, length: number): void;
  /** column = max(column, factor × |other|) */
  raiseTo(column: Address, factor: number, other: Address, length: number): void;
  /** column = min(column, offset + factor × other) */
  lowerTo(column: Address, offset: number, factor: number, other: Address, length: number): void;
  clamp(column: Address, low: number, high: number, length: number): void;
  /** out = max(0, (column − center) / spread) */
  excess(out: Address, column: Address, center: number, spread: number, length: number): void;
  /** out = factor × |a − b| */
  distances(out: Address, a: Address, b: Address, factor: number, length: number): void;
  /** Sets a mark to 1 where the column is below `low` or above `high`. */
  markOutside(marks: Address, column: Address, low: number, high: number, length: number): void;
  /** out = (column − center) / scale, growing only by its logarithm beyond ±`knee` */
  standardise(out: Address, column: Address, center: number, scale: number, knee: number, length: number): void;
  /** column = −ln(column + offset) */
  negativeLogarithms(column: Address, offset: number, length: number): void;

  sum(column: Address, length: number): number;
  sumOfSquares(column: Address, center: number, length: number): number;
  largestMagnitude(column: Address, length: number): number;
  /** The first row from `start` on that is above `bar`, or `length`. */
  firstAbove(column: Address, bar: number, start: number, length: number): number;
  /** The item that sorting items `low` to `high` would put at `rank`. It reorders them. */
  selectRank(items: Address, rank: number, low: number, high: number): number;

  dot(a: Address, b: Address, length: number): number;
  /** Adds to `sums` the lower triangle, from its row `first` on, of the columns' products over a run of rows. */
  addProducts(sums: Address, columns: Address, first: number, count: number, start: number, end: number): void;
  addWeighted(target: Address, columns: Address, weights: Address, count: number, start: number, end: number): void;
  /** `lower` is room for `size`² numbers. */
  solveRidge(x: Address, lower: Address, gram: Address, stride: number, size: number, ridge: number): void;
  squaredError(gram: Address, stride: number, weights: Address, size: number): number;

  totalsBefore(out: Address, column: Address, most: number, length: number): void;
  meansBefore(out: Address, totals: Address, history: Address, span: number, length: number): void;
  meansUpTo(out: Address, totals: Address, present: Address, history: Address, span: number, length: number): void;
  previousRows(out: Address, column: Address, history: Address, length: number): void;
  /** Lists the changes from one row to the next within segments, and returns their count. */
  steps(out: Address, column: Address, history: Address, length: number): number;
  /** Overwrites the rows whose history is shorter than `span`. */
  fillEarlyRows(column: Address, value: number, history: Address, span: number, length: number): void;
  /** out = factor × (column − forecast), times trust[history] where the history is shorter than `span` */
  scaledErrors(
    out: Address,
    column: Address,
    forecast: Address,
    factor: number,
    trust: Address,
    history: Address,
    span: number,
    length: number,
  ): void;
  /** sums[history] += column, where the history is shorter than `span` */
  sumByHistory(sums: Address, column: Address, history: Address, span: number, length: number): void;

  /**
   * Where the column has, within `memory` rows, stepped by over `jump` from a mean outside `low` to `high` to one
   * from `lowestBack` to `highestBack`, starts the means `recent` and `lately` afresh from that step, and lowers the `history` to match.
   */
  forgetFaults(
    recent: Address,
    lately: Address,
    history: Address,
    column: Address,
    totals: Address,
    low: number,
    high: number,
    lowestBack: number,
    highestBack: number,
    jump: number,
    memory: number,
    latelySpan: number,
    length: number,
  ): void;
  /**
   * out = how many margins each level lies outside `low` to `high`. After a row over 1 it is at least `heldExcess`
   * for `heldRows`, or until the level is halfway back to the median or the column steps back by over `jump`.
   * Takes and returns the `hold`: the rows left, negated for a level that was too low.
   */
  followLevel(
    out: Address,
    levels: Address,
    column: Address,
    low: number,
    median: number,
    high: number,
    margin: number,
    jump: number,
    heldExcess: number,
    heldRows: number,
    hold: number,
    start: number,
    length: number,
  ): number;

  /** The first one-row spike larger than `size` from row `start` on, or `length`. */
  nextSpike(column: Address, history: Address, size: number, start: number, length: number): number;
  /** The furthest that a row lies outside the range of the rows on either side, but at least `least`. */
  largestProtrusion(column: Address, history: Address, least: number, length: number): number;
  /**
   * Where a row is over `distance` from the median of the rows within `radius`, writes that median to `repaired`.
   * Returns the count of such rows. `spare` is room for the rows of one median.
   */
  repairStrays(
    repaired: Address,
    column: Address,
    history: Address,
    distance: number,
    radius: number,
    spare: Address,
    length: number,
  ): number;
  /** Sets `span` marks to 1 from each row that ends `equalSteps` equal steps other than zero. Returns 1 if any does. */
  markStraightRows(
    marks: Address,
    column: Address,
    history: Address,
    equalSteps: number,
    tolerance: number,
    span: number,
    length: number,
  ): number;
}

// TypeScript declares WebAssembly only together with the DOM.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Kernel };
};

const PAGE_BYTES = 65_536;

let compiled: object | undefined;

/** A kernel with a memory of its own, which never grows, so that views of it stay valid. */
export function startKernel(bytes: number): { kernel: Kernel; buffer: ArrayBuffer } {
  try {
    compiled ??= new WebAssembly.Module(Buffer.from(KERNEL_BASE64, "base64"));
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    return { kernel: new WebAssembly.Instance(compiled, { env: { memory } }).exports, buffer: memory.buffer };
  } catch (cause) {
    throw new Error(
      `The multivariate kernel could not start (${String(cause)}). It needs WebAssembly SIMD: run Node without --jitless and without a limit on virtual memory (ulimit -v).`,
      { cause },
    );
  }
}
