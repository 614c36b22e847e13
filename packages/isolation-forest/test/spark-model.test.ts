import { readFileSync } from "node:fs";
import avro from "avsc";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dataPath, describeWithData } from "../../../test/support/data.ts";
import { type Forest, LEAF } from "../src/forest.ts";
import { scoreRow } from "../src/plain-scorer.ts";
import { SimdScorer } from "../src/simd-scorer.ts";
import { readSparkForest, SPARK_MODEL_CLASS } from "../src/spark-model.ts";
import { ThresholdAccumulator } from "../src/threshold.ts";
import { auroc, failure, forestOf, plainScores, readColumns, readSparkFiles } from "./forests.ts";

function load(model: string): ReturnType<typeof readSparkForest> {
  const { metadata, avro } = readSparkFiles(model);
  return readSparkForest(metadata, [avro]);
}

describeWithData("LinkedIn's saved models", () => {
  it("give every published mammography score and flag", async () => {
    const { forest, threshold = NaN } = await load("mammographyModel");
    const [, published, flags, , ...columns] = readColumns("linkedin/mammographyModel/mammographyOutlierScores.csv");
    expect(published).toHaveLength(11_183);
    for (const scores of [plainScores(forest, columns), new SimdScorer(forest).score(columns, published.length)]) {
      expect(Math.max(...scores.map((score, row) => Math.abs(score - published[row])))).toBeLessThan(1e-12);
      expect(scores.map((score) => Number(score >= threshold))).toEqual(flags);
      expect(scores.filter((score) => score >= threshold)).toHaveLength(260);
    }
  });

  const mammography = { data: "mammography", nodes: 9890, area: 0.859572, first: 0.5507953771443213 };
  const shuttle = { data: "shuttle", nodes: 10_692, area: 0.997556, first: 0.49539020022605385 };
  it.each([
    { model: "mammographyModel", ...mammography, saved: 0.5981125001119186, flagged: 260, width: undefined },
    { model: "savedIsolationForestModel", ...mammography, saved: 0.6015323679815825, flagged: 226, width: 6 },
    { model: "shuttleModel", ...shuttle, saved: 0.5650686965484887, flagged: 3437, width: undefined },
  ])("$model has its known values", async ({ model, data, nodes, area, first, saved, flagged, width }) => {
    const { forest, threshold } = await load(model);
    const columns = readColumns("linkedin", `${data}.csv`);
    const [labels] = columns.splice(-1);
    const scores = new SimdScorer(forest).score(columns, labels.length);
    expect(forest.splitFeatures).toHaveLength(nodes);
    expect(forest.totalNumFeatures).toBe(width);
    expect(threshold).toBe(saved);
    expect(scores[0]).toBeCloseTo(first, 14);
    expect(scores.filter((score) => score >= saved)).toHaveLength(flagged);
    expect(auroc(scores, labels)).toBeCloseTo(area, 5);
  });

  it.each(["mammography", "shuttle"])("have the threshold that we would choose for %s", async (data) => {
    const { forest, threshold } = await load(`${data}Model`);
    const columns = readColumns("linkedin", `${data}.csv`);
    const accumulator = new ThresholdAccumulator();
    accumulator.push(new SimdScorer(forest).score(columns, columns[0].length));
    const { contamination } = readSparkFiles(`${data}Model`).metadata.paramMap as { contamination: number };
    expect(accumulator.thresholdFor(contamination)).toBe(threshold);
  });

  it("have the first tree that LinkedIn prints", async () => {
    const { forest } = await load("savedIsolationForestModel");
    const dump = readFileSync(dataPath("linkedin", "expectedTreeStructure.txt"), "utf8");
    const numbersOf = ({ splitFeatures, splitValues, leafSizes }: Forest, node: number): number[] =>
      splitFeatures[node] === LEAF ? [leafSizes[node]] : [splitFeatures[node], splitValues[node]];
    expect(Array.from({ length: forest.treeStarts[1] }, (_, node) => numbersOf(forest, node)).flat()).toEqual(
      [...dump.matchAll(/= (-?\d[-\d.E]*)/g)].map((match) => Number(match[1])),
    );
  });

  it("are refused when the data is of another kind", async () => {
    const { avro } = readSparkFiles("savedExtendedIsolationForestModel");
    await expect(readSparkForest(readSparkFiles("shuttleModel").metadata, [avro])).rejects.toThrow(
      failure("BAD_MODEL", /standard forest/),
    );
  });

  it.each(["mammographyModel", "savedIsolationForestModel"])("%s is refused wherever it is cut", async (model) => {
    const { metadata, avro } = readSparkFiles(model);
    const lengths = [0, 3, 4, 5, 100, avro.length - 1, avro.length - 17];
    const marker = avro.subarray(-16);
    for (let at = avro.indexOf(marker); at < avro.length - 16; at = avro.indexOf(marker, at + 1)) {
      lengths.push(at, at + 16, at + 17, at + 500);
    }
    for (const length of lengths) {
      await expect(readSparkForest(metadata, [avro.subarray(0, length)])).rejects.toThrow(
        failure("BAD_MODEL", /Copy the model again/),
      );
    }
  });

  it("are refused or unchanged when a byte of a checksummed file changes", async () => {
    const { metadata, avro } = readSparkFiles("savedIsolationForestModel");
    const intact = await readSparkForest(metadata, [avro]);
    const offsets = fc.oneof(fc.nat(520), fc.nat(avro.length - 1));
    const property = fc.asyncProperty(offsets, fc.integer({ min: 1, max: 255 }), async (offset, flip) => {
      const damaged = Buffer.from(avro);
      damaged[offset] ^= flip;
      await readSparkForest(metadata, [damaged]).then(
        (model) => expect(model).toEqual(intact),
        (error) => expect(["BAD_MODEL", "UNSUPPORTED"]).toContain(error.code),
      );
    });
    await fc.assert(property, { numRuns: 150, seed: 1 });
  });
});

describe("readSparkForest", () => {
  const metadata = {
    class: SPARK_MODEL_CLASS,
    paramMap: { numEstimators: 2 },
    outlierScoreThreshold: -1,
    numSamples: 256,
    numFeatures: 1,
    totalNumFeatures: 1,
  };
  const leaf = { leftChild: -1, rightChild: -1, splitAttribute: -1, splitValue: 0, numInstances: 4 };
  const split = { leftChild: 1, rightChild: 2, splitAttribute: 0, splitValue: 0.5, numInstances: -1 };
  const nodeFields = [
    ...["id", "leftChild", "rightChild", "splitAttribute"].map((name) => ({ name, type: "int" })),
    { name: "splitValue", type: "double" },
    { name: "numInstances", type: "long" },
  ];

  async function fileOf(treeID: number, nodes: object[], codec = "null"): Promise<Buffer> {
    const fields = [
      { name: "treeID", type: "int" },
      { name: "nodeData", type: [{ type: "record", name: "nodeData", fields: nodeFields }, "null"] },
    ];
    const codecs = { [codec]: (block: Buffer, done: (error: null, block: Buffer) => void) => done(null, block) };
    const encoder = new avro.streams.BlockEncoder(
      { type: "record", name: "topLevelRecord", fields },
      { codec, codecs },
    );
    nodes.forEach((node, id) => encoder.write({ treeID, nodeData: { id, ...node } }));
    return Buffer.concat(await encoder.end().toArray());
  }

  async function read(nodes: object[], changes: object = {}): ReturnType<typeof readSparkForest> {
    return readSparkForest({ ...metadata, ...changes }, [await fileOf(1, [leaf]), await fileOf(0, nodes)]);
  }

  it("joins uncompressed files in tree order, and reads a threshold of -1 as none", async () => {
    const { forest, threshold } = await read([split, leaf, leaf]);
    expect(forest).toEqual(forestOf([{ feature: 0, value: 0.5, left: 4, right: 4 }, 4]));
    expect(threshold).toBeUndefined();
  });

  it("still flags the threshold's row when Java rounded its score the other way", async () => {
    const score = scoreRow((await read([leaf])).forest, [0]);
    expect((await read([leaf], { outlierScoreThreshold: score + 2 ** -53 })).threshold).toBe(score);
    expect((await read([leaf], { outlierScoreThreshold: score + 1e-12 })).threshold).toBe(score + 1e-12);
  });

  it.each([
    [[{ ...split, rightChild: 0 }, leaf, leaf], {}, /children 1 and 0/],
    [[split, leaf], {}, /node 2 of tree 0 is missing/],
    [[split, leaf, { ...leaf, id: 1 }], {}, /node 1 where node 2/],
    [[{ ...split, splitAttribute: 1 }, leaf, leaf], {}, /feature 1, outside 0 to 0/],
    [[{ ...leaf, numInstances: 2 ** 32 + 1 }], {}, /holds 4294967297 rows/],
    [[leaf], { paramMap: { numEstimators: 3 } }, /2 trees, but numEstimators is 3/],
    [[leaf], { numSamples: "256" }, /numSamples is "256"/],
    [[leaf], { outlierScoreThreshold: undefined }, /outlierScoreThreshold is missing/],
    [[leaf], { class: "Other" }, /class is "Other"/],
  ])("refuses damage %#", async (nodes, changes, message) => {
    await expect(read(nodes, changes)).rejects.toThrow(failure("BAD_MODEL", message));
  });

  it("names a codec that it lacks", async () => {
    await expect(readSparkForest(metadata, [await fileOf(0, [leaf], "zstandard")])).rejects.toThrow(
      failure("UNSUPPORTED", /"zstandard".*compression\.codec/),
    );
  });
});
