import { mkdir, mkdtemp, readdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/**
 * Waits for its turn among processes, and gives the function that ends it. The lock is a folder with a file named for
 * its owner. A folder can be renamed onto an empty one only, so removing a dead owner's file lets just one process in.
 */
export async function lock(path: string): Promise<() => Promise<void>> {
  await mkdir(dirname(path), { recursive: true });
  const claim = await mkdtemp(`${path}-`);
  await writeFile(join(claim, String(process.pid)), "");
  for (;;) {
    try {
      await rename(claim, path);
      return () => rm(join(path, String(process.pid)));
    } catch (error) {
      if (codeOf(error) !== "ENOTEMPTY" && codeOf(error) !== "EEXIST") throw error;
    }
    for (const owner of await readdir(path))
      if (!isRunning(Number(owner))) await rm(join(path, owner), { force: true });
    await setTimeout(500);
  }
}
