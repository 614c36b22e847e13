import { FitMultivariateAnomaly, SimpleFitMultivariateAnomaly } from "@errant/azure-mvad";
import { createEngine, fromRows, Pipeline } from "@errant/core";
import { IsolationForest } from "@errant/isolation-forest";
import { AnomalyEvents, VectorAssembler } from "@errant/stages";
import { describe, expect, test } from "vitest";
import { describeConformance } from "../../../test/support/conformance.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { minute, noise, range } from "./support.ts";

/** A digit is a flagged row with that severity in tenths, "." a normal row, "?" an unscored one, and "~" a lasting change. */
function scored(picture, lasting = picture) {
  return [...picture].map((mark, row) => {
    const severity = mark === "?" ? null : (Number(mark) || 0) / 10;
    const isAnomaly = severity === null ? null : severity > 0;
    return { score: severity, isAnomaly, severity, isLastingChange: lasting[row] === "~" };
  });
}

const timed = (rows) => rows.map((row, index) => ({ timestamp: minute(index), ...row }));
const eventsOf = (rows, params = {}) => new AnomalyEvents(params).transform(fromRows(rows)).collect();
const spansOf = async (rows, params) =>
  (await eventsOf(rows, params)).map(({ kind, start, end }) => [kind, start, end]);

test.each([
  ["their default names", {}],
  ["other names", { scoreCol: "oddness", predictionCol: "isOdd" }],
])("finds a forest's contributions under any name, with the score and flag under %s", async (_, names) => {
  const df = fromRows(range(300).map((row) => ({ flow: Math.sin(row), heat: row === 150 ? 40 : Math.cos(row * 1.7) })));
  const forest = new IsolationForest({ ...names, contamination: 0.001, contributionsCol: "why" });
  const model = await new Pipeline({ stages: [new VectorAssembler({ inputCols: ["flow", "heat"] }), forest] }).fit(df);
  const events = await new AnomalyEvents(names).transform(model.transform(df)).collect();
  expect(events.map(({ topSensors }) => topSensors[0])).toEqual(["heat"]);
});

describeConformance("AnomalyEvents", {
  create: () => new AnomalyEvents({ timestampCol: "timestamp", groupByCols: ["unit"], maxGap: 1, slidingWindow: 3 }),
  rows: ["a", "b"].flatMap((unit) => timed(scored("..12.3....4......5.~~~~..")).map((row) => ({ unit, ...row }))),
});

test("describes an incident", async () => {
  const rows = timed(scored("..28.3......1"));
  rows[2].topContributors = "flow (60%), rpm, fast (40%)";
  rows[3].topContributors = "rpm, fast (70%), heat (20%), flow (10%)";
  const [first, last] = await eventsOf(rows, { topSensorCount: 2 });
  expect(first).toEqual({
    kind: "incident",
    start: minute(2),
    end: minute(5),
    rows: 4,
    flaggedRows: 3,
    peakTime: minute(3),
    peakScore: 0.8,
    peakSeverity: 0.8,
    topSensors: ["rpm, fast", "flow"],
    isOngoing: false,
  });
  expect(last).toMatchObject({ start: minute(12), rows: 1, topSensors: [], isOngoing: true });
});

test("ranks plain names by their place in the text", async () => {
  const rows = scored("11").map((row, index) => ({ ...row, topContributors: ["a, b, c", "b; c"][index] }));
  expect((await eventsOf(rows))[0].topSensors).toEqual(["b", "a", "c"]);
});

test("merges across maxGap normal rows and no more, and unscored rows do not count", async () => {
  expect(await spansOf(scored("1..1...1.???.1"), { maxGap: 2 })).toEqual([
    ["incident", 1, 4],
    ["incident", 8, 14],
  ]);
  expect(await eventsOf(scored("11.1"), { maxGap: 0 })).toHaveLength(2);
});

test("does not merge across a long silence or a segment's end", async () => {
  const rows = scored("1111").map((row, index) => ({ ...row, t: minute([0, 1, 90, 91][index]), part: index >> 1 }));
  expect(await eventsOf(rows)).toHaveLength(1);
  expect(await eventsOf(rows, { maxGapTime: "1 hour" })).toHaveLength(2);
  expect(await eventsOf(rows, { segmentCol: "part" })).toHaveLength(2);
});

test("minSeverity drops whole incidents, and never a lasting change", async () => {
  expect(await spansOf(scored("151..4....~~"), { maxGap: 0, minSeverity: 0.5, slidingWindow: 2 })).toEqual([
    ["incident", 1, 3],
    ["lastingChange", 11, 12],
  ]);
});

test("numbers rows by their place in the frame, in every group", async () => {
  const rows = scored("1..2.3").map((row, index) => ({ ...row, unit: "ba"[index % 2] }));
  expect(await eventsOf(rows, { groupByCols: ["unit"] })).toMatchObject([
    { unit: "a", start: 4, end: 6, rows: 2, peakTime: 6 },
    { unit: "b", start: 1, end: 1 },
  ]);
});

test("sorts by times given as text", async () => {
  const rows = timed(scored("1.......22")).map((row) => ({ ...row, timestamp: row.timestamp.toISOString() }));
  expect(await spansOf(rows.reverse())).toEqual([
    ["incident", minute(0), minute(0)],
    ["incident", minute(8), minute(9)],
  ]);
});

describe("a lasting change", () => {
  const params = { maxGap: 0, slidingWindow: 5 };

  test("starts with the flags that led to it, and outlasts a short lull", async () => {
    const rows = scored("1......3.2.....1...2.......4", "...........~~~...~~~~~......");
    expect(await eventsOf(rows, params)).toMatchObject([
      { kind: "incident", start: 1 },
      { kind: "lastingChange", start: 8, end: 22, flaggedRows: 4, peakTime: 8, isOngoing: false },
      { kind: "incident", start: 28 },
    ]);
  });

  test("is reported without any flag", async () => {
    expect(await eventsOf(scored("..~~~"), params)).toMatchObject([
      { kind: "lastingChange", start: 3, end: 5, flaggedRows: 0, peakSeverity: 0, isOngoing: true },
    ]);
  });

  test("hides mild flags, but not a worse fault after a quiet spell", async () => {
    const rows = scored("3.1......2.......9.8.......", "..~~~~~~~~~~~~~~~~~~~~~~~~~");
    expect(await eventsOf(rows, params)).toMatchObject([
      { kind: "lastingChange", start: 1, end: 27, flaggedRows: 3, peakSeverity: 0.3 },
      { kind: "incident", start: 18, end: 20, peakSeverity: 0.9 },
    ]);
  });

  test("does not hide a much worse fault among its own flags", async () => {
    const rows = scored("3232323982323234232", "..~~~~~~~~~~~~~~~~~");
    expect(await eventsOf(rows, params)).toMatchObject([
      { kind: "lastingChange", start: 1, end: 19, flaggedRows: 17, peakSeverity: 0.4, isOngoing: true },
      { kind: "incident", start: 8, end: 9, peakSeverity: 0.9 },
    ]);
  });

  test("reports a swell of its own sensor once, however often it returns", async () => {
    for (const picture of ["2222" + "8222222222".repeat(4), "22........" + "4.........".repeat(4)]) {
      const rows = scored(picture, "..".padEnd(picture.length, "~")).map((row) => ({ ...row, topContributors: "a" }));
      expect((await eventsOf(rows, params)).map(({ kind }) => kind)).toEqual(["lastingChange", "incident"]);
    }
  });

  test("does not hide a fault that builds up over some rows", async () => {
    const shares = [5, 8, 12, 18, 27, 40, 50];
    const rows = scored("7".repeat(17), "..".padEnd(17, "~")).map((row, index) => {
      const share = shares[index - 10] ?? 0;
      return { ...row, topContributors: `a (${100 - share}%), b (${share}%)` };
    });
    expect(await spansOf(rows, params)).toEqual([
      ["lastingChange", 1, 17],
      ["incident", 15, 17],
    ]);
  });

  test("does not hide a fault of another sensor, if its part alone merits a flag", async () => {
    const rows = scored("8222222222222223222222222222", "..".padEnd(28, "~")).map((row, index) => ({
      ...row,
      topContributors: index === 15 || index === 25 ? "b (60%), a (40%)" : "a (100%)",
    }));
    expect(await eventsOf(rows, params)).toMatchObject([
      { kind: "lastingChange", start: 1, end: 28, topSensors: ["a"] },
      { kind: "incident", start: 16, end: 16, topSensors: ["b", "a"] },
    ]);
  });
});

describe("with no setup", () => {
  function plant(length, fault) {
    const next = noise(7);
    return range(length, (row) => ({ timestamp: minute(row), a: next(), b: next() + fault(row), c: next() }));
  }
  const inputCols = ["a", "b", "c"];

  test("reads a forest's output", async () => {
    const df = fromRows(plant(600, (row) => (row >= 400 && row < 403 ? 30 : 0))).drop("timestamp");
    const stages = [new VectorAssembler({ inputCols }), new IsolationForest({ contamination: 0.005 })];
    const model = await new Pipeline({ stages: [...stages, new AnomalyEvents()] }).fit(df);
    const event = (await model.transform(df).collect()).find(({ start }) => start === 401);
    expect(event).toMatchObject({ end: 403, topSensors: [], peakSeverity: event.peakScore });
  });

  test.each([SimpleFitMultivariateAnomaly, FitMultivariateAnomaly])("reads multivariate results", async (Detector) => {
    const df = fromRows(plant(3000, (row) => (row === 1200 ? 15 : row >= 2000 ? 5 : 0)));
    const model = await new Detector({ inputCols, slidingWindow: 100, endTime: minute(999) }).fit(df);
    const events = await new AnomalyEvents({ minSeverity: 0.1 }).transform(model.transform(df)).collect();
    expect(events.map(({ kind, topSensors }) => [kind, topSensors[0]])).toEqual([
      ["incident", "b"],
      ["lastingChange", "b"],
    ]);
    expect(events[0].start).toEqual(minute(1200));
    expect(Math.abs(events[1].start - minute(2000))).toBeLessThan(5 * 60_000);
    expect(events[1]).toMatchObject({ end: minute(2999), isOngoing: true });
  });

  test.each([
    [3, 15],
    [15, 60],
  ])("in a lasting change of %d, finds a spike of %d", async (shift, spike) => {
    const rows = plant(2500, (row) => (row >= 1500 ? shift : 0));
    rows[2000].c += spike;
    const df = fromRows(rows);
    const model = await new SimpleFitMultivariateAnomaly({ inputCols, slidingWindow: 50, endTime: minute(999) }).fit(
      df,
    );
    const events = await new AnomalyEvents({ minSeverity: 0.1 }).transform(model.transform(df)).collect();
    expect(events.map(({ kind, topSensors }) => [kind, topSensors.includes("c")])).toEqual([
      ["lastingChange", false],
      ["incident", true],
    ]);
    expect(events[1].start).toEqual(minute(2000));
  });

  test("prefers a forest's columns to a label called isAnomaly", async () => {
    const rows = [0, 1].map((flag) => ({ isAnomaly: !flag, outlierScore: 0.5 + flag / 4, predictedLabel: flag }));
    expect(await eventsOf(rows)).toMatchObject([{ start: 2, peakScore: 0.75 }]);
  });
});

test("reads no rows for the schema, and runs on the input's engine", async () => {
  const engine = createEngine({ timeZone: "Asia/Tokyo" });
  let calls = 0;
  const df = engine
    .fromRows([{ timestamp: "2024-01-01 09:00:00", n: 1 }])
    .mapBatches({ reads: ["n"], adds: { isAnomaly: "boolean" } }, () => (calls++, { isAnomaly: [true] }));
  const events = new AnomalyEvents().transform(df);
  await events.schema();
  expect(calls).toBe(0);
  expect(await events.collect()).toMatchObject([{ start: minute(0), peakScore: null }]);
  await engine.close();
});

test("stops reading when the action is cancelled", async () => {
  const engine = createEngine({ batchSize: 1 });
  const controller = new AbortController();
  let calls = 0;
  const df = engine
    .fromRows(range(500, (n) => ({ n })))
    .mapBatches({ reads: ["n"], adds: { isAnomaly: "boolean" }, ordered: true }, () => {
      if (++calls === 3) controller.abort();
      return { isAnomaly: [false] };
    });
  await expectFailure(new AnomalyEvents().transform(df).collect({ signal: controller.signal }), "ABORTED");
  expect(calls).toBeLessThan(20);
  await engine.close();
});

test("names what is wrong with the input", async () => {
  await expectFailure(eventsOf([{ a: 1 }]), "COLUMN_NOT_FOUND", "no detector's output", "predictionCol");
  await expectFailure(eventsOf([{ predictedLabel: -1 }]), "BAD_VALUE", "predictedLabel", "-1");
  await expectFailure(eventsOf([{ timestamp: "soon", isAnomaly: true }]), "BAD_VALUE", '"soon"');
  await expectFailure(eventsOf([{ isAnomaly: true }], { minSeverity: 0.1 }), "INVALID_PARAM", "severityCol");
  await expectFailure(eventsOf(scored("1"), { maxGapTime: "1h" }), "INVALID_PARAM", "timestampCol");
  await expectFailure(eventsOf(scored("1"), { resultCol: "score" }), "WRONG_TYPE", "struct");
  await expectFailure(eventsOf([{ isAnomaly: true, kind: "a" }], { groupByCols: ["kind"] }), "COLUMN_EXISTS");
});

test("a sensor with little of the blame is not named", async () => {
  const rows = [
    { score: 1.5, isAnomaly: true, severity: 0.5, topContributors: "flow (80%), pressure (15%), level (5%)" },
  ];
  const [event] = await new AnomalyEvents().transform(fromRows(rows)).collect();
  expect(event.topSensors).toEqual(["flow", "pressure"]);
});
