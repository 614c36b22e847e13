import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dataIn, textIn } from "../../report/test/support.ts";
import { FAULT, plantRows, ROWS, timeOf, workplace } from "./plant.ts";

const { path, run, succeed, json, save } = workplace();
const contents = (name) => readFileSync(path(name), "utf8");
const plant = save(
  "plant.csv",
  plantRows((row) => ({ results: row, score: "good" })),
);

test.each(["iforest", "mvad", "univariate"])("detect --report shows the incidents that %s prints", async (method) => {
  const sensors = method === "univariate" ? ["flow"] : ["flow", "pressure", "heat"];
  const flags = ["--method", method, "--columns", sensors.join(), "--report", `${method}.html`];
  const { incidents, threshold } = await json("detect", plant, ...flags);
  const data = dataIn(contents(`${method}.html`));
  expect(data.title).toBe("Anomaly report: plant.csv");
  expect(data.totals).toMatchObject({ rows: ROWS, sensors: sensors.length, incidents: incidents.length });
  expect(data.incidents.map(({ span }) => span[0]).sort()).toEqual(
    incidents.map(({ start }) => Date.parse(start)).sort(),
  );
  expect(data.threshold?.value ?? null).toBe(threshold);
  expect(data.hasBlame).toBe(true);
  const [{ actual, expected, isForecast }] = data.incidents[0].readings;
  expect(actual - expected).toBeGreaterThan(20);
  expect(isForecast).toBe(method !== "iforest");
});

test("a forest's training period is shaded, and .svg gives the chart alone", async () => {
  const flags = ["--method", "iforest", "--train-end", timeOf(300).toISOString()];
  await succeed("detect", plant, ...flags, "--report", "chart.svg", "--out", "scored.csv");
  expect(contents("chart.svg")).toMatch(/^<svg[^]*training period/);
});

test.each(["iforest", "mvad"])("score --report leaves the output of %s as it is", async (method) => {
  await succeed("fit", plant, "--method", method, "--train-end", timeOf(300).toISOString(), "--model", method);
  const plain = await succeed("score", plant, "--model", method, "--out", "-");
  const reported = await succeed("score", plant, "--model", method, "--out", "-", "--report", `${method}-score.html`);
  expect(reported.stdout).toBe(plain.stdout);
  const { incidents, totals, timeZone } = dataIn(contents(`${method}-score.html`));
  expect([timeZone, totals.sensors]).toEqual(["UTC", 3]);
  expect(incidents[0].peak).toBeGreaterThanOrEqual(+timeOf(FAULT.first));
  expect(incidents[0].peak).toBeLessThanOrEqual(+timeOf(FAULT.last));
});

test("a fleet has a chart for each group, and a dead sensor a warning", async () => {
  const dying = plantRows((row) => ({ unit: "b", ...(row > 500 && { heat: "" }) }));
  const fleet = save("fleet.csv", [...plantRows(() => ({ unit: "a" })), ...dying]);
  await succeed("detect", fleet, "--group-by", "unit", "--report", "fleet.html");
  expect(
    dataIn(contents("fleet.html"))
      .series.map(({ label }) => label)
      .sort(),
  ).toEqual(["a", "b"]);
  expect(textIn(contents("fleet.html"))).toContain('"heat" of unit b has gone dead');
});

test("a bad --report is refused before any work", async () => {
  writeFileSync(path("mine.html"), "mine");
  const taken = await run("detect", plant, "--out", "never.csv", "--report", "mine.html");
  expect(taken).toMatchObject({ code: 1, stderr: expect.stringMatching(/mine.html already exists.*--overwrite/) });
  const unknown = await run("detect", plant, "--out", "never.csv", "--report", "report.pdf");
  expect(unknown).toMatchObject({ code: 2, stderr: expect.stringMatching(/report.pdf.*\.html/) });
  expect([existsSync(path("never.csv")), contents("mine.html")]).toEqual([false, "mine"]);
  await succeed("detect", plant, "--report", "mine.html", "--overwrite");
  expect(contents("mine.html")).toMatch(/^<!doctype html>/);
});
