// One server to a store: a second would run the first one's jobs again.
import { readFile, rm, stat, utimes, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import { ErrantError } from "@errant/core";
import type { Layout } from "./layout.ts";

const REFRESH_MILLISECONDS = 5000;
const STALE_MILLISECONDS = 20_000;

/** A container gives each start the same process id, so that id alone does not show a lock to be ours. */
const heldHere = new Set<string>();

function isAlive(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Who holds the lock, unless it was left by a server that is gone. */
async function holderOf(lock: string): Promise<string | undefined> {
  if (heldHere.has(lock)) return "this process";
  const [pid, host] = (await readFile(lock, "utf8")).split(" ");
  const isFresh = Date.now() - (await stat(lock)).mtimeMs < STALE_MILLISECONDS;
  const isGone = host === hostname() && (Number(pid) === process.pid || !isAlive(Number(pid)));
  return isFresh && !isGone ? `process ${pid} on ${host}` : undefined;
}

/** Gives the function that lets go. */
export async function lockStore({ lock, store }: Layout): Promise<() => Promise<void>> {
  const take = (): Promise<void> => writeFile(lock, `${process.pid} ${hostname()}`, { flag: "wx" });
  await take().catch(async (error: NodeJS.ErrnoException) => {
    if (error.code !== "EEXIST") throw error;
    const holder = await holderOf(lock);
    const advice = `Stop it, or choose another store. If it has just died, try again in ${STALE_MILLISECONDS / 1000} s.`;
    if (holder)
      throw new ErrantError("TARGET_EXISTS", `Another server (${holder}) is using the store ${store}. ${advice}`);
    await rm(lock, { force: true });
    await take();
  });
  heldHere.add(lock);
  const refresh = (): void => void utimes(lock, new Date(), new Date()).catch(() => undefined);
  const timer = setInterval(refresh, REFRESH_MILLISECONDS).unref();
  return async () => {
    clearInterval(timer);
    await rm(lock, { force: true });
    heldHere.delete(lock);
  };
}
