import { extname } from "node:path";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { threadFlags } from "../thread-flags.ts";
import type { Briefing, Buffers, Message } from "./messages.ts";

/** A thread that has died cannot say so while the main thread waits for it. */
const PATIENCE_MILLISECONDS = 1000;

/** One thread of a crew, whose replies are fetched without turning the event loop. */
export class Member {
  /** Tasks that were sent and have not been claimed. */
  load = 0;
  private readonly port: MessagePort;
  private readonly progress = new Int32Array(new SharedArrayBuffer(4));
  private readonly replies = new Map<number, Buffers | undefined>();
  private readonly exited: Promise<unknown>;
  private isLost = false;

  constructor(job: Pick<Briefing, "recipe" | "reads" | "adds">) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    const workerData = { errant: true, ...job, port: port2, progress: this.progress } satisfies Briefing;
    const entry = new URL(`./crew-thread${extname(import.meta.url)}`, import.meta.url);
    const worker = new Worker(entry, { workerData, transferList: [port2], execArgv: threadFlags() });
    const lose = (): boolean => (this.isLost = true);
    this.exited = new Promise((resolve) => worker.on("error", lose).on("exit", lose).on("exit", resolve));
  }

  get isReady(): boolean {
    return !this.isLost && Atomics.load(this.progress, 0) > 0;
  }

  send(task: Message): void {
    this.port.postMessage(task);
    this.load++;
  }

  /** Blocks until the reply has come. Gives undefined if the function failed or the thread is lost. */
  claim(ticket: number): Buffers | undefined {
    this.load--;
    while (!this.isLost && !this.replies.has(ticket)) {
      const seen = Atomics.load(this.progress, 0);
      const reply = receiveMessageOnPort(this.port)?.message as Message | undefined;
      if (reply) this.replies.set(reply.ticket, reply.rows);
      else this.isLost = Atomics.wait(this.progress, 0, seen, PATIENCE_MILLISECONDS) === "timed-out";
    }
    const rows = this.replies.get(ticket);
    this.replies.delete(ticket);
    return rows;
  }

  /** The thread ends by itself. Terminating one that is loading a native module can abort the process. */
  async close(): Promise<void> {
    this.port.close();
    await this.exited;
  }
}
