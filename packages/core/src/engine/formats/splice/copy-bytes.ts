// Puts a file together from parts.
import { chmod, constants, copyFile, type FileHandle, open, rm, stat, truncate, writeFile } from "node:fs/promises";
import { ErrantError } from "../../../errors.ts";
import type { Run } from "../../run.ts";

/** Writes bytes after those that it was given last. */
export type Output = (bytes: Uint8Array) => Promise<void>;

/** Several can fill one file at once, each from a `start` of its own. */
export function outputAt(file: FileHandle, start: number): Output {
  let at = start;
  return async (bytes) => {
    for (let done = 0; done < bytes.length;)
      done += (await file.write(bytes, done, bytes.length - done, at + done)).bytesWritten;
    at += bytes.length;
  };
}

export function sizeOf(parts: readonly ArrayBufferView[]): number {
  return parts.reduce((sum, part) => sum + part.byteLength, 0);
}

export function cutShort(path: string): ErrantError {
  return new ErrantError("IO_FAILURE", `The temporary file ${path} was cut short. Run the action again.`);
}

/** The system copies a whole file fastest, but takes its permissions along. */
export async function copyStart(from: string, length: number, to: string): Promise<void> {
  await writeFile(to, "");
  const { mode } = await stat(to);
  // Copying over a file would have ext4 force the copy to disk.
  await rm(to);
  await copyFile(from, to, constants.COPYFILE_FICLONE | constants.COPYFILE_EXCL);
  await chmod(to, mode);
  await truncate(to, length);
}

/** A stream would take fresh memory for every piece, which costs more than the copying. */
export async function pourStart(from: string, length: number, output: Output, run: Run): Promise<void> {
  const [file, piece] = [await open(from), Buffer.allocUnsafe(2 ** 21)];
  try {
    for (let at = 0; at < length;) {
      run.check();
      const { bytesRead } = await file.read(piece, 0, Math.min(piece.length, length - at), at);
      if (bytesRead === 0) throw cutShort(from);
      await output(piece.subarray(0, bytesRead));
      at += bytesRead;
    }
  } finally {
    await file.close();
  }
}
