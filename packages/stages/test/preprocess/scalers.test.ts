import { readFile, writeFile } from "node:fs/promises";
import { fromRows, load, slotNamesOf } from "@errant/core";
import { MinMaxScaler, PCA, RobustScaler, StandardScaler, StandardScalerModel, VectorAssembler } from "@errant/stages";
import { describe, expect, test } from "vitest";
import { describeConformance } from "../../../../test/support/conformance.ts";
import { expectFailure } from "../../../../test/support/failure.ts";
import { scratchFolder } from "../../../../test/support/scratch.ts";
import { quantilesOf } from "../../src/preprocess/quantiles.ts";
import { noise, range, valuesOf } from "../support.ts";

const path = scratchFolder();
const columns = { inputCol: "v", outputCol: "out" };
const assemble = (df) =>
  new VectorAssembler({ inputCols: ["a", "b"], outputCol: "v", handleInvalid: "keep" }).transform(df);
const vectors = (...pairs) =>
  assemble(
    fromRows(
      pairs.map(([a, b]) => ({ a, b })),
      { a: "double", b: "double" },
    ),
  );
const lists = (...rows) =>
  fromRows(
    rows.map((v) => ({ v })),
    { v: "array<double>" },
  );
const scaled = async (stage, df, later = df) => valuesOf((await stage.fit(df)).transform(later), "out");

const makers = {
  StandardScaler: (params) => new StandardScaler({ ...columns, withMean: true, ...params }),
  MinMaxScaler: (params) => new MinMaxScaler({ ...columns, ...params }),
  RobustScaler: (params) => new RobustScaler({ ...columns, withCentering: true, ...params }),
  PCA: (params) => new PCA({ ...columns, k: 1, ...params }),
};

for (const [name, create] of Object.entries(makers)) {
  const random = noise(3);
  describeConformance(name, { create, rows: range(20, () => ({ a: random(), b: 5 * random() })), prepare: assemble });

  describe(name, () => {
    test("takes lists as it takes vectors", async () => {
      const rows = [
        [1, 5],
        [2, 3],
        [4, 9],
      ];
      expect(await scaled(create(), lists(...rows))).toEqual(await scaled(create(), vectors(...rows)));
    });

    test("names what is wrong", async () => {
      const df = vectors([1, 2], [3, 5]);
      await expectFailure(create({ inputCol: "vv" }).fit(df), "COLUMN_NOT_FOUND", name, 'Did you mean "v"');
      await expectFailure(create({ inputCol: "a" }).fit(df), "WRONG_TYPE", "VectorAssembler");
      await expectFailure(create({ outputCol: "a" }).fit(df), "COLUMN_EXISTS", '"a"');
      await expectFailure(create().fit(lists([1, 2], [1])), "BAD_VALUE", "1 values, where 2");
      await expectFailure(create().fit(lists([1, 2], null)), "BAD_VALUE", "holds a null");
      await expectFailure(scaled(create(), df, lists([1, 2, 3])), "BAD_VALUE", "3 values, where 2");
      await expectFailure(scaled(create(), df, fromRows([{ v: [1] }], { v: "vector(1)" })), "WRONG_TYPE", "2 values");
      await expectFailure(create().fit(df, { signal: AbortSignal.abort() }), "ABORTED");
    });

    test("names its output's slots", async () => {
      const df = vectors([1, 2], [3, 5]);
      const { fields } = await (await create().fit(df)).transform(df).schema();
      expect(slotNamesOf(fields.at(-1))).toEqual(name === "PCA" ? ["pc1"] : ["a", "b"]);
    });
  });
}

test("StandardScaler uses the sample deviation, loses no digits to an offset, and gives 0 for a constant", async () => {
  const df = vectors([1e12 + 1, 0.1], [1e12 + 3, 0.1], [1e12 + 5, 0.1]);
  expect(await scaled(makers.StandardScaler(), df)).toEqual([
    [-1, 0],
    [0, 0],
    [1, 0],
  ]);
  expect(await scaled(makers.StandardScaler({ withStd: false }), df, vectors([1e12, 0.1]))).toEqual([[-3, 0]]);
});

test("MinMaxScaler does not clip, keeps NaN, and puts a constant in the middle", async () => {
  const df = vectors([0, 7], [NaN, 7], [4, 7]);
  expect(await scaled(makers.MinMaxScaler({ min: 1, max: 3 }), df, vectors([8, 0], [NaN, NaN]))).toEqual([
    [5, 2],
    [NaN, NaN],
  ]);
  await expectFailure(makers.MinMaxScaler({ min: 1 }).fit(df), "INVALID_PARAM", "min must be below max");
});

test("RobustScaler's quantiles are values of the data, without NaN", async () => {
  const df = vectors([1, 7], [2, 7], [NaN, 7], [3, 7], [400, 7]);
  const model = await makers.RobustScaler().fit(df);
  expect([model.median, model.range]).toEqual([
    [2, 7],
    [2, 0],
  ]);
  expect(await valuesOf(model.transform(vectors([6, 9])), "out")).toEqual([[2, 0]]);
  await expectFailure(makers.RobustScaler({ lower: 0.8 }).fit(df), "INVALID_PARAM", "lower must be below upper");
  await expectFailure(makers.RobustScaler().fit(vectors([1, NaN])), "NOT_ENOUGH_DATA", 'slot "b" of "v"');
});

test("quantiles are the same however few values fit in memory", async () => {
  const rows = range(5000, (row) => ({ a: ((row * 37) % 5000) + 1, b: row < 100 ? -row : NaN, c: null }));
  const df = fromRows(rows, { a: "double", b: "double", c: "double" });
  for (const valuesInMemory of [10, 5000, 10_000, 1e6]) {
    expect(await quantilesOf(df, [0.01, 0.5, 0.99], {}, valuesInMemory)).toEqual([
      [50, 2500, 4950],
      [-99, -50, -1],
      [NaN, NaN, NaN],
    ]);
  }
});

test("PCA finds the line that points lie on, and does not subtract the mean", async () => {
  const df = vectors([3, 4], [6, 8], [9, 12]);
  const model = await makers.PCA().fit(df);
  expect(model.pc.values).toEqual([expect.closeTo(0.6, 12), expect.closeTo(0.8, 12)]);
  expect(model.explainedVariance).toEqual([expect.closeTo(1, 12)]);
  expect(await valuesOf(model.transform(df), "out")).toEqual([5, 10, 15].map((value) => [expect.closeTo(value, 12)]));
  await expectFailure(makers.PCA({ k: 3 }).fit(df), "INVALID_PARAM", "Lower k");
  await expectFailure(makers.PCA().fit(vectors([1, 2], [2, NaN])), "BAD_VALUE", 'slot "b" of "v"');
  await expectFailure(makers.PCA().fit(vectors([1, 2])), "NOT_ENOUGH_DATA", "two rows");
});

test("a model that is damaged or never fitted says so", async () => {
  const df = vectors([1, 2], [3, 5]);
  await (await makers.StandardScaler().fit(df)).save(path("model"));
  const saved = JSON.parse(await readFile(path("model", "errant.json"), "utf8"));
  saved.values.std.pop();
  await writeFile(path("model", "errant.json"), JSON.stringify(saved));
  await expectFailure(load(path("model")), "BAD_MODEL", "std must be a list of 2 numbers");
  await expectFailure(new StandardScalerModel(columns).transform(df).schema(), "BAD_MODEL", "learned nothing");
});
