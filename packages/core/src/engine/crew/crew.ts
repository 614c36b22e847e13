// DuckDB calls JavaScript only on the main thread, which would cap a machine of many cores. So a query calls twice
// for each chunk: to offer it to a thread, and then to claim the result. Other chunks' offers come in between.
import type { Field, RecordBatch } from "apache-arrow";
import { fieldsToBytes } from "../../arrow/ipc.ts";
import type { Recipe } from "../../frame/batch-function.ts";
import { WORKER_START_MILLISECONDS } from "../worker-pool.ts";
import { Member } from "./member.ts";
import { batchOf, buffersOf } from "./messages.ts";

/** With fewer, DuckDB's own work keeps the other core busy. */
export const LEAST_THREADS_FOR_CREW = 3;
/** About what the main thread spends on handing a chunk over. It also says how many threads can be kept fed. */
const HANDING_MILLISECONDS = 0.25;
const NO_TICKET = 0;

export interface CrewJob {
  readonly recipe: Recipe;
  readonly reads: readonly Field[];
  readonly adds: readonly Field[];
  readonly computeHere: (batch: RecordBatch) => RecordBatch;
}

/** Threads that compute one step of one action. Whatever they have not computed, the main thread does. */
export class Crew {
  private readonly job: CrewJob;
  private readonly threads: number;
  private readonly holders = new Map<number, Member>();
  private readonly here = { milliseconds: 0, chunks: 0 };
  private members: Member[] | undefined;
  private lastTicket = NO_TICKET;

  constructor(job: CrewJob, threads: number) {
    this.job = job;
    this.threads = threads;
  }

  /** Gives the ticket for `claim`. */
  offer(read: () => RecordBatch): number {
    const member = this.members?.filter(({ isReady }) => isReady).sort((a, b) => a.load - b.load)[0];
    if (!member) return NO_TICKET;
    member.send({ ticket: ++this.lastTicket, rows: buffersOf(read().data) });
    this.holders.set(this.lastTicket, member);
    return this.lastTicket;
  }

  claim(ticket: number, read: () => RecordBatch): RecordBatch {
    const rows = this.holders.get(ticket)?.claim(ticket);
    this.holders.delete(ticket);
    if (rows) return batchOf(this.job.adds, rows);
    const batch = read();
    const started = performance.now();
    const added = this.job.computeHere(batch);
    this.account(performance.now() - started);
    return added;
  }

  async close(): Promise<void> {
    await Promise.all((this.members ??= []).map((member) => member.close()));
  }

  private account(milliseconds: number): void {
    const { here, job } = this;
    here.milliseconds += milliseconds;
    here.chunks++;
    const worthFeeding = here.milliseconds / here.chunks / HANDING_MILLISECONDS;
    if (this.members || here.milliseconds < WORKER_START_MILLISECONDS || worthFeeding < 1) return;
    const size = Math.min(this.threads - 1, Math.ceil(worthFeeding));
    const [reads, adds] = [job.reads, job.adds].map(fieldsToBytes);
    this.members = [];
    try {
      while (this.members.length < size) this.members.push(new Member({ recipe: job.recipe, reads, adds }));
    } catch {
      // A setup that cannot be copied, or a host that allows no threads, must not fail what works on two cores.
    }
  }
}
