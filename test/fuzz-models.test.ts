import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { Estimator, load } from "errant";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { checksumOf, tableFile } from "../packages/core/src/ml/manifest.ts";
import { duck } from "../packages/core/test/support/duckdb.ts";
import { openAvroFile } from "../packages/isolation-forest/src/avro-file.ts";
import { nodeSchema } from "../packages/isolation-forest/src/spark-nodes.ts";
import { byteEdits, editBytes, editJson, jsonEdits, position } from "./fuzz/damage.ts";
import { capped, fuzz } from "./fuzz/run.ts";
import { resultsOf } from "./saved-models/inputs.ts";
import { scratchFolder } from "./support/scratch.ts";

const scratch = scratchFolder();
const SAVED = join(import.meta.dirname, "saved-models/format-1");
const NAMES = readdirSync(SAVED).filter((name) => !name.endsWith(".json"));
const FORESTS = ["IsolationForestModel", "ExtendedIsolationForestModel"];
const folder = scratch("damaged");
const oneOf = (values) => fc.noBias(fc.constantFrom(...values));
const jsonIn = (path) => JSON.parse(readFileSync(path, "utf8"));

const filesIn = (parent, pattern) =>
  readdirSync(parent, { recursive: true })
    .map((name) => join(parent, name))
    .filter((path) => pattern.test(path) && statSync(path).isFile())
    .sort();

/** Copies a model, and gives one of the copy's files. */
function fileOfCopy(original, pattern, choice = 0) {
  rmSync(folder, { recursive: true, force: true });
  cpSync(original, folder, { recursive: true });
  const files = filesIn(folder, pattern);
  return files[choice % files.length];
}

/** What loads must also run. */
async function loadAndRun(name) {
  const stage = await load(folder);
  if (!(stage instanceof Estimator)) await resultsOf(stage, jsonIn(join(SAVED, `${name}.json`)).input);
}

beforeAll(async () => {
  for (const name of [...FORESTS, "PipelineModel"])
    await (await load(join(SAVED, name))).save(scratch(name), { format: "spark" });
});

test("a manifest with odd values", () =>
  fuzz(fc.tuple(oneOf(NAMES), jsonEdits), 250, ([name, edits]) => {
    const manifest = fileOfCopy(join(SAVED, name), /errant\.json$/);
    writeFileSync(manifest, editJson(jsonIn(manifest), edits));
    return loadAndRun(name);
  }));

test("a damaged table whose checksum is right", () => {
  const names = NAMES.filter((name) => filesIn(join(SAVED, name), /\.arrow$/).length > 0);
  return fuzz(fc.tuple(oneOf(names), position, byteEdits), 150, ([name, choice, edits]) => {
    const before = readFileSync(fileOfCopy(join(SAVED, name), /\.arrow$/, choice));
    const after = editBytes(before, edits);
    writeFileSync(join(folder, tableFile(checksumOf(after))), after);
    const manifest = join(folder, "errant.json");
    writeFileSync(manifest, readFileSync(manifest, "utf8").replaceAll(checksumOf(before), checksumOf(after)));
    return loadAndRun(name);
  });
});

test("Spark's metadata with odd values", () =>
  fuzz(fc.tuple(oneOf([...FORESTS, "PipelineModel"]), position, jsonEdits), 150, ([name, choice, edits]) => {
    const metadata = fileOfCopy(scratch(name), /metadata.part-/, choice);
    writeFileSync(metadata, editJson(jsonIn(metadata), edits));
    return loadAndRun(name);
  }));

/** Without compression, no checksum keeps damage from the decoder. */
async function uncompressed(bytes, isExtended) {
  const { default: avro } = await import("avsc");
  const schema = nodeSchema(isExtended);
  const records = [...(await openAvroFile(bytes)).records(schema)];
  const encode = (type, value) => avro.Type.forSchema(type).toBuffer(value);
  const type = avro.Type.forSchema(schema);
  const block = encode("bytes", Buffer.concat(records.map((record) => type.toBuffer(record))));
  const header = encode({ type: "map", values: "string" }, { "avro.schema": JSON.stringify(schema) });
  const sync = Buffer.alloc(16, 7);
  return Buffer.concat([bytes.subarray(0, 4), header, sync, encode("long", records.length), block, sync]);
}

test.each(FORESTS)("damaged Avro data of an %s", async (name) => {
  const snappy = readFileSync(filesIn(scratch(name), /\.avro$/)[0]);
  const forms = { snappy, plain: await uncompressed(snappy, name.startsWith("Extended")) };
  await fuzz(fc.tuple(oneOf(["snappy", "plain", "plain"]), byteEdits), 150, ([form, edits]) => {
    writeFileSync(fileOfCopy(scratch(name), /\.avro$/), editBytes(forms[form], edits));
    return loadAndRun(name);
  });
});

test("an Avro list that claims a billion items is refused", async () => {
  const file = fileOfCopy(scratch("ExtendedIsolationForestModel"), /\.avro$/);
  const bytes = await uncompressed(readFileSync(file), true);
  // The root of tree 0: its id, the branch, its own id and its left child. Then its right child, a branch and a count.
  const root = bytes.indexOf(Buffer.from([0, 0, 0, 2]), bytes.indexOf(Buffer.alloc(16, 7)));
  bytes.write("80a8d6b907", root + 6, "hex");
  writeFileSync(file, bytes);
  await expect(capped("The list", () => load(folder))).rejects.toMatchObject({ code: "BAD_MODEL" });
});

test("a manifest that nests without end is refused", async () => {
  const nested = "[".repeat(20_000) + "]".repeat(20_000);
  writeFileSync(fileOfCopy(join(SAVED, "PCA"), /errant\.json$/), `{"formatVersion": 1, "params": ${nested}}`);
  await expect(load(folder)).rejects.toThrow("nested more than 200 deep");
});

test("Spark's vectors and matrices with odd sizes", () => {
  const size = oneOf([0, 1, 2, 2, -1, 60_000_000, 2 ** 31 - 1, "NULL"]);
  const list = oneOf(["[]", "[0]", "[0, 1]", "[0, 2]", "[NULL, 1]", "[5, -1]", "NULL"]);
  const parts = fc.tuple(oneOf([0, 1]), size, size, list, list, list, fc.boolean());
  rmSync(folder, { recursive: true, force: true });
  for (const part of ["metadata", "data"]) mkdirSync(join(folder, part), { recursive: true });
  const metadata = {
    class: "org.apache.spark.ml.feature.PCAModel",
    paramMap: { inputCol: "features", outputCol: "out", k: 1 },
  };
  writeFileSync(join(folder, "metadata/part-00000"), JSON.stringify(metadata));
  const sound = fc.constant([1, 2, 1, "NULL", "NULL", "[0, 1]", false]);
  return fuzz(
    fc.oneof(sound, { arbitrary: parts, weight: 7 }),
    40,
    async ([type, rows, columns, starts, indices, values, isTransposed]) => {
      await duck(`COPY (SELECT {type: ${type}::TINYINT, numRows: ${rows}::INT, numCols: ${columns}::INT, colPtrs: ${starts}::INT[],
      rowIndices: ${indices}::INT[], values: ${values}::DOUBLE[], isTransposed: ${isTransposed}} AS pc,
      {type: 1::TINYINT, size: NULL::INT, indices: NULL::INT[], values: [1]::DOUBLE[]} AS explainedVariance)
      TO '${join(folder, "data/part-00000.parquet")}'`);
      await loadAndRun("PCAModel");
    },
  );
});

test("a model cannot name a sound table or stage beside its folder", async () => {
  const manifest = fileOfCopy(join(SAVED, "IsolationForestModel"), /errant\.json$/);
  const saved = jsonIn(manifest);
  cpSync(folder, scratch("beside"), { recursive: true });
  for (const parent of ["../beside/", "..\\beside\\", `${scratch("beside")}/`, `${saved.tables.nodes}/../../beside/`]) {
    writeFileSync(manifest, JSON.stringify({ ...saved, tables: { nodes: parent + saved.tables.nodes } }));
    await expect(load(folder)).rejects.toThrow("is no table's name");
  }
  const metadata = fileOfCopy(scratch("PipelineModel"), /damaged.metadata.part-/);
  const pipeline = jsonIn(metadata);
  for (const uid of [
    "/../../../IsolationForestModel",
    "\\..\\..\\..\\IsolationForestModel",
    ["/../../../IsolationForestModel"],
  ]) {
    writeFileSync(metadata, JSON.stringify({ ...pipeline, paramMap: { stageUids: [uid] } }));
    await expect(load(folder)).rejects.toThrow("is no stage's uid");
  }
});

test.skipIf(process.platform === "win32").each(["errant", "spark"])(
  "links in a model of the format %s are followed only while they stay inside it",
  async (format) => {
    const original = format === "spark" ? scratch("PipelineModel") : join(SAVED, "PipelineModel");
    const names = readdirSync(original, { recursive: true }).filter((name) => !/(^|\/)[._]/.test(name));
    for (const name of names) {
      fileOfCopy(original, /./);
      rmSync(join(folder, name), { recursive: true });
      symlinkSync(join(original, name), join(folder, name));
      await expect(load(folder), name).rejects.toMatchObject({
        code: "BAD_MODEL",
        message: expect.stringContaining("through a link"),
      });
    }
    // As Kubernetes mounts a volume, and behind a link of the user's own.
    fileOfCopy(original, /./);
    mkdirSync(join(folder, "..data"));
    for (const name of readdirSync(original)) {
      renameSync(join(folder, name), join(folder, "..data", name));
      symlinkSync(join("..data", name), join(folder, name));
    }
    symlinkSync(folder, scratch(`latest-${format}`));
    expect((await load(scratch(`latest-${format}`))).stages).toHaveLength(2);
  },
);
