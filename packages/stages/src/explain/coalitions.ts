// Which sets of features to score. Every row gets the same ones, so no result depends on the rows around it.
import { createHash } from "node:crypto";

/** The coalitions other than the empty and the full one. */
export interface Coalitions {
  readonly width: number;
  /** Laid end to end, `width` flags each: 1 where the feature keeps the row's own value. */
  readonly members: Uint8Array;
  /** The Shapley kernel's weights. */
  readonly weights: Float64Array;
  /** Whether none is left out. */
  readonly areAll: boolean;
}

/** Drawing the last few coalitions of a size could take very long. */
const MOST_DRAWS_EACH = 8;

function choose(width: number, size: number): number {
  let count = 1;
  for (let step = 1; step <= Math.min(size, width - size); step++) count = (count * (width - step + 1)) / step;
  return count;
}

/** The kernel's weight on all coalitions of one size together. */
function massOf(width: number, size: number): number {
  return (width - 1) / (size * (width - size));
}

function* subsets(size: number, width: number, from = 0): Generator<number[]> {
  if (size === 0) yield [];
  for (let first = from; size > 0 && first <= width - size; first++) {
    for (const rest of subsets(size - 1, width, first + 1)) yield [first, ...rest];
  }
}

function* fractions(seed: number): Generator<number, never> {
  for (let block = 0; ; block++) {
    const bytes = createHash("shake256", { outputLength: 4096 }).update(`${seed} ${block}`).digest();
    for (let at = 0; at < bytes.length; at += 4) yield bytes.readUInt32LE(at) / 2 ** 32;
  }
}

class Chooser {
  readonly members: Uint8Array;
  readonly weights: Float64Array;
  count = 0;
  private readonly width: number;

  constructor(width: number, budget: number) {
    this.width = width;
    this.members = new Uint8Array(budget * width);
    this.weights = new Float64Array(budget);
  }

  get room(): number {
    return this.weights.length - this.count;
  }

  /** Adds the coalition of these features, or of all the others. */
  add(features: Iterable<number>, weight: number, isComplement = false): void {
    const flags = this.members.subarray(this.count * this.width, (this.count + 1) * this.width);
    flags.fill(Number(isComplement));
    for (const feature of features) flags[feature] = Number(!isComplement);
    this.weights[this.count++] = weight;
  }

  /** Adds the coalitions of a size and then their complements, as far as there is room. */
  addAll(size: number): void {
    const weight = massOf(this.width, size) / choose(this.width, size);
    for (const isComplement of 2 * size === this.width ? [false] : [false, true]) {
      for (const features of subsets(size, this.width)) if (this.room > 0) this.add(features, weight, isComplement);
    }
  }

  /** Draws sizes by their mass. Each coalition comes with its complement, which cancels much of the error. */
  addSample(sizes: readonly number[], masses: readonly number[], seed: number): void {
    const random = fractions(seed);
    const total = masses.reduce((sum, mass) => sum + mass, 0);
    const features = Int32Array.from({ length: this.width }, (_, feature) => feature);
    const places = new Map<string, number>();
    const [first, mostDraws] = [this.count, MOST_DRAWS_EACH * this.room];
    let draws = 0;
    for (; this.room >= 2 && draws < mostDraws; draws++) {
      let left = random.next().value * total;
      const size = sizes.find((_, index) => (left -= masses[index]) < 0) ?? sizes[0];
      for (let at = 0; at < size; at++) {
        const other = at + Math.floor(random.next().value * (this.width - at));
        [features[at], features[other]] = [features[other], features[at]];
      }
      let drawn = features.slice(0, size).sort();
      // Two halves are one pair, whichever of them was drawn.
      if (2 * size === this.width && drawn[0] !== 0) drawn = features.slice(size).sort();
      const place = places.get(drawn.join()) ?? this.count;
      places.set(drawn.join(), place);
      if (place === this.count) for (const isComplement of [false, true]) this.add(drawn, 0, isComplement);
      this.weights[place]++;
      this.weights[place + 1]++;
    }
    for (let at = first; at < this.count; at++) this.weights[at] *= total / (2 * draws);
  }
}

/** As in SynapseML, `numSamples` counts the empty and the full coalition, and is held between m + 2 and 2^m. */
export function coalitionCount(width: number, numSamples = 2 * width + 2048): number {
  return Math.min(Math.max(numSamples, width + 2), 2 ** width);
}

export function chooseCoalitions(width: number, numSamples: number | undefined, seed: number): Coalitions {
  const count = coalitionCount(width, numSamples);
  const areAll = count === 2 ** width;
  const chooser = new Chooser(width, count - 2);
  // A size stands for its complements' size too.
  const sizes = Array.from({ length: Math.floor(width / 2) }, (_, index) => index + 1);
  const sides = (size: number): number => (2 * size === width ? 1 : 2);
  const masses = sizes.map((size) => sides(size) * massOf(width, size));
  while (sizes.length > 0) {
    const due = (chooser.room * masses[0]) / masses.reduce((sum, mass) => sum + mass, 0);
    // Single features always go in, since they alone are enough to tell every share.
    if (!areAll && sizes[0] > 1 && due < sides(sizes[0]) * choose(width, sizes[0])) break;
    chooser.addAll(sizes[0]);
    sizes.shift();
    masses.shift();
  }
  if (sizes.length > 0) chooser.addSample(sizes, masses, seed);
  const { members, weights, count: chosen } = chooser;
  return { width, members: members.subarray(0, chosen * width), weights: weights.subarray(0, chosen), areAll };
}
