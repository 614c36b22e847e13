// Passing faults that Azure's SDK does not get over by itself.
import { createEngine } from "@errant/core";
import { afterAll, expect, test } from "vitest";
import { startAzurite } from "../../../../test/support/azurite.ts";
import { expectFailure } from "../../../../test/support/failure.ts";
import { csvOf, ids, startProxy } from "./support.ts";

const { port, first } = await startAzurite();
const engine = createEngine({ threads: 1 });
afterAll(() => engine.close());

/** Options that lead through a proxy, which does `fault` to the first few requests that fit. */
async function faulty(fits, fault, times = 1) {
  const proxy = await startProxy(port, (seen) => fits(seen) && times-- > 0 && fault);
  return { connectionString: first.connectionStringVia(proxy.origin) };
}
const isListing = ({ url }) => url.includes("comp=list");

test.each([
  ["is cut short", { cutAfter: 100 }, 1],
  ["meets a gateway's failure", { status: 502 }, 1],
  ["is throttled for longer than the SDK's four tries", { status: 503 }, 4],
])("a listing that %s is asked for again", async (_, fault, times) => {
  const box = await first.newContainer({ "in/a.csv": csvOf(2) });
  expect(await ids(engine.read.csv(box.url("in"), await faulty(isListing, fault, times)))).toEqual([0, 1]);
});

test("the wait for a busy service can be cancelled", async () => {
  const box = await first.newContainer({ "in/a.csv": csvOf(2) });
  const stop = new AbortController();
  const isRefused = (seen) => isListing(seen) && setTimeout(() => stop.abort(), 200);
  const frame = engine.read.csv(box.url("in"), await faulty(isRefused, { status: 429 }, Infinity));
  await expectFailure(frame.count({ signal: stop.signal }), "ABORTED");
});

test("a folder is replaced though the answer to a delete was lost", async () => {
  const box = await first.newContainer();
  const write = (id, options) =>
    engine
      .fromRows([{ id, site: `s${id}` }])
      .write.mode("overwrite")
      .partitionBy("site")
      .parquet(box.url("out"), options);
  await write(1, { connectionString: first.connectionString });
  await write(2, await faulty(({ method }) => method === "DELETE", { cutAfter: -1 }));
  expect(await box.names()).toEqual(["out/_SUCCESS", expect.stringContaining("site=s2")]);
});

test("a blob whose state is in the way is explained, and not tried again", async () => {
  const box = await first.newContainer({ "cold.csv": csvOf(2), "held.csv": "old" });
  const options = { connectionString: first.connectionString };
  await box.client.getBlobClient("cold.csv").setAccessTier("Archive");
  await expectFailure(engine.read.csv(box.url("cold.csv"), options).count(), "IO_FAILURE", "online tier");
  await box.client.getBlobClient("held.csv").getBlobLeaseClient().acquireLease(60);
  const { write } = engine.fromRows([{ id: 1, site: "a" }]);
  await expectFailure(write.mode("overwrite").csv(box.url("held.csv"), options), "IO_FAILURE", "holds a lease");
  const replace = () => write.mode("overwrite").partitionBy("site").parquet(box.url("out"), options);
  await replace();
  await box.client.getBlobClient((await box.names()).at(-1)).createSnapshot();
  await expectFailure(replace(), "IO_FAILURE", "has snapshots");
});
