import { makeTable, type Table } from "apache-arrow";
import { checkForest } from "./check-forest.ts";
import { damagedForest, type Forest, type ForestMeta, type Planes, treeCountOf } from "./forest.ts";

/** One row per node. The forest's `ForestMeta` has to be saved beside it. */
export function forestToTable(forest: Forest): Table {
  const tree = new Int32Array(forest.splitFeatures.length);
  for (let index = 0; index < treeCountOf(forest); index++) {
    tree.fill(index, forest.treeStarts[index], forest.treeStarts[index + 1]);
  }
  return makeTable({
    tree,
    splitFeature: forest.splitFeatures,
    splitValue: forest.splitValues,
    rightChild: forest.rightChildren,
    leafSize: forest.leafSizes,
  });
}

export function planesToTable({ features, weights }: Planes): Table {
  return makeTable({ feature: features, weight: weights });
}

function planesFromTable(table: Table, nodeCount: number): Planes {
  const features = int32Column(table, "feature");
  const weights = Float32Array.from(valuesOf(table, "weight", "Float32"));
  return { size: features.length / nodeCount, features, weights };
}

/** The inverse of `forestToTable` and `planesToTable`. No argument is trusted. */
export function forestFromTable(table: Table, meta: ForestMeta, planes?: Table): Forest {
  const forest: Forest = {
    ...(planes && { planes: planesFromTable(planes, table.numRows) }),
    numSamples: meta.numSamples,
    numFeatures: meta.numFeatures,
    totalNumFeatures: meta.totalNumFeatures ?? undefined,
    treeStarts: treeStartsOf(int32Column(table, "tree")),
    splitFeatures: int32Column(table, "splitFeature"),
    splitValues: Float64Array.from(valuesOf(table, "splitValue", "Float64")),
    rightChildren: int32Column(table, "rightChild"),
    leafSizes: int32Column(table, "leafSize"),
  };
  checkForest(forest);
  return forest;
}

function int32Column(table: Table, name: string): Int32Array {
  return Int32Array.from(valuesOf(table, name, "Int32"));
}

function valuesOf(table: Table, name: string, type: string): ArrayLike<number> {
  const column = table.getChild(name);
  if (!column) throw damagedForest(`its table has no column "${name}"`);
  const found = String(column.type);
  if (found !== type) throw damagedForest(`its column "${name}" is ${found}, not ${type}`);
  // A damaged file can claim any row count, so look at the buffers before allocating by it.
  if (column.data.some((chunk) => (chunk.values as ArrayLike<number>).length < chunk.length)) {
    throw damagedForest(`its column "${name}" is cut short`);
  }
  if (column.nullCount > 0) throw damagedForest(`its column "${name}" holds nulls`);
  return column.toArray() as ArrayLike<number>;
}

function treeStartsOf(treeOfNode: Int32Array): Int32Array {
  const starts: number[] = [];
  treeOfNode.forEach((tree, node) => {
    if (node > 0 && tree === treeOfNode[node - 1]) return;
    if (tree !== starts.length) throw damagedForest(`tree ${tree} stands where tree ${starts.length} belongs`);
    starts.push(node);
  });
  return Int32Array.from([...starts, treeOfNode.length]);
}
