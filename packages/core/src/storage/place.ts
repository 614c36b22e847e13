import type { Readable } from "node:stream";

/** A file that formats can open where it is. */
export interface LocalFile {
  readonly kind: "local";
  readonly name: string;
  /** Changes whenever the content may have. */
  readonly version: string;
}

/** A file that must be copied to this machine first. */
export interface RemoteFile {
  readonly kind: "remote";
  /** What messages call it. It holds no secret. */
  readonly name: string;
  /** Where to find it again, with the SAS that its URL came with. */
  readonly location: string;
  readonly version: string;
  readonly size: number;
  /** All the bytes of that version, or an error. */
  read(signal: AbortSignal | undefined): AsyncIterable<Uint8Array>;
}

/** Bytes that can be read only once. */
export interface StreamedFile {
  readonly kind: "stream";
  readonly name: string;
  readonly version?: undefined;
  take(): Readable;
}

export type StoredFile = LocalFile | RemoteFile | StreamedFile;

export interface FileWrite<T> {
  readonly overwrite: boolean;
  /** Where a blob's content waits for its upload, and is deleted afterwards. The default is the system's folder. */
  tempFile?(): Promise<string>;
  /** Writes the content to a local path. */
  write(draft: string): Promise<T>;
}

/** Marks a folder of data files as complete, as in Spark. */
export const SUCCESS = "_SUCCESS";

export interface TreeWrite<T> extends Required<Omit<FileWrite<T>, "overwrite">> {
  /** Throws if the folder may not be replaced. */
  check(): Promise<void>;
}

export interface FolderWrite {
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** The file that names the others, so that the folder is whole once it is there. */
  readonly index: string;
  /** Whether a file may be one that an earlier index named. */
  isPart(name: string): boolean;
  /** Throws if the folder may not be replaced. */
  check(): Promise<void>;
}

/** A local path or a blob URL. A write that fails leaves what was there before. */
export interface Place {
  /** What messages call it. It holds no secret. */
  readonly name: string;
  /** Where another program finds it. It holds no secret either. */
  readonly url: string;
  kind(): Promise<"file" | "folder" | "other" | undefined>;
  /** The files behind a name, folder or glob. In a folder, those with other extensions count only if none has these. */
  dataFiles(extensions: readonly string[]): Promise<StoredFile[]>;
  /** The names directly inside a folder. */
  entries(): Promise<string[]>;
  /** A file inside a model's folder, if it is there. */
  readEntry(name: string): Promise<Buffer | undefined>;
  /** Lends the folder as a local path. */
  withLocalFolder<T>(use: (path: string) => Promise<T>): Promise<T>;
  writeFile<T>(job: FileWrite<T>): Promise<T>;
  /** Makes the folder, or the container that it lies in, if that is missing. */
  makeFolder(): Promise<void>;
  /** Deletes a file, if it is there. */
  deleteFile(): Promise<void>;
  writeFolder(job: FolderWrite): Promise<void>;
  /** Replaces a folder by the one that `write` makes, whose files must have names that no earlier one had. */
  writeTree<T>(job: TreeWrite<T>): Promise<T>;
}
