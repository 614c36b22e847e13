import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { Random } from "../packages/isolation-forest/src/random.ts";
import { ForestSampler } from "../packages/isolation-forest/src/sampler.ts";
import { SimdScorer } from "../packages/isolation-forest/src/simd-scorer.ts";
import { trainForest } from "../packages/isolation-forest/src/train.ts";
import { inScratchFolder } from "./measure.ts";
import { runPython } from "./python.ts";

const FEATURE_COUNTS = [3, 10, 100];
const ROWS = 200_000;
const TREES = 100;
const SAMPLE_SIZE = 256;
/** What the engine hands the scorer at a time. */
const BATCH_ROWS = 2048;
const REPEATS = 5;
/** isotree needs pandas without saying so, and takes minutes to compile. tl2cgen needs gcc. */
const REQUIREMENTS = ["scikit-learn", "isotree", "pandas", "coniferest", "treelite", "tl2cgen", "onnx", "onnxruntime"];

interface PeerResult {
  readonly name: string;
  /** The quickest of those tried. */
  readonly setting: string;
  readonly seconds: number;
}

/** Prints the scoring speed of the kernel beside its peers', on the same rows and one thread each. */
export async function benchKernel(): Promise<void> {
  console.log(`Forest kernel: ${TREES} trees of ${SAMPLE_SIZE}, ${ROWS} rows, one thread, best CPU time of ${REPEATS}`);
  for (const featureCount of FEATURE_COUNTS) {
    const columns = normalColumns(featureCount);
    const ours = await timeErrant(columns);
    console.log(`${featureCount} features: Errant ${speed(ours)}`);
    for (const { name, setting, seconds } of await timePeers(columns)) {
      console.log(`  ${name} (${setting}) ${speed(seconds)}, ratio ${(seconds / ours).toFixed(1)}`);
    }
  }
}

function speed(seconds: number): string {
  return `${(ROWS / seconds / 1e6).toFixed(2)}M rows/s`;
}

function normalColumns(featureCount: number): Float64Array[] {
  const random = new Random(0, "splits", 0);
  const normal = (): number => Math.sqrt(-2 * Math.log(random.fraction())) * Math.cos(2 * Math.PI * random.fraction());
  return Array.from({ length: featureCount }, () => new Float64Array(ROWS).map(normal));
}

async function timeErrant(columns: Float64Array[]): Promise<number> {
  const featureCount = columns.length;
  const sampler = new ForestSampler({
    numEstimators: TREES,
    sampleSize: SAMPLE_SIZE,
    bootstrap: false,
    seed: 1,
    featureCount,
  });
  sampler.push(columns);
  const scorer = new SimdScorer(await trainForest(sampler, { featuresPerTree: featureCount, seed: 1 }));
  return Math.min(...Array.from({ length: REPEATS }, () => secondsToScore(scorer, columns)));
}

/** The mean of as many passes as fill a second, which is about what a peer's one pass takes. */
function secondsToScore(scorer: SimdScorer, columns: Float64Array[]): number {
  const before = process.cpuUsage();
  let passes = 0;
  for (const until = performance.now() + 1000; performance.now() < until; passes++) {
    for (let start = 0; start < ROWS; start += BATCH_ROWS) {
      const batch = columns.map((column) => column.subarray(start, start + BATCH_ROWS));
      scorer.score(batch, batch[0].length);
    }
  }
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6 / passes;
}

function timePeers(columns: Float64Array[]): Promise<PeerResult[]> {
  return inScratchFolder(async (pathOf) => {
    const path = pathOf("columns.f64");
    await writeFile(
      path,
      columns.map((column) => new Uint8Array(column.buffer)),
    );
    return runPython<PeerResult[]>({
      requirements: REQUIREMENTS,
      script: join(import.meta.dirname, "kernel_peers.py"),
      args: [path, ...[columns.length, TREES, SAMPLE_SIZE, BATCH_ROWS, REPEATS].map(String)],
    });
  });
}
