import { array, col, createEngine, fromRows, load, PipelineModel, read, Transformer, vector } from "@errant/core";
import { describe, expect, test } from "vitest";
import { describeConformance } from "../../../test/support/conformance.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { chooseCoalitions } from "../src/explain/coalitions.ts";
import { LagFeatures, TabularSHAP, VectorAssembler, VectorSHAP } from "../src/index.ts";
import { formula, largestGap, namesOf, rowsOf, shapleyValues, sum } from "./shap-games.ts";

const TANGLED = "x0 * x1 * x2 + greatest(x1, x3, x4) + sin(x0 + x4)";
const tangled = ({ x0, x1, x2, x3, x4 }) => x0 * x1 * x2 + Math.max(x1, x3, x4) + Math.sin(x0 + x4);

function explainer(sql, background, params = {}) {
  const inputCols = Object.keys(background[0]);
  return new TabularSHAP({
    model: formula(sql),
    targetCol: "y",
    inputCols,
    backgroundData: fromRows(background),
    ...params,
  });
}

const explain = (stage, rows) => stage.transform(fromRows(rows)).collect();
const valuesOf = async (stage, rows) => (await explain(stage, rows)).map((row) => row.shapValues);

/** A model made of frame steps, which declares that it may look at all rows. */
function steps(change) {
  return new (class Steps extends Transformer {
    get reach() {
      return { kind: "group", groupBy: [] };
    }
    apply = change;
  })();
}

describe("values", () => {
  test.each([5, 6, 11])("are Shapley's for %i features by default", async (width) => {
    const [rows, background] = [rowsOf(3, width), rowsOf(7, width, 1)];
    for (const { shapValues, r2, ...row } of await explain(explainer(TANGLED, background), rows)) {
      expect(shapValues.map((values) => values.length)).toEqual([width + 1]);
      expect(largestGap(shapValues[0], shapleyValues(tangled, row, background))).toBeLessThan(1e-12);
      expect(r2[0]).toBeCloseTo(1, 5);
    }
  });

  test("give one feature all of the difference from the base", async () => {
    expect(await valuesOf(explainer("x * x", [{ x: 1 }, { x: 3 }]), [{ x: 4 }])).toEqual([[[5, 11]]]);
  });

  test("come close to Shapley's when sampled, closer with more samples, and follow the seed", async () => {
    const [rows, background] = [rowsOf(4, 13), rowsOf(3, 13, 1)];
    const exact = rows.flatMap((row) => shapleyValues(tangled, row, background));
    const sampled = async (params) => (await valuesOf(explainer(TANGLED, background, params), rows)).flat(2);
    const usual = await sampled({});
    expect(largestGap(usual, exact)).toBeLessThan(0.05);
    expect(largestGap(await sampled({ numSamples: 100 }), exact)).toBeGreaterThan(largestGap(usual, exact));
    expect(await sampled({})).toEqual(usual);
    expect(await sampled({ seed: 1 })).not.toEqual(usual);
  });

  test.each([1, 45, 83, undefined])("are exact for a sum of 40 features at numSamples %s", async (numSamples) => {
    const [names, [row], background] = [namesOf(40), rowsOf(1, 40), rowsOf(2, 40, 1)];
    const sql = names.map((name, slot) => `${slot} * ${name}`).join(" + ");
    const [[[, ...shares]]] = await valuesOf(explainer(sql, background, { numSamples }), [row]);
    const expected = names.map((name, slot) => slot * (row[name] - (background[0][name] + background[1][name]) / 2));
    expect(largestGap(shares, expected)).toBeLessThan(1e-9);
  });

  test("do not depend on where a long background is cut", async () => {
    const [rows, background] = [rowsOf(30, 5), rowsOf(2500, 5, 1)];
    const values = await valuesOf(explainer(TANGLED, background), rows);
    for (const at of [0, 29])
      expect(largestGap(values[at][0], shapleyValues(tangled, rows[at], background))).toBeLessThan(1e-12);
    expect(await valuesOf(explainer(TANGLED, background), rows.slice(-2))).toEqual(values.slice(-2));
  });

  test("r2 at infWeight 0 tells a sum from a product", async () => {
    const fit = async (sql) =>
      (await explain(explainer(sql, rowsOf(5, 3, 1), { infWeight: 0 }), rowsOf(1, 3)))[0].r2[0];
    expect(await fit("x0 + x1 + x2")).toBeCloseTo(1, 12);
    expect(await fit("x0 * x1 * x2")).toBeLessThan(0.9);
    expect(await fit("0.1::DOUBLE")).toBe(1);
  });
});

test.each([
  [12, 2072],
  [12, 4095],
  [30, 500],
  [4, 15],
])("%i features in %i samples: no coalition twice, and the kernel's whole weight", (width, count) => {
  const { members, weights } = chooseCoalitions(width, count, 0);
  const keys = Array.from(weights, (_, at) => members.subarray(at * width, (at + 1) * width).join(""));
  expect(new Set(keys).size).toBe(keys.length);
  expect(keys.length).toBeLessThanOrEqual(count - 2);
  expect(keys.length).toBeGreaterThan(0.7 * count);
  const masses = Array.from({ length: width - 1 }, (_, at) => (width - 1) / ((at + 1) * (width - at - 1)));
  expect(sum(weights)).toBeCloseTo(sum(masses), 9);
});

describe("inputs", () => {
  test("may be text, times, booleans, whole numbers and nulls", async () => {
    const [early, late] = [new Date("2020-01-01T03:00:00Z"), new Date("2020-01-01T20:00:00Z")];
    const background = [
      { mode: "idle", at: early, on: false, "n.a": 1 },
      { mode: null, at: early, on: false, "n.a": null },
    ];
    const sql = `coalesce(length(mode), 0) + epoch("at") / 3600 + 100 * "on"::INT + coalesce("n.a", 5)`;
    const [[[, ...shares]]] = await valuesOf(explainer(sql, background), [
      { mode: "running", at: late, on: true, "n.a": 3.5 },
    ]);
    expect(largestGap(shares, [5, 17, 100, 0.5])).toBeLessThan(1e-8);
  });

  test("reach the model in their own numeric types", async () => {
    const types = { a: "short", b: "long", c: "float", d: "decimal(5,2)" };
    const named = `typeof(a) || typeof(b) || typeof(c) || typeof(d) = 'SMALLINTBIGINTFLOATDECIMAL(5,2)'`;
    const stage = explainer(`(${named})::INT * (a::DOUBLE + b % 10 + c + d)`, [{ a: 0, b: 0, c: 0, d: 0 }]);
    stage.setBackgroundData(fromRows([{ a: 0, b: 0, c: 0, d: 0 }], types));
    for (const b of [3, 2n ** 60n + 7n]) {
      const [{ shapValues }] = await stage.transform(fromRows([{ a: 2, b, c: 0.5, d: 1.25 }], types)).collect();
      expect(largestGap(shapValues[0], [0, 2, 3, 0.5, 1.25])).toBeLessThan(1e-12);
    }
  });

  test("keep their other columns and their order, even when already scored", async () => {
    const rows = rowsOf(3000, 2).map((row, id) => ({ id, feature0: `row ${id}`, classes: [id], ...row, y: -1 }));
    const result = await explain(explainer("x0 - x1", rowsOf(2, 2, 1)), rows);
    expect(result).toMatchObject(rows);
    for (const { x0, x1, shapValues } of result) expect(sum(shapValues[0])).toBeCloseTo(x0 - x1, 12);
  });

  test("that the model skips get null, and are left out of the background", async () => {
    const assembler = new VectorAssembler({ inputCols: ["a", "b"], handleInvalid: "skip" });
    const model = new PipelineModel({ stages: [assembler, formula("features[1] + features[2]")] });
    const stage = explainer(
      "",
      [
        { a: 1, b: 1 },
        { a: null, b: null },
      ],
      { model },
    );
    expect(
      await valuesOf(stage, [
        { a: null, b: 2 },
        { a: 3, b: 5 },
      ]),
    ).toEqual([null, [[2, 2, 4]]]);
  });

  test("reach the model in the zone of their engine", async () => {
    const engine = createEngine({ timeZone: "Asia/Tokyo" });
    const stage = explainer("hour(t)", [{ t: new Date(0) }]);
    const [{ shapValues }] = await stage.transform(engine.fromRows([{ t: new Date(3_600_000) }])).collect();
    await engine.close();
    expect(shapValues).toEqual([[9, 1]]);
  });
});

describe("models", () => {
  const [background, rows] = [
    [{ a: 0, b: 0 }],
    [
      { a: 1, b: 2, which: [1] },
      { a: 3, b: 4, which: [2, 0] },
    ],
  ];

  test("may keep only their output, or sort their rows", async () => {
    for (const change of [(df) => df.selectExpr("a + b AS y"), (df) => df.selectExpr("*", "a + b AS y").orderBy("y")]) {
      expect(await valuesOf(explainer("", background, { model: steps(change) }), rows)).toEqual([
        [[0, 1, 2]],
        [[0, 3, 4]],
      ]);
    }
  });

  test("with a vector of outputs get one vector for each class", async () => {
    const model = steps((df) => df.withColumn("probability", vector("a", "b", col("a").plus(col("b")))));
    const classes = (params) => valuesOf(explainer("", background, { model, ...params }).clear("targetCol"), rows);
    expect((await classes({}))[0]).toEqual([
      [0, 1, 0],
      [0, 0, 2],
      [0, 1, 2],
    ]);
    expect((await classes({ targetClasses: [1] }))[0]).toEqual([[0, 0, 2]]);
    expect(await classes({ targetClassesCol: "which" })).toEqual([
      [[0, 0, 2]],
      [
        [0, 3, 4],
        [0, 3, 0],
      ],
    ]);
    await expectFailure(classes({ targetClasses: [3] }), "BAD_VALUE", "no class 3", "0 to 2");
  });

  test("that look at other rows are refused", async () => {
    const lags = new LagFeatures({ inputCols: ["a"], lags: [1] });
    await expectFailure(explain(explainer("", background, { model: lags }), rows), "UNSUPPORTED", "earlier rows");
    const model = steps((df) => df.selectExpr("*", "a - avg(a) OVER () AS y"));
    await expectFailure(explain(explainer("", background, { model }), rows), "UNSUPPORTED", "depends on other rows");
  });

  test.each([
    [{ targetCol: "score" }, "COLUMN_NOT_FOUND", /targetCol.*"score".*y/],
    [
      { model: new VectorAssembler({ inputCols: ["a", "b"] }), inputCols: ["a"] },
      "COLUMN_NOT_FOUND",
      /needs another.*"b"/,
    ],
    [{ model: formula("'high'") }, "WRONG_TYPE", /target column "y"/],
    [{ model: formula("[a, b]") }, "INVALID_PARAM", /targetClasses/],
    [{ model: formula("NULL::DOUBLE") }, "NOT_ENOUGH_DATA", /any row of backgroundData/],
    [{ outputCol: "which" }, "COLUMN_EXISTS", /"which"/],
    [{ backgroundData: fromRows([{ a: 1 }]) }, "COLUMN_NOT_FOUND", /backgroundData.*"b"/],
    [{ backgroundData: fromRows([{ a: 1, b: "x" }]) }, "WRONG_TYPE", /string in backgroundData/],
    [{ backgroundData: fromRows(background).limit(0) }, "NOT_ENOUGH_DATA", /has no rows/],
    [
      { backgroundData: fromRows([{ b: 0 }]).selectExpr("unnest(range(100001)) AS a", "b") },
      "LIMIT_EXCEEDED",
      /sample/,
    ],
  ])("a mistake is named: %#", async (params, code, message) => {
    const error = await expectFailure(
      explain(explainer("a + b", background, params), rows),
      code,
      "TabularSHAP",
      message,
    );
    expect(error.message).not.toContain("errant.shap");
  });
});

describe("VectorSHAP", () => {
  const model = formula(TANGLED.replaceAll(/x(\d)/g, (_, slot) => `features[${Number(slot) + 1}]`));
  const [rows, background] = [rowsOf(3, 5), rowsOf(4, 5, 1)];
  const stageOn = (backgroundData) => new VectorSHAP({ model, targetCol: "y", backgroundData });
  const packed = (source, pack = vector, names = namesOf(5)) => fromRows(source).withColumn("features", pack(...names));

  test.each([
    [vector, vector],
    [array, vector],
    [array, array],
  ])("gives Shapley's values for vectors and lists: %#", async (ours, theirs) => {
    for (const row of await stageOn(packed(background, theirs)).transform(packed(rows, ours)).collect())
      expect(largestGap(row.shapValues[0], shapleyValues(tangled, row, background))).toBeLessThan(1e-12);
  });

  test("gives null for a null vector, and refuses other widths and orders", async () => {
    const stage = stageOn(packed(background));
    const [missing, [values]] = await valuesOf(stage, [{ features: null }, { features: [1, 1, 1, 1, 1] }]);
    expect(missing).toBeNull();
    expect(sum(values)).toBeCloseTo(2 + Math.sin(2), 12);
    await expectFailure(explain(stage, [{ features: [1, 2] }]), "BAD_VALUE", "has 2 values", "every row 5");
    await expectFailure(stage.transform(packed(rows, vector, namesOf(5).reverse())).count(), "WRONG_TYPE", "alike");
  });

  describeConformance("VectorSHAP", {
    create: () => stageOn(packed(background)).setNumSamples(20),
    rows: rowsOf(12, 5),
    prepare: (df) => df.withColumn("features", vector(...namesOf(5))),
  });
});

describe("files", () => {
  const path = scratchFolder();

  test("a saved pipeline holds the model and only the explained columns of the background", async () => {
    const background = rowsOf(4, 5, 1).map((row) => ({ ...row, owner: "private" }));
    const stage = explainer(TANGLED, background, { inputCols: namesOf(5) });
    await new PipelineModel({ stages: [stage] }).save(path("first"));
    await (await load(path("first"))).save(path("second"));
    const loaded = await load(path("second"));
    expect(await loaded.stages[0].getBackgroundData().columns()).toEqual(namesOf(5));
    expect(await explain(loaded, rowsOf(3, 5))).toEqual(await explain(stage, rowsOf(3, 5)));
  });

  test("results can be taken apart and written, also after another explainer", async () => {
    const stage = explainer("x0 * x1", rowsOf(4, 2, 1));
    const twice = stage.transform(stage.transform(fromRows(rowsOf(9, 2))), { outputCol: "again", metricsCol: "fit" });
    await twice.withColumn("first", col("again").getItem(0).getItem(1)).write.parquet(path("out.parquet"));
    const written = await read.parquet(path("out.parquet")).collect();
    expect(written.map((row) => row.first)).toEqual((await valuesOf(stage, rowsOf(9, 2))).map(([values]) => values[1]));
  });
});

test("a long job can be cancelled, and a limit after it does only the first rows", async () => {
  const explained = explainer(TANGLED, rowsOf(1000, 10, 1)).transform(fromRows(rowsOf(20_000, 10)));
  await expectFailure(explained.count({ signal: AbortSignal.timeout(200) }), "ABORTED");
  expect(await explained.limit(1).collect()).toHaveLength(1);
});

describeConformance("TabularSHAP", { create: () => explainer(TANGLED, rowsOf(4, 5, 1)), rows: rowsOf(12, 5) });

test("a failure of the model says whether the background is behind it", async () => {
  const model = new VectorAssembler({ inputCols: ["x"] });
  const run = (row, typical) =>
    new TabularSHAP({ model, inputCols: ["x"], targetCol: "features", backgroundData: fromRows([{ x: typical }]) })
      .transform(fromRows([{ x: row }]))
      .collect();
  await expectFailure(run(0.5, NaN), "BAD_VALUE", "fails on backgroundData", '"x" holds NaN');
  await expectFailure(run(NaN, 0.5), "BAD_VALUE", /^VectorAssembler: column "x" holds NaN/);
});
