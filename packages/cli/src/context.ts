import type { ActionOptions, Engine } from "@errant/core";
import type { Terminal } from "./terminal.ts";

/** What a command works with while it runs. */
export interface Context {
  readonly engine: Engine;
  readonly terminal: Terminal;
  readonly timeZone: string;
  /** Fires on Ctrl-C and SIGTERM. */
  readonly signal: AbortSignal;
  /** The signal and the progress bar, for an action that reads rows. */
  readonly watched: ActionOptions;
  /** The same, with an engine in another zone. */
  inZone(timeZone: string): Context;
}
