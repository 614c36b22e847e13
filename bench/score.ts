import {
  compare,
  inScratchFolder,
  measureDuckDb,
  measureErrant,
  measureScript,
  printRatio,
  quoted,
  writeReadings,
} from "./measure.ts";

/** `errant score` from Parquet to Parquet, beside DuckDB copying the same file. */
export function benchScore(rows: number, rounds: number): Promise<void> {
  return inScratchFolder(async (path) => {
    const [input, output, model] = ["in.parquet", "out.parquet", "model"].map(path);
    await writeReadings(path("training.parquet"), 100_000);
    await measureErrant("fit", path("training.parquet"), "--method", "iforest", "--model", model);
    await writeReadings(input, rows);
    const [ours, peer] = await compare(
      rounds,
      () => measureErrant("score", input, "--model", model, "--out", output, "--overwrite"),
      () => measureDuckDb(`COPY (FROM ${quoted(input)}) TO ${quoted(output)}`),
    );
    printRatio(`errant score, ${rows / 1e6}M rows`, ours, "DuckDB's copy", peer);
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
