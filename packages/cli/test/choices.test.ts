import { expect, test } from "vitest";
import { timeOf, workplace } from "./plant.ts";
import { fleetRows, SENSORS, seriesRows } from "./series.ts";

const { save, run, succeed, json } = workplace();
const notesOf = async (...args) => (await succeed("detect", ...args)).stderr;

test.each([
  ["sampled", (row) => timeOf(row).toISOString()],
  ["epoch", (row) => +timeOf(row) / 1000],
])("a constant time gives way to %s, which advances", async (name, value) => {
  const rows = seriesRows(60, (row) => ({ time: "2024-04-01 09:00:00", [name]: value(row) }));
  const { stdout, stderr } = await succeed("detect", save(`${name}.csv`, rows), "--json");
  expect(JSON.parse(stdout).timestamp).toBe(name);
  expect(stderr).toContain('"time" (time)');
});

test("hints at a numbered machine that takes turns, but not at a coarse or a named sensor", async () => {
  const rows = fleetRows(150).map((row, index) => ({
    ...row,
    time: timeOf(index).toISOString(),
    pump: 1 + (index % 2),
  }));
  expect(await notesOf(save("numbered.csv", rows))).toMatch(/one series.*--group-by pump\./);
  expect(await notesOf("numbered.csv", "--columns", "flow,pump")).not.toContain("--group-by");
  const coarse = seriesRows(300, (row) => ({ rpm: 990 + ((row * 7) % 10) }));
  expect(await notesOf(save("coarse.csv", coarse))).not.toContain("--group-by");
});

test("takes elapsed seconds as the time when told to", async () => {
  const file = save(
    "rig.csv",
    seriesRows(300, (row) => ({ time: row / 10, spare: "" })),
  );
  expect(await notesOf(file)).toMatch(/no full date in "time".*elapsed seconds[^]*"spare" \(empty\)/);
  expect(await json("detect", file, "--timestamp", "time")).toMatchObject({
    method: "mvad",
    columns: SENSORS,
    trainStart: expect.stringMatching(/^1970-01-01T00:00:00/),
    trainingRows: 100,
  });
});

test("an empty training period is answered with the file's own", async () => {
  const { stderr } = await run("detect", save("hour.csv", seriesRows(61)), "--train-end", "2020-01-01");
  expect(stderr).toContain("from 2024-01-01 00:00:00 to 2024-01-01 01:00:00");
  expect(stderr).not.toContain("Method");
});

test("a bad cell's advice can be typed as it is", async () => {
  const file = save(
    "bad.csv",
    seriesRows(100, (row) => (row === 50 ? { flow: "Bad" } : {})),
  );
  const options = (await run("detect", file)).stderr.match(/(?<=--option )[\w=:]+/g);
  expect(options).toEqual(["nullValue=Bad", "types=flow:string", "mode=DROPMALFORMED", "mode=PERMISSIVE"]);
  await Promise.all(options.map((option) => succeed("detect", file, "--option", option)));
});

test("profile's advice on infinite values works", async () => {
  const file = save(
    "inf.csv",
    seriesRows(100, (row) => (row === 50 ? { flow: "inf" } : {})),
  );
  expect((await succeed("profile", file)).stdout).toMatch(/infinite.*--option nullValue=inf\./);
  expect((await json("profile", file, "--option", "nullValue=inf")).columns[1].advice).toEqual([]);
});
