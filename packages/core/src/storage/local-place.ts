import { mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { throwIfAborted } from "../errors.ts";
import { ioFailure } from "./io-failure.ts";
import { isDraft } from "./leftovers.ts";
import { listFiles } from "./list-files.ts";
import { checkInside, statIfPresent } from "./local-path.ts";
import { type FileWrite, type FolderWrite, type Place, type StoredFile, SUCCESS, type TreeWrite } from "./place.ts";
import { settleSwap, writeWhole } from "./replace.ts";

export class LocalPlace implements Place {
  readonly name: string;
  private readonly signal: AbortSignal | undefined;

  constructor(path: string, signal: AbortSignal | undefined) {
    this.name = path;
    this.signal = signal;
  }

  get url(): string {
    return pathToFileURL(this.name).href;
  }

  async kind(): ReturnType<Place["kind"]> {
    const found = await statIfPresent(this.name);
    return found && (found.isFile() ? "file" : found.isDirectory() ? "folder" : "other");
  }

  async dataFiles(extensions: readonly string[]): Promise<StoredFile[]> {
    await settleSwap(this.name);
    return listFiles(this.name, extensions);
  }

  async entries(): Promise<string[]> {
    return (await readdir(this.name)).filter((name) => !isDraft(name));
  }

  async readEntry(name: string): Promise<Buffer | undefined> {
    throwIfAborted(this.signal);
    await settleSwap(this.name);
    const path = join(this.name, name);
    if (!(await statIfPresent(path))?.isFile()) return undefined;
    await checkInside(this.name, path);
    return readFile(path);
  }

  async withLocalFolder<T>(use: (path: string) => Promise<T>): Promise<T> {
    const result = await use(this.name);
    throwIfAborted(this.signal);
    return result;
  }

  async makeFolder(): Promise<void> {
    await mkdir(this.name, { recursive: true }).catch(ioFailure("make the folder", this.name));
  }

  deleteFile(): Promise<void> {
    return rm(this.name, { force: true }).catch(ioFailure("delete", this.name));
  }

  writeFile<T>(job: FileWrite<T>): Promise<T> {
    return writeWhole(this.name, job.overwrite, async (draft) => {
      // A folder that cannot be written to should be known before the work, not after it.
      await writeFile(draft, "");
      // On ext4, a file that is opened anew over an earlier one is forced to disk as it closes.
      await rm(draft);
      return job.write(draft);
    });
  }

  async writeTree<T>(job: TreeWrite<T>): Promise<T> {
    await settleSwap(this.name);
    return this.replaceFolder(job, async (draft) => {
      const result = await job.write(draft);
      await writeFile(join(draft, SUCCESS), "");
      return result;
    });
  }

  async writeFolder(job: FolderWrite): Promise<void> {
    throwIfAborted(this.signal);
    await settleSwap(this.name);
    await job.check();
    await this.replaceFolder(job, async (draft) => {
      for (const [name, content] of job.files) {
        await mkdir(dirname(join(draft, name)), { recursive: true });
        await writeFile(join(draft, name), content);
      }
    });
  }

  private replaceFolder<T>(job: Pick<FolderWrite, "check">, fill: (draft: string) => Promise<T>): Promise<T> {
    const write = (draft: string): Promise<T> => mkdir(draft).then(() => fill(draft));
    return writeWhole(this.name, true, write, () => {
      throwIfAborted(this.signal);
      return job.check();
    });
  }
}
