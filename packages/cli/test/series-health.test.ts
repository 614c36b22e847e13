import { beforeAll, expect, test } from "vitest";
import { timeOf, workplace } from "./plant.ts";
import { fleetRows, seriesRows } from "./series.ts";

const { save, succeed, rowsIn } = workplace();
const score = async (file) => (await succeed("score", file, "--model", "model", "--out", `${file}.parquet`)).stderr;

beforeAll(() => succeed("fit", save("clean.csv", seriesRows(600)), "--model", "model"));

test("says nothing of a whole series", async () => {
  expect(await score("clean.csv")).not.toMatch(/Filled|dead|gap|averaged/);
});

test("counts each sensor's filled values, and tells of a gap and a row without a time", async () => {
  const faults = { 10: { flow: "" }, 400: { flow: "inf" }, 401: { flow: "-inf", heat: "NaN" }, 450: { time: "" } };
  const file = save("gaps.csv", seriesRows(700, (row) => faults[row]).toSpliced(500, 59));
  for (const notes of [await score(file), (await succeed("detect", file)).stderr]) {
    expect(notes).toContain('Filled in 4 missing or infinite values: 3 in "flow", 1 in "heat".');
    expect(notes).toContain("gap in the times is 1 hour, up to 2024-01-01 09:19:00");
    expect(notes).not.toContain("dead");
  }
  expect((await rowsIn("gaps.csv.parquet")).find(({ time }) => time === null).error).toMatch(
    /^InvalidTimestamp: This row has no time in "time"\./,
  );
  expect((await succeed("detect", file, "--param", "alignMode=Inner")).stderr).not.toContain("Filled");
});

test("names a dead sensor over many batches, but not one that is read seldom", async () => {
  const rows = seriesRows(30_000, (row) => ({
    ...(row >= 1440 && { pressure: "" }),
    ...(row % 20 > 0 && { heat: "" }),
  }));
  const notes = await score(save("dies.csv", rows));
  expect(notes).toContain('28,560 in "pressure", 28,500 in "heat"');
  expect(notes.match(/^.*gone dead.*$/gm)).toEqual([
    expect.stringMatching(/"pressure" .* from 2024-01-02 00:00:00 to the end \(28,560 times\).*--exclude pressure/),
  ]);
  expect(notes).not.toMatch(/averaged|new normal/);
});

test("names the machine of a dead sensor, and advises no refit on it", async () => {
  const rows = fleetRows(900).map((row, index) => (index >= 1200 && row.pump === "p1" ? { ...row, heat: "" } : row));
  const { stdout, stderr } = await succeed("detect", save("one-dies.csv", rows), "--group-by", "pump");
  expect(stderr.match(/".*" of .* has gone dead/g)).toEqual(['"heat" of pump p1 has gone dead']);
  expect(stdout).not.toContain("--train-start");
});

test("score says that a fleet's rows were averaged, and what to fit with", async () => {
  expect(await score(save("fleet.csv", fleetRows(400)))).toMatch(/averaged.*\(400 repeats\)\.\n.*--group-by pump\./);
});

test("a value that another row of the same time has is not filled in", async () => {
  const rows = seriesRows(400).flatMap((row) => [
    { ...row, flow: "" },
    { ...row, heat: "" },
  ]);
  expect(await score(save("halves.csv", rows))).not.toMatch(/Filled|dead/);
});

test("the advice for a lasting change scores only the new normal", async () => {
  const rows = seriesRows(2100, (row, { heat }) => (row >= 1200 ? { heat: heat + 12 } : {}));
  const since = timeOf(1200).toISOString().slice(0, 19);
  expect((await succeed("detect", save("shift.csv", rows))).stdout).toContain(
    `--train-start ${since} --start ${since}.`,
  );
});
