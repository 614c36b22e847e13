// A command's life: its engine, its signals and its exit code.
import { constants } from "node:os";
import { createEngine, type Engine } from "@errant/core";
import type { Context } from "./context.ts";
import { reportFailure } from "./failure.ts";
import { type CommonFlags, EXIT_CODES } from "./flags.ts";
import { importModules } from "./import-modules.ts";
import { Terminal } from "./terminal.ts";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

type StopSignal = (typeof STOP_SIGNALS)[number];

export async function runCommand(flags: CommonFlags, work: (context: Context) => Promise<unknown>): Promise<number> {
  const { threads, memoryLimit } = flags;
  const terminal = new Terminal(flags.quiet ?? false);
  const stopper = new AbortController();
  const { signal } = stopper;
  const stop = (name: StopSignal): void => stopper.abort(name);
  // Not `once`: under npx one Ctrl-C arrives twice, and the second would cut the clean-up short.
  for (const name of STOP_SIGNALS) process.on(name, stop);
  const engines: Engine[] = [];
  const inZone = (timeZone: string): Context => {
    const engine = createEngine({ threads, memoryLimit, timeZone });
    engines.push(engine);
    return { engine, terminal, timeZone, signal, watched: { signal, onProgress: terminal.showProgress }, inZone };
  };
  try {
    const context = inZone(flags.timeZone ?? "UTC");
    try {
      await importModules(flags.import ?? []);
      await work(context);
    } finally {
      terminal.clearProgress();
      await Promise.all(engines.map((engine) => engine.close()));
    }
    return EXIT_CODES.done;
  } catch (error) {
    if (!signal.aborted) return terminal.isReaderLeaving(error) ? EXIT_CODES.done : reportFailure(error);
    terminal.note("Stopped.");
    return 128 + constants.signals[signal.reason as StopSignal];
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, stop);
  }
}
