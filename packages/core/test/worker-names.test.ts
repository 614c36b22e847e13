import { createEngine } from "@errant/core";
import { expect, onTestFinished, test } from "vitest";
import { negate } from "./support/namesake.ts";
import { scale } from "./support/worker-functions.ts";

test("worker functions of two modules may share a name", async () => {
  const engine = createEngine({ threads: 2 });
  onTestFinished(() => engine.close());
  const df = engine.fromRows([{ x: 1.5 }]).repartition(2);
  const results = [];
  for (const compute of [scale(2), negate(), scale(2), negate(), scale(2)])
    results.push(...(await df.mapBatches({ reads: ["x"], adds: { y: "double" } }, compute).collect()));
  expect(results.map(({ y }) => y)).toEqual([3, -1.5, 3, -1.5, 3]);
});
