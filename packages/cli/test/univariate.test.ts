import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { runErrant } from "../../../test/support/command.ts";
import { dataPath, describeWithData } from "../../../test/support/data.ts";
import { hourOf, inGroup, metric } from "../../azure-mvad/test/metric.ts";
import { placesOf } from "../../detectors/test/univariate.ts";
import { RESULTS, workplace } from "./plant.ts";

const { path, save, run, succeed, json, rowsIn } = workplace();
const spiked = metric(400, { spikes: [50, 350] });
const startsOf = ({ incidents }) => incidents.map(({ start }) => new Date(start).toISOString()).sort();

async function watched(file, ...flags) {
  const input = readFileSync(path(file));
  const { code, stdout, stderr } = await runErrant(["watch", "--model", "model", ...flags], { cwd: path(), input });
  expect(code, stderr).toBe(0);
  return stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

test("detect picks it for one value column, says so, and writes the usual columns", async () => {
  const { stdout, stderr } = await succeed("detect", save("one.csv", spiked), "--out", "out.csv", "--json");
  expect(stderr).toContain("Method: univariate, since this is a time series of one value column.");
  expect(stderr).toContain("Step: 1 hour. Cycle: 24 steps (1 day).");
  const summary = JSON.parse(stdout);
  expect(summary).toMatchObject({ method: "univariate", columns: ["value"], period: 24, rows: 400, flaggedRows: 2 });
  expect(startsOf(summary)).toEqual([hourOf(50), hourOf(350)]);
  expect(summary.incidents[0].topSensors).toEqual(["value"]);
  const rows = await rowsIn("out.csv");
  expect(Object.keys(rows[0])).toEqual(["timestamp", "value", ...RESULTS]);
  expect(rows[50]).toMatchObject({ isAnomaly: true, topContributors: "value (100%)", error: null });
  expect(placesOf(rows.map(({ score }) => score > summary.threshold))).toEqual([50, 350]);
});

const MONTH_NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const monthOf = (step) => [2015 + Math.floor(step / 12), (step % 12) + 1];

function savePeriods(header, write, from, to) {
  const lines = metric(to, { spikes: [40] }).map(({ value }, step) => `${write(...monthOf(step), step)},${value}`);
  writeFileSync(path("periods.csv"), [`${header},sales`, ...lines.slice(from)].join("\n"));
  return "periods.csv";
}

test.each([
  ["month", (year, month) => `${year}-${String(month).padStart(2, "0")}`, "2018-05-01"],
  ["Period", (year, month) => `${MONTH_NAMES[month - 1]} ${year}`, "2018-05-01"],
  ["Year,Month", (year, month) => `${year},${month}`, "2018-05-01"],
  ["quarter", (_, __, step) => `${1990 + (step >> 2)}-Q${(step % 4) + 1}`, "2000-01-01"],
  ["year", (_, __, step) => 1920 + step, "1960-01-01"],
])("periods under %s are times", async (header, write, day) => {
  const found = await json("detect", savePeriods(header, write, 0, 96));
  expect(found).toMatchObject({ method: "univariate", columns: ["sales"] });
  expect(startsOf(found)).toEqual([`${day}T00:00:00.000Z`]);
  await succeed("fit", "periods.csv", "--model", "model");
  onTestFinished(() => rmSync(path("model"), { recursive: true }));
  const next = await watched(savePeriods(header, write, 96, 98));
  expect(next.map(({ error, isAnomaly }) => [error, isAnomaly])).toEqual([
    [null, false],
    [null, false],
  ]);
});

test("a year that rows share is no time", async () => {
  const { stderr } = await succeed(
    "detect",
    savePeriods("year", (year) => year, 0, 96),
  );
  expect(stderr).toContain("since the rows have no time");
});

test("--group-by judges each series alone, and a short one is left unscored", async () => {
  const high = metric(400, { seed: 2 }).map((row) => ({ ...row, value: row.value * 50 }));
  const file = save("fleet.csv", [...inGroup("a", spiked), ...inGroup("b", high), ...inGroup("c", metric(4))]);
  const found = await json("detect", file, "--group-by", "site", "--param", "sensitivity=45", "--start", hourOf(2));
  expect(found).toMatchObject({ method: "univariate", rows: 798, flaggedRows: 2, unscoredRows: 2 });
  expect(found.incidents.map(({ group }) => group.site)).toEqual(["a", "a"]);
});

test("disorder, repeats, missing values and an outage are dealt with and told", async () => {
  const rows = [...spiked.slice(0, 150), ...spiked.slice(205), spiked[10], { timestamp: hourOf(160), value: "" }];
  const { stdout, stderr } = await succeed("detect", save("messy.csv", rows.reverse()), "--json");
  expect(startsOf(JSON.parse(stdout))).toEqual([hourOf(50), hourOf(350)]);
  expect(stderr).toMatch(/Cycle: 24 steps[^]*No score for 1 row with a missing/);
  expect(stderr).toContain("Rows that share a time are averaged");
});

test("score and watch go on from the rows of fit, and watch from its state", async () => {
  await succeed("fit", save("past.csv", metric(345)), "--model", "model");
  const next = spiked.slice(345, 355);
  await succeed("score", save("next.csv", next), "--model", "model", "--out", "next-out.csv");
  const flags = next.map((_, row) => row === 5);
  expect((await rowsIn("next-out.csv")).map(({ isAnomaly }) => isAnomaly)).toEqual(flags);

  const whole = await watched("next.csv");
  expect(whole.map(({ isAnomaly }) => isAnomaly)).toEqual(flags);
  const first = await watched(save("first.csv", next.slice(0, 4)), "--state", "state.json");
  const rest = await watched(save("rest.csv", next.slice(4)), "--state", "state.json");
  expect([...first, ...rest]).toEqual(whole);
});

test.each([
  ["two columns", (row, i) => ({ ...row, other: Math.sin(i) }), [], 2, /follows one column.*--columns value/],
  ["no time", ({ value }) => ({ value }), [], 2, /univariate needs a timestamp/],
  ["few rows", (row) => row, ["--train-end", hourOf(5)], 1, /at least 12 values.*found 6/],
  ["a wrong parameter", (row) => row, ["--param", "period=-1"], 2, /period must be a whole number/],
])("refuses %s", async (name, change, flags, code, message) => {
  const result = await run("detect", save(`${name}.csv`, spiked.map(change)), "--method", "univariate", ...flags);
  expect(result.stderr).toMatch(message);
  expect(result.code).toBe(code);
});

describeWithData("real series without faults", () => {
  test.each([
    ["5_3000_per_variable/series_0.csv", "value"],
    ["skab-anomaly-free.csv", "Current"],
    ["multivariate_sample_data.csv", "pumpPressure"],
  ])("%s raises few alarms", async (file, column) => {
    const { method, rows, flaggedRows } = await json("detect", dataPath("sensors", file), "--columns", column);
    expect(method).toBe("univariate");
    expect(flaggedRows / rows).toBeLessThan(0.015);
  });
});
