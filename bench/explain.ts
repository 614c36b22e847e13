import { rm } from "node:fs/promises";
import { join } from "node:path";
import { fromRows, IsolationForest, Pipeline, read, TabularSHAP, VectorAssembler } from "errant";
import { compare, type Cost, inScratchFolder, measureErrant, measureScript } from "./measure.ts";
import { printRatio, quantile, writeReadings } from "./measure.ts";
import { runPython } from "./python.ts";

const SHAP_ROWS = 3000;
const BACKGROUND_ROWS = 100;
const PEER_ROWS = 300;
const SHAP_ROUNDS = 3;

function forestOn(sensorCount: number): Pipeline {
  const inputCols = Array.from({ length: sensorCount }, (_, index) => `s${index}`);
  return new Pipeline({ stages: [new VectorAssembler({ inputCols }), new IsolationForest({ contamination: 0.02 })] });
}

/** Exact SHAP of a forest on 3 features, beside shap's KernelExplainer on the first of the same rows. */
export function benchShap(): Promise<void> {
  return inScratchFolder(async (path) => {
    const inputCols = ["s0", "s1", "s2"];
    await writeReadings(path("readings.parquet"), SHAP_ROWS, inputCols.length);
    const df = read.parquet(path("readings.parquet")).select(inputCols);
    await df.write.csv(path("readings.csv"));
    const model = await forestOn(inputCols.length).fit(df);
    const backgroundData = fromRows((await df.collect()).slice(-BACKGROUND_ROWS));
    const explained = new TabularSHAP({ model, inputCols, backgroundData, targetCol: "outlierScore" }).transform(df);
    const times: number[] = [];
    for (let round = 0; round < SHAP_ROUNDS; round++) {
      const started = performance.now();
      await explained.collect();
      times.push((performance.now() - started) / 1000);
    }
    const ours = quantile(times, 0.5);
    const peer = await runPython<{ name: string; seconds: number }>({
      requirements: ["shap", "scikit-learn"],
      script: join(import.meta.dirname, "explain_shap.py"),
      args: [path("readings.csv"), String(BACKGROUND_ROWS), String(PEER_ROWS)],
    });
    const theirs = (peer.seconds * SHAP_ROWS) / PEER_ROWS;
    console.log(
      `Exact SHAP, 3 features, ${BACKGROUND_ROWS} background rows, ${SHAP_ROWS} rows: Errant ${ours.toFixed(2)} s; ` +
        `${peer.name} ${theirs.toFixed(1)} s, scaled from ${PEER_ROWS} rows; ${(theirs / ours).toFixed(1)} times as fast`,
    );
  });
}

/** Scoring to Parquet at 2% contamination, with attribution for the flagged rows and without. */
export function benchAttribution(rows = 5_000_000, rounds = 13, sensorCount = 10): Promise<void> {
  return inScratchFolder(async (path) => {
    const [input, output, plain, explaining] = ["in.parquet", "out.parquet", "plain", "explaining"].map(path);
    await writeReadings(input, rows, sensorCount);
    const model = await forestOn(sensorCount).fit(read.parquet(input));
    await model.save(plain);
    model.stages[1].set("contributionsCol", "contributions");
    await model.save(explaining);

    const afresh = (run: () => Promise<Cost>) => () => rm(output, { force: true }).then(run);
    await read.parquet(input).write.csv(path("in.csv"));
    const library = (folder: string, source = input): (() => Promise<Cost>) =>
      afresh(() =>
        measureScript(`import { load, read } from "errant";
          const [folder, input, output] = ${JSON.stringify([folder, source, output])};
          await (await load(folder)).transform(read.load(input)).drop("features").write.parquet(output);`),
      );
    const command = (...flags: string[]): (() => Promise<Cost>) =>
      afresh(() => measureErrant("score", input, "--model", plain, "--out", output, ...flags));
    // The command always explains what it flags, so its peer is a run that flags nothing.
    const silent = command("--param", "outlierScoreThreshold=1");
    const costs = await compare(rounds, library(explaining), library(plain), command(), silent);
    const fromCsv = await compare(rounds, library(explaining, path("in.csv")), library(plain, path("in.csv")));
    const shape = `${rows / 1e6}M rows of ${sensorCount} sensors`;
    printRatio(`Scoring with contributionsCol, ${shape}`, costs[0], "without it", costs[1]);
    printRatio("The same from CSV", fromCsv[0], "without it", fromCsv[1]);
    printRatio(`errant score with 2% flagged, ${shape}`, costs[2], "with none flagged", costs[3]);
  });
}
