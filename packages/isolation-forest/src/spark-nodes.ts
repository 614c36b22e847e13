import { ErrantError } from "@errant/core";
import type { Schema } from "avsc";
import { openAvroFile } from "./avro-file.ts";
import { damagedForest, MAX_NODES } from "./forest.ts";

/** A node as LinkedIn's library saves it. Ids count from the tree's root, in pre-order. */
export interface SparkNode {
  readonly id: number;
  readonly leftChild: number;
  readonly rightChild: number;
  readonly splitAttribute: number;
  readonly splitValue: number;
  readonly numInstances: number;
}

interface NodeRecord {
  readonly treeID: number;
  readonly nodeData: SparkNode | null;
}

const NODE_RECORD: Schema = {
  type: "record",
  name: "topLevelRecord",
  fields: [
    { name: "treeID", type: "int" },
    {
      name: "nodeData",
      type: [
        {
          type: "record",
          name: "nodeData",
          fields: [
            { name: "id", type: "int" },
            { name: "leftChild", type: "int" },
            { name: "rightChild", type: "int" },
            { name: "splitAttribute", type: "int" },
            { name: "splitValue", type: "double" },
            { name: "numInstances", type: "long" },
          ],
        },
        "null",
      ],
    },
  ],
};

/** A schema without its namespaces, which differ between releases and do not affect the bytes. */
const layoutOf = (schema: unknown): string => JSON.stringify(schema, ["name", "type", "fields"]);

/** The nodes in a model's Avro files by tree id, in the order stored. */
export async function readSparkNodes(avroFiles: readonly Uint8Array[]): Promise<Map<number, SparkNode[]>> {
  const trees = new Map<number, SparkNode[]>();
  let nodeCount = 0;
  try {
    for (const bytes of avroFiles) {
      const file = await openAvroFile(bytes);
      if (layoutOf(file.schema) !== layoutOf(NODE_RECORD)) {
        throw damagedForest("an Avro file does not hold the treeID and nodeData records of a standard forest");
      }
      for (const { treeID, nodeData } of file.records<NodeRecord>(NODE_RECORD)) {
        if (!nodeData) throw damagedForest(`tree ${treeID} has a null node`);
        if (++nodeCount > MAX_NODES) throw damagedForest(`it has more than ${MAX_NODES} nodes`);
        const nodes = trees.get(treeID);
        if (nodes) nodes.push(nodeData);
        else trees.set(treeID, [nodeData]);
      }
    }
  } catch (error) {
    throw error instanceof ErrantError ? error : damagedForest("an Avro file cannot be decoded", error);
  }
  return trees;
}
