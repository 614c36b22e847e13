import type { Server, ServerOptions } from "./options.ts";

export type { LogEntry } from "./log.ts";
export type { Server, ServerOptions } from "./options.ts";

/** Serves the v1.1 REST API of Azure's Anomaly Detector. It resolves once requests are being answered. */
export async function startServer(options: ServerOptions = {}): Promise<Server> {
  return (await import("./start.ts")).start(options);
}
