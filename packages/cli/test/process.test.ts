import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { interruptWhileStalled, ROOT, runErrant, startErrant } from "../../../test/support/command.ts";
import { plantRows, workplace } from "./plant.ts";

const { path, save, succeed, rowsIn } = workplace();

beforeAll(async () => {
  await succeed("fit", save("plant.csv", plantRows()), "--model", "model", "--method", "iforest");
  save("long.csv", Array(50).fill(plantRows()).flat());
});

test("--version prints the package's version", async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect((await succeed("--version")).stdout).toBe(`${version}\n`);
});

test("--help gives examples without loading the engine", async () => {
  const env = { ...process.env, NODE_OPTIONS: "--no-addons" };
  for (const command of [[], ["detect"], ["fit"], ["score"], ["watch"], ["profile"]]) {
    const result = await runErrant([...command, "--help"], { env });
    expect(result).toMatchObject({ code: 0, stderr: "", stdout: expect.stringContaining("Examples:\n  errant ") });
  }
  expect((await runErrant(["detect", path("plant.csv")], { env })).code).not.toBe(0);
});

/** Starts scoring with a temporary folder of its own. */
function startScoring(name, ...flags) {
  mkdirSync(path(name));
  const env = { ...process.env, TMPDIR: path(name) };
  return startErrant(["score", "long.csv", "--model", "model", ...flags], { cwd: path(), env });
}

test("a reader that closes the pipe ends the command quietly", async () => {
  const { child, finished } = startScoring("pipe", "--out", "-");
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await finished).toMatchObject({ code: 0, stderr: "" });
  expect(readdirSync(path("pipe"))).toEqual([]);
});

test("another broken pipe is a failure", async () => {
  writeFileSync(path("hang-up.mjs"), 'throw Object.assign(new Error("hung up"), { code: "EPIPE" });');
  const { finished } = startScoring("hang-up", "--out", "-", "--import", "hang-up.mjs");
  expect(await finished).toMatchObject({ code: 1, stderr: expect.stringContaining("hung up") });
});

test("Ctrl-C ends a command whose reader has stalled", async () => {
  expect(await interruptWhileStalled(startScoring("stalled", "--out", "-"))).toBe(130);
  expect(readdirSync(path("stalled"))).toEqual([]);
});

test.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
])("%s during a write keeps the earlier file and leaves nothing else", async (signal, code) => {
  // The forest's place is taken by a step that never ends, so the signal always arrives during the write.
  writeFileSync(
    path("stall.mjs"),
    `import { IsolationForestModel, listOf, structOf } from "${pathToFileURL(join(ROOT, "dist/index.js"))}";
    const contributions = listOf(structOf({ variable: "string", contributionScore: "double" }));
    const adds = { outlierScore: "double", contributions };
    IsolationForestModel.prototype.apply = (df) =>
      df.mapBatches({ reads: ["flow"], adds }, async () => {
        await new Promise((resolve) => setTimeout(resolve, 2 ** 30));
      });`,
  );
  const out = path(`${signal}-out`, "scored.csv");
  mkdirSync(path(`${signal}-out`));
  writeFileSync(out, "earlier");
  const watcher = watch(path(`${signal}-out`));
  const { child, finished } = startScoring(signal, "--out", out, "--overwrite", "--import", "stall.mjs");
  await Promise.race([once(watcher, "change"), finished]);
  watcher.close();
  child.kill(signal);
  expect(await finished).toMatchObject({ code, stderr: "Stopped.\n" });
  expect(readdirSync(path(`${signal}-out`))).toEqual(["scored.csv"]);
  expect(readFileSync(out, "utf8")).toBe("earlier");
  expect(readdirSync(path(signal))).toEqual([]);
});

test("the demo reports what its output holds, and can be run again", async () => {
  const { stdout } = await succeed("demo");
  const isStuck = ({ timestamp }) =>
    timestamp >= new Date("2024-03-15T09:00Z") && timestamp <= new Date("2024-03-15T13:00Z");
  const outcomes = [];
  for (const method of ["iforest", "mvad"]) {
    const rows = await rowsIn(`errant-demo/scored-${method}.csv`);
    expect(rows.filter((row) => row.flow === 0).map((row) => row.isAnomaly)).toEqual(Array(6).fill(true));
    outcomes.push(rows.filter(isStuck).some((row) => row.isAnomaly) ? "found" : "missed");
  }
  // The forecast of the healthy ambient_temp leans on the failing bearing.
  expect(stdout).toMatch(/^2024-03-11 12:.* (bearing_temp, vibration|vibration, bearing_temp)/m);
  expect(stdout).toMatch(/Pump trip.* found.* found/);
  expect(stdout).toMatch(new RegExp(`Stuck flow.* ${outcomes.join(".* ")}`));
  const [, report] = /browser: (.+)\n$/.exec(stdout);
  expect(readFileSync(report, "utf8")).toContain("4 incidents found");
  expect((await succeed("demo")).stdout).toBe(stdout);
});
