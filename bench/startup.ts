// Short runs, in which starting is most of the time.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { inScratchFolder, measureErrant, writeReadings, quantile } from "./measure.ts";

const ROOT = join(import.meta.dirname, "..");
const CLI = join(ROOT, "dist/cli.js");
const ROUNDS = 15;
const ROWS = 3000;

/** A preloaded meter, or extra certificates to read, would slow every start alike and flatter the ratios. */
function millisecondsOf(args: readonly string[]): number {
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const started = performance.now();
  execFileSync(process.execPath, args, { cwd: ROOT, env, stdio: "pipe" });
  return performance.now() - started;
}

export function benchStartup(): Promise<void> {
  return inScratchFolder(async (path) => {
    const [csv, parquet, model, out] = ["in.csv", "in.parquet", "model", "out.parquet"].map(path);
    for (const file of [csv, parquet]) await writeReadings(file, ROWS, 5);
    await measureErrant("fit", parquet, "--method", "iforest", "--model", model);
    const jobs = Object.entries({
      "node --eval 0": ["--eval", "0"],
      "errant --help": [CLI, "--help"],
      'import "errant"': ["--input-type=module", "--eval", 'import "errant";'],
      "errant score": [CLI, "score", parquet, "--model", model, "--out", out, "--overwrite"],
      "errant detect, iforest": [CLI, "detect", csv, "--method", "iforest"],
      "errant detect, mvad": [CLI, "detect", csv, "--method", "mvad"],
    });
    const rounds = Array.from({ length: ROUNDS }, () => jobs.map(([, args]) => millisecondsOf(args)));
    const medians = jobs.map((_, job) =>
      quantile(
        rounds.map((times) => times[job]),
        0.5,
      ),
    );
    for (const [job, [title]] of jobs.entries())
      console.log(`${title}: ${medians[job].toFixed(0)} ms; ratio to Node ${(medians[job] / medians[0]).toFixed(1)}`);
  });
}
