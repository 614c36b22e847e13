import { ratioOfScore, scoreOfRatio } from "./score.ts";

const PAGE_BITS = 12;
const PAGE_BINS = 2 ** PAGE_BITS;
const COUNTER_RANGE = 2 ** 16;

const ratio = new Float32Array(1);
const ratioBits = new Int32Array(ratio.buffer);

/**
 * Counts scores without loss. A score comes from one float32 ratio, whose bits serve as the bin.
 * Pages of bins exist only where scores fall: 16 MiB for each doubling of the ratio, which seldom spans more than three.
 */
export class ScoreHistogram {
  readonly #pages = new Map<number, Uint16Array>();
  /** What the 16-bit counters have lost by wrapping around, by bin. */
  readonly #carries = new Map<number, number>();

  add(scores: Float64Array): void {
    // Finding the bins first lets the counters' cache misses overlap.
    const ratios = new Float32Array(scores.length);
    for (let row = 0; row < scores.length; row++) ratios[row] = ratioOfScore(scores[row]);
    const bins = new Int32Array(ratios.buffer);
    for (let row = 0; row < bins.length; row++) {
      const bin = bins[row];
      const counters = this.#pages.get(bin >> PAGE_BITS) ?? this.#addPage(bin >> PAGE_BITS);
      if (++counters[bin & (PAGE_BINS - 1)] === COUNTER_RANGE) {
        this.#carries.set(bin, (this.#carries.get(bin) ?? 0) + COUNTER_RANGE);
      }
    }
  }

  /** The score at a 1-based ascending rank, if there are that many. */
  valueAtRank(rank: number): number | undefined {
    const carriedPages = new Set([...this.#carries.keys()].map((bin) => bin >> PAGE_BITS));
    let seen = 0;
    // The lowest scores have the highest ratios.
    for (const [page, counters] of [...this.#pages].sort(([a], [b]) => b - a)) {
      const hasCarries = carriedPages.has(page);
      for (let offset = PAGE_BINS - 1; offset >= 0; offset--) {
        const bin = (page << PAGE_BITS) | offset;
        seen += counters[offset] + (hasCarries ? (this.#carries.get(bin) ?? 0) : 0);
        if (seen >= rank) {
          ratioBits[0] = bin;
          return scoreOfRatio(ratio[0]);
        }
      }
    }
    return undefined;
  }

  #addPage(page: number): Uint16Array {
    const counters = new Uint16Array(PAGE_BINS);
    this.#pages.set(page, counters);
    return counters;
  }
}
