import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { inspect } from "node:util";
import * as core from "@errant/core";
import {
  col,
  conformanceChecks,
  Estimator,
  fromRows,
  load,
  Model,
  numbersOf,
  param,
  Pipeline,
  registerStage,
  Transformer,
} from "@errant/core";
import { tableFromArrays } from "apache-arrow";
import { describe, expect, test } from "vitest";
import { describeConformance } from "../../../test/support/conformance.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";

const scratch = scratchFolder();
const columns = {
  inputCol: param.column("The column to read."),
  outputCol: param.column("The column to add.").default("out"),
};

class Scale extends Transformer.with({
  ...columns,
  factor: param.number("What to multiply by.", { above: 0 }).default(2),
  key: param.text("A password.").secret().optional(),
  extra: param.custom("Anything.", { expects: "anything", check: (value) => value }).optional(),
}) {
  apply(df) {
    return df.withColumn(this.getOutputCol(), col(this.getInputCol()).multiply(this.getFactor()));
  }
}

const shiftParams = { ...columns, note: param.text("Stays behind.").notInherited().optional() };

class ShiftModel extends Model.with(shiftParams) {
  least = NaN;
  saveState() {
    return { tables: { least: tableFromArrays({ least: Float64Array.of(this.least) }) } };
  }
  restoreState({ tables }) {
    this.least = tables.least.get(0).least;
  }
  apply(df) {
    return df.withColumn(this.getOutputCol(), col(this.getInputCol()).minus(this.least));
  }
}

class Shift extends Estimator.with(shiftParams) {
  transformSchema(schema) {
    core.requireColumn(schema, this.getInputCol(), this.stageName);
    return core.appendColumns(schema, { [this.getOutputCol()]: "double" }, this.stageName);
  }
  async train(df, options) {
    const [row] = await df.orderBy(this.getInputCol()).limit(1).collect(options);
    return Object.assign(new ShiftModel(), { least: row?.[this.getInputCol()] ?? 0 });
  }
}

[Scale, Shift, ShiftModel].forEach((stage) => registerStage(stage));

const rows = Array.from({ length: 60 }, (_, row) => ({ id: row, x: row + 1.5 }));
const pipeline = () =>
  new Pipeline({ stages: [new Scale({ inputCol: "x", outputCol: "y" }), new Shift({ inputCol: "y" })] });

describeConformance("A user's transformer", { create: () => new Scale({ inputCol: "x" }), rows });
describeConformance("A pipeline with a user's estimator", { create: pipeline, rows });
describeConformance("An empty pipeline", { create: () => new Pipeline(), rows });

describe("the conformance suite", () => {
  const failedChecks = async (stageClass) => {
    registerStage(stageClass);
    const outcomes = conformanceChecks({ create: () => new stageClass(), rows }).map(({ name, run }) =>
      run().then(
        () => [],
        () => [name],
      ),
    );
    return (await Promise.all(outcomes)).flat().join("\n");
  };

  test("catches a stage that leans on its batch", async () => {
    class Relative extends Transformer {
      apply(df) {
        return df.mapBatches({ reads: ["x"], adds: { y: "double" } }, (batch) => ({
          y: numbersOf(batch, "x").map((x, _, all) => x - all[0]),
        }));
      }
    }
    expect(await failedChecks(Relative)).toMatch(/^does not depend on batch size.*\nscores a subset.*$/);
  });

  test("catches a stage that takes a column by position", async () => {
    class First extends Transformer {
      apply(df, schema) {
        return df.withColumn("y", col(schema.fields[0].name));
      }
    }
    expect(await failedChecks(First)).toBe("does not depend on column order");
  });

  test("catches a window that is wider than declared", async () => {
    class Lag extends Transformer {
      get reach() {
        return { kind: "window", rows: 1, groupBy: [], orderBy: "id" };
      }
      apply(df) {
        return df.mapSeries(
          { orderBy: "id", history: 2, reads: ["x"], adds: { y: "double" } },
          (batch, { historyRows }) => ({
            y: numbersOf(batch, "x")
              .map((_, row, all) => all[row - 2])
              .slice(historyRows),
          }),
        );
      }
    }
    expect(await failedChecks(Lag)).toMatch(/^scores a subset.*$/);
  });
});

describe("params", () => {
  test("are checked when set, and named when missing", async () => {
    await expectFailure(() => new Scale().setFactor(0), "INVALID_PARAM", "Scale", "factor", "above 0", "but is 0");
    await expectFailure(() => new Scale({ facter: 1 }), "INVALID_PARAM", 'Did you mean "factor"');
    await expectFailure(new Scale().transform(fromRows(rows)).schema(), "INVALID_PARAM", "setInputCol");
    expect(new Scale().setFromText("FACTOR", "2.5").getFactor()).toBe(2.5);
  });

  test("follow Spark's rules for set, defined, clear and explain", () => {
    const stage = new Scale({ key: "hunter2" });
    expect([stage.isSet("factor"), stage.isDefined("factor"), stage.isDefined("inputCol")]).toEqual([
      false,
      true,
      false,
    ]);
    expect(stage.setFactor(3)).toBe(stage);
    expect(stage.explainParams()).toContain(
      "factor: What to multiply by. Must be a number, above 0. (default: 2, current: 3)",
    );
    expect(stage.clear("factor").getFactor()).toBe(2);
    expect(stage.explainParams() + inspect(stage) + JSON.stringify(stage)).not.toContain("hunter2");
  });

  test("are copied by fit and transform, and pass to the model", async () => {
    const stage = new Scale({ inputCol: "x" });
    const result = stage.transform(fromRows(rows));
    const fitting = new Pipeline({ stages: [stage] }).fit(fromRows(rows));
    stage.setFactor(100);
    expect([(await result.collect())[0].out, (await fitting).stages[0].getFactor()]).toEqual([3, 2]);
    const model = await new Shift({ inputCol: "x", note: "mine" }).fit(fromRows(rows));
    expect([model.getInputCol(), model.getNote()]).toEqual(["x", undefined]);
  });
});

describe("Pipeline", () => {
  test("checks every stage before a row is read", async () => {
    let reads = 0;
    const df = fromRows(rows).mapBatches(
      { reads: ["x"], adds: { z: "double" } },
      (batch) => (reads++, { z: numbersOf(batch, "x") }),
    );
    const stages = [new Shift({ inputCol: "z" }), new Scale({ inputCol: "absent" })];
    await expectFailure(new Pipeline({ stages }).fit(df), "COLUMN_NOT_FOUND", "Scale", "absent");
    expect(reads).toBe(0);
  });

  test("refuses the same stage twice", async () => {
    const stage = new Scale();
    await expectFailure(() => new Pipeline({ stages: [stage, stage] }), "INVALID_PARAM", "twice");
  });
});

describe("saving", () => {
  const saved = async (name) => {
    await (await pipeline().fit(fromRows(rows))).save(scratch(name));
    return scratch(name);
  };
  const edit = (folder, change) =>
    writeFileSync(`${folder}/errant.json`, change(readFileSync(`${folder}/errant.json`, "utf8")));

  test("keeps what JSON lacks, and leaves secrets out", async () => {
    const extra = [NaN, -Infinity, -0, 2n ** 70n, new Date(5), { $number: "text" }];
    const stage = new Scale({ extra, key: "hunter2" });
    await stage.save(scratch("odd"));
    const loaded = await load(scratch("odd"));
    expect([loaded.getExtra(), loaded.getKey(), loaded.uid, loaded.isSet("factor")]).toEqual([
      extra,
      undefined,
      stage.uid,
      false,
    ]);
    expect(readFileSync(scratch("odd/errant.json"), "utf8")).not.toContain("hunter2");
  });

  test("keeps the defaults of its day", async () => {
    const folder = await saved("defaults");
    edit(folder, (text) => text.replace('"factor": 2', '"factor": 7'));
    expect((await load(folder)).stages[0].getFactor()).toBe(7);
  });

  test("replaces only a model, and only when asked", async () => {
    const folder = await saved("nest/twice");
    await expectFailure(new Scale().save(folder), "TARGET_EXISTS", "overwrite");
    await expectFailure(
      new Scale({ extra: () => 1 }).save(folder, { mode: "overwrite" }),
      "UNSUPPORTED",
      "extra",
      "a function",
    );
    expect(await load(folder)).toBeInstanceOf(core.PipelineModel);
    await new Scale().save(folder, { mode: "overwrite" });
    expect([readdirSync(folder), readdirSync(scratch("nest"))]).toEqual([["errant.json"], ["twice"]]);
    await expectFailure(new Scale().save(scratch("nest"), { mode: "overwrite" }), "TARGET_EXISTS", "not a saved model");
  });

  test("needs a registered class", () =>
    expectFailure(
      new (class Stranger extends Scale {})().save(scratch("no")),
      "UNKNOWN_STAGE",
      "registerStage(Stranger)",
    ));

  const tableIn = (folder) => `${folder}/${readdirSync(folder).find((name) => name.endsWith(".arrow"))}`;
  test.each([
    ["cut manifest", (folder) => edit(folder, (text) => text.slice(0, 50)), "BAD_MODEL", "damaged"],
    ["missing table", (folder) => rmSync(tableIn(folder)), "BAD_MODEL", "missing"],
    [
      "changed table",
      (folder) => writeFileSync(tableIn(folder), readFileSync(tableIn(folder)).fill(1, 200, 201)),
      "BAD_MODEL",
      "changed",
    ],
    [
      "path for a table",
      (folder) => edit(folder, (text) => text.replace(/"least": "\w+"/, '"least": "../x"')),
      "BAD_MODEL",
      "../x",
    ],
    [
      "bad parameter",
      (folder) => edit(folder, (text) => text.replace('"factor": 2', '"factor": -2')),
      "BAD_MODEL",
      "factor",
    ],
    [
      "unknown stage",
      (folder) => edit(folder, (text) => text.replace('"Scale"', '"Nobody"')),
      "UNKNOWN_STAGE",
      "--import",
    ],
    [
      "newer format",
      (folder) => edit(folder, (text) => text.replace('"formatVersion": 1', '"formatVersion": 99')),
      "UNSUPPORTED",
      "Upgrade",
    ],
    ["missing folder", (folder) => rmSync(folder, { recursive: true }), "MODEL_NOT_FOUND", "does not exist"],
    [
      "folder of other things",
      (folder) => (rmSync(folder, { recursive: true }), mkdirSync(folder)),
      "BAD_MODEL",
      "not a saved model",
    ],
  ])("a %s is refused by name", async (name, damage, code, part) => {
    const folder = await saved(name);
    damage(folder);
    await expectFailure(load(folder), code, folder, part);
  });
});

test("fit and transform take parameters for one call", async () => {
  const [df, shift] = [fromRows(rows), new Shift({ inputCol: "x" })];
  const model = await shift.fit(df, { outputCol: "fitted" });
  expect(await model.transform(df).columns()).toContain("fitted");
  expect(await model.transform(df, { outputCol: "once" }).columns()).toContain("once");
  expect([shift.getOutputCol(), model.getOutputCol()]).toEqual(["out", "fitted"]);
  await expectFailure(shift.fit(df, { singal: 1 }), "INVALID_PARAM", "singal");
});
