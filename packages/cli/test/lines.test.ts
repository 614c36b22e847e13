import { expect, test } from "vitest";
import { linesOf } from "../src/live/lines.ts";

async function textsOf(...pieces) {
  const texts = [];
  for await (const lines of linesOf(pieces)) texts.push(...lines.map(({ text }) => text));
  return texts;
}

test("gives the same lines wherever a stream is cut", async () => {
  const bytes = Buffer.from("\ufefft,°C\r\n1,é\r2,b\n3,c");
  for (let cut = 1; cut < bytes.length; cut++)
    expect(await textsOf(bytes.subarray(0, cut), bytes.subarray(cut))).toEqual(["t,°C", "1,é", "2,b", "3,c"]);
});

test("takes the encoding from the header, whatever stray bytes follow", async () => {
  expect(await textsOf(Buffer.from("t,°C\n", "latin1"))).toEqual(["t,°C"]);
  expect(await textsOf(Buffer.concat([Buffer.from("t,°C\n"), Buffer.of(0xff, 10)]))).toEqual(["t,°C", "\ufffd"]);
});

test("outlives a line that is too long to keep", async () => {
  const piece = Buffer.alloc(3_000_000, "x");
  expect(await textsOf(piece, piece, piece, piece, Buffer.from("\n1,2\n"))).toEqual([undefined, "1,2"]);
});
