import { readdirSync } from "node:fs";
import { join } from "node:path";
import { col, read } from "@errant/core";
import { beforeAll, describe, expect, test } from "vitest";
import { runPython } from "../../bench/python.ts";
import { dataPath, describeWithData } from "../support/data.ts";
import { scratchFolder } from "../support/scratch.ts";

const scratch = scratchFolder();
const pyarrow = (...args) =>
  runPython({ requirements: ["pyarrow>=21,<23"], script: join(import.meta.dirname, "pyarrow_files.py"), args });

describe("files that pyarrow wrote", () => {
  beforeAll(() => pyarrow("write", scratch()));

  test.each(["table.parquet", "table.arrow", "table.arrows", "lz4.feather", "zstd.feather"])("%s", async (name) => {
    const df = read.load(scratch(name));
    expect(await df.collect()).toEqual([
      { level: 1, machine: "a", time: new Date(0), tags: ["x"] },
      { level: NaN, machine: null, time: new Date(1500), tags: null },
      { level: 2, machine: "a", time: null, tags: [] },
    ]);
    // pyarrow leaves NaN out of the ranges in the footer.
    expect([await df.filter(col("level").isNaN()).count(), await df.filter(col("level").gt(5)).count()]).toEqual([
      1, 1,
    ]);
  });
});

describeWithData("parquet-testing", () => {
  test("every file is read as pyarrow reads it, or refused with its reason", async () => {
    const folder = dataPath("files/parquet-testing");
    const names = readdirSync(folder).filter((name) => name.endsWith(".parquet"));
    const refusals = {};
    for (const name of names) {
      await read
        .parquet(join(folder, name))
        .write.arrow(scratch("copies", `${name}.arrow`))
        .catch((error) => (refusals[name] = error.message));
    }
    expect(refusals).toEqual({
      "byte_stream_split_extended.gzip.parquet": expect.stringContaining("BYTE_STREAM_SPLIT"),
      "hadoop_lz4_compressed.parquet": expect.stringContaining('codec "LZ4"'),
      "hadoop_lz4_compressed_larger.parquet": expect.stringContaining('codec "LZ4"'),
      "non_hadoop_lz4_compressed.parquet": expect.stringContaining('codec "LZ4"'),
      "int96_from_spark.parquet": expect.stringContaining("INT96"),
      "map_no_value.parquet": expect.stringContaining("MAP_KEY_VALUE"),
    });
    const readable = names.filter((name) => !(name in refusals));
    expect(await pyarrow("compare", folder, scratch("copies"))).toEqual(
      Object.fromEntries(readable.map((name) => [name, []])),
    );
  });
});
