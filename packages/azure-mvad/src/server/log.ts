/** One thing that happened. It holds no key, no SAS and no row of data. */
export interface LogEntry {
  readonly time: string;
  readonly level: "info" | "warn" | "error";
  readonly event: string;
  readonly [detail: string]: unknown;
}

export type Log = (level: LogEntry["level"], event: string, details?: object) => void;

export function logTo(write: ((entry: LogEntry) => void) | undefined): Log {
  return (level, event, details) => {
    try {
      write?.({ time: new Date().toISOString(), level, event, ...details });
    } catch {
      // A broken log must not stop a job between two of its steps.
    }
  };
}
