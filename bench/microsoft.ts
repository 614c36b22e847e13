// Errant beside the engine that Microsoft released when it retired the service. It installs PyTorch, and is slow.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { evaluate, mean } from "./accuracy/evaluate.ts";
import { readSet } from "./accuracy/labelled-series.ts";
import { averagePrecision } from "./accuracy/metrics.ts";
import { publicData } from "./public-data.ts";
import { runPython } from "./python.ts";

function runEngine(
  path: string,
  trainingRows: number,
  scoredRows: number,
  threads: number,
): Promise<{ seconds: number; scores: number[] }> {
  const script = join(import.meta.dirname, "microsoft_engine.py");
  return runPython({
    requirements: ["time-series-anomaly-detector"],
    script,
    args: [path, `${trainingRows}`, `${scoredRows}`],
    threads,
  });
}

/** In a new process, as the peer is, with nothing compiled or cached yet. */
function runErrant(path: string): { seconds: number; length: number; sensors: number } {
  const source = `import { read, SimpleFitMultivariateAnomaly } from "errant";
    const started = performance.now();
    const df = read.csv(${JSON.stringify(path)});
    const inputCols = (await df.columns()).filter((name) => name.startsWith("value_"));
    const model = await new SimpleFitMultivariateAnomaly({ inputCols }).fit(df);
    const { length } = await model.transform(df).collect();
    console.log(JSON.stringify({ seconds: (performance.now() - started) / 1000, length, sensors: inputCols.length }));`;
  const options = { cwd: join(import.meta.dirname, ".."), encoding: "utf8" } as const;
  const printed = execFileSync(process.execPath, ["--input-type=module", "--eval", source], options);
  return JSON.parse(printed) as ReturnType<typeof runErrant>;
}

/** Reading, fitting and scoring one file. Neither side's imports are timed. Errant's time is the median of five. */
export async function benchMicrosoftSpeed(): Promise<void> {
  const path = publicData("sensors/gaps_20_10000.csv");
  const runs = Array.from({ length: 5 }, () => runErrant(path)).sort((a, b) => a.seconds - b.seconds);
  const { seconds: ours, length, sensors } = runs[2];
  const { seconds } = await runEngine(path, length, length, availableParallelism());
  const times = `Errant ${ours.toFixed(2)} s; Microsoft's engine ${seconds.toFixed(0)} s`;
  console.log(
    `Fit and score, ${length} rows of ${sensors} sensors: ${times}; ${(seconds / ours).toFixed(0)} times as fast`,
  );
}

/** Average precision on each file of a labelled set, printed as it comes. */
export async function benchMicrosoftAccuracy(set: string): Promise<void> {
  const folder = publicData("series", set);
  const files = readdirSync(folder)
    .filter((name) => name.endsWith(".csv.gz"))
    .sort();
  const [ours, theirs]: number[][] = [[], []];
  const print = (name: string, a: number, b: number): void =>
    console.log(`AP on ${name}: Errant ${a.toFixed(3)}, Microsoft's engine ${b.toFixed(3)}`);
  for (const series of readSet(folder)) {
    const name = files[ours.length];
    const { scores } = await runEngine(join(folder, name), series.trainingRows, series.labels.length, 1);
    if (scores.length !== series.labels.length)
      throw new Error(`The engine scored ${scores.length} of ${series.labels.length} rows.`);
    ours.push(evaluate([series]).averagePrecision);
    theirs.push(averagePrecision(Float64Array.from(scores), series.labels));
    print(name, ours[ours.length - 1], theirs[theirs.length - 1]);
  }
  print(set, mean(ours), mean(theirs));
}
