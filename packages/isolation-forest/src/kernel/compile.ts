import { type Forest, treeCountOf } from "../forest.ts";
import { withRoomFor } from "../grow.ts";
import { type Digits, digitsFor, maskBytesOf, masksForRank } from "./digits.ts";
import { BUCKET_BYTES, DEEP_LEVELS, GROUP_TREES, MASKS_AT, SHALLOW_LEVELS, SPLIT_BYTES } from "./layout.ts";
import { encodeTrees, nodeDepths, settledLengths } from "./splits.ts";
import { BUCKETS_PER_THRESHOLD, encodeThresholdIndex, rankOf, roundUpToFloat32 } from "./threshold-index.ts";

/** Those of one full tree of the greatest depth. A rank among their thresholds fits in 16 bits. */
const SECTION_NODES = 2 ** (DEEP_LEVELS + 1) - 1;
/** A larger forest is scored from its own arrays instead. */
const MAX_IMAGE_BYTES = 128 * 2 ** 20;
/** Half the nodes are splits, and each of those has its words, a threshold and its buckets. */
const IMAGE_BYTES_PER_NODE = (SPLIT_BYTES + 4 + BUCKETS_PER_THRESHOLD * BUCKET_BYTES) / 2;

interface FeatureMasks extends Digits {
  readonly feature: number;
  readonly thresholds: Float32Array;
  readonly indexOffset: number;
  readonly masksAt: number;
}

/** A run of trees that share one set of masks. Offsets are in bytes from the start of the image. */
export interface Section {
  readonly features: readonly FeatureMasks[];
  readonly splitsOffset: number;
  readonly leavesOffset: number;
  readonly treeCount: number;
}

/** A forest in the form that the kernel reads. */
export interface CompiledForest {
  readonly image: Int32Array;
  /** Where the image belongs in the kernel's memory: just past the masks. */
  readonly imageAt: number;
  readonly depth: number;
  readonly sections: readonly Section[];
}

/** Returns undefined for a forest that is too deep or too large for the kernel. */
export function compileForest(forest: Forest): CompiledForest | undefined {
  const depths = nodeDepths(forest);
  let depth = SHALLOW_LEVELS;
  while (depths.includes(depth + 1)) depth++;
  const estimatedBytes = treeCountOf(forest) * 4 * 2 ** depth + forest.splitFeatures.length * IMAGE_BYTES_PER_NODE;
  if (depth > DEEP_LEVELS || estimatedBytes > MAX_IMAGE_BYTES) return undefined;
  return new Compiler(forest, settledLengths(forest, depths), depth).compile();
}

/** The ascending, distinct float32 thresholds of each feature that the open splits among the nodes test. */
function thresholdsByFeature(
  forest: Forest,
  lengths: Float32Array,
  firstNode: number,
  endNode: number,
): Map<number, Float32Array> {
  const found = new Map<number, number[]>();
  for (let node = firstNode; node < endNode; node++) {
    if (!Number.isNaN(lengths[node])) continue;
    const feature = forest.splitFeatures[node];
    let values = found.get(feature);
    if (!values) found.set(feature, (values = []));
    values.push(roundUpToFloat32(forest.splitValues[node]));
  }
  const distinct = (sorted: Float32Array): Float32Array => sorted.filter((value, at) => value !== sorted[at - 1]);
  return new Map([...found].map(([feature, values]) => [feature, distinct(new Float32Array(values).sort())]));
}

class Compiler {
  readonly #forest: Forest;
  readonly #lengths: Float32Array;
  readonly #depth: number;
  #image = new Int32Array(0);
  #wordCount = 0;
  #masksEnd = MASKS_AT;

  constructor(forest: Forest, lengths: Float32Array, depth: number) {
    this.#forest = forest;
    this.#lengths = lengths;
    this.#depth = depth;
  }

  compile(): CompiledForest {
    const { treeStarts } = this.#forest;
    const treeCount = treeCountOf(this.#forest);
    const sections: Section[] = [];
    for (let first = 0, end = 0; first < treeCount; first = end) {
      do end++;
      while (end < treeCount && treeStarts[end + 1] - treeStarts[first] <= SECTION_NODES);
      sections.push(this.#compileSection(first, end));
    }
    return { image: this.#image.slice(0, this.#wordCount), imageAt: this.#masksEnd, depth: this.#depth, sections };
  }

  #compileSection(firstTree: number, endTree: number): Section {
    const { treeStarts, splitFeatures, splitValues } = this.#forest;
    const features = this.#indexFeatures(treeStarts[firstTree], treeStarts[endTree]);
    const byFeature: FeatureMasks[] = [];
    for (const masks of features) byFeature[masks.feature] = masks;

    const roots: (number | undefined)[] = [...treeStarts.subarray(firstTree, endTree)];
    while (this.#depth === SHALLOW_LEVELS && roots.length % GROUP_TREES !== 0) roots.push(undefined);
    const { splits, leaves } = encodeTrees(this.#forest, this.#lengths, roots, this.#depth, (node) => {
      const masks = byFeature[splitFeatures[node]];
      return masksForRank(rankOf(roundUpToFloat32(splitValues[node]), masks.thresholds), masks, masks.masksAt);
    });
    const splitsOffset = this.#append(splits);
    const leavesOffset = this.#append(new Int32Array(leaves.buffer));
    return { features, treeCount: roots.length, splitsOffset, leavesOffset };
  }

  #indexFeatures(firstNode: number, endNode: number): FeatureMasks[] {
    const features: FeatureMasks[] = [];
    let masksAt = MASKS_AT;
    for (const [feature, thresholds] of thresholdsByFeature(this.#forest, this.#lengths, firstNode, endNode)) {
      const digits = digitsFor(thresholds.length);
      const indexOffset = this.#append(encodeThresholdIndex(thresholds));
      features.push({ feature, thresholds, indexOffset, masksAt, ...digits });
      masksAt += maskBytesOf(digits);
    }
    this.#masksEnd = Math.max(this.#masksEnd, masksAt);
    return features;
  }

  /** Returns the offset of the words, in bytes. It is aligned, so that no vector straddles two cache lines. */
  #append(words: ArrayLike<number>): number {
    const start = Math.ceil(this.#wordCount / 4) * 4;
    this.#wordCount = start + words.length;
    this.#image = withRoomFor(this.#image, this.#wordCount);
    this.#image.set(words, start);
    return start * 4;
  }
}
