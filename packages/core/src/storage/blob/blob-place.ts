import { mkdir, readdir, writeFile } from "node:fs/promises";
import { dirname, join, relative, sep } from "node:path";
import { buffer } from "node:stream/consumers";
import { ErrantError } from "../../errors.ts";
import { withLocalCopy } from "../local-copy.ts";
import { redact } from "../location.ts";
import { type FileWrite, type FolderWrite, type Place, type RemoteFile, type TreeWrite } from "../place.ts";
import { targetExists } from "../replace.ts";
import { transferEach } from "../transfers.ts";
import type { BlobAddress } from "./address.ts";
import type { Container, Signal } from "./container.ts";
import { download } from "./download.ts";
import { answerOf } from "./failures.ts";
import { asFolder, blobsUnder, listBlobs } from "./list-blobs.ts";
import { replaceTree } from "./replace-tree.ts";
import { contentOf, upload, uploadFile } from "./upload.ts";

/** A mistyped model URL should not download a whole data lake. */
const MAX_FOLDER_BLOBS = 2000;
const MAX_FOLDER_BYTES = 2 ** 30;

/** A SAS may permit writing and nothing else. The upload's own condition then guards what is there. */
function unlessForbidden(error: unknown): undefined {
  if (answerOf(error)?.code !== "AuthorizationPermissionMismatch") throw error;
  return undefined;
}

export class BlobPlace implements Place {
  readonly name: string;
  private readonly path: string;
  private readonly folder: string;
  private readonly container: Container;
  private readonly signal: Signal;

  constructor(address: BlobAddress, container: Container, signal: Signal) {
    this.name = redact(address.location);
    this.path = address.path;
    this.folder = asFolder(address.path);
    this.container = container;
    this.signal = signal;
  }

  get url(): string {
    return this.container.urlOf(this.path);
  }

  async kind(): ReturnType<Place["kind"]> {
    const found = await this.container.find(this.path, this.signal).catch(unlessForbidden);
    if (found) return found.isFolder ? "folder" : "file";
    const inside = await this.container.list(this.folder, this.signal, 1).catch((error: unknown) => {
      // A SAS for one blob cannot list.
      if (answerOf(error)?.statusCode !== 403) throw error;
      return [];
    });
    return inside.length > 0 ? "folder" : undefined;
  }

  async dataFiles(extensions: readonly string[]): Promise<RemoteFile[]> {
    return (await listBlobs(this.container, this.path, extensions, this.signal)).map((entry) => {
      const location = this.container.locationOf(entry.path);
      const read: RemoteFile["read"] = (signal) => download(this.container, entry, signal);
      return { kind: "remote", name: redact(location), location, version: entry.etag, size: entry.size, read };
    });
  }

  async entries(): Promise<string[]> {
    const blobs = await blobsUnder(this.container, this.folder, this.signal);
    return [...new Set([...blobs.keys()].map((path) => path.slice(this.folder.length).split("/")[0]))];
  }

  async readEntry(name: string): Promise<Buffer | undefined> {
    const entry = await this.container.find(this.folder + name, this.signal);
    return entry && buffer(download(this.container, entry, this.signal));
  }

  async withLocalFolder<T>(use: (path: string) => Promise<T>): Promise<T> {
    const blobs = await blobsUnder(this.container, this.folder, this.signal);
    const bytes = [...blobs.values()].reduce((sum, entry) => sum + entry.size, 0);
    if (blobs.size > MAX_FOLDER_BLOBS || bytes > MAX_FOLDER_BYTES) {
      const problem = `${this.name} holds ${blobs.size} blobs of ${bytes} bytes in all, which is too much for a model`;
      throw new ErrantError("LIMIT_EXCEEDED", `${problem}. Name the model's own folder.`);
    }
    return withLocalCopy(this.name.replace(/\/$/, ""), async (copy) => {
      await transferEach(blobs.values(), this.signal, async (entry, signal) => {
        const path = join(copy, entry.path.slice(this.folder.length));
        // A blob's name may hold "..".
        if (!path.startsWith(copy + sep)) return;
        await mkdir(dirname(path), { recursive: true });
        await writeFile(path, download(this.container, entry, signal));
      });
      return use(copy);
    });
  }

  async makeFolder(): Promise<void> {
    await this.container.create(this.signal).catch((error: unknown) => {
      // A SAS for a container may not create one. If that is missing, the first write says so.
      if (answerOf(error)?.statusCode !== 403) throw error;
    });
  }

  async deleteFile(): Promise<void> {
    await this.container.request("delete", this.path, this.signal, (blob, abortSignal) =>
      blob.deleteIfExists({ abortSignal }),
    );
  }

  async writeFile<T>(job: FileWrite<T>): Promise<T> {
    if (this.path === this.folder)
      throw new ErrantError("INVALID_ARGUMENT", `${this.name} names a folder. Give the name of a file to write.`);
    if (job.tempFile) return this.writeThrough(await job.tempFile(), job);
    return withLocalCopy(this.name, (folder) => this.writeThrough(join(folder, "draft"), job));
  }

  private async writeThrough<T>(draft: string, job: FileWrite<T>): Promise<T> {
    const result = await job.write(draft);
    const conditions = job.overwrite ? {} : ({ ifNoneMatch: "*" } as const);
    if (await uploadFile(this.container, this.path, draft, conditions, this.signal)) return result;
    throw targetExists(this.name);
  }

  async writeTree<T>(job: TreeWrite<T>): Promise<T> {
    const draft = await job.tempFile();
    await mkdir(draft);
    const result = await job.write(draft);
    const found = await readdir(draft, { recursive: true, withFileTypes: true });
    const files = found.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
    await job.check();
    const named = new Map(files.map((file) => [relative(draft, file).replaceAll(sep, "/"), file]));
    await replaceTree(this.container, this.folder, named, this.signal);
    return result;
  }

  /** A container cannot rename a folder, so the index goes last, and only over the index that was checked. */
  async writeFolder(job: FolderWrite): Promise<void> {
    const { container, folder, signal } = this;
    const earlier = await blobsUnder(container, folder, signal);
    await job.check();
    const parts = [...job.files].filter(([name]) => name !== job.index);
    await transferEach(parts, signal, ([name, bytes], stop) =>
      upload(container, folder + name, contentOf(bytes), {}, stop),
    );
    const ifMatch = earlier.get(folder + job.index)?.etag;
    const index = contentOf(job.files.get(job.index) ?? new Uint8Array());
    if (!(await upload(container, folder + job.index, index, ifMatch ? { ifMatch } : { ifNoneMatch: "*" }, signal))) {
      const advice = "Theirs was kept. Save again to replace it, or choose another path.";
      throw new ErrantError("TARGET_EXISTS", `Someone else saved to ${this.name} at the same time. ${advice}`);
    }
    const isStale = (name: string): boolean => job.isPart(name) && !job.files.has(name);
    const stale = [...earlier.values()].filter((entry) => isStale(entry.path.slice(folder.length)));
    // The new folder is whole by now. A part that stays behind does no harm, and the next save removes it.
    await transferEach(stale, signal, (entry, stop) => container.delete(entry, stop).catch(() => undefined));
  }
}
