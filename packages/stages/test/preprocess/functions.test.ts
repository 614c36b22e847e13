import { readFile, writeFile } from "node:fs/promises";
import { setTimeout } from "node:timers/promises";
import { col, fromRows, load, Pipeline, slotNamesOf } from "@errant/core";
import { DropColumns, Imputer, Lambda, registerFunction, RenameColumn, RollingFeatures } from "@errant/stages";
import { SelectColumns, SQLTransformer, Timer, UDFTransformer, VectorAssembler } from "@errant/stages";
import { expect, onTestFinished, test, vi } from "vitest";
import { describeConformance } from "../../../../test/support/conformance.ts";
import { expectFailure } from "../../../../test/support/failure.ts";
import { scratchFolder } from "../../../../test/support/scratch.ts";
import { range, valuesOf } from "../support.ts";

const path = scratchFolder();
const rows = range(9, (row) => ({ heat: row + 0.5, name: `n${row}`, gap: row % 2 ? row : null }));
const df = fromRows(rows);
const double = registerFunction("double", (frame) => frame.withColumn("twice", col("heat").multiply(2)));
const label = registerFunction("label", (name, gap) => `${name}:${gap}`);
const imputer = () => new Imputer({ inputCol: "gap", outputCol: "filled" });

const makers = {
  SelectColumns: () => new SelectColumns({ cols: ["name", "heat"] }),
  DropColumns: () => new DropColumns({ cols: ["name", "absent"] }),
  RenameColumn: () => new RenameColumn({ inputCol: "heat", outputCol: "a.b" }),
  Lambda: () => new Lambda({ transformFunc: double, rowWise: true }),
  UDFTransformer: () =>
    new UDFTransformer({ udf: label, inputCols: ["name", "gap"], outputCol: "y", returnType: "string" }),
  "SQLTransformer (row by row)": () =>
    new SQLTransformer({ statement: "SELECT *, heat * 2 AS y FROM __THIS__ WHERE heat > 1", rowWise: true }),
  "SQLTransformer (over all rows)": () =>
    new SQLTransformer({ statement: "SELECT name, heat - avg(heat) OVER () AS y FROM __THIS__" }),
  Timer: () => new Timer({ stage: imputer(), logToScala: false }),
  "Timer (materializing)": () => new Timer({ stage: imputer(), logToScala: false, disableMaterialization: false }),
};
for (const [name, create] of Object.entries(makers)) describeConformance(name, { create, rows });

test("columns are kept, dropped and renamed", async () => {
  expect(await makers.SelectColumns().transform(df).columns()).toEqual(["name", "heat"]);
  expect(await makers.DropColumns().transform(df).columns()).toEqual(["heat", "gap"]);
  expect(await makers.RenameColumn().transform(df).columns()).toEqual(["a.b", "name", "gap"]);
  await expectFailure(new SelectColumns({ cols: ["haet"] }).transform(df).schema(), "COLUMN_NOT_FOUND", 'mean "heat"');
});

test("a vector keeps its slots' names through these stages", async () => {
  const stages = [
    new VectorAssembler({ inputCols: ["heat"] }),
    new SQLTransformer({ statement: "SELECT * FROM __THIS__" }),
    new Timer({ stage: new RenameColumn({ inputCol: "features", outputCol: "v" }), logToScala: false }),
    new SelectColumns({ cols: ["v"] }),
  ];
  const { schema } = await (await new Pipeline({ stages }).fit(df)).transform(df).toArrow();
  expect(slotNamesOf(schema.fields[0])).toEqual(["heat"]);
});

test("code and SQL are taken to need all rows, and a Timer reaches as far as its stage", () => {
  expect(new Lambda().reach).toEqual({ kind: "group", groupBy: [] });
  expect(new SQLTransformer().reach).toEqual({ kind: "group", groupBy: [] });
  const stage = new RollingFeatures({ inputCols: ["heat"], windows: [3] });
  expect(new Timer({ stage }).reach).toEqual(stage.reach);
});

test("a UDF gets nulls, may be async, and may replace its input", async () => {
  expect((await valuesOf(makers.UDFTransformer().transform(df), "y")).slice(0, 2)).toEqual(["n0:null", "n1:1"]);
  const stage = new UDFTransformer({ inputCol: "heat", outputCol: "heat" }).setUDF(async (heat) => -(await heat));
  expect((await stage.transform(df).collect())[0]).toEqual({ ...rows[0], heat: -0.5 });
});

test("a function that fails or returns the wrong thing is named", async () => {
  const fails = () => {
    throw new Error("no luck");
  };
  const udf = (fn) => new UDFTransformer({ udf: fn, inputCol: "heat", outputCol: "y" }).transform(df).collect();
  await expectFailure(udf(fails), "FUNCTION_FAILED", "UDFTransformer", "no luck");
  await expectFailure(
    udf(() => "text"),
    "BAD_VALUE",
    '"y"',
  );
  await expectFailure(new Lambda().setTransform(fails).transform(df).count(), "FUNCTION_FAILED", "Lambda", "no luck");
  await expectFailure(
    new Lambda()
      .setTransform(() => 1)
      .transform(df)
      .count(),
    "FUNCTION_FAILED",
    "Return a DataFrame",
  );
});

test("saving needs a registered function, and loading needs the same name", async () => {
  const same = (frame) => frame;
  const stage = new Lambda({ transformFunc: same });
  await expectFailure(
    new Pipeline({ stages: [stage] }).save(path("lambda")),
    "UNSUPPORTED",
    "Lambda",
    "registerFunction",
  );
  await expectFailure(new UDFTransformer({ udf: same }).save(path("udf")), "UNSUPPORTED", "udf", "registerFunction");
  registerFunction("same", same);
  await stage.save(path("lambda"));
  expect(await (await load(path("lambda"))).transform(df).collect()).toEqual(rows);
  const manifest = path("lambda", "errant.json");
  await writeFile(manifest, (await readFile(manifest, "utf8")).replace('"same"', '"other"'));
  await expectFailure(load(path("lambda")), "UNKNOWN_STAGE", '"other"', "--import");
  await expectFailure(() => registerFunction("same", () => 1), "INVALID_ARGUMENT", "Another function");
});

test("a saved SQL stage can only select from its input", async () => {
  await writeFile(path("other.csv"), "a\n1\n");
  const statements = {
    [`SELECT * FROM '${path("other.csv")}'`]: "may read only",
    [`SELECT *, (SELECT content FROM read_text('${path("other.csv")}')) FROM __THIS__`]: "read_text",
    [`COPY __THIS__ TO '${path("copy.csv")}'`]: "one SELECT",
    "SELECT 1; SELECT 2": "one SELECT",
  };
  for (const [statement, reason] of Object.entries(statements)) {
    await new SQLTransformer({ statement }).save(path("sql"), { mode: "overwrite" });
    await expectFailure((await load(path("sql"))).transform(df).collect(), "INVALID_ARGUMENT", reason);
  }
  const misspelt = new SQLTransformer({ statement: "SELECT haet FROM __THIS__" });
  await expectFailure(misspelt.transform(df).schema(), "COLUMN_NOT_FOUND", 'mean "heat"');
});

test("a Timer reports the fit, and the transform once its rows are read", async () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => undefined);
  onTestFinished(() => log.mockRestore());
  const timer = new Timer({ stage: imputer(), disableMaterialization: false });
  const result = (await timer.fit(df)).transform(df);
  await result.schema();
  expect(timer.timings).toEqual({ fit: { seconds: expect.any(Number), rows: 9 } });
  expect(await result.collect()).toEqual(await (await imputer().fit(df)).transform(df).collect());
  expect(log.mock.calls).toEqual([
    [expect.stringMatching(/^Imputer took \d+\.\d+ s to fit 9 rows$/)],
    [expect.stringMatching(/^ImputerModel took \d+\.\d+ s to transform 9 rows$/)],
  ]);
});

test("a Timer's time includes its stage's work, also when only some rows are asked for", async () => {
  const stage = new UDFTransformer({ udf: async () => setTimeout(10, 1), inputCol: "heat", outputCol: "y" });
  const model = await new Timer({ stage, logToScala: false }).fit(df);
  await model.transform(df).limit(1).collect();
  expect(model.timings.transform.seconds).toBeGreaterThan(0.05);
});

test("a UDF's failures give the row's values, and the way out of a wrong result", async () => {
  const run = (udf, outputCol = "gap") => new UDFTransformer({ udf, inputCol: "gap", outputCol }).transform(df);
  for (const udf of [(gap) => gap.valueOf(), async (gap) => (await gap).valueOf()])
    await expectFailure(run(udf).collect(), "FUNCTION_FAILED", 'where "gap" is null');
  await expectFailure(run(() => "high").collect(), "BAD_VALUE", '"high" for "gap"', "set returnType");
  await expectFailure(run(() => Promise.reject(new Error("late"))).collect(), "FUNCTION_FAILED", "the word async");
  expect(await run(() => 1, "GAP").columns()).toEqual(["heat", "name", "GAP"]);
});

test("SQL's failures name the stage, and Spark's backticks get advice", async () => {
  const run = (statement) => new SQLTransformer({ statement }).transform(df).collect();
  for (const statement of ["SELEC 1", "SELECT * FROM other", "SELECT absent(heat) FROM __THIS__"])
    await expectFailure(run(statement), "INVALID_ARGUMENT", /^SQLTransformer: /);
  await expectFailure(run("SELECT `heat` FROM __THIS__"), "INVALID_PARAM", "double quotes");
  expect(await run("SELECT '`' AS \"`\" -- `")).toEqual([{ "`": "`" }]);
});
