import { ErrantError, messageOf } from "../errors.ts";

/** The ways to run out of room: the system's code, its words, and ours. */
const NO_ROOM = [
  [
    "ENOSPC",
    /no space left|not enough space on the disk/i,
    "the disk is full. Free some space, or choose another place",
  ],
  ["EDQUOT", /quota exceeded/i, "the disk quota is used up. Free some space, or choose another place"],
  ["EFBIG", /file too large/i, "the file is larger than the system allows. Raise its limit, or choose another place"],
] as const;

const ADVICE: Readonly<Record<string, string | undefined>> = {
  ...Object.fromEntries(NO_ROOM.map(([code, , advice]) => [code, advice])),
  EACCES: "permission is denied. Check who may use it",
  EPERM: "the operation is not permitted. Check who may use it, and that no other program holds it open",
  EBUSY: "another program holds it open. Close it there",
  EROFS: "the disk is read-only. Choose another place",
  ENOTDIR: "a part of the path is a file, not a folder. Check the path",
  EEXIST: "a part of the path is a file, not a folder. Check the path",
  EISDIR: "it is a folder. Name a file",
  ENOENT: "it does not exist. Check the path",
};

export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && "syscall" in error ? (error as NodeJS.ErrnoException).code : undefined;
}

/** The cause and the way out, if a system's message says that a write ran out of room. */
export function noRoomAdvice(message: string): string | undefined {
  return NO_ROOM.find(([, words]) => words.test(message))?.[2];
}

/** A `catch` handler that puts a file system's error into plain words. Other errors pass. */
export function ioFailure(doing: string, path: string): (cause: unknown) => never {
  return (cause) => {
    const code = systemCode(cause);
    if (code === undefined) throw cause;
    throw new ErrantError("IO_FAILURE", `Cannot ${doing} ${path}: ${ADVICE[code] ?? messageOf(cause)}.`, { cause });
  };
}
