import {
  compare,
  describeCost,
  inScratchFolder,
  measureDuckDb,
  measureErrant,
  printRatio,
  quoted,
  writeReadings,
} from "./measure.ts";

export function benchWideFit(): Promise<void> {
  return inScratchFolder(async (path) => {
    await writeReadings(path("wide.parquet"), 100_000, 300);
    const cost = await measureErrant("fit", path("wide.parquet"), "--method", "mvad", "--model", path("model"));
    console.log(`errant fit --method mvad, 300 sensors, 100,000 rows: ${describeCost(cost)}`);
  });
}

export function benchLongScore(): Promise<void> {
  return inScratchFolder(async (path) => {
    const [input, output, model] = ["in.parquet", "out.parquet", "model"].map(path);
    await writeReadings(path("training.parquet"), 100_000);
    await measureErrant("fit", path("training.parquet"), "--method", "mvad", "--model", model);
    await writeReadings(input, 20_000_000);
    const [ours, peer] = await compare(
      1,
      () => measureErrant("score", input, "--model", model, "--out", output),
      () => measureDuckDb(`COPY (FROM ${quoted(input)}) TO ${quoted(output)}`),
    );
    printRatio("errant score with mvad, 20M rows of 10 sensors", ours, "DuckDB's copy", peer);
  });
}
