import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { timeOf, workplace } from "./plant.ts";
import { fleetRows, seriesRows } from "./series.ts";

const { path, save, succeed, json } = workplace();

const faults = (row) => ({
  ...(row % 50 === 7 && { flow: -9999 }),
  ...(row >= 100 && row < 160 && { pressure: 10.5 }),
  ...(row % 10 === 0 && { heat: "NA" }),
});
const rows = seriesRows(410, faults).toSpliced(300, 11);
const logger = save("logger.csv", rows.toSpliced(21, 0, rows[20]));

test("finds the step, gaps and duplicates, and each sensor's trouble", async () => {
  const { rows, problem, time, columns } = await json("profile", logger);
  expect({ rows, problem }).toEqual({ rows: 400, problem: null });
  expect(time).toMatchObject({
    first: timeOf(0).toISOString(),
    stepSeconds: 60,
    gaps: 1,
    longestGapSeconds: 720,
    duplicates: 1,
  });
  expect(columns).toMatchObject([
    { name: "time", role: "time" },
    { name: "flow", role: "sensor", sentinels: [-9999] },
    { name: "pressure", longestStuckRun: 60, sentinels: [] },
    { name: "heat", missingShare: 0.1 },
  ]);
});

test("gives advice in flags that work", async () => {
  const { stdout } = await succeed("profile", logger);
  expect(stdout).toMatch(/step +1 minute/);
  const [, option] = /"flow": -9999 appears 8 times.* --option (\S+)\.$/m.exec(stdout);
  expect((await json("profile", logger, "--option", option)).columns[1]).toMatchObject({
    sentinels: [],
    missingShare: 0.02,
  });
});

test("names the column that tells a fleet's machines apart", async () => {
  const fleet = save("fleet.csv", fleetRows(100));
  expect((await succeed("profile", fleet)).stdout).toContain("--group-by pump");
  expect((await json("profile", fleet, "--group-by", "pump")).time).toMatchObject({ duplicates: 0, advice: [] });
});

test("says why a file fails to read, and profiles it all the same", async () => {
  const stray = await json(
    "profile",
    save(
      "stray.csv",
      seriesRows(100, (row) => (row === 50 ? { flow: "oops" } : {})),
    ),
  );
  expect(stray).toMatchObject({ rows: 100, problem: { message: expect.stringMatching(/line 52.*"flow".*"oops"/) } });
  expect(stray.columns[1].missingShare).toBe(0.01);
  writeFileSync(path("open.csv"), "day,level\n01/02/2024,1.5\n03/04/2024,2.5\n");
  expect((await succeed("profile", "open.csv")).stdout).toMatch(/Problem\n.*--option dayFirst/);
});

test("describes a file with no rows", async () => {
  writeFileSync(path("header.csv"), "time,flow\n");
  expect(await json("profile", "header.csv")).toMatchObject({ rows: 0, columns: [{ name: "time" }, { name: "flow" }] });
});

test("gets past an open decimal mark and stray text together, and still reads numbers", async () => {
  const lines = Array.from(
    { length: 800 },
    (_, row) => `${row === 5 ? -9999 : `${row + 100},${100 + row}`};${row === 90 ? "Bad" : row % 7}`,
  );
  writeFileSync(path("two faults.csv"), `flow;heat\n${lines.join("\n")}\n`);
  const { problem, columns } = await json("profile", path("two faults.csv"));
  expect(problem.readWith).toBe("--option mode=PERMISSIVE --option decimal=.");
  expect(columns.map(({ role }) => role)).not.toContain("not numeric");
});
