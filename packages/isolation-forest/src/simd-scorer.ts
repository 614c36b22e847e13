import { ErrantError } from "@errant/core";
import { featuresNeededBy, type Forest, treeCountOf } from "./forest.ts";
import { type CompiledForest, compileForest } from "./kernel/compile.ts";
import { kernelWith } from "./kernel/instance.ts";
import { BLOCK_ROWS } from "./kernel/layout.ts";
import { scoreLargeForest } from "./large-forest-scorer.ts";
import { averagePathLength } from "./path-length.ts";
import { scoreOfRatio } from "./score.ts";

/** Scores batches of rows on the WebAssembly SIMD kernel, bit for bit as `scoreRow` would. It needs no closing. */
export class SimdScorer {
  readonly #forest: Forest;
  readonly #compiled: CompiledForest | undefined;
  readonly #featuresNeeded: number;

  /** The forest comes from training, or has passed `checkForest`. */
  constructor(forest: Forest) {
    this.#forest = forest;
    this.#compiled = compileForest(forest);
    this.#featuresNeeded = featuresNeededBy(forest);
  }

  /** False for a forest too deep or too large for the kernel, which a slower path scores with equal results. */
  get usesKernel(): boolean {
    return this.#compiled !== undefined;
  }

  /** The scores of the first `rowCount` rows, given one array per feature. */
  score(columns: readonly Float64Array[], rowCount: number): Float64Array {
    this.#checkShape(columns, rowCount);
    const scores = new Float64Array(rowCount);
    if (this.#compiled) this.#scoreOnKernel(this.#compiled, columns, scores);
    else scoreLargeForest(this.#forest, columns, scores);
    return scores;
  }

  #scoreOnKernel(compiled: CompiledForest, columns: readonly Float64Array[], scores: Float64Array): void {
    const { imageAt, depth, sections } = compiled;
    const { exports, column, totals, blockScores } = kernelWith(compiled);
    for (let start = 0; start < scores.length; start += BLOCK_ROWS) {
      // The rest of a short block holds earlier values, whose scores are not read.
      const count = Math.min(BLOCK_ROWS, scores.length - start);
      totals.fill(0);
      for (const { features, splitsOffset, leavesOffset, treeCount } of sections) {
        for (const { feature, indexOffset, masksAt, lowBits, highBits } of features) {
          column.set(columns[feature].subarray(start, start + count));
          exports.maskFeature(imageAt + indexOffset, masksAt, lowBits, highBits);
        }
        exports.addTrees(imageAt + splitsOffset, imageAt + leavesOffset, treeCount, depth);
      }
      const isScored = exports.totalsToScores(treeCountOf(this.#forest), averagePathLength(this.#forest.numSamples));
      if (isScored) scores.set(blockScores.subarray(0, count), start);
      else for (let row = 0; row < count; row++) scores[start + row] = scoreOfRatio(totals[row]);
    }
  }

  #checkShape(columns: readonly Float64Array[], rowCount: number): void {
    if (columns.length < this.#featuresNeeded) {
      throw new ErrantError(
        "BAD_VALUE",
        `The forest needs at least ${this.#featuresNeeded} features, but the rows have ${columns.length}. Give it the features that it was fitted on.`,
      );
    }
    const short = columns.findIndex((column) => column.length < rowCount);
    if (short >= 0) {
      throw new ErrantError(
        "INVALID_ARGUMENT",
        `Feature ${short} has ${columns[short].length} values for ${rowCount} rows. Pass a value for every row.`,
      );
    }
  }
}
