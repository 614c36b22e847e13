// Exported forests in onnx's checker and in ONNX Runtime.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { runPython } from "../../bench/python.ts";
import { exportOnnx, ExtendedIsolationForest, fromRows, IsolationForest } from "../../src/index.ts";
import { scratchFolder } from "../support/scratch.ts";
import { afterAssembler, COLUMNS, compare, resultsOf, ROWS } from "./portable-table.ts";

const still = ROWS.slice(0, 50).map(({ id }) => ({ ...ROWS[0], id }));
const CASES = {
  standard: { forest: new IsolationForest({ contamination: 0.05 }) },
  "no threshold": { forest: new IsolationForest(), flagsAny: false },
  "a subset of the features": { forest: new IsolationForest({ maxFeatures: 2, numEstimators: 1, contamination: 0.1 }) },
  "many deep trees": { forest: new IsolationForest({ numEstimators: 500, maxSamples: 1, contamination: "auto" }) },
  "trees of one leaf": { forest: new IsolationForest({ contamination: 0.1 }), train: still, flagsAny: false },
  columns: { forest: new IsolationForest({ contamination: 0.3 }), options: { inputs: "columns" } },
  extended: { forest: new ExtendedIsolationForest({ contamination: 0.05 }) },
  "extended at level 1": {
    forest: new ExtendedIsolationForest({ maxFeatures: 4, extensionLevel: 1, contamination: 0.1 }),
  },
};

const scratch = scratchFolder();
const expected = {};
let onnx;

/** Values that are not finite, and the float32 values on both sides of the first tree's splits. */
function hardRows({ splitFeatures, splitValues, treeStarts }) {
  const odd = [NaN, Infinity, -Infinity].flatMap((value) => COLUMNS.map((name) => ({ ...ROWS[1], [name]: value })));
  const splits = [...splitFeatures.subarray(0, treeStarts[1]).entries()].filter(([, feature]) => feature >= 0);
  const edges = splits.flatMap(([node, feature]) =>
    [1 - 6e-8, 1, 1 + 6e-8].map((factor) => ({ ...ROWS[1], [COLUMNS[feature]]: splitValues[node] * factor })),
  );
  return [...odd, ...edges];
}

beforeAll(async () => {
  const models = {};
  for (const [name, { forest, train = ROWS, options }] of Object.entries(CASES)) {
    models[name] = await afterAssembler(forest, "keep").fit(fromRows(train));
    await exportOnnx(models[name], scratch(`${name}.onnx`), options);
  }
  const rows = [...ROWS, ...hardRows(models.standard.stages[1].learned.forest)].map((row, id) => ({ ...row, id }));
  for (const name of Object.keys(CASES)) expected[name] = await resultsOf(models[name], fromRows(rows));
  writeFileSync(scratch("rows.bin"), Float64Array.from(rows.flatMap((row) => COLUMNS.map((name) => row[name]))));
  onnx = await runPython({
    requirements: ["onnx", "onnxruntime", "numpy"],
    script: join(import.meta.dirname, "onnx_scores.py"),
    args: [scratch(), String(COLUMNS.length)],
  });
});

test.each(Object.entries(CASES))("ONNX Runtime gives our scores and labels: %s", (name, { flagsAny = true }) => {
  const { furthest, ...others } = compare(expected[name], onnx[name].all);
  expect(furthest).toBeLessThan(1e-7);
  expect(others).toEqual({ rows: expected[name].length, labelsApart: 0, flagsAny });
  expect([onnx[name].one, onnx[name].none]).toEqual([onnx[name].all.slice(0, 1), []]);
});

test("the input has every feature, and their names are kept", () => {
  const { inputs, properties } = onnx["a subset of the features"];
  expect([inputs, JSON.parse(properties.feature_names)]).toEqual([{ features: 6 }, COLUMNS]);
  expect(Object.entries(onnx.columns.inputs)).toEqual(COLUMNS.map((name) => [name, 1]));
});
