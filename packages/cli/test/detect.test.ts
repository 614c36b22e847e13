import { mkdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { dataPath, describeWithData } from "../../../test/support/data.ts";
import { FAULT, plantRows, RESULTS, ROWS, sensorsAt, timeOf, workplace } from "./plant.ts";

const { path, save, succeed, json, rowsIn } = workplace();
const DETECT = ["detect", "--method", "iforest"];
const plant = save("plant.csv", plantRows());
const fault = { start: timeOf(FAULT.first).toISOString(), end: timeOf(FAULT.last).toISOString(), rows: 3 };

test("writes every row in order with the results, and prints the fault first", async () => {
  const { stdout, stderr } = await succeed(...DETECT, plant, "--out", "scored.parquet");
  expect(stdout.split("\n")[2]).toMatch(/^2024-01-01 06:40:00 +2024-01-01 06:42:00 +3 +0\.\d\d +\w+, \w+, \w+$/);
  expect(stderr).toMatch(/Threshold: picked 0\.\d+.*--param contamination/);
  const rows = await rowsIn("scored.parquet");
  expect(Object.keys(rows[0])).toEqual(["time", "flow", "pressure", "heat", ...RESULTS]);
  expect(rows).toMatchObject(plantRows((row) => ({ time: timeOf(row), error: null })));
  for (const { isAnomaly, topContributors } of rows)
    expect(topContributors).toEqual(isAnomaly ? expect.stringMatching(/^\w+ \(\d+%\)(, \w+ \(\d+%\)){0,2}$/) : null);
  const flagged = rows.filter((row) => row.isAnomaly);
  expect(stderr).toContain(`Scored 600 rows and flagged ${flagged.length} `);
  expect(flagged).toEqual(expect.arrayContaining(rows.slice(FAULT.first, FAULT.last + 1)));
  for (const { isAnomaly, severity } of rows)
    expect(isAnomaly ? severity > 0 && severity <= 1 : severity === 0).toBe(true);
  const severities = rows.toSorted((a, b) => a.score - b.score).map((row) => row.severity);
  expect(severities).toEqual(severities.toSorted((a, b) => a - b));
});

test.each(["iforest", "mvad"])("%s warns of a placeholder behind an incident, and its advice works", async (method) => {
  const file = save(
    `placeholder-${method}.csv`,
    plantRows((row) => (row === 500 ? { heat: -9999 } : {})),
  );
  const { stderr } = await succeed("detect", "--method", method, file);
  const [, advised] = /Warning: -9999 in "heat" was scored, but probably means "no reading".* --option (\S+)\./.exec(
    stderr,
  );
  expect((await succeed("detect", "--method", method, file, "--option", advised)).stderr).not.toContain("no reading");
});

test("a reading of 999 at the end of a sensor's range is no placeholder", async () => {
  const rows = plantRows((row) => ({ heat: row === FAULT.first ? 999 : 990 + (row % 89) / 10 }));
  const { stdout, stderr } = await succeed(...DETECT, save("full-scale.csv", rows));
  expect(stdout).toContain("heat");
  expect(stderr).not.toContain("no reading");
});

test("names the column that sets a row apart, also one that is read as text", async () => {
  const rows = plantRows((row) => (row === 100 ? { heat: 90 } : {}));
  await succeed(...DETECT, save("hot.csv", rows), "--out", "hot.json");
  await succeed("fit", "hot.csv", "--method", "iforest", "--model", "hot", "--param", "contamination=0.05");
  await succeed("score", "hot.csv", "--model", "hot", "--option", "inferSchema=false", "--out", "text.json");
  for (const file of ["hot.json", "text.json"])
    expect((await rowsIn(file))[100].topContributors).toMatch(/^heat \(\d+%\)/);
});

test("caps the table and counts the rest, while --json lists all", async () => {
  const args = [...DETECT, plant, "--param", "contamination=0.1"];
  const { incidents, flaggedRows } = await json(...args);
  expect(flaggedRows).toBe(61);
  expect(incidents.reduce((sum, incident) => sum + incident.flaggedRows, 0)).toBe(61);
  const lines = (await succeed(...args)).stdout.trimEnd().split("\n");
  expect(lines).toHaveLength(13);
  expect(lines.at(-1)).toContain(`and ${incidents.length - 10} more`);
});

test("gives row numbers where there is no timestamp", async () => {
  const { timestamp, incidents } = await json(
    ...DETECT,
    save(
      "bare.csv",
      plantRows(() => ({ time: undefined })),
    ),
  );
  expect(timestamp).toBeNull();
  expect(incidents[0]).toMatchObject({ start: 401, end: 403, rows: 3 });
});

test("groups incidents by time when the rows are out of order", async () => {
  const rows = plantRows();
  const { incidents } = await json(
    ...DETECT,
    save(
      "mixed.csv",
      rows.map((_, row) => rows[(row * 7) % ROWS]),
    ),
  );
  expect(incidents[0]).toMatchObject(fault);
});

test("reads several files, a folder and a glob alike", async () => {
  mkdirSync(path("parts [it's]"));
  const parts = [
    save("parts [it's]/1.csv", plantRows().slice(0, 401)),
    save("parts [it's]/2.csv", plantRows().slice(401)),
  ];
  const whole = await json(...DETECT, plant);
  expect(await json(...DETECT, ...parts)).toEqual(whole);
  expect(await json(...DETECT, "parts*/?.csv")).toEqual(whole);
  expect(await json(...DETECT, "parts [it's]", "--out", "parts [it's]/scored.parquet")).toEqual(whole);
});

describe("finds the time", () => {
  const iso = (row) => timeOf(row).toISOString();
  test.each([
    ["in epoch seconds", (row) => ({ ts: +timeOf(row) / 1000 }), "ts"],
    ["in epoch milliseconds", (row) => ({ eventTime: +timeOf(row) }), "eventTime"],
    ["as a spreadsheet's days", (row) => ({ Time: 45292 + row / 1440 }), "Time"],
    ["as digits", (row) => ({ date: iso(row).replace(/\D/g, "").slice(0, 12) }), "date"],
    ["in two columns", (row) => ({ Day: iso(row).slice(0, 10), Clock: iso(row).slice(11, 19) }), "Day,Clock"],
  ])("%s", async (_, columns, timestamp) => {
    const found = await json(
      ...DETECT,
      save(
        `${timestamp}.csv`,
        plantRows((row) => ({ time: undefined, ...columns(row) })),
      ),
    );
    expect(found).toMatchObject({ timestamp, columns: ["flow", "pressure", "heat"] });
    expect(found.incidents[0]).toMatchObject(fault);
  });

  test("in text that --timestamp names, in the zone of --time-zone", async () => {
    const file = save(
      "local.csv",
      plantRows((row) => ({ time: undefined, when: iso(row).slice(0, 19) })),
    );
    const flags = ["--option", "types=when:string", "--timestamp", "WHEN", "--time-zone", "Europe/Oslo"];
    const { rows, incidents } = await json(...DETECT, file, ...flags, "--start", "2024-01-01 06:00");
    expect(rows).toBe(240);
    expect(incidents[0].start).toBe("2024-01-01T05:40:00.000Z");
  });
});

describe("chooses columns", () => {
  const extras = (row) => ({ n: row + 1, machineID: row % 3, site: "a", is_fault: +(row === 5), "é.x, y": row % 7 });
  const wide = save("wide.csv", plantRows(extras));

  test("without counters, ids, labels and text, and says so", async () => {
    const { stdout, stderr } = await succeed(...DETECT, wide, "--json");
    expect(JSON.parse(stdout).columns).toEqual(["flow", "pressure", "heat", "é.x, y"]);
    expect(stderr).toContain('"n" (row counter); "machineID" (id); "site" (not numeric); "is_fault" (label)');
  });

  test("by loosely matched names", async () => {
    expect((await json(...DETECT, wide, "--columns", "HEAT, É.x, y,n")).columns).toEqual(["heat", "é.x, y", "n"]);
    expect((await json(...DETECT, wide, "--exclude", "Flow", "--exclude", "heat")).columns).toEqual([
      "pressure",
      "é.x, y",
    ]);
  });

  test("without its own results, and loses no input column to a clash", async () => {
    const clashing = (row) => ({
      flow: undefined,
      heat: undefined,
      Score: sensorsAt(row).flow,
      features: sensorsAt(row).heat,
    });
    const first = await json(...DETECT, save("clash.csv", plantRows(clashing)), "--out", "once.csv");
    expect(first.columns).toEqual(["pressure", "Score", "features"]);
    const second = await json(...DETECT, "once.csv", "--out", "twice.csv");
    expect(second.columns).toEqual(["pressure", "input_Score", "features"]);
    const [row] = await rowsIn("twice.csv");
    const earlier = RESULTS.map((name) => `input2_${name}`);
    expect(Object.keys(row)).toEqual(["time", "pressure", "input_Score", "features", ...earlier, ...RESULTS]);
    expect(row).toMatchObject({ input_Score: sensorsAt(0).flow, input2_score: row.score });
  });
});

test("learns from one period and scores another, both ends included", async () => {
  const training = ["--train-start", "2024-01-01T00:10:00Z", "--train-end", "2024-01-01T05:00:00Z"];
  const found = await json(...DETECT, plant, ...training, "--start", "2024-01-01T06:00Z", "--end", "2024-01-01");
  expect(found).toMatchObject({ trainingRows: 291, rows: 240 });
  expect(found.incidents).toContainEqual(expect.objectContaining(fault));
});

describe("the threshold", () => {
  test("flags nothing in a constant file", async () => {
    const flat = save(
      "flat.csv",
      plantRows(() => ({ flow: 1, pressure: 2, heat: 3 })),
    );
    expect(await json(...DETECT, flat)).toMatchObject({ threshold: 0.55, flaggedRows: 0, incidents: [] });
  });

  test("flags every gross outlier, though they are more than one row in a hundred", async () => {
    const spiky = plantRows((row) => (row % 20 === 10 ? { flow: 50 + row, pressure: -90 * row } : {})).slice(0, 80);
    const { threshold, incidents } = await json(...DETECT, save("spiky.csv", spiky), "--columns", "flow,pressure");
    expect(threshold).toBe(0.7);
    expect(incidents.map(({ start }) => start).sort()).toEqual(
      [10, 30, 50, 70].map((row) => timeOf(row).toISOString()),
    );
  });

  test("is said to be missing at contamination 0", async () => {
    const { stdout, stderr } = await succeed(...DETECT, plant, "--param", "contamination=0");
    expect(stderr).toContain("nothing will be flagged");
    expect(stdout).toBe("No incidents.\n");
  });
});

describe("a row with a missing value", () => {
  const gaps = save(
    "gaps.csv",
    plantRows((row) => ({ 7: { flow: "" }, 9: { heat: "NaN" } })[row]),
  );

  test("comes back with an error and no score", async () => {
    const { stdout, stderr } = await succeed(...DETECT, gaps, "--out", "gaps.parquet", "--json");
    expect(JSON.parse(stdout)).toMatchObject({ trainingRows: 598, rows: 600, unscoredRows: 2 });
    expect(stderr).toMatch(/No score for 2 rows .*handleInvalid=keep/);
    const rows = await rowsIn("gaps.parquet");
    expect(rows[7]).toMatchObject({ score: null, isAnomaly: null, severity: null, error: "Missing value in flow" });
    expect(rows[8]).toMatchObject({ score: expect.any(Number), error: null });
    expect(rows[9]).toMatchObject({ score: null, error: "Missing value in heat" });
  });

  test.each([
    ["skip", 598],
    ["keep", 600],
  ])("under handleInvalid=%s leaves %i scored rows", async (mode, count) => {
    await succeed(...DETECT, gaps, "--param", `handleInvalid=${mode}`, "--out", `${mode}.parquet`);
    const rows = await rowsIn(`${mode}.parquet`);
    expect(rows.map(({ score, error }) => score > 0 && error === null)).toEqual(Array(count).fill(true));
  });
});

describeWithData("on public data", () => {
  test("scores every row of the multivariate sample", async () => {
    const file = dataPath("sensors/multivariate_sample_data.csv");
    await succeed(...DETECT, file, "--out", "sample.parquet");
    const rows = await rowsIn("sample.parquet");
    expect(rows).toHaveLength(30_010);
    expect(rows.every(({ score }) => score > 0 && score < 1)).toBe(true);
    expect(rows.filter((row) => row.isAnomaly).length / rows.length).toBeCloseTo(0.01, 3);
  });

  test("leaves SKAB's labels out", async () => {
    const { columns } = await json(...DETECT, dataPath("sensors/skab-valve1-0.csv"));
    expect(columns).toHaveLength(8);
    expect(columns.at(-1)).toBe("Volume Flow RateRMS");
  });
});
