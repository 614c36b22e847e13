import { NamelessFile } from "./nameless-file.ts";

interface Closable {
  close(): Promise<void> | void;
}

interface Evictable {
  evict(): void;
}

/** Garbage collection knows nothing of disks, so a program that reads blob after blob needs a bound. */
const RECENT_FRAMES = 8;

/** What one engine keeps on disk between actions. Each thing goes with its owner, or else with the engine. */
export class Scratch {
  readonly folder: string;
  private readonly held = new Set<Closable>();
  private readonly orphans = new FinalizationRegistry<Closable>((item) => void this.release(item));
  private recent: WeakRef<Evictable>[] = [];
  private isStopped = false;

  constructor(folder: string) {
    this.folder = folder;
  }

  async newFile(owner: object): Promise<NamelessFile> {
    const file = await NamelessFile.create(this.folder);
    this.hold(owner, file);
    return file;
  }

  hold(owner: object, item: Closable): void {
    this.held.add(item);
    this.orphans.register(owner, item);
    if (this.isStopped) void this.release(item);
  }

  async release(item: Closable): Promise<void> {
    if (this.held.delete(item)) await Promise.resolve(item.close()).catch(() => undefined);
  }

  /** Notes that some copies are in use, and evicts those that were used longest ago. */
  touch(copies: Evictable): void {
    const others = this.recent.filter((entry) => ![copies, undefined].includes(entry.deref()));
    this.recent = [new WeakRef(copies), ...others];
    for (const entry of this.recent.splice(RECENT_FRAMES)) entry.deref()?.evict();
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await Promise.all([...this.held].map((item) => this.release(item)));
  }
}
