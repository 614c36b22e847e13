import { mkdir, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import pLimit from "p-limit";
import { ioFailure } from "../io-failure.ts";
import { ownedName } from "../leftovers.ts";
import type { RemoteFile, StoredFile, StreamedFile } from "../place.ts";
import { transferEach } from "../transfers.ts";
import type { NamelessFile } from "./nameless-file.ts";
import type { Scratch } from "./scratch.ts";
import type { Reader, StreamSpool } from "./stream-spool.ts";

/** Each kept copy holds a file descriptor. The smaller blobs of a larger set are downloaded for each action. */
const MAX_KEPT = 100;

/** Formats go by a file's extension, and notes by its name. */
function safeName(name: string): string {
  const last = name.split(/[/\\]/).at(-1) ?? "";
  return last
    .replace(/[^\p{L}\p{N}_.=+%-]/gu, "_")
    .slice(-60)
    .replace(/^\.*$/, "data");
}

/**
 * Gives every file a local path. The paths of blobs and streams are the same for each action, so that formats can
 * remember them, but exist only while one is running.
 */
export class StagedFiles {
  readonly paths: readonly string[];
  private readonly files: readonly StoredFile[];
  private readonly scratch: Scratch;
  private readonly spoolOf: (file: StreamedFile) => StreamSpool;
  private readonly folder: string;
  private readonly worthKeeping: ReadonlySet<RemoteFile>;
  private readonly copies = new Map<RemoteFile, NamelessFile>();
  private readonly inTurn = pLimit(1);
  private users = 0;
  private isShown = false;
  private isEvicted = false;

  constructor(files: readonly StoredFile[], scratch: Scratch, spoolOf: (file: StreamedFile) => StreamSpool) {
    this.files = files;
    this.scratch = scratch;
    this.spoolOf = spoolOf;
    this.folder = join(scratch.folder, ownedName());
    this.paths = files.map((file, index) =>
      file.kind === "local" ? file.name : join(this.folder, String(index), safeName(file.name)),
    );
    const remote = files.filter((file) => file.kind === "remote");
    this.worthKeeping = new Set(remote.sort((a, b) => b.size - a.size).slice(0, MAX_KEPT));
  }

  get areAllLocal(): boolean {
    return this.files.every((file) => file.kind === "local");
  }

  /** Puts the user's names in place of the temporary paths. */
  readonly rename = (text: string): string =>
    text.includes(this.folder)
      ? this.paths.reduce((renamed, path, index) => renamed.replaceAll(path, () => this.files[index].name), text)
      : text;

  /** Makes the paths exist. `release` must follow, even if this fails. `listed` has this action's credentials. */
  async acquire(listed: readonly StoredFile[], reader: Reader): Promise<void> {
    this.users++;
    this.isEvicted = false;
    if (this.worthKeeping.size > 0) this.scratch.touch(this);
    await reader.unlessStopped(
      this.inTurn(async () => {
        if (!this.isShown)
          await this.show(listed, reader).catch(ioFailure("write to the temporary folder", this.scratch.folder));
      }),
    );
  }

  async release(): Promise<void> {
    if (--this.users === 0) await this.inTurn(() => this.tidy());
  }

  /** Frees the copies of blobs, as soon as no action reads them. */
  evict(): void {
    this.isEvicted = true;
    if (this.users === 0) void this.inTurn(() => this.tidy()).catch(() => undefined);
  }

  private async show(listed: readonly StoredFile[], reader: Reader): Promise<void> {
    reader.signal.throwIfAborted();
    await rm(this.folder, { recursive: true, force: true });
    await mkdir(this.scratch.folder, { recursive: true });
    await mkdir(this.folder, { mode: 0o700 });
    await transferEach(this.files.entries(), reader.signal, async ([index, file], signal) => {
      if (file.kind === "local") return;
      const path = this.paths[index];
      await mkdir(dirname(path));
      if (file.kind === "stream") return (await this.spoolOf(file).filled(reader)).showAt(path, signal);
      const bytes = (listed[index] as RemoteFile).read(signal);
      if (!this.worthKeeping.has(file)) return writeFile(path, bytes);
      await (this.copies.get(file) ?? (await this.keep(file, bytes))).showAt(path, signal);
    });
    this.isShown = true;
  }

  private async keep(file: RemoteFile, bytes: AsyncIterable<Uint8Array>): Promise<NamelessFile> {
    const copy = await this.scratch.newFile(this);
    try {
      for await (const chunk of bytes) await copy.append(chunk);
    } catch (error) {
      await this.scratch.release(copy);
      throw error;
    }
    this.copies.set(file, copy);
    return copy;
  }

  private async tidy(): Promise<void> {
    if (this.users > 0) return;
    this.isShown = false;
    await rm(this.folder, { recursive: true, force: true });
    if (!this.isEvicted) return;
    for (const copy of this.copies.values()) await this.scratch.release(copy);
    this.copies.clear();
  }
}
