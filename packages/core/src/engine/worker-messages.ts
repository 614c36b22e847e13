import { RecordBatch } from "apache-arrow";
import { batchFromBytes, batchToBytes } from "../arrow/ipc.ts";
import type { ErrorCode } from "../errors.ts";
import type { Recipe } from "../frame/batch-function.ts";

/** Cloning would strip a batch of its class, so batches travel as Arrow IPC. */
type PackedInput = { batch: Uint8Array } | { value: unknown };

export interface WorkerTask {
  readonly recipe: Recipe;
  readonly recipeId: number;
  readonly rowCount: number;
  readonly inputs: readonly PackedInput[];
  /** An empty batch of the columns to add. */
  readonly adds: Uint8Array;
}

export type WorkerReply = { added: Uint8Array } | { code: ErrorCode; message: string };

export function packInput(value: unknown): PackedInput {
  return value instanceof RecordBatch ? { batch: batchToBytes(value) } : { value };
}

export function unpackInput(input: PackedInput): unknown {
  return "batch" in input ? batchFromBytes(input.batch) : input.value;
}
