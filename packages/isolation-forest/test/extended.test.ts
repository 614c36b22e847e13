import { readFileSync } from "node:fs";
import { fromRows, load, vector } from "@errant/core";
import { ExtendedIsolationForest, ExtendedIsolationForestModel, IsolationForest } from "@errant/isolation-forest";
import fc from "fast-check";
import { expect, test } from "vitest";
import { describeConformance } from "../../../test/support/conformance.ts";
import { dataPath, describeWithData } from "../../../test/support/data.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { checkForest } from "../src/check-forest.ts";
import { ExtendedScorer } from "../src/extended/scorer.ts";
import { LEAF } from "../src/forest.ts";
import { trainForest } from "../src/train.ts";
import { auroc, plainScores, randomColumns, readColumns, samplerFor } from "./forests.ts";

const line = Array.from({ length: 400 }, (_, row) => ({
  a: Math.sin(row * 1.7),
  b: Math.sin(row * 1.7) + Math.cos(row) / 50,
}));
const assembled = (df) => df.withColumn("features", vector("a", "b"));
const df = assembled(fromRows(line));

function fit(columns: Float64Array[], planeSize: number, options = {}) {
  const sampler = samplerFor(columns.length, options);
  sampler.push(columns);
  return trainForest(sampler, { featuresPerTree: columns.length, planeSize, seed: sampler.options.seed });
}

describeConformance("ExtendedIsolationForest", {
  create: () => new ExtendedIsolationForest({ numEstimators: 20, contamination: 0.05 }),
  rows: line,
  prepare: assembled,
});

test("on any numbers, each training row ends in a leaf that counted it, and both scorers agree", async () => {
  const cell = fc.oneof(fc.double(), fc.float(), fc.integer({ min: 0, max: 2 }));
  const table = fc.array(fc.array(cell, { minLength: 7, maxLength: 7 }), { minLength: 2, maxLength: 40 });
  const property = fc.asyncProperty(table, fc.integer({ min: 1, max: 7 }), async (rows, planeSize) => {
    const columns = rows[0].map((_, slot) => Float64Array.from(rows, (row) => row[slot]));
    const forest = await fit(columns, planeSize, { numEstimators: 1 });
    checkForest(forest);
    const scores = new ExtendedScorer(forest).score(columns, rows.length);
    expect(scores).toEqual(plainScores(forest, columns));
    // A row that reached an empty leaf would now score otherwise.
    const leafSizes = forest.leafSizes.map((size) => size || 40);
    expect(plainScores({ ...forest, leafSizes }, columns)).toEqual(scores);
  });
  await fc.assert(property, { numRuns: 100, seed: 1 });
});

test("scores do not depend on where a block of rows ends", async () => {
  const columns = randomColumns(4, 5000);
  const forest = await fit(columns, 4, { numEstimators: 5 });
  expect(new ExtendedScorer(forest).score(columns, 5000)).toEqual(plainScores(forest, columns));
});

test("scorers of different shapes take turns in the kernel, on batches of any length", async () => {
  const cases = [];
  for (const [width, planeSize] of [
    [9, 9],
    [2, 1],
    [40, 3],
  ]) {
    const columns = randomColumns(width, 300);
    const forest = await fit(columns, planeSize, { numEstimators: 3 });
    cases.push({ columns, scorer: new ExtendedScorer(forest), expected: plainScores(forest, columns) });
  }
  for (const count of [0, 1, 300, 2, 3, 5])
    for (const { columns, scorer, expected } of cases)
      expect(scorer.score(columns, count)).toEqual(expected.slice(0, count));
});

test("a split has unit weights on features of its tree's subset", async () => {
  const sampler = samplerFor(6, { numEstimators: 1 });
  sampler.push(randomColumns(6, 300));
  const { splitFeatures, planes } = await trainForest(sampler, { featuresPerTree: 3, planeSize: 2, seed: 1 });
  const splits = [...splitFeatures.keys()].filter((node) => splitFeatures[node] !== LEAF);
  const at = (values, node) => [...values.subarray(2 * node, 2 * node + 2)];
  expect(new Set(splits.flatMap((node) => at(planes.features, node))).size).toBe(3);
  for (const node of splits) expect(Math.hypot(...at(planes.weights, node))).toBeCloseTo(1, 6);
});

test("extensionLevel defaults to all of a tree's features, and cannot pass them", async () => {
  expect((await new ExtendedIsolationForest().fit(df)).getExtensionLevel()).toBe(1);
  expect((await new ExtendedIsolationForest({ maxFeatures: 0.5 }).fit(df)).getExtensionLevel()).toBe(0);
  await expectFailure(new ExtendedIsolationForest({ extensionLevel: 2 }).fit(df), "INVALID_PARAM", "from 0 to 1");
});

test("contributionsCol is refused, at fit and on a model", async () => {
  await expectFailure(new ExtendedIsolationForest({ contributionsCol: "why" }).fit(df), "UNSUPPORTED", "TabularSHAP");
  const model = await new ExtendedIsolationForest().fit(df);
  await expectFailure(model.setContributionsCol("why").transform(df).schema(), "UNSUPPORTED", "contributionsCol");
});

test("saved weights that do not fit the nodes are damage", async () => {
  const { values, tables } = (await new ExtendedIsolationForest({ numEstimators: 2 }).fit(df)).saveState();
  const restore = (changed) => () => new ExtendedIsolationForestModel().restoreState({ values, tables: changed });
  await expectFailure(
    restore((await new IsolationForest().fit(df)).saveState().tables),
    "BAD_MODEL",
    "weights is missing",
  );
  await expectFailure(restore({ ...tables, planes: tables.planes.slice(1) }), "BAD_MODEL", "weights in a split");
  await expectFailure(
    restore({ ...tables, planes: tables.planes.slice(0, tables.nodes.numRows) }),
    "BAD_MODEL",
    "do not match",
  );
});

describeWithData("LinkedIn's extended forest", () => {
  const folder = dataPath("linkedin/savedExtendedIsolationForestModel");

  test("loads, and gives the threshold that LinkedIn's library found on its training rows", async () => {
    const model = await load(folder);
    const columns = readColumns("linkedin", "mammography.csv");
    const [labels] = columns.splice(-1);
    const scores = new ExtendedScorer(model.learned.forest).score(columns, labels.length);
    expect([model.stageName, model.getExtensionLevel()]).toEqual(["ExtendedIsolationForestModel", 5]);
    expect(scores.toSorted().at(-260)).toBeCloseTo(0.6001123526551889, 15);
    expect(scores.filter((score) => score >= model.threshold)).toHaveLength(260);
    expect(model.scoreRow(columns.map((column) => column[0]))).toBeCloseTo(0.5871994925332904, 15);
    expect(auroc(scores, labels)).toBeCloseTo(0.859309, 5);
  });

  test("has the first tree that LinkedIn prints", async () => {
    const { splitFeatures, splitValues, treeStarts } = (await load(folder)).learned.forest;
    const dump = readFileSync(dataPath("linkedin/expectedExtendedTreeStructure.txt"), "utf8");
    expect([...splitValues.subarray(0, treeStarts[1]).filter((_, node) => splitFeatures[node] !== LEAF)]).toEqual(
      [...dump.matchAll(/offset = (-?[-\d.E]+)/g)].map((match) => Number(match[1])),
    );
  });

  // From the README of linkedin/isolation-forest: 100 trees of 256 rows, mean of 10 seeds.
  test.each([
    ["annthyroid", 0.813, 0.646],
    ["breastw", 0.9878, 0.9835],
    ["cardio", 0.921, 0.933],
    ["ionosphere", 0.8568, 0.9075],
    ["pima", 0.667, 0.644],
  ])("on %s has an AUROC within 0.02 of ours: %f at level 0, %f in full", async (name, ...published) => {
    const columns = readColumns("tabular", `${name}.csv.gz`);
    const [labels] = columns.splice(-1);
    for (const [at, planeSize] of [1, columns.length].entries()) {
      let mean = 0;
      for (let seed = 1; seed <= 10; seed++) {
        const scorer = new ExtendedScorer(await fit(columns, planeSize, { seed }));
        mean += auroc(scorer.score(columns, labels.length), labels) / 10;
      }
      expect(Math.abs(mean - published[at]), `mean AUROC ${mean}`).toBeLessThanOrEqual(0.02);
    }
  });
});
