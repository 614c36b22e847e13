// No test can cut the power, so these check what is synced, and under which name it stands at that moment.
import { existsSync, readlinkSync, realpathSync } from "node:fs";
import { open } from "node:fs/promises";
import { relative } from "node:path";
import { fromArrow, fromRows, Pipeline } from "@errant/core";
import { tableFromArrays } from "apache-arrow";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../../../../test/support/scratch.ts";

const scratch = scratchFolder();

async function syncsOf(name, write) {
  const handle = await open(scratch());
  await handle.close();
  const syncs = [];
  const spy = vi.spyOn(Object.getPrototypeOf(handle), "sync").mockImplementation(async function () {
    const path = relative(realpathSync(scratch()), readlinkSync(`/proc/self/fd/${this.fd}`));
    const shown = path.replace(/^\..*\.tmp/, "draft").replace(/part-.*/, "part") || "parent";
    syncs.push(`${shown} ${existsSync(scratch(name)) ? "after" : "before"}`);
  });
  onTestFinished(() => spy.mockRestore());
  await write(scratch(name));
  return syncs.sort();
}

describe.runIf(process.platform === "linux")("before and after its rename, the disk is given", () => {
  const df = fromRows([{ x: 1, site: "a" }]);

  test("a model", async () => {
    const syncs = await syncsOf("model", (path) => new Pipeline().save(path));
    expect(syncs).toEqual(["draft before", "draft/errant.json before", "parent after"]);
  });

  test("a folder of partitions", async () => {
    const syncs = await syncsOf("parts", (path) => df.write.partitionBy("site").parquet(path));
    const drafts = ["", "/_SUCCESS", "/site=a", "/site=a/part"].map((name) => `draft${name} before`);
    expect(syncs).toEqual([...drafts, "parent after"]);
  });

  test("a small file", async () => {
    expect(await syncsOf("small.csv", (path) => df.write.csv(path))).toEqual(["draft before", "parent after"]);
  });

  test("nothing of a large file", async () => {
    const large = fromArrow(tableFromArrays({ x: new Float64Array(2 ** 21) }));
    expect(await syncsOf("large.arrow", (path) => large.write.arrow(path))).toEqual([]);
  });
});
