// values.test.ts takes every type through Parquet and Arrow. These formats have fewer types.
import { col, createEngine, fromRows, read } from "@errant/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../../test/fuzz/run.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";

const scratch = scratchFolder();
const COLUMNS = {
  flag: ["boolean", fc.boolean()],
  count: ["long", fc.maxSafeInteger()],
  level: ["double", fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)],
  text: ["string", fc.string({ unit: fc.constantFrom(..."aé😀,;\t\n\"'\\# ") }).map((text) => `w${text}w`)],
  time: ["timestamp", fc.integer({ min: -(2 ** 31) }).map((seconds) => new Date(seconds * 1001))],
  day: ["date", fc.integer({ min: -50_000, max: 50_000 }).map((days) => new Date(days * 86_400_000))],
};
const mapColumns = (map) => Object.fromEntries(Object.entries(COLUMNS).map(([name, column]) => [name, map(column)]));
const schema = { id: "long", ...mapColumns(([type]) => type) };
const row = fc.record(mapColumns(([, value]) => fc.option(value)));
const tables = fc
  .array(row, { minLength: 1, maxLength: 60, size: "max" })
  .map((rows) => rows.map((values, id) => ({ id, ...values })));

test.each(["csv", "tsv", "csv.gz", "csv.zst", "json", "json.gz"])("plain types survive a %s file", (extension) => {
  const survives = async (rows) => {
    await fromRows(rows, schema).write.save(scratch(`table.${extension}`), { mode: "overwrite" });
    expect(await read.load(scratch(`table.${extension}`)).collect()).toEqual(rows);
  };
  return fc.assert(fc.asyncProperty(tables, survives), { ...runs(8), endOnFailure: true });
});

test("a batch function's results do not depend on batch size, partitions or threads", () => {
  const isSame = async (rows, batchSize, threads, partitions) => {
    const engine = createEngine({ batchSize, threads });
    const copied = engine
      .fromRows(rows, schema)
      .repartition(partitions)
      .filter(col("id").mod(3).neq(1))
      .mapBatches({ reads: ["text"], adds: { copy: "string" } }, (batch) => ({ copy: batch.getChild("text") }));
    const expected = rows.filter(({ id }) => id % 3 !== 1).map((values) => ({ ...values, copy: values.text }));
    expect(await copied.collect().finally(() => engine.close())).toEqual(expected);
  };
  const upTo = (max) => fc.integer({ min: 1, max });
  return fc.assert(fc.asyncProperty(tables, upTo(70), upTo(3), upTo(5), isSame), { ...runs(12), endOnFailure: true });
});
