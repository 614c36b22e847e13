// A killed process cannot tidy up. Temporary names say who made them, so that a later process can.
import { createHash, randomBytes } from "node:crypto";
import { readlinkSync } from "node:fs";
import { readdir, rm } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";

const OWNED = /(?:^|\.)errant-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}(?:\.tmp|\.old)?$/;
const MOST_REMEMBERED = 1000;
const swept = new Set<string>();
let machine: string | undefined;

export function shortHash(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 8);
}

/** Containers may share a host's name and a disk, and still number their processes apart. */
function processSpace(): string {
  try {
    return readlinkSync("/proc/self/ns/pid");
  } catch {
    return "";
  }
}

function thisMachine(): string {
  return (machine ??= shortHash(hostname() + processSpace()));
}

/** A fresh name for something that is of no use once this process has ended. */
export function ownedName(): string {
  return `errant-${thisMachine()}-${process.pid}-${randomBytes(6).toString("hex")}`;
}

/** Whether a name is that of a write's draft, or of the folder that it replaces. */
export function isDraft(name: string): boolean {
  return name.startsWith(".") && OWNED.test(name);
}

/** True only if the maker has surely ended. Of another machine's processes nothing is known. */
export function isAbandoned(name: string): boolean {
  const [, madeOn, pid] = OWNED.exec(name) ?? [];
  if (madeOn !== thisMachine()) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

/** A draft and an earlier folder side by side are a swap that was cut off. The earlier one is the only copy. */
export function isHalfSwapped(name: string, names: readonly string[]): boolean {
  return [".tmp", ".old"].every((role) => names.includes(name.slice(0, -role.length) + role));
}

/** Removes what killed processes left in a folder. It looks once, since a folder may be large and written to often. */
export async function sweep(folder: string): Promise<void> {
  if (swept.has(folder)) return;
  if (swept.size === MOST_REMEMBERED) swept.clear();
  swept.add(folder);
  const abandoned = (await readdir(folder).catch(() => [])).filter(isAbandoned);
  for (const name of abandoned.filter((name) => !isHalfSwapped(name, abandoned)))
    await rm(join(folder, name), { recursive: true, force: true }).catch(() => undefined);
}
