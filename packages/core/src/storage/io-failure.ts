import { ErrantError, messageOf } from "../errors.ts";

const ADVICE: Readonly<Record<string, string | undefined>> = {
  EACCES: "permission is denied. Check who may use it",
  EPERM: "the operation is not permitted. Check who may use it, and that no other program holds it open",
  EBUSY: "another program holds it open. Close it there",
  EROFS: "the disk is read-only. Choose another place",
  ENOSPC: "the disk is full. Free some space, or choose another place",
  ENOTDIR: "a part of the path is a file, not a folder. Check the path",
  EEXIST: "a part of the path is a file, not a folder. Check the path",
  EISDIR: "it is a folder. Name a file",
  ENOENT: "it does not exist. Check the path",
};

export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && "syscall" in error ? (error as NodeJS.ErrnoException).code : undefined;
}

/** A `catch` handler that puts a file system's error into plain words. Other errors pass. */
export function ioFailure(doing: string, path: string): (cause: unknown) => never {
  return (cause) => {
    const code = systemCode(cause);
    if (code === undefined) throw cause;
    throw new ErrantError("IO_FAILURE", `Cannot ${doing} ${path}: ${ADVICE[code] ?? messageOf(cause)}.`, { cause });
  };
}
