import { ErrantError } from "@errant/core";
import { expect } from "vitest";

/** Expects an ErrantError with this code, whose message holds each of `parts`. */
export async function expectFailure(work, code, ...parts) {
  const error = await (async () => void (await (typeof work === "function" ? work() : work)))().catch(
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(ErrantError);
  expect(error.code, error.message).toBe(code);
  for (const part of parts) expect(error.message).toMatch(part);
  return error;
}
