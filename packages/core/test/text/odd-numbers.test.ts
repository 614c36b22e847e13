import { expect, test } from "vitest";
import { findOddNumbers } from "../../src/engine/formats/csv/odd-numbers.ts";
import { textFiles } from "./support.ts";

const { save } = textFiles();
const search = (text) =>
  findOddNumbers(save(text), { from: 0, separator: ",", doubtsDots: false, wantsDigits: true }, undefined);
const NOTHING = { found: false, hasNaN: false, hasLongDigits: false };

test.each([
  ["1_0", { found: true }],
  ["+-1", { found: true }],
  ["nan(1)", { found: true }],
  ["-NaN", { hasNaN: true }],
  ["9007199254740993", { hasLongDigits: true }],
  ["900719925474099", {}],
  ["pump1_2,banana,1_2b", {}],
])("%s is judged alike at the start, at the end and across chunks", async (cell, verdict) => {
  const nearChunk = Array.from({ length: 20 }, (_, shift) => `${"x".repeat((1 << 20) - shift)},${cell},1\n`);
  for (const text of [`${cell},1\n`, `1,${cell}`, ...nearChunk]) {
    expect(await search(text)).toMatchObject({ ...NOTHING, ...verdict });
  }
});
