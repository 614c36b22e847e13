import { rm } from "node:fs/promises";
import {
  compare,
  type Cost,
  inScratchFolder,
  measureDuckDb,
  measureErrant,
  measureScript,
  printRatio,
  quoted,
  writeReadings,
} from "./measure.ts";

/** `errant score` from Parquet to Parquet, beside DuckDB copying the input, and copying the columns that it wrote. */
export function benchScore(rows: number, rounds: number): Promise<void> {
  return inScratchFolder(async (path) => {
    const [input, output, copy, model] = ["in.parquet", "out.parquet", "copy.parquet", "model"].map(path);
    await writeReadings(path("training.parquet"), 100_000);
    await measureErrant("fit", path("training.parquet"), "--method", "iforest", "--model", model);
    await writeReadings(input, rows);
    // Replacing a large file takes time of its own, which would flatter the ratio.
    const afresh = (file: string, run: () => Promise<Cost>) => () => rm(file, { force: true }).then(run);
    const copyOf = (file: string): (() => Promise<Cost>) =>
      afresh(copy, () => measureDuckDb(`COPY (FROM ${quoted(file)}) TO ${quoted(copy)}`));
    const score = afresh(output, () => measureErrant("score", input, "--model", model, "--out", output));
    const [ours, inputCopy, outputCopy] = await compare(rounds, score, copyOf(input), copyOf(output));
    const title = `errant score, ${rows / 1e6}M rows`;
    printRatio(title, ours, "DuckDB's copy of the input", inputCopy);
    printRatio(title, ours, "DuckDB's copy of the scored file", outputCopy);
  });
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
