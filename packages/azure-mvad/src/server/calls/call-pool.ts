import { availableParallelism } from "node:os";
import { extname } from "node:path";
import { threadFlags } from "@errant/core";
import { Piscina } from "piscina";
import { ServiceError } from "../../service-error.ts";
import { Busy } from "../failures.ts";

export interface UnivariateCall {
  readonly operation: "entire" | "last" | "changepoint";
  readonly body: Uint8Array;
}

export interface ModelCall {
  readonly operation: "detect-last" | "export";
  readonly body: Uint8Array;
  readonly store: string;
  readonly modelId: string;
  /** Changes when the model is saved again. */
  readonly version: number;
}

export type Call = UnivariateCall | ModelCall;

export type CallReply = { json: string } | { status: number; code: string; message: string };

const MOST_CALLS = 1000;
const MOST_BYTES = 256 * 2 ** 20;

/** Threads for calls that are answered at once, with a bound on those that wait. */
export class CallPool {
  private readonly threads = new Piscina<Call, CallReply>({
    filename: new URL(`./server-worker${extname(import.meta.url)}`, import.meta.url).href,
    minThreads: 0,
    maxThreads: Math.min(8, availableParallelism()),
    // A thread has its next call at hand, and need not wait for the main thread to get a turn.
    concurrentTasksPerWorker: 4,
    idleTimeout: 600_000,
    workerData: { errant: true },
    execArgv: threadFlags(),
  });
  private calls = 0;
  private bytes = 0;

  /** Gives the answer as JSON. */
  async run(call: Call): Promise<string> {
    if (this.calls >= MOST_CALLS || this.bytes >= MOST_BYTES) throw new Busy("Too many detections are waiting", 1);
    const { length, buffer } = call.body;
    // A small body shares its memory with others, and is copied.
    const transferList = length === buffer.byteLength ? [buffer as ArrayBuffer] : [];
    this.calls++;
    this.bytes += length;
    try {
      const reply = await this.threads.run(call, { transferList });
      if ("json" in reply) return reply.json;
      throw new ServiceError(reply.status, reply.code, reply.message);
    } finally {
      this.calls--;
      this.bytes -= length;
    }
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }
}
