// Only a child process can show that a program ends by itself, and prints nothing unasked.
import { execFile } from "node:child_process";
import { mkdirSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { scratchFolder } from "./support/scratch.ts";

const scratch = scratchFolder();

const PRELUDE = `
  import * as errant from "errant";
  import { tableFromArrays } from "apache-arrow";
  const engine = errant.createEngine({ threads: 2, memoryLimit: "128MB" });
  const table = (length) => tableFromArrays({ x: Float64Array.from({ length }, (_, row) => Math.sin(row)) });
  const stages = [new errant.VectorAssembler({ inputCols: ["x"] }), new errant.IsolationForest()];
  const model = await new errant.Pipeline({ stages }).fit(engine.fromArrow(table(500)));
`;

test.each([
  ["scoring in a query", "console.log(await model.transform(engine.fromArrow(table(9000))).count());", "9000"],
  [
    "scoring on workers",
    "console.log(await model.transform(engine.fromArrow(table(9000)).repartition(2)).count());",
    "9000",
  ],
  [
    "abandoning a stream",
    `const batches = model.transform(engine.fromArrow(table(3e6))).batches()[Symbol.asyncIterator]();
     console.log((await batches.next()).done);`,
    "false",
  ],
  ["spilling to disk", "console.log(await engine.fromArrow(table(20e6)).cache().count());", "20000000"],
])("a program that never closes its engine ends cleanly after %s", async (name, program, printed) => {
  const temporary = scratch(name);
  mkdirSync(temporary);
  const handlers = `for (const event of ["SIGINT", "SIGTERM", "uncaughtException", "unhandledRejection"]) {
    if (process.listenerCount(event) > 0) console.log("handles", event);
  }`;
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ["--input-type=module", "--eval", PRELUDE + program + handlers],
    {
      cwd: resolve(import.meta.dirname, ".."),
      env: { ...process.env, TMPDIR: temporary, FORCE_COLOR: "0", NO_COLOR: undefined },
      timeout: 150_000,
    },
  );
  expect([stdout.trim(), stderr, readdirSync(temporary)]).toEqual([printed, "", []]);
});
