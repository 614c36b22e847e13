import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { lock } from "./lock.ts";

const run = promisify(execFile);
const CACHE = join(import.meta.dirname, "../.cache");

export interface PythonRun {
  /** PyPI requirements. Without a version, the newest at the time that the environment is made. */
  readonly requirements: readonly string[];
  /** The path of a script that prints one JSON value. */
  readonly script: string;
  readonly args?: readonly string[];
  /** Threads that numeric libraries may use. The default is 1. */
  readonly threads?: number;
}

/** Runs a script in a virtual environment that has the requirements, and returns what it printed. */
export async function runPython<Result>({ requirements, script, args = [], threads = 1 }: PythonRun): Promise<Result> {
  const python = await pythonWith(requirements);
  const env = { ...process.env };
  for (const library of ["OMP", "OPENBLAS", "MKL"]) env[`${library}_NUM_THREADS`] = String(threads);
  // These pin OpenBLAS to an older processor, which would be unfair to the peer.
  delete env.OPENBLAS_CORETYPE;
  delete env.OPENBLAS_L2_SIZE;
  const { stdout } = await run(python, [script, ...args], { env, maxBuffer: 2 ** 28 });
  return JSON.parse(stdout) as Result;
}

/** Makes the environment on first use, and returns its interpreter. Delete `.cache` to get newer releases. */
export async function pythonWith(requirements: readonly string[]): Promise<string> {
  const listing = requirements.toSorted().join("\n");
  const folder = join(CACHE, `python-${createHash("sha256").update(listing).digest("hex").slice(0, 12)}`);
  const python = join(folder, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  // Written last, so that an interrupted install starts again.
  const receipt = join(folder, "requirements.txt");
  if (existsSync(receipt)) return python;

  const unlock = await lock(`${folder}.lock`);
  try {
    if (existsSync(receipt)) return python;
    await install(requirements, folder, python);
    await writeFile(receipt, listing);
    return python;
  } finally {
    await unlock();
  }
}

async function install(requirements: readonly string[], folder: string, python: string): Promise<void> {
  console.error(`Installing ${requirements.join(", ")} into ${folder}`);
  const basePython = process.env.PYTHON ?? "python3";
  try {
    await run(basePython, ["-m", "venv", "--clear", folder]);
  } catch (cause) {
    throw new Error(`${basePython} could not make a virtual environment. Install Python 3, or name one in PYTHON.`, {
      cause,
    });
  }
  await run(python, ["-m", "pip", "install", "--quiet", ...requirements]);
}
