import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, startNode } from "./support/command.ts";
import { scratchFolder } from "./support/scratch.ts";

const examples = readdirSync(join(ROOT, "examples")).filter((name) => name.endsWith(".ts"));

/** What an example must print, where its result is known. */
const PRINTS = {
  "isolation-forest.ts": [/Flagged 12 of the 12 faulty rows/],
  "etl-custom-stage.ts": [/north\| +20\.0\| +68\.0\| +false/, /south\| +100\.0\| +212\.0\| +true/, /Wrote 3 rows/],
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
