import { fromRows, load, Pipeline } from "@errant/core";
import { exportOnnx, IsolationForest } from "@errant/isolation-forest";
import { VectorAssembler } from "@errant/stages";
import { expect, test } from "vitest";
import { startAzurite } from "../../../test/support/azurite.ts";

const { first } = await startAzurite();
const { connectionString } = first;
const df = fromRows(Array.from({ length: 50 }, (_, row) => ({ a: Math.tan(row) })));
const stages = [new VectorAssembler({ inputCols: ["a"] }), new IsolationForest({ numEstimators: 3 })];
const pipeline = new Pipeline({ stages });

test("a model in blob storage is replaced whole, whichever formats follow each other", async () => {
  const box = await first.newContainer();
  for (const [randomSeed, format] of ["errant", "spark", "spark", "errant"].entries()) {
    stages[1].set("randomSeed", randomSeed);
    const model = await pipeline.fit(df);
    await model.save(box.url("model"), { connectionString, format, mode: "overwrite" });
    expect(await box.names()).toHaveLength(format === "spark" ? 4 : 2);
    expect((await load(box.url("model"), { connectionString })).stages[1].learned).toEqual(model.stages[1].learned);
  }
});

test("an ONNX file goes to a blob", async () => {
  const box = await first.newContainer();
  await exportOnnx(await pipeline.fit(df), box.url("model.onnx"), { connectionString });
  expect((await box.get("model.onnx")).includes("TreeEnsembleRegressor")).toBe(true);
});
