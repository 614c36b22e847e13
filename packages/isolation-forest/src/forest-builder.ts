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

  setRightChild(node: number, child: number): void {
    this.#rightChildren[node] = child;
  }

  build({ numSamples, numFeatures, totalNumFeatures }: ForestMeta): Forest {
    return {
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
    this.#splitFeatures[node] = feature;
    this.#rightChildren[node] = LEAF;
    return node;
  }
}
