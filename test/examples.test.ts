import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, startNode } from "./support/command.ts";
import { scratchFolder } from "./support/scratch.ts";

/** These need a server, so the interop tests run them. */
const NEED_A_SERVER = ["mlflow.ts"];
const examples = readdirSync(join(ROOT, "examples")).filter(
  (name) => name.endsWith(".ts") && !NEED_A_SERVER.includes(name),
);

/** What an example must print, where its result is known. */
const PRINTS = {
  "isolation-forest.ts": [/Flagged 12 of the 12 faulty rows/],
  "etl-custom-stage.ts": [/north\| +20\.0\| +68\.0\| +false/, /south\| +100\.0\| +212\.0\| +true/, /Wrote 3 rows/],
  "multivariate.ts": [/2022-03-12.08:00/, /Most to blame: sensor_2/],
  "fleet.ts": [/Fitted 3 pumps/, /No model could be fitted for pump = "spare"/, /south\|2024-05-01.21:40.*pressure/],
  "live-stream.ts": [/^Restarted.*\n2024-05-01T00:20:10\.000Z: torque is .*\n$/],
  "scheduled-job.ts": [/^Scored 288 new rows\. Alarms: 0\.\nScored 288 new rows\. Alarms: 1\.\nNothing new\.\n$/],
};

const scratch = scratchFolder();

test("every example with a known result exists", () => {
  expect(examples).toEqual(expect.arrayContaining(Object.keys(PRINTS)));
});

test.each(examples)("%s runs, and cleans up after itself", async (name) => {
  const env = { ...process.env, TMPDIR: scratch() };
  const args = ["--import", "tsx", join("examples", name)];
  const { code, stdout, stderr } = await startNode(args, { cwd: ROOT, env }).finished;
  expect(code, stderr).toBe(0);
  for (const expected of PRINTS[name] ?? [/\S/]) expect(stdout).toMatch(expected);
  expect(readdirSync(scratch()).filter((entry) => entry.startsWith("errant"))).toEqual([]);
});
