import { ErrantError } from "@errant/core";
import { MAX_TREES } from "./forest.ts";
import { indicesBelow, Random } from "./random.ts";
import { Reservoir } from "./reservoir.ts";
import { RowPool } from "./row-pool.ts";

/** The most that trees × rows per tree may come to. Each costs 4 bytes. */
const MAX_SAMPLED_ROWS = 100_000_000;
/** The most that distinct sampled rows × features may come to. Each costs 4 bytes. */
const MAX_SAMPLED_VALUES = 250_000_000;

/** Rows evicted within a step stay in the pool until it ends, so steps are short. */
const STEP_ROWS = 4096;
const NOT_POOLED = -1;

export interface SamplerOptions {
  readonly numEstimators: number;
  /** Rows per tree. `Infinity` means every row. */
  readonly sampleSize: number;
  /** Sample with replacement. */
  readonly bootstrap: boolean;
  /** Any safe integer. */
  readonly seed: number;
  readonly featureCount: number;
}

/** Draws every tree's sample in one pass. The samples do not depend on how the rows are cut into pushes. */
export class ForestSampler {
  readonly options: SamplerOptions;
  readonly #pool: RowPool;
  readonly #slotOfStepRow = new Int32Array(STEP_ROWS).fill(NOT_POOLED);
  /** Absent until there are more rows than `sampleSize`: up to then, every tree holds every row. */
  #reservoirs: Reservoir[] | undefined;
  #rowCount = 0;

  constructor(options: SamplerOptions) {
    if (options.numEstimators > MAX_TREES) {
      throw new ErrantError(
        "LIMIT_EXCEEDED",
        `numEstimators is ${options.numEstimators}, and a forest can have at most ${MAX_TREES} trees. Lower it: scores change little past a few hundred.`,
      );
    }
    if (options.sampleSize < 2) {
      throw new ErrantError(
        "NOT_ENOUGH_DATA",
        `A tree needs at least 2 rows, but maxSamples comes to ${options.sampleSize}. Raise maxSamples, or fit on more rows.`,
      );
    }
    this.options = options;
    this.#pool = new RowPool(options.featureCount);
  }

  /** Rows pushed so far. */
  get rowCount(): number {
    return this.#rowCount;
  }

  /** ψ: the size of each tree's sample, given the rows so far. */
  get rowsPerTree(): number {
    return Math.min(this.options.sampleSize, this.#rowCount);
  }

  /** The kept rows, one array per feature. `sampleOf` gives indices into them. */
  get keptColumns(): readonly Float32Array[] {
    return this.#pool.columns;
  }

  /** Takes the next rows, as one array per feature. The arrays may be reused afterwards. */
  push(columns: readonly Float64Array[]): void {
    const length = this.#lengthOf(columns);
    const { numEstimators, sampleSize } = this.options;
    this.checkRoomFor(this.#rowCount + length);

    let row = 0;
    for (; row < length && this.#rowCount + row < sampleSize; row++) this.#pool.add(columns, row, numEstimators);
    for (; row < length; row += STEP_ROWS) this.#sampleStep(columns, row, Math.min(row + STEP_ROWS, length));
    this.#rowCount += length;
  }

  /** Refuses a stream of `rowCount` rows if its samples would be too large. Call it early when the count is known. */
  checkRoomFor(rowCount: number): void {
    const { numEstimators, sampleSize, featureCount } = this.options;
    const rowsPerTree = Math.min(sampleSize, rowCount);
    const sampledRows = numEstimators * rowsPerTree;
    if (sampledRows > MAX_SAMPLED_ROWS) {
      throw new ErrantError(
        "LIMIT_EXCEEDED",
        `${numEstimators} trees of ${rowsPerTree} rows pass the limit of ${MAX_SAMPLED_ROWS} sampled rows. Lower maxSamples or numEstimators: 256 rows per tree suit most data.`,
      );
    }
    const keptRows = Math.min(sampledRows, rowCount);
    if (keptRows * featureCount > MAX_SAMPLED_VALUES) {
      throw new ErrantError(
        "LIMIT_EXCEEDED",
        `${keptRows} sampled rows of ${featureCount} features pass the limit of ${MAX_SAMPLED_VALUES} values. Lower maxSamples or numEstimators, or use fewer features.`,
      );
    }
  }

  /** A new array with one tree's rows, as indices into `keptColumns`. */
  sampleOf(tree: number): Int32Array {
    const distinct = this.#reservoirs?.[tree].slots.slice() ?? indicesBelow(this.rowsPerTree);
    if (!this.options.bootstrap) return distinct;
    return withReplacement(distinct, this.#rowCount, new Random(this.options.seed, "bootstrap", tree));
  }

  #sampleStep(columns: readonly Float64Array[], start: number, end: number): void {
    const { numEstimators, sampleSize, seed } = this.options;
    this.#reservoirs ??= Array.from(
      { length: numEstimators },
      (_, tree) => new Reservoir(sampleSize, new Random(seed, "reservoir", tree)),
    );
    const slotOf = this.#slotOfStepRow;
    const pooled: number[] = [];
    for (const reservoir of this.#reservoirs) {
      while (reservoir.nextRow < this.#rowCount + end) {
        const stepRow = reservoir.nextRow - this.#rowCount - start;
        if (slotOf[stepRow] === NOT_POOLED) {
          // The step holds the row too, since a later tree may want it after this one has evicted it.
          slotOf[stepRow] = this.#pool.add(columns, start + stepRow, 1);
          pooled.push(stepRow);
        }
        this.#pool.hold(slotOf[stepRow]);
        this.#pool.release(reservoir.admit(slotOf[stepRow]));
      }
    }
    for (const stepRow of pooled) {
      this.#pool.release(slotOf[stepRow]);
      slotOf[stepRow] = NOT_POOLED;
    }
  }

  #lengthOf(columns: readonly Float64Array[]): number {
    const { featureCount } = this.options;
    if (columns.length === featureCount && columns.every((column) => column.length === columns[0].length)) {
      return columns[0].length;
    }
    throw new ErrantError(
      "INVALID_ARGUMENT",
      `The sampler got columns of lengths [${columns.map((column) => column.length).join(", ")}]. Pass ${featureCount} columns of one length.`,
    );
  }
}

/**
 * Turns a sample without replacement into one with replacement from the whole stream.
 * A draw repeats an earlier row with probability (distinct rows so far) / `rowCount`, and is otherwise a new row.
 */
function withReplacement(distinct: Int32Array, rowCount: number, random: Random): Int32Array {
  let used = 0;
  return distinct.map(() => {
    const draw = random.below(rowCount);
    return draw < used ? distinct[draw] : random.drawInto(distinct, used++);
  });
}
