import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";

const ROWS = 1000;
const READINGS = 5;

const DETECTORS = {
  "Isolation forest": `new errant.Pipeline({
    stages: [new errant.VectorAssembler({ inputCols }), new errant.IsolationForest({ contamination: 0.01 })] })`,
  Multivariate: "new errant.SimpleFitMultivariateAnomaly({ inputCols, slidingWindow: 28 })",
};

/** Each round has new rows, a new estimator and a new model. Only a reading forces a collection. */
function program(detector: string, rounds: number): string {
  return `import * as errant from "errant";
    const inputCols = ["a", "b", "c"];
    for (let round = 1; round <= ${rounds}; round++) {
      const df = errant.fromRows(Array.from({ length: ${ROWS} }, (_, row) =>
        ({ timestamp: new Date(row * 60_000), a: Math.sin(row / 9), b: Math.random(), c: Math.random() })));
      await (await ${detector}.fit(df)).transform(df).toArrow();
      if (round % ${Math.ceil(rounds / READINGS)} !== 0) continue;
      gc();
      await new Promise((resolve) => setTimeout(resolve, 100));
      gc();
      const { rss, heapUsed } = process.memoryUsage();
      console.log(String(round).padStart(6) + ":", (rss / 2 ** 20).toFixed(0), "MB resident,", (heapUsed / 2 ** 20).toFixed(1), "MB of heap");
    }`;
}

/** Prints the memory of one process as it fits and scores again and again. */
export async function benchEmbedding(rounds = 1000): Promise<void> {
  for (const [name, detector] of Object.entries(DETECTORS)) {
    const args = ["--expose-gc", "--input-type=module", "--eval", program(detector, rounds)];
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: join(import.meta.dirname, "..") });
    console.log(`${name}: memory after so many fits and scores of ${ROWS} rows\n${stdout.trimEnd()}`);
  }
}
