import { describeCost, inScratchFolder, measureErrant, writeReadings } from "./measure.ts";

/** Prints the time and memory of `errant score` on one value column, at two lengths. */
export async function benchLongUnivariate(rows = 2_000_000): Promise<void> {
  await inScratchFolder(async (path) => {
    const seconds: number[] = [];
    for (const length of [rows, 4 * rows]) {
      const [input, model] = [path(`${length}.parquet`), path(`${length}-model`)];
      await writeReadings(input, length, 1);
      await measureErrant("fit", input, "--method", "univariate", "--columns", "s0", "--model", model);
      const cost = await measureErrant("score", input, "--model", model, "--out", path(`${length}-scored.parquet`));
      console.log(`Scoring one column of ${length} rows: ${describeCost(cost)}`);
      seconds.push(cost.seconds);
    }
    console.log(`Four times the rows took ${(seconds[1] / seconds[0]).toFixed(1)} times as long`);
  });
}
