import { type Forest, type ForestMeta, LEAF } from "./forest.ts";
import { withRoomFor } from "./grow.ts";

/** Collects nodes, tree after tree and in pre-order, into a forest. */
export class ForestBuilder {
  #nodeCount = 0;
  readonly #treeStarts: number[] = [];
  #splitFeatures = new Int32Array(0);
  #splitValues = new Float64Array(0);
  #rightChildren = new Int32Array(0);
  #leafSizes = new Int32Array(0);
  readonly planeSize: number;
  #planeFeatures = new Int32Array(0);
  #planeWeights = new Float32Array(0);

  /** With a `planeSize`, the forest is an extended one. */
  constructor(planeSize = 0) {
    this.planeSize = planeSize;
  }

  get nodeCount(): number {
    return this.#nodeCount;
  }

  startTree(): void {
    this.#treeStarts.push(this.#nodeCount);
  }

  addLeaf(size: number): void {
    const node = this.#addNode(LEAF);
    this.#leafSizes[node] = size;
  }

  /** Returns the node, to be given its right child later. */
  addSplit(feature: number, value: number): number {
    const node = this.#addNode(feature);
    this.#splitValues[node] = value;
    return node;
  }

  /** Like `addSplit`, for an extended forest. */
  addPlane(features: ArrayLike<number>, weights: ArrayLike<number>, offset: number): number {
    const node = this.addSplit(features[features.length - 1], offset);
    this.#planeFeatures.set(features, node * this.planeSize);
    this.#planeWeights.set(weights, node * this.planeSize);
    return node;
  }

  setRightChild(node: number, child: number): void {
    this.#rightChildren[node] = child;
  }

  build({ numSamples, numFeatures, totalNumFeatures }: ForestMeta): Forest {
    const size = this.planeSize;
    const features = this.#planeFeatures.slice(0, this.#nodeCount * size);
    const weights = this.#planeWeights.slice(0, this.#nodeCount * size);
    return {
      ...(size > 0 && { planes: { size, features, weights } }),
      numSamples,
      numFeatures,
      totalNumFeatures,
      treeStarts: Int32Array.from([...this.#treeStarts, this.#nodeCount]),
      splitFeatures: this.#splitFeatures.slice(0, this.#nodeCount),
      splitValues: this.#splitValues.slice(0, this.#nodeCount),
      rightChildren: this.#rightChildren.slice(0, this.#nodeCount),
      leafSizes: this.#leafSizes.slice(0, this.#nodeCount),
    };
  }

  #addNode(feature: number): number {
    const node = this.#nodeCount++;
    if (node === this.#splitFeatures.length) {
      this.#splitFeatures = withRoomFor(this.#splitFeatures, node + 1);
      this.#splitValues = withRoomFor(this.#splitValues, node + 1);
      this.#rightChildren = withRoomFor(this.#rightChildren, node + 1);
      this.#leafSizes = withRoomFor(this.#leafSizes, node + 1);
    }
    this.#planeFeatures = withRoomFor(this.#planeFeatures, (node + 1) * this.planeSize);
    this.#planeWeights = withRoomFor(this.#planeWeights, (node + 1) * this.planeSize);
    this.#splitFeatures[node] = feature;
    this.#rightChildren[node] = LEAF;
    return node;
  }
}
