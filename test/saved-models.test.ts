// What one release saved, every later one must load. These models are never made again.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Estimator, load, registeredStages } from "errant";
import { expect, test } from "vitest";
import { resultsOf } from "./saved-models/inputs.ts";

const FOLDER = join(import.meta.dirname, "saved-models/format-1");
const names = readdirSync(FOLDER).filter((name) => !name.endsWith(".json"));

/** Sums may round differently on another processor. */
function closeTo(value) {
  if (typeof value === "number") return expect.closeTo(value, 9);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(closeTo);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, closeTo(item)]));
}

test("every stage has a saved model, which saved-models/add.ts makes", () => {
  expect(names.toSorted()).toEqual([...registeredStages().keys()].sort());
});

test.each(names)("the saved %s gives its recorded results", async (name) => {
  const recorded = JSON.parse(readFileSync(join(FOLDER, `${name}.json`), "utf8"));
  const stage = await load(join(FOLDER, name));
  const results = await resultsOf(stage, recorded.input);
  expect(stage.stageName).toBe(name);
  // A later release may fit better, but must score a fitted model the same.
  if (stage instanceof Estimator) expect(results.columns).toEqual(recorded.columns);
  else expect(results).toEqual(closeTo(recorded));
});
