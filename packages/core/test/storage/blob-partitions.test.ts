import { fromRows, read } from "@errant/core";
import { expect, test } from "vitest";
import { startAzurite } from "../../../../test/support/azurite.ts";
import { expectFailure } from "../../../../test/support/failure.ts";
import { ids, startProxy } from "./support.ts";

const { port, first } = await startAzurite();
const direct = { connectionString: first.connectionString };
const through = async (meddle) => ({
  connectionString: first.connectionStringVia((await startProxy(port, meddle)).origin),
});

/** Version 1 has the ids 10 and 11, each in a partition of its own. */
const write = (box, version, options = direct) =>
  fromRows(["a", "b"].map((site, index) => ({ id: 10 * version + index, site })))
    .write.mode("overwrite")
    .partitionBy("site")
    .parquet(box.url("out"), options);

/** The one version that the folder, a glob and a partition all give. */
async function versionIn(box) {
  const [whole, ...parts] = await Promise.all(
    ["out", "out/site=*/*.parquet", "out/site=b"].map((path) => ids(read.parquet(box.url(path), direct))),
  );
  expect([whole, ...parts]).toEqual([[whole[0], whole[0] + 1], whole, [whole[0] + 1]]);
  return whole[0] / 10;
}

/** To the container, a killed writer is one whose requests stop after so many changes. */
function dyingAfter(changes) {
  let made = 0;
  return through(({ method }) => (["PUT", "DELETE"].includes(method) && ++made > changes ? { status: 400 } : {}));
}

// The changes: a marker, two uploads, the marker again, three deletions, _SUCCESS, and the marker's removal.
test.each([1, 2, 3, 4, 5, 8])("a write that dies after %i changes leaves one whole table", async (changes) => {
  const box = await first.newContainer();
  await write(box, 1);
  await expectFailure(write(box, 2, await dyingAfter(changes)), "IO_FAILURE");
  const kept = changes < 4 ? 1 : 2;
  expect(await versionIn(box)).toBe(kept);
  await expectFailure(write(box, 3, await dyingAfter(2)), "IO_FAILURE");
  expect(await versionIn(box)).toBe(kept);
  await write(box, 4);
  expect(await versionIn(box)).toBe(4);
  expect(await box.names()).toHaveLength(3);
});

test("a write that fails leaves nothing in a new folder, and only its marker in an earlier one", async () => {
  const box = await first.newContainer();
  const refusing = await through(({ method, url }) => method === "PUT" && url.includes("part-") && { status: 400 });
  await expectFailure(write(box, 1, refusing), "IO_FAILURE");
  expect(await box.names()).toEqual([]);
  await write(box, 1);
  const names = await box.names();
  await expectFailure(write(box, 2, refusing), "IO_FAILURE");
  expect(await box.names()).toEqual([...names, "out/_errant_swap"].sort());
});

test("of two writes at once, the one that began first gives way", async () => {
  const box = await first.newContainer();
  await write(box, 1);
  let overtaking;
  const slow = await through(({ url }) => url.includes("part-") && (overtaking ??= write(box, 3)));
  await expectFailure(write(box, 2, slow), "TARGET_EXISTS", "at the same time");
  expect(await versionIn(box)).toBe(3);
  expect(await box.names()).toHaveLength(3);
});
