// What needs neither Spark nor ONNX Runtime. test/interop has the rest.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fromRows, load, Pipeline, PipelineModel } from "@errant/core";
import { exportOnnx, ExtendedIsolationForest, IsolationForest } from "@errant/isolation-forest";
import { StandardScaler, VectorAssembler } from "@errant/stages";
import { describe, expect, test } from "vitest";
import { dataPath, describeWithData } from "../../../test/support/data.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { openAvroFile } from "../src/avro-file.ts";
import { readSparkNodes } from "../src/spark-nodes.ts";
import { readSparkFiles } from "./forests.ts";

const scratch = scratchFolder();
const df = fromRows(Array.from({ length: 300 }, (_, row) => ({ a: Math.tan(row), b: Math.sin(row * 0.3) })));
const assembler = new VectorAssembler({ inputCols: ["a", "b"] });
const fit = (...stages) => new Pipeline({ stages: [assembler, ...stages] }).fit(df);
const model = await fit(new IsolationForest({ numEstimators: 5, contamination: 0.1 }));
const forest = model.stages[1];
const scaled = await fit(
  new StandardScaler({ inputCol: "features", outputCol: "scaled" }),
  new IsolationForest({ numEstimators: 1, featuresCol: "scaled" }),
);
const spark = { format: "spark" };

describe("Spark's format", () => {
  test.each([
    new IsolationForest({ contamination: "auto", randomSeed: 0, contributionsCol: "why", contributionRows: "all" }),
    new ExtendedIsolationForest({ contamination: 0.1, scoreCol: "s" }),
  ])("gives back the same $stageName", async (estimator) => {
    const fitted = await fit(estimator);
    await fitted.save(scratch(estimator.uid), spark);
    const loaded = await load(scratch(estimator.uid));
    const describeForest = ({ stages: [, stage] }) => [
      stage.uid,
      stage.learned,
      Object.keys(stage.params).map((name) => stage.get(name)),
    ];
    expect(describeForest(loaded)).toEqual(describeForest(fitted));
    expect(await loaded.transform(df).collect()).toEqual(await fitted.transform(df).collect());
  });

  test("leaves room for Java's last bit on both sides of the threshold", async () => {
    const saved = async (threshold) => {
      await forest.copy({ outlierScoreThreshold: threshold }).save(scratch("cut"), { ...spark, mode: "overwrite" });
      const { outlierScoreThreshold } = JSON.parse(readFileSync(scratch("cut/metadata/part-00000"), "utf8"));
      return [outlierScoreThreshold, (await load(scratch("cut"))).threshold];
    };
    const score = forest.threshold;
    expect(await saved(score)).toEqual([score - 2 ** -53, score]);
    // Fitting puts it there when the lowest scores tie.
    for (const above of await saved(score * (1 + Number.EPSILON))) expect(above).toBeGreaterThan(score + 2 ** -53);
    expect(await saved(-0.5)).toEqual([-1, undefined]);
  });

  test("numbers ten stages as Spark does, and keeps pipelines inside pipelines", async () => {
    const others = Array.from({ length: 9 }, (_, at) => new VectorAssembler({ inputCols: ["a"], outputCol: `v${at}` }));
    await new PipelineModel({ stages: [model, ...others] }).save(scratch("ten"), spark);
    expect(readdirSync(scratch("ten/stages"))[0]).toBe(`00_${model.uid}`);
    expect((await load(scratch("ten"))).stages[0].stages[1].learned).toEqual(forest.learned);
  });

  test("refuses other stages by name, and writes nothing", async () => {
    await expectFailure(
      scaled.save(scratch("no"), spark),
      "UNSUPPORTED",
      "StandardScalerModel cannot",
      "VectorAssembler",
    );
    await expectFailure(new IsolationForest().save(scratch("no"), spark), "UNSUPPORTED", "IsolationForest cannot");
    await expectFailure(model.save(scratch("no"), { format: "onnx" }), "INVALID_OPTION", "spark");
    expect(existsSync(scratch("no"))).toBe(false);
  });

  test("overwrites a model of either format, but not a table with the same folders", async () => {
    await model.save(scratch("both"));
    await forest.save(scratch("both"), { ...spark, mode: "overwrite" });
    expect(readdirSync(scratch("both"))).toEqual(["data", "metadata"]);
    await expectFailure(forest.save(scratch("both"), spark), "TARGET_EXISTS", "overwrite");
    await model.save(scratch("both"), { mode: "overwrite" });
    expect(readdirSync(scratch("both"))).not.toContain("data");

    for (const folder of ["metadata", "data"]) mkdirSync(scratch("table", folder), { recursive: true });
    writeFileSync(scratch("table/metadata/v1.metadata.json"), "{}");
    await expectFailure(forest.save(scratch("table"), { ...spark, mode: "overwrite" }), "TARGET_EXISTS", "left alone");
  });

  test("names a missing stage, and follows no uid out of the folder", async () => {
    await model.save(scratch("holes"), spark);
    rmSync(scratch(`holes/stages/1_${forest.uid}`), { recursive: true });
    await expectFailure(load(scratch("holes")), "BAD_MODEL", `stages/1_${forest.uid}/metadata is missing`);
    const metadata = { class: "org.apache.spark.ml.PipelineModel", paramMap: { stageUids: ["a/../../../ten"] } };
    writeFileSync(scratch("holes/metadata/part-00000"), JSON.stringify(metadata));
    await expectFailure(load(scratch("holes")), "BAD_MODEL", "no stage's uid");
  });
});

describeWithData("LinkedIn's saved models", () => {
  test.each(["shuttleModel", "savedExtendedIsolationForestModel"])(
    "%s is saved again record for record",
    async (name) => {
      await (await load(dataPath("linkedin", name))).save(scratch(name), spark);
      const theirs = readSparkFiles(name);
      const ours = readFileSync(scratch(name, "data", readdirSync(scratch(name, "data"))[0]));
      const isExtended = name.includes("Extended");
      const records = async (bytes) =>
        JSON.stringify([...(await readSparkNodes([bytes], isExtended))].sort(([a], [b]) => a - b));
      expect((await records(ours)) === (await records(theirs.avro))).toBe(true);
      if (isExtended) expect((await openAvroFile(ours)).schema).toEqual((await openAvroFile(theirs.avro)).schema);
      expect(JSON.parse(readFileSync(scratch(name, "metadata/part-00000"), "utf8"))).toMatchObject({
        ...theirs.metadata,
        timestamp: expect.any(Number),
        sparkVersion: expect.any(String),
        outlierScoreThreshold: expect.closeTo(theirs.metadata.outlierScoreThreshold, 15),
      });
    },
  );
});

describe("exportOnnx", () => {
  const after = (inputs) => new PipelineModel({ stages: [assembler.copy(inputs), forest] });

  test.each([
    ["StandardScalerModel has no ONNX form", scaled],
    ["IsolationForest has no ONNX form", new IsolationForest()],
    ["there is no forest", assembler],
    ["VectorAssembler follows the forest", new PipelineModel({ stages: [forest, assembler] })],
    ["does not make", after({ outputCol: "other" })],
    ["not those that the forest was fitted on", after({ inputCols: ["b", "a"] })],
  ])("refuses when %s", async (message, stage) => {
    await expectFailure(exportOnnx(stage, scratch("no.onnx")), "UNSUPPORTED", message);
    expect(existsSync(scratch("no.onnx"))).toBe(false);
  });

  test("replaces a file only when asked", async () => {
    writeFileSync(scratch("model.onnx"), "earlier");
    await expectFailure(exportOnnx(model, scratch("model.onnx")), "TARGET_EXISTS");
    await exportOnnx(model, scratch("model.onnx"), { mode: "overwrite" });
    expect(readFileSync(scratch("model.onnx"), "latin1")).toContain("TreeEnsembleRegressor");
  });
});
