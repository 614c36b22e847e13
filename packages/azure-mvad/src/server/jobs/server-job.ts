// What a job's process runs: one task at a time, as the server sends them.
import { createEngine } from "@errant/core";
import { jobError } from "../failures.ts";
import { batchJob } from "./batch-job.ts";
import { sourceFrame } from "./source-frame.ts";
import type { Outcome, Task, Workplace } from "./tasks.ts";
import { trainJob } from "./train-job.ts";

async function perform(task: Task, place: Workplace): Promise<Outcome> {
  const engine = createEngine({ tempDir: place.folder, timeZone: task.request.errant?.timeZone });
  try {
    const df = await sourceFrame(engine, task, place.files);
    return await (task.kind === "train" ? trainJob(df, task, place.folder) : batchJob(df, task, place));
  } catch (cause) {
    const error = jobError(cause);
    const message = place.files.reduce((text, { path, name }) => text.replaceAll(path, () => name), error.message);
    return { error: { ...error, message } };
  } finally {
    await engine.close();
  }
}

process.on("message", ([task, place]: [Task, Workplace]) => {
  void perform(task, place).then((outcome) => process.send?.(outcome));
});
// The server has gone. An orderly exit would wait for the running query.
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
// Ctrl-C reaches the whole process group, and it is for the server to say how long a job may go on.
for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => undefined);
