import { availableParallelism, tmpdir } from "node:os";
import { resolve } from "node:path";
import { option, type OptionType, readOptions } from "../options.ts";

export interface EngineOptions {
  /** The default is the number of cores. */
  readonly threads?: number;
  /**
   * Bytes, or text such as "2GB". Past it, work spills to disk. The default is 128MB a thread, and at least 512MB.
   * Less than 128MB counts as 128MB.
   */
  readonly memoryLimit?: number | string;
  /** Where work spills to. The default is the system's temporary folder. */
  readonly tempDir?: string;
  /** The zone of times that name none. The default is UTC, whatever the machine's zone. */
  readonly timeZone?: string;
  /** The most rows that a batch function gets at once. Results never depend on it. */
  readonly batchSize?: number;
}

export interface Settings {
  readonly threads: number;
  readonly memoryBytes: number;
  readonly tempDir: string;
  readonly timeZone: string;
  readonly batchSize: number | undefined;
}

export const MEBIBYTE = 2 ** 20;

/** With less, a thread that sorts or joins runs out of memory before it can spill. */
export const BYTES_PER_THREAD = 128 * MEBIBYTE;

const memorySize: OptionType<number> = {
  expects: 'a number of bytes, or text such as "2GB"',
  parse(value) {
    const [, amount, unit = ""] = /^\s*(\d+(?:\.\d+)?)\s*(?:([KMGT])i?)?B?\s*$/i.exec(String(value)) ?? [];
    const bytes = Math.floor(Number(amount) * 1024 ** " KMGT".indexOf(unit.toUpperCase()));
    return bytes > 0 && Number.isSafeInteger(bytes) ? bytes : undefined;
  },
};

const OPTIONS = {
  threads: option.number(
    "a whole number from 1 to 1024",
    (count) => Number.isInteger(count) && count >= 1 && count <= 1024,
  ),
  memoryLimit: memorySize,
  tempDir: option.text,
  timeZone: option.timeZone,
  batchSize: option.integer(1),
};

export function toSettings(options: EngineOptions): Settings {
  const {
    threads = availableParallelism(),
    memoryLimit,
    tempDir,
    timeZone,
    batchSize,
  } = readOptions("The engine", OPTIONS, options);
  const memoryBytes = Math.max(memoryLimit ?? Math.max(4, threads) * BYTES_PER_THREAD, BYTES_PER_THREAD);
  return { threads, memoryBytes, tempDir: resolve(tempDir ?? tmpdir()), timeZone: timeZone ?? "UTC", batchSize };
}
