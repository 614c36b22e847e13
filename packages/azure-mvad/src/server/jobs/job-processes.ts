// Jobs run in processes, so that one can be stopped at any point, and cannot take the server down with it.
import { type ChildProcess, fork } from "node:child_process";
import { getPriority, setPriority } from "node:os";
import { extname } from "node:path";
import type { Log } from "../log.ts";
import type { Outcome, Task, Workplace } from "./tasks.ts";

const EXTENSION = extname(import.meta.url);
const IDLE_MILLISECONDS = 30_000;

/** Calls that a client is waiting for get about twice a job's share of a busy core. More would starve jobs. */
const NICENESS = 3;

/** A job needs no secret, and must not save its model anywhere itself. */
const WITHHELD = /^ERRANT_(API_KEY|MODEL_STORE)$|_CONNECTION_STRING$/i;

function startProcess(log: Log): ChildProcess {
  const child = fork(new URL(`./server-job${EXTENSION}`, import.meta.url), {
    // Not the server's own flags, such as --inspect or --eval. Only tests run the TypeScript source.
    execArgv: EXTENSION === ".ts" ? ["--import", "tsx"] : [],
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !WITHHELD.test(name))),
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  child.stderr?.on("data", (text: Buffer) =>
    log("error", "job process wrote", { text: text.toString().slice(0, 2000) }),
  );
  // A task that is under way hears of errors itself.
  child.on("error", () => undefined);
  try {
    if (child.pid) setPriority(child.pid, Math.min(19, getPriority() + NICENESS));
  } catch {
    // The job runs all the same.
  }
  return child;
}

function outcomeOf(child: ChildProcess, message: [Task, Workplace]): Promise<Outcome> {
  return new Promise((resolve) => {
    const settle = (outcome: Outcome): void => {
      child.off("message", settle).off("exit", onExit).off("error", onError);
      resolve(outcome);
    };
    const fail = (how: string): void => {
      const message = `The job's process ended unexpectedly (${how}). The machine may be short of memory: give less data, or try again.`;
      settle({ error: { code: "UnexpectedError", message } });
    };
    const onExit = (code: number | null, signal: string | null): void => fail(signal ?? `exit code ${code}`);
    const onError = (error: Error): void => fail(error.message);
    child.on("message", settle).on("exit", onExit).on("error", onError);
    // Sending fails when the process is ending, and its exit names the cause better.
    child.send?.(message, (error) => error && child.kill("SIGKILL"));
  });
}

function isAlive(child: ChildProcess): boolean {
  return child.connected && child.exitCode === null && child.signalCode === null;
}

export class JobProcesses {
  /** Each with the timer that ends it. */
  private readonly idle = new Map<ChildProcess, NodeJS.Timeout>();
  private readonly log: Log;

  constructor(log: Log) {
    this.log = log;
  }

  /** `signal` kills the process, which gives an error. */
  async run(task: Task, place: Workplace, signal: AbortSignal): Promise<Outcome> {
    signal.throwIfAborted();
    const child = [...this.idle.keys()].find(isAlive) ?? startProcess(this.log);
    this.forget(child);
    const kill = (): void => void child.kill("SIGKILL");
    signal.addEventListener("abort", kill);
    const outcome = await outcomeOf(child, [task, place]);
    signal.removeEventListener("abort", kill);
    if (!child.killed)
      this.idle.set(
        child,
        setTimeout(() => this.end(child), IDLE_MILLISECONDS),
      );
    return outcome;
  }

  close(): void {
    for (const child of this.idle.keys()) this.end(child);
  }

  private forget(child: ChildProcess): void {
    clearTimeout(this.idle.get(child));
    this.idle.delete(child);
  }

  private end(child: ChildProcess): void {
    this.forget(child);
    child.kill("SIGKILL");
  }
}
