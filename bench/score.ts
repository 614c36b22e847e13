import { rm } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { compare, type Cost, inScratchFolder, measureDuckDb, measureErrant, measureErrantUnder } from "./measure.ts";
import { measureScript, type NodeCost, printRatio, quoted, writeReadings } from "./measure.ts";
import { runPython } from "./python.ts";

type Format = "parquet" | "csv";

/** A file to score, and what can be done with it. Each job writes a file that does not exist yet. */
interface Scoring {
  readonly title: string;
  readonly score: (launcher?: string[], ...flags: string[]) => Promise<NodeCost>;
  readonly copy: (launcher?: string[]) => Promise<Cost>;
  readonly scoreInPandas: () => Promise<Cost & { name: string }>;
}

function withScoring(format: Format, rows: number, use: (scoring: Scoring) => Promise<void>): Promise<void> {
  return inScratchFolder(async (path) => {
    const [training, model, input, output] = ["training.parquet", "model", `in.${format}`, `out.${format}`].map(path);
    await writeReadings(training, 100_000);
    await measureErrant("fit", training, "--method", "iforest", "--model", model);
    await writeReadings(input, rows);
    // Replacing a large file takes time of its own, which would flatter the ratio.
    const afresh = <T>(run: () => Promise<T>): Promise<T> => rm(output, { force: true }).then(run);
    await use({
      title: `errant score, ${rows / 1e6}M rows of ${format}`,
      score: (launcher = [], ...flags) =>
        afresh(() => measureErrantUnder(launcher, "score", input, "--model", model, "--out", output, ...flags)),
      copy: (launcher) => afresh(() => measureDuckDb(`COPY (FROM ${quoted(input)}) TO ${quoted(output)}`, launcher)),
      scoreInPandas: () =>
        afresh(() =>
          runPython({
            requirements: ["pandas", "pyarrow", "scikit-learn"],
            script: join(import.meta.dirname, "score_pandas.py"),
            args: [training, input, output],
            threads: availableParallelism(),
          }),
        ),
    });
  });
}

/** `errant score` from a file to one of the same format, beside DuckDB copying the input. */
export function benchScore(format: Format, rows: number, rounds: number): Promise<void> {
  return withScoring(format, rows, async ({ title, score, copy }) => {
    const [ours, peer] = await compare(rounds, score, copy);
    printRatio(title, ours, "DuckDB's copy of the input", peer);
  });
}

export async function benchPandas(): Promise<void> {
  for (const format of ["parquet", "csv"] as const) {
    await withScoring(format, 5_000_000, async ({ title, score, scoreInPandas }) => {
      const peer = await scoreInPandas();
      printRatio(title, await score(), peer.name, peer);
    });
  }
}

/**
 * What a second core gives, and what would cap many. Work that only the main thread can do is serial, so its share of
 * one core's time bounds the gain. It needs Linux.
 */
export async function benchCores(): Promise<void> {
  const [one, two] = ["0", "0,1"].map((cores) => ["taskset", "--cpu-list", cores]);
  for (const [format, rows] of [
    ["parquet", 15_000_000],
    ["csv", 3_000_000],
  ] as const) {
    await withScoring(format, rows, async ({ title, score, copy }) => {
      const costs = await compare(
        3,
        () => score(one),
        () => score(two),
        () => copy(one),
        () => copy(two),
      );
      const [ours, peer] = [0, 2].map((at) => (costs[at].seconds / costs[at + 1].seconds).toFixed(2));
      console.log(`${title}: two cores give ${ours} times one; for DuckDB's copy, ${peer} times`);
      const { mainThreadSeconds } = await score([], "--threads", "16");
      console.log(
        `  With 16 threads the main one works ${mainThreadSeconds.toFixed(1)} s, against ${costs[0].seconds.toFixed(1)} s ` +
          `on one core: a bound of ${(costs[0].seconds / mainThreadSeconds).toFixed(1)} times`,
      );
    });
  }
}

/** Loading a clean CSV file into Parquet, beside DuckDB's own reader. */
export function benchCsv(): Promise<void> {
  return inScratchFolder(async (path) => {
    const [input, output] = ["in.csv", "out.parquet"].map(path);
    await writeReadings(input, 5_000_000);
    const script = `import { read } from "errant";
      await read.csv(${JSON.stringify(input)}).write.parquet(${JSON.stringify(output)}, { mode: "overwrite" });`;
    const [ours, peer] = await compare(
      3,
      () => measureScript(script),
      () => measureDuckDb(`COPY (FROM read_csv(${quoted(input)})) TO ${quoted(output)}`),
    );
    printRatio("CSV to Parquet, 5M rows", ours, "DuckDB", peer);
  });
}
