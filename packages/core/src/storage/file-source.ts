import { checkOneAccount, type StorageCredentials } from "./blob/credentials.ts";
import type { StoredFile, StreamedFile } from "./place.ts";
import { placeAt } from "./place-at.ts";
import type { Scratch } from "./staging/scratch.ts";
import { StagedFiles } from "./staging/staged-files.ts";
import { StreamSpool } from "./staging/stream-spool.ts";
import { transferEach } from "./transfers.ts";

/** What a frame reads. It lives as long as the frame, and its private fields keep secrets out of console.log. */
export class FileSource {
  readonly #inputs: readonly (string | StreamedFile)[];
  readonly #credentials: StorageCredentials;
  readonly #cwd = process.cwd();
  /** A stream is known by itself, and a pipe by its path. */
  readonly #spools = new Map<StreamedFile | string, StreamSpool>();
  #latest: { fingerprint: string; staged: StagedFiles } | undefined;

  constructor(inputs: readonly (string | StreamedFile)[], credentials: StorageCredentials = {}) {
    this.#inputs = inputs;
    this.#credentials = credentials;
  }

  async list(extensions: readonly string[], signal?: AbortSignal): Promise<StoredFile[]> {
    checkOneAccount(
      this.#inputs.filter((input) => typeof input === "string"),
      this.#credentials,
    );
    const lists: StoredFile[][] = [];
    await transferEach(this.#inputs.entries(), signal, async ([index, input], stop) => {
      const options = { credentials: this.#credentials, signal: stop, cwd: this.#cwd };
      lists[index] = typeof input === "string" ? await placeAt(input, options).dataFiles(extensions) : [input];
    });
    return lists.flat();
  }

  /** The same object for as long as the files stay the same. */
  staged(files: readonly StoredFile[], scratch: Scratch): StagedFiles {
    const fingerprint = JSON.stringify(files.map(({ name, version }) => [name, version]));
    if (this.#latest?.fingerprint !== fingerprint) {
      this.#latest?.staged.evict();
      this.#latest = { fingerprint, staged: new StagedFiles(files, scratch, (file) => this.#spoolOf(file, scratch)) };
    }
    return this.#latest.staged;
  }

  #spoolOf(file: StreamedFile, scratch: Scratch): StreamSpool {
    const key = this.#inputs.includes(file) ? file : file.name;
    const spool = this.#spools.get(key) ?? new StreamSpool(file, scratch);
    this.#spools.set(key, spool);
    return spool;
  }
}
