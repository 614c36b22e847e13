import { col, concat, createEngine, lit, listOf, structOf, when } from "@errant/core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { duck } from "./support/duckdb.ts";
import { describeRows } from "./support/worker-functions.ts";

const ROWS = 700_000;
const scratch = scratchFolder();
const engine = createEngine({ threads: 3 });
afterAll(() => engine.close());
beforeAll(() => duck(`COPY (FROM range(${ROWS}) t(x)) TO '${scratch("in.parquet")}' (ROW_GROUP_SIZE 20480)`));

function described(fault) {
  const text = when(col("x").mod(5).notEqual(0), concat(lit("a text that is not inlined "), col("x").cast("string")));
  const adds = { parts: listOf(structOf({ text: "string", isEven: "boolean" })), thread: "int" };
  return engine.read
    .parquet(scratch("in.parquet"))
    .mapBatches(
      { name: "Describing", reads: ["x", text.alias("text")], adds },
      describeRows({ shared: new SharedArrayBuffer(4), fault }),
    );
}

async function written(name, df) {
  await df.write.parquet(scratch(name));
  const [found] = await duck(`SELECT count(*)::INT AS rows, bool_or(thread != 0) AS usedThreads,
    count_if(x != file_row_number OR parts IS DISTINCT FROM
      if(x % 5 = 0, NULL, [{text: 'a text that is not inlined ' || x, isEven: x % 2 = 0}]))::INT AS wrong
    FROM read_parquet('${scratch(name)}', file_row_number = true)`);
  return found;
}

test("a long job in a query moves to threads, and each row gets its own result", async () => {
  expect(await written("sound.parquet", described())).toEqual({ rows: ROWS, usedThreads: true, wrong: 0 });
});

test("the main thread takes over from threads that die", async () => {
  expect(await written("died.parquet", described("exit"))).toEqual({ rows: ROWS, usedThreads: false, wrong: 0 });
});

test("a function that leaves a timer running does not hold up the action", async () => {
  expect(await written("timer.parquet", described("linger"))).toEqual({ rows: ROWS, usedThreads: true, wrong: 0 });
});

test("an error on a thread reaches the caller with its cause", async () => {
  const error = await expectFailure(written("none.parquet", described("throw")), "FUNCTION_FAILED", "Describing");
  expect(error.cause).toBeInstanceOf(RangeError);
});
