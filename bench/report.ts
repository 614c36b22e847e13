import { stat } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { launchChromium } from "./chromium.ts";
import {
  inScratchFolder,
  measureDuckDb,
  measureErrant,
  measureScript,
  printRatio,
  quoted,
  writeReadings,
} from "./measure.ts";

/** From asking for the file until the charts are painted, in a browser that is running already. */
async function secondsToOpen(file: string): Promise<number> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const started = performance.now();
    await page.goto(pathToFileURL(file).href);
    await page.waitForSelector("main[aria-busy=false]");
    await page.evaluate("new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)))");
    return (performance.now() - started) / 1000;
  } finally {
    await browser.close();
  }
}

/** The report of a scored Parquet file, beside DuckDB sorting that file by time. Two sizes show how memory grows. */
export function benchReport(sizes: readonly number[] = [1_000_000, 10_000_000]): Promise<void> {
  return inScratchFolder(async (path) => {
    const [input, scored, sorted, model] = ["in.parquet", "scored.parquet", "sorted.parquet", "model"].map(path);
    await writeReadings(input, 100_000);
    await measureErrant("fit", input, "--method", "iforest", "--param", "contamination=0.01", "--model", model);
    for (const rows of sizes) {
      const [report, title] = [path(`${rows}.html`), `Report of ${rows / 1e6}M rows`];
      await writeReadings(input, rows);
      await measureErrant("score", input, "--model", model, "--out", scored, "--overwrite");
      const ours = await measureScript(`import { read, writeReport } from "errant";
        await writeReport(read.parquet(${JSON.stringify(scored)}), ${JSON.stringify(report)});`);
      const peer = await measureDuckDb(`COPY (FROM ${quoted(scored)} ORDER BY "timestamp") TO ${quoted(sorted)}`);
      printRatio(title, ours, "DuckDB's sorted copy", peer);
      const megabytes = (await stat(report)).size / 1e6;
      console.log(`${title}: ${megabytes.toFixed(2)} MB, opens in ${(await secondsToOpen(report)).toFixed(2)} s`);
    }
  });
}
