import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fromRows, PipelineModel } from "@errant/core";
import { IsolationForestModel } from "@errant/isolation-forest";
import { TabularSHAP, VectorAssembler, VectorSHAP } from "@errant/stages";
import { expect, test } from "vitest";
import { runPython } from "../../bench/python.ts";
import { trainForest } from "../../packages/isolation-forest/src/train.ts";
import { randomColumns, samplerFor } from "../../packages/isolation-forest/test/forests.ts";
import { largestGap, namesOf, sum } from "../../packages/stages/test/shap-games.ts";
import { scratchFolder } from "../support/scratch.ts";

const scratch = scratchFolder();
/** Errant adds path lengths in float32, as LinkedIn's library does, and the script in float64. */
const ROUNDING = 1e-6;

/** A forest on random rows, both explainers of it, and a way to ask shap about the same rows. */
async function caseOf(width, featuresPerTree) {
  const [columns, names] = [randomColumns(width, 1000), namesOf(width)];
  const sampler = samplerFor(width, { numEstimators: 15 });
  sampler.push(columns);
  const forest = await trainForest(sampler, { featuresPerTree, seed: 1 });
  const rowsFrom = (start, length) => Array.from({ length }, (_, row) => columns.map((column) => column[start + row]));
  const [rows, background] = [rowsFrom(0, 6), rowsFrom(100, 5)];
  rows[0][1] = 15;
  const frameOf = (source) =>
    fromRows(source.map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]]))));
  const [assembler, scorer] = [new VectorAssembler({ inputCols: names }), IsolationForestModel.of(forest)];
  const model = new PipelineModel({ stages: [assembler, scorer] });
  const scored = model.transform(frameOf(rows));
  const common = { targetCol: "outlierScore", backgroundData: assembler.transform(frameOf(background)) };
  const stages = [
    new TabularSHAP({ ...common, model, inputCols: names }),
    new VectorSHAP({ ...common, model: scorer }),
  ];
  return {
    ours: await Promise.all(stages.map((stage) => stage.transform(scored).collect())),
    shap(...sampleCounts) {
      const asLists = (_, value) => (ArrayBuffer.isView(value) ? Array.from(value) : value);
      writeFileSync(scratch("job.json"), JSON.stringify({ forest, rows, background, sampleCounts }, asLists));
      const script = join(import.meta.dirname, "shap_values.py");
      return runPython({ requirements: ["shap", "scikit-learn"], script, args: [scratch("job.json")] });
    },
  };
}

function valuesOf(rows) {
  for (const { shapValues, outlierScore } of rows) expect(sum(shapValues[0])).toBeCloseTo(outlierScore, 12);
  return rows.flatMap((row) => row.shapValues[0]);
}

test.each([
  [3, 3],
  [6, 2],
  [10, 10],
])("exact values equal shap's for %i features, %i a tree", async (width, featuresPerTree) => {
  const { ours, shap } = await caseOf(width, featuresPerTree);
  const [exact] = await shap(2 ** width);
  for (const rows of ours) expect(largestGap(valuesOf(rows), exact.flat())).toBeLessThan(ROUNDING);
});

test("sampled values are about as near to the exact ones as shap's own", async () => {
  const { ours, shap } = await caseOf(12, 6);
  const [exact, sampled] = (await shap(2 ** 12, "auto")).map((rows) => rows.flat());
  const errorOf = (values) => Math.hypot(...values.map((value, at) => value - exact[at])) / Math.sqrt(exact.length);
  expect(errorOf(sampled)).toBeGreaterThan(ROUNDING);
  for (const rows of ours) expect(errorOf(valuesOf(rows))).toBeLessThan(1.5 * errorOf(sampled));
});
