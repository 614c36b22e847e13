import { ErrantError } from "@errant/core";
import type { Schema } from "avsc";
import { openAvroFile } from "./avro-file.ts";
import { damagedForest, MAX_NODES } from "./forest.ts";

/** Spark's stand-in for a child, feature, count or threshold that is not there. */
export const NONE = -1;

/** A node as LinkedIn's library saves it. Ids count from the tree's root, in pre-order. */
export type SparkNode = {
  readonly id: number;
  readonly leftChild: number;
  readonly rightChild: number;
  readonly numInstances: number;
} & (
  | { readonly splitAttribute: number; readonly splitValue: number }
  | { readonly indices: number[] | null; readonly weights: number[] | null; readonly offset: number }
);

export interface NodeRecord {
  readonly treeID: number;
  readonly nodeData?: SparkNode | null;
  readonly extendedNodeData?: SparkNode | null;
}

const STANDARD_SPLIT = [
  { name: "splitAttribute", type: "int" },
  { name: "splitValue", type: "double" },
];

const EXTENDED_SPLIT = [
  { name: "indices", type: [{ type: "array", items: "int" }, "null"] },
  { name: "weights", type: [{ type: "array", items: "float" }, "null"] },
  { name: "offset", type: "double" },
];

export function nodeSchema(isExtended: boolean): Schema {
  const name = isExtended ? "extendedNodeData" : "nodeData";
  const fields = [
    { name: "id", type: "int" },
    { name: "leftChild", type: "int" },
    { name: "rightChild", type: "int" },
    ...(isExtended ? EXTENDED_SPLIT : STANDARD_SPLIT),
    { name: "numInstances", type: "long" },
  ];
  return {
    type: "record",
    name: "topLevelRecord",
    fields: [
      { name: "treeID", type: "int" },
      { name, type: [{ type: "record", name, namespace: "topLevelRecord", fields }, "null"] },
    ],
  } as Schema;
}

/** A schema without its namespaces, which differ between releases and do not affect the bytes. */
const layoutOf = (schema: unknown): string => JSON.stringify(schema, ["name", "type", "fields", "items"]);

/** The nodes in a model's Avro files by tree id, in the order stored. */
export async function readSparkNodes(
  avroFiles: readonly Uint8Array[],
  isExtended: boolean,
): Promise<Map<number, SparkNode[]>> {
  const schema = nodeSchema(isExtended);
  const trees = new Map<number, SparkNode[]>();
  let nodeCount = 0;
  try {
    for (const bytes of avroFiles) {
      const file = await openAvroFile(bytes);
      if (layoutOf(file.schema) !== layoutOf(schema)) {
        throw damagedForest(
          `an Avro file does not hold the nodes of ${isExtended ? "an extended" : "a standard"} forest`,
        );
      }
      for (const { treeID, nodeData, extendedNodeData } of file.records<NodeRecord>(schema)) {
        const node = nodeData ?? extendedNodeData;
        if (!node) throw damagedForest(`tree ${treeID} has a null node`);
        if (++nodeCount > MAX_NODES) throw damagedForest(`it has more than ${MAX_NODES} nodes`);
        const nodes = trees.get(treeID);
        if (nodes) nodes.push(node);
        else trees.set(treeID, [node]);
      }
    }
  } catch (error) {
    throw error instanceof ErrantError ? error : damagedForest("an Avro file cannot be decoded", error);
  }
  return trees;
}
