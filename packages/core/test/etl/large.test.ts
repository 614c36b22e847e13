import { statSync } from "node:fs";
import * as F from "@errant/core";
import { col, createEngine, Window } from "@errant/core";
import { expect, test } from "vitest";
import { expectFailure } from "../../../../test/support/failure.ts";
import { scratchFolder } from "../../../../test/support/scratch.ts";
import { duck } from "../support/duckdb.ts";

const scratch = scratchFolder();

/** A digest of every value and of the order of the rows. */
async function digest(frame: F.DataFrame): Promise<unknown> {
  const query = "SELECT bit_xor(hash(n, t)) AS digest FROM (SELECT t, row_number() OVER () AS n FROM t)";
  return (await F.sql(query, { t: frame }).collect())[0].digest;
}

test("rows and their order are the same on any number of threads", async () => {
  const values = "i AS id, hash(i) % 50 AS k, hash(i, 1) % 1000 AS t, sin(i) * exp(i % 20) AS x";
  await duck(`COPY (SELECT ${values} FROM range(150000) r(i)) TO '${scratch("rows.parquet")}' (ROW_GROUP_SIZE 10000)`);
  const w = Window.partitionBy("k").orderBy("t");
  const digests = async (threads: number): Promise<unknown> => {
    const engine = createEngine({ threads });
    const rows = engine.read.parquet(scratch("rows.parquet"));
    const frames = {
      groups: rows.groupBy("k").agg(F.sum("x"), F.stddev("x"), F.corr("x", "t"), F.last("x"), F.minBy("id", "t")),
      moving: rows.select(F.avg("x").over(w.rowsBetween(-40, 0)), F.lag("id").over(w)),
      spread: rows.select(F.stddev("x").over(w.rowsBetween(-40, 0))),
      partitions: rows.select(F.stddev("x").over(Window.partitionBy("k"))),
      joined: rows.join(rows.dropDuplicates("t").select("t", col("id").alias("first")), "t"),
      twice: rows.union(rows).filter(col("k").isIn(1, 2, 3, 4, 5, 6, 7, 8)),
    };
    const found: Record<string, unknown> = {};
    for (const [name, frame] of Object.entries(frames)) found[name] = await digest(frame);
    await engine.close();
    return found;
  };
  expect(await digests(4)).toEqual(await digests(1));
});

test("a file four times the memory limit can be sorted and joined", async () => {
  const [rows, memoryLimit, path] = [2_600_000, 128 * 2 ** 20, scratch("large.parquet")];
  // 7919 is prime, so the keys are the ids in another order.
  const values = `i AS id, i * 7919 % ${rows} AS key, repeat(hash(i)::VARCHAR, 11) AS padding`;
  await duck(
    `COPY (SELECT ${values} FROM range(${rows}) r(i)) TO '${path}' (COMPRESSION uncompressed, ROW_GROUP_SIZE 10000)`,
  );
  expect(statSync(path).size).toBeGreaterThan(4 * memoryLimit);
  const engine = createEngine({ memoryLimit, tempDir: scratch("spill") });
  const large = engine.read.parquet(path);
  const inPlace = (name: string): string =>
    `SELECT count(*) FILTER (${name} = n - 1) AS rows, min(length(COLUMNS('padding'))) > 0 FROM (SELECT *, row_number() OVER () AS n FROM t)`;
  const sorted = large.orderBy("key");
  const joined = large.join(large.select(col("id").alias("key"), col("key").alias("next")), "key");
  expect(await F.sql(inPlace("key"), { t: sorted }).collect()).toMatchObject([{ rows }]);
  expect(await F.sql(inPlace("id"), { t: joined }).collect()).toMatchObject([{ rows }]);
  await engine.close();
});

test("the means of hundreds of columns fit in the least memory", async () => {
  const [width, path] = [400, scratch("wide.parquet")];
  const names = Array.from({ length: width }, (_, index) => `s${index}`);
  const values = names.map((name, index) => `(i + ${index})::DOUBLE AS ${name}`).join(", ");
  await duck(`COPY (SELECT nullif(i % 3, 2) AS k, ${values} FROM range(9) r(i)) TO '${path}'`);
  const engine = createEngine({ memoryLimit: "128MB" });
  const means = await engine.read
    .parquet(path)
    .groupBy("k")
    .mean(...names)
    .collect();
  const expected = (k: number | null, mean: number): F.Row => ({
    k,
    ...Object.fromEntries(names.map((name, index) => [`avg(${name})`, mean + index])),
  });
  expect(means).toEqual([expected(null, 5), expected(0, 3), expected(1, 4)]);

  let pass = 0;
  const shifting = engine.read.parquet(path).mapBatches({ reads: ["k"], adds: { key: "double" } }, (batch) => ({
    key: new Float64Array(batch.numRows).fill(pass++),
  }));
  await expectFailure(
    shifting
      .groupBy("key")
      .mean(...names)
      .collect(),
    "BAD_VALUE",
    "the groups changed",
    "cache()",
  );
  await engine.close();
});
