import { expect, test } from "vitest";
import { findOddCells } from "../../src/engine/formats/csv/odd-cells.ts";
import { textFiles } from "./support.ts";

const { save } = textFiles();
const SEARCH = {
  from: 0,
  separator: ",",
  quote: '"',
  doubtsDots: false,
  wholes: new Set([1]),
  expectsStamps: false,
  hasText: true,
};
const search = (text, changes) => findOddCells(save(text), { ...SEARCH, ...changes }, undefined);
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

/** A line at each of several places around the end of the first chunk, and as the last of the file. */
function placed(line, filler) {
  const [many, few] = [filler.repeat(Math.floor((1 << 20) / filler.length) - 1), filler.repeat(1000)];
  const around = [0, 1, 2, 4096 / filler.length, 8192 / filler.length, 8192 / filler.length + 1];
  return [...around.map((more) => `${many}${filler.repeat(more)}${line}\n${few}`), `${filler}${line}`];
}

test.each([
  ["a,007,b", true],
  ['"a,b", "05" ,b', true],
  ["0042,+491701234567,b", true],
  ['"a\nb",007,b', true],
  ["0042,7,0042", false],
  ['"0,1",0,"007"', false],
  ["site 007,0.5,05:00", false],
  ["+491701234567,+5,b", false],
])("a code counts only in a column of whole numbers: %j", async (line, hasCodes) => {
  for (const text of placed(line, "0042,100,0042\n")) expect(await search(text)).toMatchObject({ hasCodes });
});

test.each([
  ["2024-03-14T15:04:05,1", true],
  ["", true],
  ["2024-03-14 15:04:05Z,1", false],
  ["2024-3-1 5:04:05+02,1", false],
  ["0000-03-14 15:04:05,1", false],
  ["2024-03-14 15:04:,1,1", false],
  ["epoch,1", false],
])("a row that starts in another way is noticed: %j", async (line, startsWithStamps) => {
  for (const text of placed(line, "2024-03-14 15:04:05,1\n"))
    expect(await search(text, { expectsStamps: true })).toMatchObject({ startsWithStamps });
});
