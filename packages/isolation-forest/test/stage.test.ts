import { mkdirSync, writeFileSync } from "node:fs";
import { col, createEngine, fromRows, load, read, vector } from "@errant/core";
import { IsolationForest, IsolationForestModel } from "@errant/isolation-forest";
import { describe, expect, test } from "vitest";
import { describeConformance } from "../../../test/support/conformance.ts";
import { dataPath, describeWithData } from "../../../test/support/data.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";

const scratch = scratchFolder();
const cloud = (length) =>
  Array.from({ length }, (_, row) => ({ a: Math.sin(row * 1.7), b: Math.cos(row * 0.31) + Math.sin(row) }));
const assembled = (df) => df.withColumn("features", vector("a", "b"));
const frameOf = (rows) => assembled(fromRows(rows));

for (const params of [
  { contamination: 0.05 },
  { bootstrap: true, maxFeatures: 0.5, maxSamples: 0.2, randomSeed: 0, contamination: "auto" },
]) {
  describeConformance(`IsolationForest(${JSON.stringify(params)})`, {
    create: () => new IsolationForest(params),
    rows: cloud(400),
    prepare: assembled,
  });
}

describe("the threshold", () => {
  const df = frameOf([...cloud(999), { a: 9, b: -9 }]);

  test("is the training score at LinkedIn's rank, and stays fixed for other rows", async () => {
    const model = await new IsolationForest({ contamination: 0.021 }).fit(df);
    const rows = await model.transform(df).collect();
    expect(model.getOutlierScoreThreshold()).toBe(rows.map((row) => row.outlierScore).sort((x, y) => x - y)[978]);
    expect(rows.filter((row) => row.predictedLabel === 1)).toHaveLength(22);
    expect(
      (await model.transform(frameOf(new Array(5).fill({ a: 9, b: -9 }))).collect()).map((row) => row.predictedLabel),
    ).toEqual([1, 1, 1, 1, 1]);
  });

  test("is absent at contamination 0, and fixed under auto", async () => {
    const model = await new IsolationForest().fit(df);
    expect([model.threshold, await model.transform(df).filter(col("predictedLabel").gt(0)).count()]).toEqual([
      undefined,
      0,
    ]);
    expect((await new IsolationForest({ contamination: "auto" }).fit(df)).threshold).toBe(0.6);
  });

  test("labels one row as it labels a frame", async () => {
    const model = await new IsolationForest({ contamination: 0.1, scoreCol: "s", predictionCol: "p" }).fit(df);
    const rows = await model.transform(df).collect();
    expect(rows.map((row) => [model.scoreRow(row.features), model.predict(row.features)])).toEqual(
      rows.map((row) => [row.s, row.p]),
    );
    await expectFailure(() => model.scoreRow([1]), "WRONG_TYPE", "2 features", "a, b");
    await expectFailure(() => model.scoreRow([1, null]), "BAD_VALUE", "feature b is null");
  });
});

test("a seed gives the same forest from one file or several, on any number of threads", async () => {
  const rows = cloud(30_000);
  await fromRows(rows).write.parquet(scratch("one.parquet"));
  for (const part of [0, 1, 2])
    await fromRows(rows.slice(part * 10_000, (part + 1) * 10_000)).write.parquet(scratch(`parts/${part}.parquet`));
  const engine = createEngine({ threads: 4 });
  const scoreOf = async (df, randomSeed) =>
    (await new IsolationForest({ randomSeed }).fit(assembled(df))).scoreRow([0.3, 0.4]);
  const expected = await scoreOf(read.load(scratch("one.parquet")), 5);
  expect(await scoreOf(engine.read.load(scratch("parts")), 5)).toBe(expected);
  expect(await scoreOf(read.load(scratch("one.parquet")), 6)).not.toBe(expected);
  await engine.close();
});

test.each([
  [256, 10],
  [1, 10],
  [0.5, 5],
  [7.9, 7],
])("maxSamples %s of 10 rows gives %s", async (maxSamples, expected) => {
  expect((await new IsolationForest({ maxSamples }).fit(frameOf(cloud(10)))).getNumSamples()).toBe(expected);
});

test("a plain list serves as the vector, if every row has the same length", async () => {
  const lists = cloud(50).map(({ a, b }) => ({ features: [a, b] }));
  const model = await new IsolationForest().fit(fromRows(lists));
  expect(model.scoreRow([0, 0])).toBe((await new IsolationForest().fit(frameOf(cloud(50)))).scoreRow([0, 0]));
  await expectFailure(
    model.transform(fromRows([{ features: [1.5, 2, 3] }])).collect(),
    "BAD_VALUE",
    "3 values",
    "needs 2",
  );
  await expectFailure(
    model.transform(fromRows([...lists, { features: null }])).collect(),
    "BAD_VALUE",
    "features",
    "null",
  );
});

test("bad input is named", async () => {
  const df = frameOf(cloud(20));
  await expectFailure(
    () => new IsolationForest({ contamination: 0.5 }),
    "INVALID_PARAM",
    "contamination",
    "below 0.5",
    "auto",
  );
  await expectFailure(new IsolationForest({ maxFeatures: 3 }).fit(df), "INVALID_PARAM", "maxFeatures", "from 1 to 2");
  await expectFailure(new IsolationForest({ maxSamples: 0.01 }).fit(df), "INVALID_PARAM", "maxSamples", "at least 2");
  await expectFailure(new IsolationForest({ featuresCol: "a" }).fit(df), "WRONG_TYPE", "VectorAssembler");
  await expectFailure(new IsolationForest({ scoreCol: "a" }).fit(df), "COLUMN_EXISTS", '"a"');
  await expectFailure(new IsolationForest().fit(df.limit(1)), "NOT_ENOUGH_DATA");
  const model = await new IsolationForest().fit(df);
  await expectFailure(
    model.transform(df.withColumn("features", vector("a"))).schema(),
    "WRONG_TYPE",
    "needs 2 features",
  );
  await expectFailure(
    model.transform(df.withColumn("features", vector("b", "a"))).schema(),
    "WRONG_TYPE",
    "another order",
  );
  await expectFailure(new IsolationForestModel().transform(df).schema(), "BAD_MODEL", "no trees");
});

describeWithData("load, on LinkedIn's saved models", () => {
  const folder = dataPath("linkedin/mammographyModel");

  test("gives the published scores and flags, also after saving in our format", async () => {
    const df = read
      .csv(`${folder}/mammographyOutlierScores.csv`)
      .withColumn("features", vector(...[0, 1, 2, 3, 4, 5].map((slot) => `col${slot}`)));
    await (await load(folder)).save(scratch("converted"));
    for (const model of [await load(folder), await load(scratch("converted"))]) {
      const rows = await model.setScoreCol("ours").setPredictionCol("flag").transform(df).collect();
      expect(rows).toHaveLength(11_183);
      expect(Math.max(...rows.map((row) => Math.abs(row.ours - row.outlierScore)))).toBeLessThan(1e-12);
      expect(rows.map((row) => row.flag)).toEqual(rows.map((row) => row.predictedLabel));
      expect(rows.filter((row) => row.flag === 1)).toHaveLength(260);
    }
  });

  test("refuses a damaged one", async () => {
    mkdirSync(scratch("cut/metadata"), { recursive: true });
    writeFileSync(
      scratch("cut/metadata/part-00000"),
      '{"class": "com.linkedin.relevance.isolationforest.IsolationForestModel", "paramMap": {}, "outlierScoreThreshold": 0.5}',
    );
    await expectFailure(load(scratch("cut")), "BAD_MODEL", scratch("cut"), /data of its .* is missing/);
  });

  test("refuses one whose parameters are not an object", async () => {
    mkdirSync(scratch("null/metadata"), { recursive: true });
    writeFileSync(
      scratch("null/metadata/part-00000"),
      '{"class": "com.linkedin.relevance.isolationforest.IsolationForestModel", "paramMap": null}',
    );
    await expectFailure(load(scratch("null")), "BAD_MODEL", /parameters are null/);
  });
});

test("rows that tie at the lowest score are not flagged", async () => {
  const df = frameOf([...new Array(200).fill({ a: 1, b: 1 }), { a: 9, b: 1 }]);
  const model = await new IsolationForest({ contamination: 0.02 }).fit(df);
  expect(await model.transform(df).filter(col("predictedLabel").eq(1)).select("a").collect()).toEqual([{ a: 9 }]);
});
