import { DetectLastMultivariateAnomaly, FitMultivariateAnomaly } from "@errant/azure-mvad";
import { load, PipelineModel, read } from "@errant/core";
import { beforeAll, describe, expect, test } from "vitest";
import { RESULTS, timeOf, workplace } from "./plant.ts";
import { fleetRows, SENSORS, seriesRows, spikeAt } from "./series.ts";

const { path, save, run, succeed, json, rowsIn } = workplace();
const iso = (row) => timeOf(row).toISOString();
const plant = save("plant.csv", seriesRows(2100, spikeAt(1500)));

test("with no flags, learns from the first third, scores the whole file and blames the sensor", async () => {
  const { stdout, stderr } = await succeed("detect", plant, "--out", "detected.csv");
  expect(stderr).toMatch(/Method: mvad, since/);
  expect(stderr).toMatch(/700 rows, the first third.*--train-start/);
  expect(stderr).toMatch(/No score for 299 rows .*minHistory/);
  expect(stdout.split("\n")[2]).toMatch(/^2024-01-02 01:00:00 .* pressure/);
  const rows = await rowsIn("detected.csv");
  expect(rows).toHaveLength(2100);
  expect(Object.keys(rows[0])).toEqual(["time", ...SENSORS, ...RESULTS]);
  expect(rows[298]).toMatchObject({ score: null, error: expect.stringMatching(/^InsufficientHistoricalData: /) });
  expect(rows[1400]).toMatchObject({ isAnomaly: false, severity: 0, topContributors: null, error: null });
  expect(rows[1500]).toMatchObject({ isAnomaly: true, topContributors: expect.stringMatching(/^pressure \(\d+%\)/) });
});

test("shrinks the window for a short file, and keeps a column named isAnomaly", async () => {
  const rows = seriesRows(240, (row, healthy) => ({ ...spikeAt(200)(row, healthy), isAnomaly: row === 200 }));
  const { stdout, stderr } = await succeed("detect", save("short.csv", rows), "--json", "--out", "short.parquet");
  expect(stderr).toContain("Shrank the window from 300 rows to 40");
  expect(JSON.parse(stdout)).toMatchObject({ method: "mvad", trainingRows: 80 });
  expect((await rowsIn("short.parquet"))[200]).toMatchObject({ input_isAnomaly: true, isAnomaly: true });
});

test.each([
  ["one sensor", [plant, "--columns", "flow"], /univariate, since this is a time series of one value column/],
  ["few rows", [save("few.csv", seriesRows(60))], /iforest, since a series of 60 times is short/],
  ["a forest's parameter", [plant, "--param", "contamination=0.02"], /iforest, since --param contamination/],
])("says why it picks a method for %s", async (_, args, reason) => {
  expect((await succeed("detect", ...args)).stderr).toMatch(reason);
});

describe("a saved model", () => {
  beforeAll(() => succeed("fit", plant, "--model", "model", "--train-end", iso(999)));

  test("scores a period as the library does, with earlier rows as history", async () => {
    const flags = ["--start", iso(1400), "--end", iso(1599), "--out", "period.parquet", "--param", "sensitivity=100"];
    const summary = await json("score", plant, "--model", "model", ...flags);
    const model = await load(path("model"));
    model.stages[0].setSensitivity(100);
    const expected = (await model.transform(read.csv(path(plant))).collect()).slice(1400, 1600);
    expect(await rowsIn("period.parquet")).toMatchObject(
      expected.map(({ time, results: { score, isAnomaly, severity } }) => ({ time, score, isAnomaly, severity })),
    );
    const flaggedRows = expected.filter((row) => row.isAnomaly).length;
    expect(summary).toMatchObject({ threshold: model.stages[0].threshold, rows: 200, unscoredRows: 0, flaggedRows });
  });

  test("from code scores alike in any form, bare or in a pipeline", async () => {
    const df = read.csv(path(plant));
    const older = await new FitMultivariateAnomaly({ timestampCol: "time", inputCols: SENSORS, endTime: iso(999) }).fit(
      df,
    );
    await older.save(path("older"));
    await new PipelineModel({ stages: [new DetectLastMultivariateAnomaly().setModel(older)] }).save(path("last"));
    const printed = async (model) => (await succeed("score", plant, "--model", model, "--out", "-")).stdout;
    const own = await printed("model");
    expect(own).toContain("pressure (");
    expect([await printed("older"), await printed("last")]).toEqual([own, own]);
  });

  test("refuses a parameter that needs a refit", async () => {
    const result = await run("score", plant, "--model", "model", "--out", "-", "--param", "slidingWindow=50");
    expect(result).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/cannot change a fitted model.*sensitivity/),
    });
  });

  test("tells of a lasting change, as detect does once with its start", async () => {
    const shifted = save(
      "shifted.csv",
      seriesRows(2100, (row, { heat }) => (row >= 1200 ? { heat: heat + 12 } : {})),
    );
    expect((await succeed("score", shifted, "--model", "model", "--out", "-")).stderr).toMatch(/lasting change.*refit/);
    const { stdout } = await succeed("detect", shifted);
    expect(stdout.match(/^.*lasting change.*$/gm)).toEqual([
      expect.stringMatching(/^2024-01-01 20:00:00 .* 900 .*heat.*ongoing/),
    ]);
    expect(stdout).toContain("refit with --train-start 2024-01-01T20:00:00");
    expect(stdout).not.toMatch(/^2024-01-02/m);
  });
});

describe("a fleet", () => {
  const spare = seriesRows(10, () => ({ pump: "spare" }));
  const fleet = save("fleet.csv", [...fleetRows(900, 700), ...spare]);

  test("is noticed, and is not averaged unasked", async () => {
    const { stdout, stderr } = await succeed("detect", fleet, "--json");
    expect(JSON.parse(stdout).method).toBe("iforest");
    expect(stderr).toMatch(/Times repeat.*--group-by pump\./);
    expect((await succeed("detect", fleet, "--method", "mvad")).stderr).toMatch(/--group-by pump\.\n.*averaged/);
  });

  test("is noticed when its machines report at different times", async () => {
    const staggered = save(
      "staggered.csv",
      fleetRows(100).map((row, index) => ({ ...row, time: iso(index) })),
    );
    expect((await succeed("detect", staggered)).stderr).toMatch(/one series.*--group-by pump\./);
  });

  test("gets a model for each group from that group's first third, and a failed group stops no other", async () => {
    const { stdout, stderr } = await succeed("detect", fleet, "--group-by", "PUMP", "--json");
    const found = JSON.parse(stdout);
    expect(found).toMatchObject({ trainingRows: 600, rows: 1810, failedGroups: [{ group: { pump: "spare" } }] });
    expect(found.incidents[0]).toMatchObject({ group: { pump: "p2" }, peakTime: iso(700) });
    expect(stderr).toMatch(/Warning: .*"spare".*given 10/);
    expect(stderr).toContain("No score for 10 rows of groups whose model could not be fitted");
  });
});

test("score reads times in the zone that the model was fitted in", async () => {
  const local = save(
    "local.csv",
    seriesRows(700, (row) => ({ time: iso(row).slice(0, 19) })),
  );
  await succeed("fit", local, "--model", "new-york", "--time-zone", "America/New_York");
  const { stderr } = await succeed("score", local, "--model", "new-york", "--out", "new-york.parquet");
  expect(stderr).toContain("are in America/New_York");
  expect((await rowsIn("new-york.parquet"))[0].time - timeOf(0)).toBe(5 * 3_600_000);
  await succeed("score", local, "--model", "new-york", "--out", "utc.parquet", "--time-zone", "UTC");
  expect((await rowsIn("utc.parquet"))[0].time).toEqual(timeOf(0));
});
