import { type Forest, LEAF, treeCountOf } from "../forest.ts";
import { withRoomFor } from "../grow.ts";
import { leafPathLength } from "../path-length.ts";
import { DEEP_LEVELS, GROUP_TREES, MASK_BYTES, MASKS_AT, REACH_AT, SHALLOW_LEVELS } from "./layout.ts";
import {
  BUCKETS_PER_THRESHOLD,
  encodeThresholdIndex,
  maskOffsetOf,
  rankOf,
  roundUpToFloat32,
} from "./threshold-index.ts";

/** The masks of this many nodes' splits stay in the processor's second-level cache. */
const SECTION_NODES = 16_384;
/** A larger forest is scored from its own arrays instead. */
const MAX_IMAGE_BYTES = 128 * 2 ** 20;
/** Half the nodes are splits, and each of those has three words, a threshold and its buckets. */
const IMAGE_BYTES_PER_NODE = (16 + BUCKETS_PER_THRESHOLD * 2.5) / 2;

/** A run of trees that share one set of masks. Offsets are in bytes from the start of the image. */
export interface Section {
  readonly features: readonly { readonly feature: number; readonly indexOffset: number; readonly masksAt: number }[];
  readonly splitsOffset: number;
  readonly leavesOffset: number;
  readonly groupCount: number;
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
  const depth = Math.max(depthOf(forest), SHALLOW_LEVELS);
  const estimatedBytes = treeCountOf(forest) * 4 * 2 ** depth + forest.splitFeatures.length * IMAGE_BYTES_PER_NODE;
  if (depth > DEEP_LEVELS || estimatedBytes > MAX_IMAGE_BYTES) return undefined;
  return new Compiler(forest, depth).compile();
}

function depthOf({ splitFeatures, rightChildren }: Forest): number {
  const depths = new Uint8Array(splitFeatures.length);
  let deepest = 0;
  for (let node = 0; node < splitFeatures.length; node++) {
    if (splitFeatures[node] === LEAF) deepest = Math.max(deepest, depths[node]);
    else depths[node + 1] = depths[rightChildren[node]] = depths[node] + 1;
  }
  return deepest;
}

/** The ascending, distinct float32 thresholds of each feature that the nodes split on. */
function thresholdsByFeature(forest: Forest, firstNode: number, endNode: number): Map<number, Float32Array> {
  const found = new Map<number, number[]>();
  for (let node = firstNode; node < endNode; node++) {
    const feature = forest.splitFeatures[node];
    if (feature === LEAF) continue;
    if (!found.has(feature)) found.set(feature, []);
    found.get(feature)?.push(roundUpToFloat32(forest.splitValues[node]));
  }
  const distinct = (sorted: Float32Array): Float32Array => sorted.filter((value, at) => value !== sorted[at - 1]);
  return new Map([...found].map(([feature, values]) => [feature, distinct(new Float32Array(values).sort())]));
}

interface FeatureMasks {
  readonly thresholds: Float32Array;
  readonly masksAt: number;
}

class Compiler {
  readonly #forest: Forest;
  readonly #depth: number;
  #image = new Int32Array(0);
  #wordCount = 0;
  #masksEnd = MASKS_AT;

  constructor(forest: Forest, depth: number) {
    this.#forest = forest;
    this.#depth = depth;
  }

  compile(): CompiledForest {
    const { treeStarts } = this.#forest;
    const treeCount = treeCountOf(this.#forest);
    const nextGroup = (tree: number): number => Math.min(tree + GROUP_TREES, treeCount);
    const sections: Section[] = [];
    for (let first = 0, end = 0; first < treeCount; first = end) {
      do end = nextGroup(end);
      while (end < treeCount && treeStarts[nextGroup(end)] - treeStarts[first] <= SECTION_NODES);
      sections.push(this.#compileSection(first, end));
    }
    return { image: this.#image.slice(0, this.#wordCount), imageAt: this.#masksEnd, depth: this.#depth, sections };
  }

  #compileSection(firstTree: number, endTree: number): Section {
    const { treeStarts } = this.#forest;
    const masks = new Map<number, FeatureMasks>();
    const features = [];
    let masksAt = MASKS_AT;
    for (const [feature, thresholds] of thresholdsByFeature(this.#forest, treeStarts[firstTree], treeStarts[endTree])) {
      masks.set(feature, { thresholds, masksAt });
      features.push({ feature, masksAt, indexOffset: this.#append(encodeThresholdIndex(thresholds)) });
      masksAt += maskOffsetOf(thresholds.length) + MASK_BYTES;
    }
    this.#masksEnd = Math.max(this.#masksEnd, masksAt);

    const groupCount = Math.ceil((endTree - firstTree) / GROUP_TREES);
    const leaves = new Float32Array((groupCount * GROUP_TREES) << this.#depth);
    const splits: number[] = [];
    for (let slot = 0; slot < groupCount * GROUP_TREES; slot++) {
      // The last group is filled up with empty trees, which add 0.
      const root = firstTree + slot < endTree ? treeStarts[firstTree + slot] : undefined;
      this.#encodeTree(root, masks, splits, leaves.subarray(slot << this.#depth));
    }
    const splitsOffset = this.#append(splits);
    return { features, groupCount, splitsOffset, leavesOffset: this.#append(new Int32Array(leaves.buffer)) };
  }

  /**
   * Adds to `splits`, for each level, the number of splits and then three words for each: where its parent's rows are,
   * all ones if it is a left child, and where its mask is. Fills `leaves` by path, where bit k is a right turn on level k.
   */
  #encodeTree(
    root: number | undefined,
    masks: Map<number, FeatureMasks>,
    splits: number[],
    leaves: Float32Array,
  ): void {
    const { splitFeatures, splitValues, rightChildren, leafSizes } = this.#forest;
    const levelCount = this.#depth > SHALLOW_LEVELS ? DEEP_LEVELS : SHALLOW_LEVELS;
    // The root is the left child of "all rows", none of which has turned right.
    let level = root === undefined ? [] : [{ node: root, path: 0, parentAt: REACH_AT, isLeft: true }];
    let reachAt = REACH_AT;

    for (let depth = 0; depth <= levelCount; depth++) {
      const countAt = splits.length;
      if (depth < levelCount) splits.push(0);
      const below: typeof level = [];
      for (const { node, path, parentAt, isLeft } of level) {
        const feature = masks.get(splitFeatures[node]);
        if (!feature) {
          leaves[path] = leafPathLength(depth, leafSizes[node]);
          continue;
        }
        const rankToGoRight = rankOf(roundUpToFloat32(splitValues[node]), feature.thresholds);
        splits.push(parentAt, isLeft ? -1 : 0, feature.masksAt + maskOffsetOf(rankToGoRight));
        splits[countAt]++;
        reachAt += MASK_BYTES;
        below.push(
          { node: node + 1, path, parentAt: reachAt, isLeft: true },
          { node: rightChildren[node], path: path | (1 << depth), parentAt: reachAt, isLeft: false },
        );
      }
      level = below;
    }
  }

  /** Returns the offset of the words, in bytes. */
  #append(words: ArrayLike<number>): number {
    const start = this.#wordCount;
    this.#wordCount += words.length;
    this.#image = withRoomFor(this.#image, this.#wordCount);
    this.#image.set(words, start);
    return start * 4;
  }
}
