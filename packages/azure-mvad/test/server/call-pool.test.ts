// Over HTTP, the first calls would be answered before the last had arrived.
import { expect, it, onTestFinished } from "vitest";
import { CallPool } from "../../src/server/calls/call-pool.ts";

it.each([
  [1000, 2],
  [4, 64 * 2 ** 20],
])("answers 429 while %d calls of %d bytes wait, and has room again later", async (count, bytes) => {
  const pool = new CallPool();
  onTestFinished(() => pool.close());
  const call = () => pool.run({ operation: "last", body: new Uint8Array(bytes) }).catch((error) => error);
  const answers = await Promise.all(Array.from({ length: count + 1 }, call));
  expect(answers.pop()).toMatchObject({ status: 429, retryAfterSeconds: 1 });
  expect(new Set([...answers, await call()].map(({ serviceCode }) => serviceCode))).toEqual(
    new Set(["InvalidJsonFormat"]),
  );
});
