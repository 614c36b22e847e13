// What a worker thread runs.
import { addedBatch } from "../arrow/batch.ts";
import { batchFromBytes, batchToBytes } from "../arrow/ipc.ts";
import { ErrantError } from "../errors.ts";
import { buildFromRecipe, type Compute } from "../frame/batch-function.ts";
import { unpackInput, type WorkerReply, type WorkerTask } from "./worker-messages.ts";

const MOST_KEPT = 4;
const recentlyBuilt = new Map<number, Compute<never[]>>();

export default async function computePartition(task: WorkerTask): Promise<WorkerReply> {
  try {
    const compute = recentlyBuilt.get(task.recipeId) ?? (await buildFromRecipe(task.recipe));
    recentlyBuilt.set(task.recipeId, compute);
    if (recentlyBuilt.size > MOST_KEPT) recentlyBuilt.delete([...recentlyBuilt.keys()][0]);
    const added = await compute(...(task.inputs.map(unpackInput) as never[]));
    return { added: batchToBytes(addedBatch(batchFromBytes(task.adds).schema.fields, added, task.rowCount)) };
  } catch (error) {
    // Cloning would drop the code.
    if (error instanceof ErrantError) return { code: error.code, message: error.message };
    throw error;
  }
}
