import { once } from "node:events";
import { readdirSync, readFileSync, watch, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { beforeAll, expect, test } from "vitest";
import { interruptWhileStalled, runErrant, startErrant } from "../../../test/support/command.ts";
import { RESULTS, workplace } from "./plant.ts";
import { fleetRows } from "./series.ts";

const { path, save, succeed, rowsIn } = workplace();
const rows = fleetRows(300, 250);
const [header, ...lines] = [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => cells.join(","));
const csv = (part) => `${[header, ...part].join("\n")}\n`;
const resultsOf = (row) => Object.fromEntries(RESULTS.map((name) => [name, row[name]]));
const expected = {};

function start(model, ...flags) {
  return startErrant(["watch", "--model", model, ...flags], { cwd: path(), stdio: "pipe" });
}

async function watched(input, model, ...flags) {
  const result = await runErrant(["watch", "--model", model, ...flags], { cwd: path(), input });
  return {
    ...result,
    answers: result.stdout
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line)),
  };
}

beforeAll(async () => {
  save("fleet.csv", rows);
  const flags = { mvad: ["--group-by", "pump", "--train-end", rows[400].time], iforest: ["--method", "iforest"] };
  for (const model of ["mvad", "iforest"]) {
    await succeed("fit", "fleet.csv", "--model", model, ...flags[model]);
    await succeed("score", "fleet.csv", "--model", model, "--out", `${model}.parquet`);
    const scored = await rowsIn(`${model}.parquet`);
    expected[model] = scored.sort((a, b) => a.time - b.time || a.pump.localeCompare(b.pump)).map(resultsOf);
    expect(expected[model].some((row) => row.isAnomaly)).toBe(true);
  }
});

const european = (line) =>
  line
    .replaceAll(",", ";")
    .replace(/^(\d+)-(\d+)-(\d+)T(.{8})\.000Z/, '"$3/$2/$1 $4"')
    .replaceAll(".", ",");

test.each(["mvad", "iforest"])("%s gives the input's columns and the results of score", async (model) => {
  const { answers } = await watched(csv(lines), model);
  expect(answers).toEqual(rows.map((row, index) => ({ ...row, ...expected[model][index] })));
  expect(Object.keys(answers[0])).toEqual([...Object.keys(rows[0]), ...RESULTS]);
});

test.each([
  ["JSON lines", rows.map((row) => JSON.stringify(row)).join("\n")],
  ["a spreadsheet's CSV", `\ufeffPump log\r\n${[header.toUpperCase(), ...lines].map(european).join("\r\n")}`],
  ["tabs in UTF-16", Buffer.from(`\ufeff${csv(lines).replaceAll(",", "\t")}`, "utf16le")],
])("reads %s", async (_, input) => {
  expect((await watched(input, "mvad")).answers.map(resultsOf)).toEqual(expected.mvad);
});

test("a bad line gets an error, and changes nothing for the others", async () => {
  const time = rows[300].time;
  const bad = [
    `${time},1,2`,
    `${time},oops,2,3,p1`,
    "soon,1,2,3,p1",
    `${time},"1,2,3,p1`,
    lines[0],
    `${time},1,2,3,p9`,
  ];
  const { answers, code } = await watched(
    csv([...lines.slice(0, 300), ...bad, "", header, ...lines.slice(300)]),
    "mvad",
  );
  expect(answers.splice(300, bad.length).map(({ error }) => error)).toEqual(
    [
      /^Line 302: it has 3 values/,
      /"flow" is "oops"/,
      /"soon", which is no time/,
      /quote/,
      /^LateTimestamp.*delete its --state file/,
      /^ModelNotExist/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(answers.map(resultsOf)).toEqual(expected.mvad);
  expect(code).toBe(0);
});

test("a time far in the future does not block the rows after it", async () => {
  const future = lines[300].replace("2024", "2094");
  const { answers } = await watched(csv([...lines.slice(0, 300), future, ...lines.slice(300)]), "mvad");
  expect(answers.toSpliced(300, 1).map(resultsOf)).toEqual(expected.mvad);
});

test("damaged JSON gets an error, even on the first line", async () => {
  const row = JSON.stringify(rows[0]);
  const { answers } = await watched([row.slice(9), row, row.slice(0, 9), "[1]", row].join("\n"), "iforest");
  expect(answers.map(({ error }) => error?.slice(0, 6))).toEqual(["Line 1", undefined, "Line 3", "Line 4", undefined]);
});

test("a word for a missing value is no fault of the line", async () => {
  const { answers } = await watched(csv([`${rows[0].time},#N/A,2,3,p1`]), "iforest");
  expect(answers).toMatchObject([{ flow: null, error: "Missing value in flow" }]);
});

test("echoes JSON with its digits intact, and a CSV column in one type", async () => {
  const given = '"flow":1.50,"pressure":2,"heat":3,"id":12345678901234567890,"more":{"score":"a \\" { b"}';
  const { stdout } = await watched(`{ ${given}, "score" : 1 }\n`, "iforest");
  expect(stdout).toContain(`{${given},"input_score":1,"score":0.`);
  const names = ["7", "007", "P-3", "1.10"];
  const { answers } = await watched(csv(names.map((name) => `${rows[0].time},1,2,3,${name}`)), "iforest");
  expect(answers).toMatchObject(names.map((pump) => ({ pump, flow: 1 })));
});

test("a header that lacks a sensor stops the stream", async () => {
  const result = await watched(csv(lines).replace("heat", "haet"), "mvad");
  expect(result).toMatchObject({ code: 1, stdout: "", stderr: expect.stringMatching(/needs "heat".*"haet"/) });
});

test.each([
  ["the end of its input", (child) => child.stdin.end(), 0],
  ["Ctrl-C", (child) => child.kill("SIGINT"), 130],
])("answers while the input is open, and goes on exactly after %s", async (_, stop, code) => {
  const flags = ["--state", `state-${code}/pumps.json`];
  const { child, finished } = start("mvad", ...flags);
  const printed = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  child.stdin.write(`${header}\n`);
  for (const line of lines.slice(0, 201)) {
    child.stdin.write(`${line}\n`);
    await printed.next();
  }
  stop(child);
  expect((await finished).code).toBe(code);
  const { answers, stderr } = await watched(csv(lines.slice(201)), "mvad", ...flags);
  expect(stderr).toContain("Going on after 201 rows");
  expect(answers.map(resultsOf)).toEqual(expected.mvad.slice(201));
  expect(readdirSync(path(`state-${code}`))).toEqual(["pumps.json"]);
});

test("saves its state while it runs, so that even a killed run is not lost", async () => {
  const { child, finished } = start("mvad", "--state", "killed.json");
  child.stdin.write(csv(lines.slice(0, 250)));
  await once(child.stdout, "data");
  const watcher = watch(path());
  while (JSON.parse(readFileSync(path("killed.json"), "utf8")).rows < 250) await once(watcher, "change");
  watcher.close();
  child.kill("SIGKILL");
  await finished;
  const { answers } = await watched(csv(lines.slice(250)), "mvad", "--state", "killed.json");
  expect(answers.map(resultsOf)).toEqual(expected.mvad.slice(250));
});

test("leaves a file that is not its state alone", async () => {
  writeFileSync(path("notes.json"), '{"mine":1}');
  const result = await watched(csv(lines), "iforest", "--state", "notes.json");
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("not saved by errant watch") });
  expect(readFileSync(path("notes.json"), "utf8")).toBe('{"mine":1}');
});

test("a reader that closes the pipe ends it quietly", async () => {
  const { child, finished } = start("iforest");
  child.stdout.destroy();
  child.stdin.write(csv(lines.slice(0, 1)));
  expect(await finished).toMatchObject({ code: 0, stderr: "" });
});

test("Ctrl-C ends it while its reader has stalled", async () => {
  const started = start("iforest");
  started.child.stdin.on("error", () => undefined).write(csv(Array(100).fill(lines).flat()));
  expect(await interruptWhileStalled(started)).toBe(130);
});
