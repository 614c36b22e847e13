/** Average precision, with equal scores taken together. */
export function averagePrecision(scores: Float64Array, labels: Uint8Array): number {
  const order = Uint32Array.from(scores.keys()).sort((a, b) => scores[b] - scores[a]);
  let found = 0;
  let foundBeforeTie = 0;
  let area = 0;
  order.forEach((row, rank) => {
    found += labels[row];
    if (scores[order[rank + 1]] === scores[row]) return;
    area += ((found - foundBeforeTie) * found) / (rank + 1);
    foundBeforeTie = found;
  });
  return area / found;
}

/** The share of the k true variables that are among the k most blamed. */
export function hitRate(blame: Float64Array, trueVariables: number[]): number {
  const mostBlamed = [...blame.keys()].sort((a, b) => blame[b] - blame[a]).slice(0, trueVariables.length);
  return mostBlamed.filter((variable) => trueVariables.includes(variable)).length / trueVariables.length;
}

/** Counts of flags against labels, pooled over any number of series. */
export class Confusion {
  #anomalous = 0;
  #normal = 0;
  #rightFlags = 0;
  #wrongFlags = 0;

  add(flags: Uint8Array, labels: Uint8Array): void {
    labels.forEach((label, row) => {
      this.#anomalous += label;
      this.#normal += 1 - label;
      this.#rightFlags += flags[row] * label;
      this.#wrongFlags += flags[row] * (1 - label);
    });
  }

  get f1(): number {
    return (2 * this.#rightFlags) / (this.#anomalous + this.#rightFlags + this.#wrongFlags);
  }

  /** The share of normal rows that were flagged. */
  get falseAlarms(): number {
    return this.#wrongFlags / this.#normal;
  }
}
