import { col, fromRows } from "@errant/core";
import { describe, expect, test } from "vitest";
import { describeConformance } from "../../../test/support/conformance.ts";
import { placesOf } from "../../detectors/test/univariate.ts";
import * as stages from "../src/univariate/index.ts";
import { detectEntireSeries, detectLastPoint } from "../src/univariate/operations.ts";
import { hourOf, inGroup, metric } from "./metric.ts";

const { DetectAnomalies, DetectChangePoints, DetectLastAnomaly, SimpleDetectAnomalies, SimpleDetectChangePoints } =
  stages;
const hourly = { granularity: "hourly" };
const spiked = metric(150, { spikes: [60, 149] });
const run = (stage, rows) => stage.transform(fromRows(rows)).collect();
const codeOf = ({ errors }) => errors && JSON.parse(errors.response).code;
const flagged = (rows, flag = "isAnomaly") => placesOf(rows.map(({ results }) => results?.[flag]));

describe("a series in each row", () => {
  test("DetectAnomalies gives the operation's answer, in SynapseML's columns", async () => {
    const [row] = await run(new DetectAnomalies().setSeriesCol("s").setGranularity("hourly"), [{ s: spiked }]);
    expect(Object.keys(row)).toEqual(["s", "errors", "results"]);
    expect(Object.keys(row.results).join()).toBe(
      "isAnomaly,isPositiveAnomaly,isNegativeAnomaly,period,expectedValues,upperMargins,lowerMargins,severity",
    );
    expect(row.results).toEqual(detectEntireSeries({ series: spiked, ...hourly }));
    expect(placesOf(row.results.isPositiveAnomaly)).toEqual([60, 149]);
  });

  test("DetectLastAnomaly takes a constant series, and fields from columns", async () => {
    const stage = new DetectLastAnomaly({ series: spiked, granularityCol: "step", sensitivityCol: "level" });
    const rows = await run(stage, [
      { step: "hourly", level: null },
      { step: "hourly", level: 30 },
    ]);
    expect(rows[0].results).toEqual(detectLastPoint({ series: spiked, ...hourly }));
    expect(rows.map(({ results }) => results.isAnomaly)).toEqual([true, false]);
  });

  test("DetectChangePoints reads typed times", async () => {
    const s = metric(240, { shiftAt: 130 }).map(({ timestamp, value }) => ({ timestamp: new Date(timestamp), value }));
    const [{ results }] = await run(new DetectChangePoints({ seriesCol: "s", ...hourly }), [{ s }]);
    expect(placesOf(results.isChangePoint)).toEqual([130]);
  });

  test("a bad row gets an HTTP error, a null row gets nothing, and the others go on", async () => {
    const rows = await run(new DetectAnomalies({ seriesCol: "s", ...hourly }), [
      { s: spiked.slice(0, 5) },
      { s: null },
      { s: spiked },
    ]);
    expect(rows.map(codeOf)).toEqual(["InvalidSeries", null, null]);
    expect(rows.map(({ results }) => results?.period)).toEqual([undefined, undefined, 24]);
    expect(rows[0].errors.status).toEqual({
      protocolVersion: { protocol: "HTTP", major: 1, minor: 1 },
      statusCode: 400,
      reasonPhrase: "Bad Request",
    });
  });

  test.each([
    [{ seriesCol: "s" }, /granularity is not set\. Call setGranularity or setGranularityCol/],
    [hourly, /series is not set/],
    [{ ...hourly, seriesCol: "s", granularityCol: "n" }, /both granularity and granularityCol/],
    [{ ...hourly, seriesCol: "n" }, /"n" is of type.*SimpleDetectAnomalies/],
  ])("refuses %j before reading a row", async (params, message) => {
    await expect(new DetectAnomalies(params).transform(fromRows([{ s: spiked, n: 1 }])).schema()).rejects.toThrow(
      message,
    );
  });
});

describe("a point in each row", () => {
  const simple = (params = {}) => new SimpleDetectAnomalies({ ...hourly, ...params });

  test("each group is sorted and judged alone, and a failed one spoils no other", async () => {
    const given = [...inGroup("a", spiked), ...inGroup("b", metric(5))].reverse();
    const rows = await run(simple().setGroupbyCol("site"), given);
    const whole = detectEntireSeries({ series: spiked, ...hourly });
    expect(Object.keys(rows[0])).toEqual(["timestamp", "value", "site", "errors", "results"]);
    expect(rows[60].results).toEqual({
      isAnomaly: true,
      isPositiveAnomaly: true,
      isNegativeAnomaly: false,
      period: 24,
      expectedValue: whole.expectedValues[60],
      upperMargin: whole.upperMargins[60],
      lowerMargin: whole.lowerMargins[60],
      severity: whole.severity[60],
    });
    expect(flagged(rows)).toEqual([60, 149]);
    expect(rows.slice(149).map(codeOf)).toEqual([null, ...Array(5).fill("InvalidSeries")]);
  });

  test("a row without a value or a time is a gap", async () => {
    const rows = await run(simple(), [...spiked.with(20, { timestamp: hourOf(20), value: null }), { value: 1 }]);
    expect(placesOf(rows.map(codeOf))).toEqual([0, 21]);
    expect(flagged(rows)).toEqual([61, 150]);
  });

  test("a group takes its fields from columns", async () => {
    const df = fromRows([...inGroup(0, spiked), ...inGroup(1, spiked)]).withColumn("cycle", col("site").multiply(24));
    const rows = await simple({ groupbyCol: "site", periodCol: "cycle" }).transform(df).collect();
    expect([rows[0].results.period, rows[150].results.period]).toEqual([0, 24]);
  });

  test("a series beyond the service's limit is judged in overlapping windows", async () => {
    // The windows' answers meet at rows 7,560 and 14,040.
    const spikes = [7559, 7560, 14_040, 15_999];
    const s = metric(16_000, { spikes });
    const rows = await run(simple(), s);
    expect(rows.filter(({ results }) => results?.period % 24 === 0)).toHaveLength(16_000);
    expect(flagged(rows)).toEqual(spikes);
    const [whole] = await run(new DetectAnomalies({ seriesCol: "s", ...hourly }), [{ s }]);
    expect(whole.results.expectedValues).toEqual(rows.map(({ results }) => results.expectedValue));
    const last = await run(new DetectLastAnomaly({ seriesCol: "s", periodCol: "n", ...hourly }), [
      { s, n: 24 },
      { s, n: 5000 },
    ]);
    expect([flagged(last), last.map(codeOf)]).toEqual([[0], [null, "InvalidModelArgument"]]);
  });

  test("SimpleDetectChangePoints marks the first row after a shift", async () => {
    const rows = await run(new SimpleDetectChangePoints(hourly), metric(240, { shiftAt: 130 }));
    expect(flagged(rows, "isChangePoint")).toEqual([130]);
    expect(rows[130].results.confidenceScore).toBeGreaterThan(0.9);
  });
});

for (const name of ["DetectAnomalies", "DetectLastAnomaly", "DetectChangePoints"])
  describeConformance(name, {
    create: () => new stages[name]({ seriesCol: "s", ...hourly }),
    rows: [metric(60, { spikes: [59] }), metric(3), metric(50, { seed: 2 }), null].map((s, id) => ({ id, s })),
  });
for (const name of ["SimpleDetectAnomalies", "SimpleDetectChangePoints"])
  describeConformance(name, {
    create: () => new stages[name]({ groupbyCol: "site", ...hourly }),
    rows: [...inGroup("a", metric(60, { spikes: [30] })), ...inGroup("b", metric(55, { seed: 2 }))],
  });
