import { rmSync } from "node:fs";
import { Socket } from "node:net";
import { delimiter, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Channel } from "./channel.ts";
import { serve } from "./serve.ts";

/** Serves the Python process that gave it a socket's descriptor and a scratch folder, for as long as that lives. */
export async function main(args: readonly string[]): Promise<void> {
  const [descriptor, scratch] = args;
  if (args.length !== 2 || !/^\d+$/.test(descriptor)) {
    console.error("The Python package errant_spark starts this program itself. See docs/spark.md.");
    process.exitCode = 2;
    return;
  }
  for (const module of (process.env.ERRANT_IMPORT ?? "").split(delimiter).filter(Boolean))
    await import(pathToFileURL(resolve(module)).href);

  const socket = new Socket({ fd: Number(descriptor) });
  // The system closes the socket however Python ends.
  const end = (): void => {
    try {
      rmSync(scratch, { recursive: true, force: true });
    } finally {
      // process.exit would wait for a running query.
      process.kill(process.pid, "SIGKILL");
    }
  };
  socket.on("end", end).on("error", end);
  // Spark's Python daemon ends by hanging up on all its descendants.
  for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"]) process.on(signal, end);
  await serve(new Channel(socket), scratch);
}
