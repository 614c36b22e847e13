import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createEngine, fromRows } from "@errant/core";
import { buildReport, writeReport } from "@errant/report";
import { describe, expect, test } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { reportOf, scoredRows, timeOf } from "./support.ts";

const path = scratchFolder();
const FAULTS = {
  100: { severity: 0.5, heat: 80, topContributors: "heat (100%)" },
  // The score is highest once the flow is back, as a score over a window is.
  200: { severity: 0.7, flow: 3, topContributors: "flow (90%), heat (10%)" },
  201: { severity: 0.9, topContributors: "flow (100%)" },
  250: { severity: 0.05, topContributors: "heat (100%)" },
};
const rows = scoredRows(300, FAULTS);
const without = (...names) =>
  rows.map((row) => Object.fromEntries(Object.entries(row).filter(([name]) => !names.includes(name))));

describe("the summary", () => {
  test("tells what was analysed and the worst incidents, by the rows that show them", async () => {
    const { text } = await reportOf(rows, { title: "Pump 4", trainEnd: timeOf(50) });
    expect(text).toContain("Pump 4 2 incidents found, and 1 minor one below severity 0.1");
    expect(text).toContain("Analysed 300 rows of 2 sensors, 2024-01-01 00:00 to 04:59 (UTC).");
    expect(text).toContain("normal from 2024-01-01 00:00 to 00:50. It flagged 4 rows (1.3%).");
    expect(text).toMatch(
      /0\.90 flow From 2024-01-01 03:20, for 1 min\. flow read 3, where 101 is usual\..*0\.50 heat At 2024-01-01 01:40\./,
    );
  });

  test("sets a lasting change against the level before it, and not against forecasts that follow it", async () => {
    const changed = scoredRows(300).map((row, index) => {
      const flow = index < 100 ? 100 : 200 + index;
      const isAnomaly = index >= 100 && index % 50 === 0;
      const topContributors = [{ variable: "flow", contributionScore: 1, expected: flow - 1, actual: flow }];
      return {
        ...row,
        flow,
        isAnomaly,
        severity: isAnomaly ? 0.05 : 0,
        topContributors,
        isLastingChange: index >= 100,
      };
    });
    const { text } = await reportOf(changed);
    expect(text).toMatch(
      /1 incident found \(1 lasting change\).*still going at the end\. flow read 450, where 100 is usual/,
    );
  });

  test("says so when there is nothing to show", async () => {
    expect((await reportOf(scoredRows(50))).text).toContain("No incidents found");
    const empty = await reportOf(fromRows(rows).limit(0));
    expect(empty.text).toContain("No row has a score");
    expect(empty.svg()).toContain("Analysed 0 rows");
  });

  test("is in the frame's zone, as is a training period given as text", async () => {
    const engine = createEngine({ timeZone: "Asia/Tokyo" });
    const { text, data } = await reportOf(engine.fromRows(rows), { trainEnd: "2024-01-01 09:30:00" });
    await engine.close();
    expect(text).toContain("2024-01-01 09:00 to 13:59 (Asia/Tokyo)");
    expect(data.series[0].training).toEqual([+timeOf(0), +timeOf(30)]);
  });

  test("goes by row number where there are no times", async () => {
    const { text, data } = await reportOf(without("timestamp"), { trainEnd: 60 });
    expect(text).toMatch(/with no times.*normal from rows 1 to 60.*From row 201, for 2 rows.*At row 101\./);
    expect(data.series[0].marks.map(({ point }) => point)).toEqual([100, 200, 201, 250]);
  });

  test("warns of bad data, after the caller's warnings", async () => {
    const spoilt = rows.map((row, index) => ({
      ...row,
      ...(index === 7 && { flow: -9999, heat: null }),
      ...(index === 9 && { timestamp: null }),
    }));
    const { text } = await reportOf(spoilt, { warnings: ["The valve was replaced."] });
    expect(text).toMatch(
      /The valve was replaced\.flow: -9999 appears.*heat: It has no value in 1 row\.Times: .* 1 gap/,
    );
    expect(text).toContain("Left out: 1 row whose time is missing");
    expect((await reportOf(spoilt, { dataQuality: false })).text).not.toContain("Data quality");
  });
});

describe("the charts", () => {
  test("weigh blame by severity, and put the sensors in that order", async () => {
    const { data } = await reportOf(rows, { sensorCols: ["heat", "flow"] });
    expect(data.importance).toEqual([
      ["flow", expect.closeTo(1.53 / 2.15)],
      ["heat", expect.closeTo(0.62 / 2.15)],
    ]);
    expect(data.series[0].sensors.map(({ name }) => name)).toEqual(["flow", "heat"]);
  });

  test("estimate shares, and say so, where the detector gives none", async () => {
    const { data, text } = await reportOf(without("topContributors"));
    expect(text).toContain("Contributions (estimated)");
    expect(data.series[0].marks.slice(0, 2).map(({ shares }) => shares)).toEqual([[["heat", 1]], [["flow", 1]]]);
  });

  test("have the given threshold, or else the lowest flagged score", async () => {
    expect((await reportOf(rows, { threshold: 1 })).svg()).toContain("threshold 1<");
    expect((await reportOf(rows)).svg()).toContain("threshold about 1.05<");
    expect((await reportOf(without("score"), { minSeverity: 0.3 })).svg()).toContain("minimum severity 0.3<");
  });

  test("mark in the SVG the rows that are severe enough", async () => {
    const dots = async (minSeverity) =>
      (await reportOf(rows, { minSeverity, sensorCols: [] })).svg().match(/h0/g).length;
    expect([await dots(0), await dots(0.1), await dots(0.8)]).toEqual([4, 3, 1]);
  });

  test("show a fleet's worst group first, and any by name", async () => {
    const fleet = [...scoredRows(300).map((row) => ({ ...row, unit: 1 })), ...rows.map((row) => ({ ...row, unit: 2 }))];
    const { data, svg } = await reportOf(fleet, { groupByCols: ["unit"] });
    expect(data.series.map(({ label, incidentCount }) => [label, incidentCount])).toEqual([
      ["unit 2", 3],
      ["unit 1", 0],
    ]);
    expect(svg()).toContain("Shown: unit 2");
    expect(svg("unit 1")).not.toContain("h0");
    await expectFailure(() => svg("unit 3"), "INVALID_ARGUMENT", "unit 3", "unit 1");
  });

  test.each([
    ["constant", () => 7],
    ["missing", () => NaN],
    ["infinite", (row) => (row % 2 ? Infinity : row)],
    ["huge", (row) => (row % 2 ? 1.7e308 : -1.7e308)],
    ["all huge", () => 1.7e308],
    ["tiny", (row) => row * 5e-324],
    ["nearly equal", (row) => 1e15 + (row % 2) / 8],
  ])("can draw %s values", async (_, valueOf) => {
    const odd = rows.map((row, index) => ({ ...row, flow: valueOf(index), score: valueOf(index) }));
    const { svg, text } = await reportOf(odd, { threshold: 1 });
    expect(svg() + text).not.toMatch(/NaN|Infinity|undefined/);
  });
});

describe("writeReport", () => {
  test("picks the format by the name, and replaces a file only when told to", async () => {
    const df = fromRows(rows);
    await writeReport(df, path("new", "chart.svg"));
    expect(readFileSync(path("new", "chart.svg"), "utf8")).toMatch(/^<svg xmlns/);
    writeFileSync(path("page.html"), "mine");
    await expectFailure(writeReport(df, path("page.html")), "TARGET_EXISTS");
    await writeReport(df, path("page.html"), { mode: "ignore" });
    await expectFailure(
      writeReport(df.drop("isAnomaly"), path("page.html"), { mode: "overwrite" }),
      "COLUMN_NOT_FOUND",
      "Score the rows first",
    );
    expect(readFileSync(path("page.html"), "utf8")).toBe("mine");
    await writeReport(df, path("page.html"), { mode: "overwrite" });
    expect(readFileSync(path("page.html"), "utf8")).toBe((await buildReport(df)).html());
  });

  test("computes the frame once", async () => {
    let seen = 0;
    const counted = fromRows(rows).mapBatches({ reads: ["flow"], adds: { extra: "double" } }, (batch) => {
      seen += batch.numRows;
      return { extra: new Float64Array(batch.numRows) };
    });
    await writeReport(counted, path("once.html"));
    expect(seen).toBe(rows.length);
  });

  test("leaves no file when it is stopped", async () => {
    const stop = new AbortController();
    const options = { signal: stop.signal, onProgress: () => stop.abort() };
    await expect(writeReport(fromRows(rows), path("stopped.html"), options)).rejects.toThrow();
    expect(existsSync(path("stopped.html"))).toBe(false);
  });

  test("refuses what it cannot use", async () => {
    const df = fromRows(rows);
    await expectFailure(writeReport(df, path("report.pdf")), "INVALID_ARGUMENT", ".html");
    await expectFailure(buildReport(rows), "INVALID_ARGUMENT", "DataFrame");
    await expectFailure(buildReport(df, { minSeverity: 2 }), "INVALID_OPTION", "from 0 to 1");
    await expectFailure(buildReport(df, { titel: "x" }), "INVALID_OPTION", "title");
    await expectFailure(buildReport(df, { sensorCols: ["flw"] }), "COLUMN_NOT_FOUND", "flow");
    await expectFailure(buildReport(df, { trainStart: "soon" }), "INVALID_OPTION", "trainStart");
    await expectFailure(buildReport(df, { trainStart: timeOf(9), trainEnd: timeOf(1) }), "INVALID_OPTION", "Swap");
    await expectFailure(reportOf(rows.map((row) => ({ ...row, timestamp: "noon" }))), "BAD_VALUE", '"timestamp"');
  });
});
