// Only a child process can show that a program ends by itself, and prints nothing unasked.
import { mkdirSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { runProgram, sourceOf } from "./support/program.ts";
import { scratchFolder } from "./support/scratch.ts";

const scratch = scratchFolder();

const MODEL = "const model = await forest({ contamination: 0.01 }).fit(engine.fromArrow(table(500)));";
const SERIES = `
  const series = engine.fromRows(Array.from({ length: 300 }, (_, row) =>
    ({ timestamp: new Date(row * 60_000), x: Math.sin(row), y: Math.cos(row * row) })));
  const detector = (params) => new errant.SimpleFitMultivariateAnomaly({ inputCols: ["x", "y"], slidingWindow: 28, ...params });`;
const HANDLERS = `for (const event of ["SIGINT", "SIGTERM", "uncaughtException", "unhandledRejection"]) {
  if (process.listenerCount(event) > 0) console.log("handles", event);
}`;

/** Runs a program in each of several worker threads, and prints what each leaves in `result`. */
function inWorkers(count, program) {
  const source = sourceOf(`${program}; (await import("node:worker_threads")).parentPort.postMessage(result);`);
  return `const { Worker } = await import("node:worker_threads");
    const start = () => new Worker(${JSON.stringify(source)}, { eval: true });
    const answer = () => new Promise((resolve) => start().on("message", resolve));
    console.log(String(await Promise.all(Array.from({ length: ${count} }, answer))));`;
}

test.each([
  ["scoring in a query", `${MODEL} console.log(await model.transform(engine.fromArrow(table(9000))).count());`, "9000"],
  [
    "scoring on workers",
    `${MODEL} console.log(await model.transform(engine.fromArrow(table(9000)).repartition(2)).count());`,
    "9000",
  ],
  [
    "abandoning a stream",
    `${MODEL} const batches = model.transform(engine.fromArrow(table(3e6))).batches()[Symbol.asyncIterator]();
     console.log((await batches.next()).done);`,
    "false",
  ],
  ["spilling to disk", "console.log(await engine.fromArrow(table(20e6)).cache().count());", "20000000"],
  [
    "a report",
    `${MODEL} const path = ${JSON.stringify(scratch("report.html"))};
     await errant.writeReport(model.transform(engine.fromArrow(table(500))), path);
     console.log((await import("node:fs")).existsSync(path));`,
    "true",
  ],
  [
    "a remote run and a closed server",
    `${SERIES} const folder = ${JSON.stringify(scratch())};
     const server = await errant.startServer({ port: 0, store: folder + "/store", allowSources: [folder] });
     const remote = { url: server.url, intermediateSaveDir: folder + "/staged", initialPollingDelay: 20, pollingDelay: 20 };
     console.log(await (await detector(remote).fit(series)).transform(series).count());
     await server.close();`,
    "300",
  ],
  [
    "both detectors in a worker thread",
    inWorkers(
      1,
      `${MODEL} ${SERIES} const result = [
        await model.transform(engine.fromArrow(table(9000)).repartition(2)).count(),
        await (await detector().fit(series)).transform(series).count()]`,
    ),
    "9000,300",
  ],
  [
    // All threads of a process share the four that run queries.
    "queries that wait for JavaScript in three worker threads",
    inWorkers(
      3,
      `const slow = async ({ numRows }) => {
        await new Promise((resolve) => setTimeout(resolve, 300));
        return { y: new Float64Array(numRows) };
      };
      const df = engine.fromArrow(table(3000)).filter("x > -2").mapBatches({ reads: ["x"], adds: { y: "double" } }, slow);
      const result = await Promise.all([1, 2, 3].map(() => df.filter("y = 0").count()))`,
    ),
    String(Array(9).fill(3000)),
  ],
])("a program that never closes its engine ends cleanly after %s", async (name, program, stdout) => {
  const temporary = scratch(name);
  mkdirSync(temporary);
  expect(await runProgram(program + HANDLERS, { temporary })).toEqual({ ended: 0, stdout, stderr: "" });
  expect(readdirSync(temporary)).toEqual([]);
});

test.each([
  ["process.exit(3)", 3],
  ['throw new Error("boom")', 1],
])("%s does not wait for a query of hours", async (ending, code) => {
  // The watchdog is kept out, since it goes by the clock. A second of the processor shows that the query is running.
  const program = `(await import("node:child_process")).default.spawn = () => {};
    (await import("node:module")).syncBuiltinESMExports();
    const df = engine.fromArrow(table(2e6)).cache();
    await df.count();
    const before = process.cpuUsage();
    const onProgress = () => process.cpuUsage(before).user > 1e6 && setImmediate(() => { ${ending}; });
    await df.crossJoin(df.selectExpr("x AS z")).filter("sin(x * z) > 0").count({ onProgress });`;
  expect((await runProgram(program, { temporary: scratch() })).ended).toBe(code);
});

test("process.exit does not hang for ever on a query that waits for JavaScript", async () => {
  const program = `await engine.fromArrow(table(9000)).mapBatches({ reads: ["x"], adds: { y: "double" } }, () => process.exit())
    .filter("y > 0").count();`;
  const { ended, stderr } = await runProgram(program, { temporary: scratch() });
  expect([ended, stderr]).toEqual(["SIGKILL", expect.stringContaining("Await engine.close()")]);
});
