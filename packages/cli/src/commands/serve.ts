import { once } from "node:events";
import { type LogEntry, type ServerOptions, startServer } from "@errant/azure-mvad";
import type { Context } from "../context.ts";

type SameNames = "host" | "port" | "store" | "tlsCert" | "tlsKey" | "publicUrl" | "jobs" | "queue";

export interface ServeFlags extends Pick<ServerOptions, SameNames> {
  readonly allowSource?: readonly string[];
  readonly quiet?: boolean;
}

export async function serve(
  { allowSource = [], quiet, ...options }: ServeFlags,
  { terminal, signal }: Context,
): Promise<void> {
  const log = (entry: LogEntry): void => {
    if (!quiet || entry.level !== "info") process.stdout.write(`${JSON.stringify(entry)}\n`);
  };
  const server = await startServer({ ...options, allowSources: allowSource, log });
  terminal.note(`Listening on ${server.url}. Give that to clients as their endpoint, and press Ctrl-C to stop.`);
  if (allowSource.length === 0)
    terminal.note("Trainings and batches will be refused, since no --allow-source says where their data may lie.");
  if (!signal.aborted) await once(signal, "abort");
  await server.close();
}
