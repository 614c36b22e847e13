import { col } from "@errant/core";
import { type Job, wholeInput } from "./job.ts";
import { type Packed, unpack } from "./packing.ts";

interface Request {
  readonly stage: Packed;
  /** The columns to return. */
  readonly select: readonly string[];
  /** A boolean column that is false on rows that are there only as other rows' context. */
  readonly where?: string | null;
}

/** Answers each table of input before it asks for the next. */
export async function transformEach({ stage, select }: Request, job: Job): Promise<void> {
  const model = await unpack(stage, job);
  for await (const table of job.input) await job.emit(model.transform(job.engine.fromArrow(table)).select(select));
}

/** Takes in a task's rows before it answers. */
export async function transformWhole({ stage, select, where }: Request, job: Job): Promise<void> {
  const result = (await unpack(stage, job)).transform(await wholeInput(job));
  await job.emit((where ? result.filter(col(where)) : result).select(select));
}
