// Every action stops when its signal fires, before it starts or while it runs, and changes nothing.
import { getEventListeners } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import * as errant from "errant";
import { describe, expect, test } from "vitest";
import { table } from "./saved-models/inputs.ts";
import { scratchFolder } from "./support/scratch.ts";

const scratch = scratchFolder();
const SAVED = join(import.meta.dirname, "saved-models/format-1");
const forest = await errant.load(join(SAVED, "IsolationForestModel"));
const FILES = ["out.arrow", "out.csv", "out.html", "out.json", "out.onnx", "out.parquet", "out.svg"];
mkdirSync(scratch("out"));
for (const name of FILES) writeFileSync(scratch("out", name), "earlier");

async function drain(items) {
  for await (const item of items) void item;
}

const replacing = (options) => ({ ...options, mode: "overwrite" });
const ACTIONS = {
  ...Object.fromEntries(
    ["count", "collect", "toArrow", "show", "showString"].map((name) => [name, (df, options) => df[name](options)]),
  ),
  batches: (df, options) => drain(df.batches(options)),
  series: (df, options) => drain(df.series({ orderBy: "timestamp", reads: ["a"], ...options })),
  cache: (df, options) => df.cache().count(options),
  describe: (df, options) => df.describe().collect(options),
  pivot: (df, options) => df.groupBy("kind").pivot("a").count().collect(options),
  "write to a stream": (df, options) => df.write.csv(new PassThrough(), options),
  "write partitions": (df, options) => df.write.partitionBy("kind").parquet(scratch("out", "parts"), options),
  buildReport: (df, options) => errant.buildReport(forest.transform(df), options),
};
for (const format of ["csv", "json", "parquet", "arrow"])
  ACTIONS[`write.${format}`] = (df, options) => df.write[format](scratch("out", `out.${format}`), replacing(options));
for (const name of ["out.html", "out.svg"])
  ACTIONS[`writeReport ${name}`] = (df, options) =>
    errant.writeReport(forest.transform(df), scratch("out", name), replacing(options));
for (const [name, StageClass] of errant.registeredStages()) {
  if (!(StageClass.prototype instanceof errant.Estimator)) continue;
  ACTIONS[`${name}.fit`] = async (df, options) => (await errant.load(join(SAVED, name))).fit(df, options);
}
ACTIONS["save of a stage that holds rows"] = async (df, options) =>
  (await errant.load(join(SAVED, "VectorSHAP"))).setBackgroundData(df).save(scratch("out", "shap"), options);

/** These read no rows. */
const BRIEF = {
  schema: (options) => table.schema(options),
  columns: (options) => table.columns(options),
  notes: (options) => table.notes(options),
  save: (options) => forest.save(scratch("out", "model"), options),
  "save for Spark": (options) => forest.save(scratch("out", "model"), { ...options, format: "spark" }),
  load: (options) => errant.load(join(SAVED, "PipelineModel"), options),
  "load from Spark": (options) => errant.load(scratch("spark"), options),
  exportOnnx: (options) => errant.exportOnnx(forest, scratch("out", "out.onnx"), replacing(options)),
};
await forest.save(scratch("spark"), { format: "spark" });

async function expectCancelled(work, signal) {
  await expect(work).rejects.toMatchObject({ code: "ABORTED", message: expect.stringContaining("cancelled") });
  expect(readdirSync(scratch("out"))).toEqual(FILES);
  for (const name of FILES) expect(readFileSync(scratch("out", name), "utf8")).toBe("earlier");
  expect([table.session.runs.size, getEventListeners(signal, "abort")]).toEqual([0, []]);
}

describe.each(Object.entries(ACTIONS))("%s", (_, act) => {
  test("does not start after an abort", () => {
    const signal = AbortSignal.abort();
    return expectCancelled(act(table, { signal }), signal);
  });

  test("stops while its rows are stalled", () => {
    const controller = new AbortController();
    const stalled = table.mapBatches({ reads: ["a"], adds: { never: "double" } }, async () => {
      controller.abort();
      await new Promise(() => {});
    });
    return expectCancelled(act(stalled, { signal: controller.signal }), controller.signal);
  });
});

test.each(Object.entries(BRIEF))("%s stops, before its start or just after", async (_, act) => {
  const controller = new AbortController();
  const { signal } = controller;
  const started = act({ signal });
  controller.abort();
  await expectCancelled(started, signal);
  await expectCancelled(act({ signal }), signal);
});

test("a step that stalls while it is built does not hold up an abort", () => {
  const controller = new AbortController();
  const stalled = table.withSchema("stall", () => (controller.abort(), new Promise(() => {})));
  return expectCancelled(stalled.schema({ signal: controller.signal }), controller.signal);
}, 10_000);
