import { col, columnValues, fromArrow, fromRows, lit, listOf, read, structOf, typeName, vector } from "@errant/core";
import * as arrow from "apache-arrow";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { duck } from "./support/duckdb.ts";

const scratch = scratchFolder();
const maybe = (value) => fc.option(value, { freq: 5 });
const text = fc.oneof(fc.string({ unit: "grapheme", maxLength: 30 }), fc.string({ maxLength: 14 }));
const long = fc
  .bigInt(-(2n ** 63n), 2n ** 63n - 1n)
  .map((value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value));
const point = structOf({ name: "string", tags: "array<string>" });
const pointValue = fc.record(
  { name: maybe(text), tags: maybe(fc.array(maybe(text), { maxLength: 3 })) },
  { noNullPrototype: true },
);

const COLUMNS = {
  flag: ["boolean", fc.boolean()],
  small: ["short", fc.integer({ min: -32768, max: 32767 })],
  long: ["long", long],
  double: ["double", fc.double()],
  text: ["string", text],
  bytes: ["binary", fc.uint8Array({ maxLength: 30 })],
  time: ["timestamp", fc.integer({ min: -(2 ** 31) }).map((seconds) => new Date(seconds * 1001))],
  day: ["date", fc.integer({ min: -50_000, max: 50_000 }).map((days) => new Date(days * 86_400_000))],
  cents: ["decimal(4,2)", fc.integer({ min: -9999, max: 9999 }).map((cents) => cents / 100)],
  huge: ["decimal(38,0)", fc.bigInt(-(10n ** 37n), -(10n ** 20n))],
  vector: ["vector(2)", fc.array(maybe(fc.double()), { minLength: 2, maxLength: 2 })],
  matrix: ["array<array<int>>", fc.array(maybe(fc.array(maybe(fc.integer()), { maxLength: 3 })), { maxLength: 3 })],
  point: [point, pointValue],
  points: [listOf(point), fc.array(maybe(pointValue), { maxLength: 3 })],
};
const schema = Object.fromEntries(Object.entries(COLUMNS).map(([name, [type]]) => [name, type]));
const row = fc.record(Object.fromEntries(Object.entries(COLUMNS).map(([name, [, value]]) => [name, maybe(value)])), {
  noNullPrototype: true,
});
const names = Object.keys(COLUMNS);

function forAnyRows(check, numRuns = 15) {
  return fc.assert(fc.asyncProperty(fc.array(row, { maxLength: 90, size: "max" }), check), {
    seed: 1,
    numRuns,
    endOnFailure: true,
  });
}

test("every type crosses into the engine and back, whole, filtered, sorted and sliced", () =>
  forAnyRows(async (rows) => {
    const df = fromRows(
      rows.map((values, id) => ({ ...values, id })),
      { ...schema, id: "int" },
    );
    expect(await df.filter(col("id").mod(3).neq(1)).drop("id").collect()).toEqual(rows.filter((_, id) => id % 3 !== 1));
    expect(await df.orderBy(col("id").desc()).drop("id").collect()).toEqual(rows.toReversed());
    const sliced = (await df.drop("id").toArrow()).slice(3);
    expect(await fromArrow(sliced).filter(lit(true)).collect()).toEqual(rows.slice(3));
  }));

test.each([false, true])("every type crosses into a batch function and back (ordered: %s)", (ordered) =>
  forAnyRows(async (rows) => {
    const adds = Object.fromEntries(names.map((name) => [`new ${name}`, schema[name]]));
    const copy = (batch) =>
      Object.fromEntries(
        names.map((name, index) => [`new ${name}`, index % 2 ? batch.getChild(name) : columnValues(batch, name)]),
      );
    const df = fromRows(rows, schema).mapBatches({ reads: names, adds, ordered }, copy);
    expect(await df.select(names.map((name) => col(`new ${name}`).alias(name))).collect()).toEqual(rows);
  }),
);

test.each(["parquet", "arrow"])("every type survives a %s file", (format) =>
  forAnyRows(async (rows) => {
    const df = fromRows(rows, schema);
    await df.write.save(scratch(`all.${format}`), { mode: "overwrite" });
    const again = read.load(scratch(`all.${format}`));
    expect(await again.collect()).toEqual(rows);
    const types = async (frame) => (await frame.schema()).fields.map((field) => typeName(field.type));
    expect(await types(again)).toEqual(await types(df));
  }),
);

test("values that DuckDB wrote are read exactly", async () => {
  await duck(`COPY (SELECT 9007199254740993::BIGINT big, 12345678901234567.891::DECIMAL(25,3) exact, -1.5::DECIMAL(12,1) money,
    '2020-01-01 00:00:00.123456789'::TIMESTAMP_NS nanos, '12:30:01.5'::TIME clock, MAP {'k': [1]} lookup, INTERVAL 90 MINUTE span,
    'c2a0c8b1-0000-4000-8000-000000000001'::UUID id, 255::UTINYINT byte) TO '${scratch("duck.parquet")}'`);
  const df = read.parquet(scratch("duck.parquet"));
  expect(await df.collect()).toEqual([
    {
      big: 9007199254740993n,
      exact: "12345678901234567.891",
      money: -1.5,
      nanos: new Date("2020-01-01T00:00:00.123Z"),
      clock: "12:30:01.5",
      lookup: new Map([["k", [1]]]),
      span: { months: 0, days: 0, nanoseconds: 5.4e12 },
      id: "c2a0c8b1-0000-4000-8000-000000000001",
      byte: 255,
    },
  ]);
  await fromArrow(await df.toArrow()).write.parquet(scratch("again.parquet"));
  const asText = (file) => duck(`SELECT COLUMNS(*)::VARCHAR FROM '${scratch(file)}'`);
  expect(await asText("again.parquet")).toEqual(await asText("duck.parquet"));
});

test("Arrow's other layouts give the same values", async () => {
  const when = new Date("2020-01-02T00:00:00Z");
  const table = new arrow.Table({
    dictionary: arrow.vectorFromArray(["a", null, "a"]),
    large: arrow.vectorFromArray(["x", null, "é"], new arrow.LargeUtf8()),
    seconds: arrow.vectorFromArray([when, null, when], new arrow.TimestampSecond("Asia/Tokyo")),
    date: arrow.vectorFromArray([when, null, when], new arrow.DateMillisecond()),
    half: arrow.vectorFromArray([1.5, null, 2], new arrow.Float16()),
    nothing: arrow.vectorFromArray([null, null, null], new arrow.Null()),
  });
  const expected = [
    { dictionary: null, large: null, seconds: null, date: null, half: null, nothing: null },
    { dictionary: "a", large: "é", seconds: when, date: when, half: 2, nothing: null },
  ];
  expect(await fromArrow(table.slice(1)).filter(lit(true)).collect()).toEqual(expected);
  expect((await fromArrow(arrow.tableToIPC(table)).collect()).slice(1)).toEqual(expected);
});

test("long strings and lists survive many chunks", async () => {
  const rows = Array.from({ length: 7000 }, (_, id) => ({
    id,
    text: id % 5 ? `${id % 7} is a long enough text`.repeat(id % 300) : null,
    list: new Array(id % 9).fill(id),
  }));
  await fromRows(rows).write.parquet(scratch("long.parquet"));
  expect(await read.parquet(scratch("long.parquet")).collect()).toEqual(rows);
});

test("a vector keeps its slot names in Parquet", async () => {
  await fromRows([{ a: 1, b: 2 }])
    .select(vector("a", "b").alias("v"))
    .write.parquet(scratch("vector.parquet"));
  expect((await read.parquet(scratch("vector.parquet")).schema()).fields[0].metadata.get("errant.slots")).toBe(
    '["a","b"]',
  );
});

test("a column named __proto__ is an ordinary key", async () => {
  const [result] = await fromRows([JSON.parse('{"__proto__": 1}')])
    .filter(lit(true))
    .collect();
  expect(Object.entries(result)).toEqual([["__proto__", 1]]);
});
