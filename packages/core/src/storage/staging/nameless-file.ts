import { randomUUID } from "node:crypto";
import { access, type FileHandle, open, rm, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";

const CHUNK_BYTES = 2 ** 20;

/**
 * A temporary file that is deleted as soon as it is opened. The system frees it when it is closed or when the process
 * ends, however that happens, so it can outlive an action without any handler for exits and signals.
 */
export class NamelessFile {
  private readonly handle: FileHandle;

  private constructor(handle: FileHandle) {
    this.handle = handle;
  }

  static async create(folder: string): Promise<NamelessFile> {
    const path = join(folder, `errant-${randomUUID()}`);
    const handle = await open(path, "ax+", 0o600);
    await rm(path);
    return new NamelessFile(handle);
  }

  append(bytes: Uint8Array | string): Promise<void> {
    return this.handle.appendFile(bytes);
  }

  /** Gives the content a path, which the caller removes: a link on Linux, and a copy elsewhere. */
  async showAt(path: string, signal: AbortSignal): Promise<void> {
    const descriptor = `/proc/self/fd/${this.handle.fd}`;
    try {
      await access(descriptor);
      await symlink(descriptor, path);
    } catch {
      await this.copyTo(path, signal);
    }
  }

  copyTo(path: string, signal: AbortSignal): Promise<void> {
    return writeFile(path, this.chunks(), { signal });
  }

  close(): Promise<void> {
    return this.handle.close();
  }

  private async *chunks(): AsyncGenerator<Uint8Array> {
    for (let position = 0; ;) {
      const { buffer, bytesRead } = await this.handle.read(Buffer.alloc(CHUNK_BYTES), 0, CHUNK_BYTES, position);
      if (bytesRead === 0) return;
      position += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  }
}
