import { col, createEngine, fromRows, load, Pipeline } from "@errant/core";
import { describe, expect, test } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { DetectLastMultivariateAnomaly, FitMultivariateAnomaly } from "../src/index.ts";
import { changed, codeOf, estimator, fitPlant, minute, outcome, plantRows, scored, SENSORS, WINDOW } from "./plant.ts";

const scratch = scratchFolder();
const model = await fitPlant();
const rows = changed(plantRows(100, 2), { 60: { c: 10 } });
const whole = await scored(model, rows);
const outcomes = async (stage, input) => (await scored(stage, input)).map(outcome);

describe("results", () => {
  test("have SynapseML's columns and fields, in order", () => {
    expect(Object.keys(whole[60])).toEqual(["timestamp", ...SENSORS, "results", "errors", "isAnomaly"]);
    expect(Object.keys(whole[60].results)).toEqual([
      "interpretation",
      "isAnomaly",
      "severity",
      "score",
      "isLastingChange",
    ]);
    expect(outcome(whole[50])).toMatchObject({
      results: { interpretation: [], severity: 0 },
      errors: null,
      isAnomaly: false,
    });
    expect(whole[60].results.interpretation[0]).toMatchObject({ variable: "c", actual: 10 });
  });

  test("a field of a missing result is null", async () => {
    const [first] = await model.transform(fromRows(rows)).select("results.score", "results.interpretation").collect();
    expect(Object.values(first)).toEqual([null, null]);
  });

  test("rows with too little history get an error, and minHistory lowers the need", async () => {
    const short = (count) => rows.map((_, index) => (index < count ? "InsufficientHistoricalData" : null));
    expect(whole.map(codeOf)).toEqual(short(WINDOW - 1));
    expect((await scored(model.copy({ minHistory: 4 }), rows)).map(codeOf)).toEqual(short(4));
    expect((await scored(model.copy({ minHistory: 500 }), rows)).map(codeOf)).toEqual(short(WINDOW - 1));
  });

  test("sensitivity moves the threshold and leaves the scores", async () => {
    const keen = model.copy({ sensitivity: 100 });
    expect(keen.threshold).toBeLessThan(model.threshold);
    const results = (await scored(keen, rows)).slice(WINDOW).map((row) => row.results);
    expect(results.map((result) => result.score)).toEqual(whole.slice(WINDOW).map((row) => row.results.score));
    for (const { isAnomaly, score } of results.filter((result) => !result.isLastingChange))
      expect(isAnomaly).toBe(score > keen.threshold);
  });

  test("topContributorCount cuts the list, which still sums to 1", async () => {
    const { interpretation } = (await scored(model.copy({ topContributorCount: 2 }), rows))[60].results;
    expect(interpretation).toHaveLength(2);
    expect(interpretation[0].contributionScore + interpretation[1].contributionScore).toBeCloseTo(1, 12);
  });

  test("the older stages give contributors, null on normal rows", async () => {
    const older = await new FitMultivariateAnomaly({ inputCols: SENSORS, slidingWindow: WINDOW }).fit(
      fromRows(plantRows(400)),
    );
    const results = await outcomes(older, rows);
    expect(results[50].results).toMatchObject({ contributors: null, score: whole[50].results.score });
    expect(results[60].results.contributors[0].variable).toBe("c");
    const stream = older.stream();
    expect(rows.map((row) => stream.push(row))).toEqual(results);
  });

  test("detect-last describes each row's window", async () => {
    const last = new DetectLastMultivariateAnomaly({ inputVariablesCols: SENSORS }).setModel(model);
    const result = await scored(last, changed(rows, { 32: { b: null }, 33: { b: null }, 50: { b: null } }));
    expect(Object.keys(result[60]).slice(-4)).toEqual(["errors", "results", "isAnomaly", "DetectDataTimestamp"]);
    const span = { firstTimestamp: "2024-01-01T00:33:00Z", lastTimestamp: "2024-01-01T01:00:00Z" };
    expect(result[60].DetectDataTimestamp).toBe(span.lastTimestamp);
    expect(result[60].results.variableStates).toEqual([
      { variable: "b", filledNARatio: 2 / WINDOW, effectiveCount: WINDOW - 2, ...span },
      { variable: "a", filledNARatio: 0, effectiveCount: WINDOW, ...span },
      { variable: "c", filledNARatio: 0, effectiveCount: WINDOW, ...span },
    ]);
    expect(result[0]).toMatchObject({ results: null, isAnomaly: null, DetectDataTimestamp: null });
    await expectFailure(scored(last.setInputVariablesCols(["a"]), rows), "INVALID_PARAM", "inputVariablesCols", '"b"');
  });

  test("a pipeline saves the model with it", async () => {
    await (await new Pipeline({ stages: [estimator()] }).fit(fromRows(plantRows(400)))).save(scratch("pipeline"));
    expect(await scored(await load(scratch("pipeline")), rows)).toEqual(whole);
  });
});

describe("alignment", () => {
  test("unsorted rows are sorted", async () => {
    expect(await scored(model, rows.toReversed())).toEqual(whole);
  });

  test("rows that share a timestamp are averaged and share a result", async () => {
    const result = await outcomes(model, [...changed(rows, { 60: { c: 4 } }), { ...rows[60], c: 16 }]);
    expect(result).toEqual(whole.toSpliced(60, 0, whole[60]).map(outcome));
  });

  test("times a microsecond apart are different timestamps", async () => {
    const fast = rows.map((row, index) => ({
      ...row,
      timestamp: `2024-01-01 00:00:00.${String(index).padStart(6, "0")}`,
    }));
    expect((await scored(model, fast)).map(codeOf)).toEqual(whole.map(codeOf));
  });

  test.each([
    [{ fillNAMethod: "linear" }, 10],
    [{ fillNAMethod: "Previous" }, 9],
    [{ fillNAMethod: "Subsequent" }, 11],
    [{ fillNAMethod: "Zero" }, 0],
    [{ fillNAMethod: "Fixed", paddingValue: 2.5 }, 2.5],
  ])("%j scores a gap as the value %d", async (params, value) => {
    const around = (a) => changed(rows, { 49: { a: 9 }, 50: { a }, 51: { a: 11 } });
    const expected = await outcomes(model, around(value));
    for (const gap of [null, Infinity]) expect(await outcomes(model.copy(params), around(gap))).toEqual(expected);
  });

  test("Inner gives a dropped row an error, and scores the others without it", async () => {
    const result = await outcomes(model.copy({ alignMode: "Inner" }), changed(rows, { 50: { b: null } }));
    expect(result[50].errors).toEqual([{ code: "DroppedByInnerAlignment", message: expect.stringContaining('"b"') }]);
    expect(result.toSpliced(50, 1)).toEqual(await outcomes(model, rows.toSpliced(50, 1)));
  });

  test("no window spans two segments", async () => {
    const runs = rows.map((row, index) => ({ ...row, run: index < 45 ? "first" : "second" }));
    const apart = [...(await outcomes(model, rows.slice(0, 45))), ...(await outcomes(model, rows.slice(45)))];
    expect(await outcomes(model.copy({ segmentCol: "run" }), runs)).toEqual(apart);
  });
});

describe("input", () => {
  test("may be text, and a blank sensor is missing", async () => {
    const gappy = changed(rows, { 50: { a: null } });
    const text = gappy.map((row) => ({ ...row, timestamp: row.timestamp.toISOString(), a: String(row.a ?? "") }));
    expect(await outcomes(model, text)).toEqual(await outcomes(model, gappy));
    await expectFailure(scored(model, changed(text, { 5: { a: "off" } })), "BAD_VALUE", '"a"', '"off"');
  });

  test("times with no zone are in the engine's, in columns and in startTime alike", async () => {
    const engine = createEngine({ timeZone: "Asia/Tokyo" });
    const clocks = rows.map((row) => ({ ...row, timestamp: row.timestamp.toISOString().slice(0, 19) }));
    for (const startTime of ["2024-01-01 01:00:00", "2023-12-31T16:00:00Z"]) {
      const result = await model.copy({ startTime }).transform(engine.fromRows(clocks)).collect();
      expect(result.findIndex((row) => row.results)).toBe(60);
    }
    await engine.close();
  });

  test.each(["yesterday", "01-02-03"])("the timestamp %j fails the action", async (timestamp) => {
    const text = rows.map((row, index) => ({
      ...row,
      timestamp: index === 5 ? timestamp : row.timestamp.toISOString(),
    }));
    await expectFailure(scored(model, text), "BAD_VALUE", '"timestamp"', timestamp, "2021-01-01T00:00:00Z");
  });

  test("numeric timestamps count seconds or milliseconds, and never spell a date", async () => {
    const counting = (unit) => rows.map((row) => ({ ...row, timestamp: row.timestamp.getTime() / unit }));
    expect(await outcomes(model, counting(1000))).toEqual(whole.map(outcome));
    expect(await outcomes(model, counting(1))).toEqual(whole.map(outcome));
    for (const timestamp of [20240131, 20240131120000])
      await expectFailure(scored(model, [{ ...rows[0], timestamp }]), "BAD_VALUE", `${timestamp}`, "toTimestamp");
  });

  test("a row with no timestamp gets an error, and affects no other", async () => {
    const [first, ...rest] = await scored(model, [...rows, { ...rows[0], timestamp: null }]);
    expect(codeOf(first)).toBe("InvalidTimestamp");
    expect(rest).toEqual(whole);
  });

  test("a sensor with no values gives errors that name it", async () => {
    const result = await scored(
      model,
      rows.map((row) => ({ ...row, b: null })),
    );
    expect(result.map(codeOf)).toEqual(rows.map(() => "MissingValue"));
    expect(result[99].errors[0].message).toContain('"b"');
  });

  test("columns that differ from training are refused, but their order is free", async () => {
    expect(await scored(model.copy({ inputCols: ["c", "a", "b"] }), rows)).toEqual(whole);
    await expectFailure(
      scored(model.copy({ inputCols: ["a", "b", "d"] }), rows),
      "INVALID_PARAM",
      'lacks "c"',
      'has "d"',
    );
    await expectFailure(model.transform(fromRows(rows).drop("b")).count(), "COLUMN_NOT_FOUND", '"b"');
    await expectFailure(model.transform(fromRows(rows).withColumn("b", col("timestamp"))).count(), "WRONG_TYPE", '"b"');
    await expectFailure(scored(model, whole), "COLUMN_EXISTS", '"results"');
  });

  test("a range that is backwards or unreadable is refused", async () => {
    await expectFailure(
      scored(model.copy({ startTime: minute(9), endTime: minute(8) }), rows),
      "INVALID_PARAM",
      "is after",
    );
    await expectFailure(() => model.copy().setStartTime("March 3"), "INVALID_PARAM", "March 3");
  });
});
