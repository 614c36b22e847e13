// Python sends a request. Until the reply "done" or "failed", it takes "rows", and answers each "more" with input.
// Only one side speaks at a time, so neither can block the other.
import { batchToBytes, createEngine, type DataFrame, ErrantError, messageOf, rebatch } from "@errant/core";
import { type Table, tableFromIPC } from "apache-arrow";
import type { Channel } from "./channel.ts";
import { fitPart, mergeParts } from "./fit.ts";
import { planFit, setThreshold } from "./fit-plan.ts";
import type { Job } from "./job.ts";
import { buildPipeline, joinStages, loadStage, saveStage, setParams, splitStages } from "./models.ts";
import { planTransform } from "./plan.ts";
import { markTimes } from "./time-ranges.ts";
import { transformEach, transformWhole } from "./transform.ts";

const OPERATIONS: Record<string, ((request: never, job: Job) => Promise<unknown>) | undefined> = {
  buildPipeline,
  loadStage,
  saveStage,
  setParams,
  splitStages,
  joinStages,
  planTransform,
  transformEach,
  transformWhole,
  markTimes,
  planFit,
  fitPart,
  mergeParts,
  setThreshold,
};

const ROWS_PER_MESSAGE = 16_384;

interface Request {
  readonly operation: string;
  readonly timeZone?: string;
}

async function* inputFrom(channel: Channel): AsyncGenerator<Table> {
  for (;;) {
    await channel.send({ kind: "more" });
    const { body } = await channel.receive();
    if (body.length === 0) return;
    yield tableFromIPC(body);
  }
}

async function answer(request: Request, channel: Channel, scratch: string): Promise<unknown> {
  const operation = OPERATIONS[request.operation];
  if (!operation) {
    const advice = "Install errant_spark and errant from the same release.";
    throw new ErrantError("UNSUPPORTED", `The worker has no operation "${request.operation}". ${advice}`);
  }
  const emit = async (rows: DataFrame): Promise<void> => {
    for await (const batch of rebatch(rows.batches(), ROWS_PER_MESSAGE))
      await channel.send({ kind: "rows" }, batchToBytes(batch));
  };
  // Spark gives each task one core. Closing the engine frees what the task has spooled.
  const memoryLimit = process.env.ERRANT_MEMORY_LIMIT;
  const engine = createEngine({ threads: 1, memoryLimit, tempDir: scratch, timeZone: request.timeZone });
  try {
    return await operation(request as never, { engine, scratch, input: inputFrom(channel), emit });
  } finally {
    await engine.close();
  }
}

export async function serve(channel: Channel, scratch: string): Promise<never> {
  for (;;) {
    const { header } = await channel.receive<Request>();
    await channel.send(
      await answer(header, channel, scratch).then(
        (result) => ({ kind: "done", result }),
        (error: unknown) => ({
          kind: "failed",
          code: error instanceof ErrantError ? error.code : "FUNCTION_FAILED",
          message: messageOf(error),
        }),
      ),
    );
  }
}
