import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { PassThrough } from "node:stream";
import { pathToFileURL } from "node:url";
import { col, createEngine, fromRows, read } from "@errant/core";
import { describe, expect, test } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { duck } from "./support/duckdb.ts";

const scratch = scratchFolder();
const rows = [
  { "t.1": new Date("2022-01-01T00:00:00.25Z"), 'naïve "x"': 1.5, n: 1, text: 'say "hi", then\nleave', flag: true },
  { "t.1": new Date("2022-01-02T00:00:00Z"), 'naïve "x"': null, n: 2, text: "plain", flag: false },
];

describe.each(["csv", "parquet", "json", "arrow"])("%s", (format) => {
  test("round trips through a path with quotes, spaces and brackets", async () => {
    const path = scratch("it's [a] {b} (c)", `d[1] "e"*.${format}`);
    await fromRows([{ decoy: 1 }]).write.save(scratch("it's [a] {b} (c)", `d1 "e".${format}`));
    expect((await fromRows(rows).write.save(path)).rows).toBe(2);
    expect(await read.load(path).collect()).toEqual(rows);
    expect(await read[format](pathToFileURL(path)).count()).toBe(2);
  });

  test("reads folders, globs and lists in natural order, passing over markers", async () => {
    const folder = scratch(`[${format}]`);
    for (const n of [10, 2, 1]) await fromRows([{ n, m: 0 }]).write.save(`${folder}/part-${n}.${format}`);
    for (const marker of ["_SUCCESS", ".part-1.crc", "README.md"]) writeFileSync(`${folder}/${marker}`, "x");
    const numbers = async (path) => (await read.load(path).collect()).map((row) => row.n);
    expect(await numbers(folder)).toEqual([1, 2, 10]);
    expect(await numbers(`${folder}/part-1*`)).toEqual([1, 10]);
    expect(await numbers([10, 1].map((n) => `${folder}/part-${n}.${format}`))).toEqual([10, 1]);
  });

  test("matches the columns of several files by name", async () => {
    await fromRows([{ a: 0.5, b: "x" }]).write.save(scratch(`mixed-${format}`, `1.${format}`));
    await fromRows([{ b: "y", a: 2.5 }]).write.save(scratch(`mixed-${format}`, `2.${format}`));
    expect(await read.load(scratch(`mixed-${format}`)).collect()).toEqual([
      { a: 0.5, b: "x" },
      { a: 2.5, b: "y" },
    ]);
  });

  test("writes and reads no rows", async () => {
    await fromRows(rows)
      .limit(0)
      .write.save(scratch(`empty.${format}`));
    expect(await read.load(scratch(`empty.${format}`)).collect()).toEqual([]);
  });

  test("replaces a file only when asked to, even its own source", async () => {
    const path = scratch(`kept.${format}`);
    await fromRows(rows).write.save(path);
    const df = read.load(path);
    await expectFailure(df.limit(1).write.save(path), "TARGET_EXISTS", path, "overwrite");
    expect((await df.limit(1).write.mode("ignore").save(path)).rows).toBe(0);
    expect(await df.count()).toBe(2);
    await df.select("text", "n").write.mode("overwrite").save(path);
    expect(await df.collect()).toEqual(rows.map(({ text, n }) => ({ text, n })));
  });

  test("refuses an unknown option by name", () =>
    expectFailure(fromRows(rows).write[format](scratch("no"), { nonsense: 1 }), "INVALID_OPTION", "nonsense"));
});

test("a missing file names the nearest one", async () => {
  mkdirSync(scratch("near/hollow"), { recursive: true });
  writeFileSync(scratch("near/plant.csv"), "a\n1\n");
  await expectFailure(
    read.csv(scratch("near/plnt.csv")).count(),
    "FILE_NOT_FOUND",
    "plnt.csv",
    "Did you mean plant.csv",
  );
  await expectFailure(read.csv(scratch("near/*.tsv")).count(), "FILE_NOT_FOUND", "No file matches");
  await expectFailure(read.csv(scratch("near/hollow")).count(), "FILE_NOT_FOUND", "no data files");
  await expectFailure(fromRows(rows).write.csv(scratch("near/plant.csv/out.csv")), "IO_FAILURE", "not a folder");
  await expectFailure(
    fromRows(rows).write.csv(scratch("near"), { mode: "overwrite" }),
    "TARGET_EXISTS",
    "not a plain file",
  );
});

test("a whole column in one Parquet file does not round a later file's fractions", async () => {
  await fromRows([{ a: 1 }]).write.parquet(scratch("widen/1.parquet"));
  await fromRows([{ a: 2.5 }]).write.parquet(scratch("widen/2.parquet"));
  expect(await read.parquet(scratch("widen")).collect()).toEqual([{ a: 1 }, { a: 2.5 }]);
});

test("damaged files are named", async () => {
  await duck(`COPY (SELECT 'text ' || i AS s FROM range(300000) t(i)) TO '${scratch("whole.parquet")}'`);
  await read.load(scratch("whole.parquet")).write.arrow(scratch("whole.arrow"));
  const whole = readFileSync(scratch("whole.parquet"));
  writeFileSync(scratch("cut.parquet"), whole.subarray(0, whole.length / 2));
  writeFileSync(scratch("holed.parquet"), Buffer.from(whole).fill(0xff, whole.length >> 1, (whole.length >> 1) + 5000));
  writeFileSync(scratch("cut.arrow"), readFileSync(scratch("whole.arrow")).subarray(0, 100_000));
  writeFileSync(scratch("cut.json"), '{"a": 1}\n{"a": 2}\n{"a"');
  for (const name of ["cut.parquet", "holed.parquet", "cut.arrow", "cut.json"]) {
    await expectFailure(read.load(scratch(name)).collect(), "BAD_FILE", name, "again");
  }
  await expectFailure(
    read.load([scratch("whole.parquet"), scratch("holed.parquet")]).write.csv(scratch("out.csv")),
    "BAD_FILE",
    "holed.parquet",
  );
});

test("a time stored without a zone is in the engine's", async () => {
  await duck(`COPY (SELECT '2022-01-01 12:00:00'::TIMESTAMP t) TO '${scratch("naive.parquet")}'`);
  const engine = createEngine({ timeZone: "America/New_York" });
  expect(await read.load(scratch("naive.parquet")).collect()).toEqual([{ t: new Date("2022-01-01T12:00:00Z") }]);
  expect(await engine.read.load(scratch("naive.parquet")).collect()).toEqual([{ t: new Date("2022-01-01T17:00:00Z") }]);
  await engine.close();
});

describe("JSON", () => {
  const readLines = (name, lines) => {
    writeFileSync(scratch(name), lines.map((line) => JSON.stringify(line)).join("\n"));
    return read.json(scratch(name));
  };

  test("keeps a late fraction, a late key, offsets and look-alike text", async () => {
    const early = Array.from({ length: 30_000 }, () => ({
      v: 1,
      t: "2022-01-01T02:00:00+02:00",
      id: "01-02-03",
      zip: "007",
    }));
    const df = readLines("late.json", [...early, { ...early[0], v: 2.5, extra: { k: [1] } }]);
    expect(await df.filter(col("v").gt(1)).collect()).toEqual([
      { v: 2.5, t: new Date("2022-01-01Z"), id: "01-02-03", zip: "007", extra: { k: [1] } },
    ]);
  });

  test("fails on stray text among numbers", () =>
    expectFailure(readLines("stray.json", [{ v: 1 }, { v: 2 }, { v: "oops" }]).count(), "BAD_VALUE", '"v"', '"oops"'));

  test("writes NaN and infinities as valid JSON that reads back", async () => {
    const values = [1.5, NaN, -Infinity, null].map((v) => ({ v }));
    await fromRows(values).write.json(scratch("nan.json.gz"));
    expect(await read.load(scratch("nan.json.gz")).collect()).toEqual(values);
    await fromRows(values).write.json(scratch("nan.json"));
    expect(readFileSync(scratch("nan.json"), "utf8")).toBe('{"v":1.5}\n{"v":"NaN"}\n{"v":"-Infinity"}\n{"v":null}\n');
  });
});

test("CSV goes to a stream, with ISO times and JSON for nested values", async () => {
  const stream = new PassThrough();
  await fromRows([{ t: new Date(0), l: [1, 2], n: null }]).write.csv(stream, { sep: ";", nullValue: "NA" });
  expect(stream.read().toString()).toBe("t;l;n\n1970-01-01T00:00:00Z;[1,2];NA\n");
});

test("columns that differ only in case are not renamed behind the user's back", async () => {
  await expectFailure(
    fromRows([{ a: 1, A: 2 }]).write.parquet(scratch("case/out.parquet")),
    "COLUMN_EXISTS",
    '"a" and "A"',
  );
  expect(readdirSync(scratch("case"))).toEqual([]);
});

test("escapeFormulas guards text that a spreadsheet would run, and counts it", async () => {
  const cells = ["=1+1", " @SUM(A1)", "-2+3", "-2.5", "plain", null];
  const df = fromRows(cells.map((cell) => ({ "=name": cell, n: -1 })));
  const { notes } = await df.write.csv(scratch("guarded.csv"), { escapeFormulas: true });
  expect(readFileSync(scratch("guarded.csv"), "utf8")).toBe(
    "'=name,n\n'=1+1,-1\n' @SUM(A1),-1\n'-2+3,-1\n-2.5,-1\nplain,-1\n,-1\n",
  );
  expect(notes).toEqual([expect.stringContaining("4 text cells")]);
  await df.write.csv(scratch("unguarded.csv"));
  expect(readFileSync(scratch("unguarded.csv"), "utf8")).toContain("=name,n\n=1+1,");
});

test.each([100, 600, 5000])("JSON nested %i deep is refused with the limit", async (depth) => {
  writeFileSync(scratch("deep.json"), `${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`);
  await expectFailure(read.json(scratch("deep.json")).count(), "LIMIT_EXCEEDED", "more than 64 deep");
});

test("JSON keys that differ only in case are refused, not lost", async () => {
  writeFileSync(scratch("case.json"), '{"a": 1, "A": 2}');
  await expectFailure(read.json(scratch("case.json")).collect(), "UNSUPPORTED", '"A"', "letter case");
  writeFileSync(scratch("suffix.json"), '{"a": 1, "a_1": 2, "C0": 3}');
  expect(await read.json(scratch("suffix.json")).collect()).toEqual([{ a: 1, a_1: 2, C0: 3 }]);
});

test("a CSV file of one column keeps its null rows", async () => {
  const values = [1, null, 3].map((a) => ({ a }));
  await fromRows(values).write.csv(scratch("narrow.csv"));
  expect(readFileSync(scratch("narrow.csv"), "utf8")).toBe('a\n1\n""\n3\n');
  expect(await read.csv(scratch("narrow.csv")).collect()).toEqual(values);
});

test("a frame of too many steps is refused with a way out", async () => {
  let df = fromRows([{ n: 1 }]);
  for (let step = 0; step < 600; step++) df = df.withColumn("n", col("n").plus(1));
  await expectFailure(df.collect(), "LIMIT_EXCEEDED", "cache()");
});

test("doubles go to CSV in their shortest exact form, and come back", async () => {
  const values = [0.1 + 0.2, 100, 1e-5, 1.5e-7, 1e21, 5e-324, Infinity, -Infinity, null];
  await fromRows(values.map((x) => ({ name: "a", x }))).write.csv(scratch("doubles.csv"));
  const cells = ["0.30000000000000004", "100.0", "0.00001", "1.5e-7", "1e21", "5e-324", "Infinity", "-Infinity", ""];
  expect(readFileSync(scratch("doubles.csv"), "utf8")).toBe(`name,x\n${cells.map((cell) => `a,${cell}\n`).join("")}`);
  expect((await read.csv(scratch("doubles.csv")).collect()).map(({ x }) => x)).toEqual(values);
});
