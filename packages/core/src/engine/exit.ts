// Node waits for running queries before it exits, even after process.exit() or an uncaught error.
import { spawn } from "node:child_process";
import { isMainThread } from "node:worker_threads";
import type { Run } from "./run.ts";

const GRACE_MILLISECONDS = 3000;
const NOTICE =
  "Errant killed this process, which could not exit while an action ran. Await engine.close(), or cancel actions, first.";

/** Its input ends when its parent does, so it never signals a process that has taken over the id. */
const WATCHDOG = `process.stdin.on("close", () => process.exit()).resume();
  setTimeout(() => {
    try {
      require("node:fs").writeSync(2, ${JSON.stringify(`${NOTICE}\n`)});
    } finally {
      process.kill(${process.pid}, "SIGKILL");
    }
  }, ${GRACE_MILLISECONDS});`;

const runs = new Set<Run>();

function stopAll(): void {
  const queries = [...runs].flatMap((run) => [...run.queries]).filter((query) => query.isBusy);
  for (const query of queries) query.interrupt();
  if (queries.length === 0 || !isMainThread) return;
  // A query that is waiting for JavaScript cannot be interrupted, and no more will run. Only another process can act.
  const env = { ...process.env, NODE_OPTIONS: "", ELECTRON_RUN_AS_NODE: "1" };
  spawn(process.execPath, ["--eval", WATCHDOG], { env, stdio: ["pipe", "ignore", "inherit"], windowsHide: true });
}

/** Interrupts a run if the process ends before it does. Gives the function to call when the run has ended. */
export function stopAtExit(run: Run): () => void {
  if (runs.size === 0) process.on("exit", stopAll);
  runs.add(run);
  return () => {
    runs.delete(run);
    if (runs.size === 0) process.off("exit", stopAll);
  };
}
