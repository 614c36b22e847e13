import { fromDanfo, fromRows } from "@errant/core";
import * as danfo from "danfojs-node";
import { expect, test, vi } from "vitest";
import { expectFailure } from "../../../../test/support/failure.ts";

const rows = [
  { name: "a", level: 0.1, time: new Date(0), on: true },
  { name: null, level: 2, time: new Date(1500), on: false },
  { name: "c", level: null, time: null, on: null },
];

test("rows go to Danfo.js and back unchanged", async () => {
  const frame = await fromRows(rows).toDanfo<danfo.DataFrame>();
  expect(frame).toBeInstanceOf(danfo.DataFrame);
  expect(frame.column("level").sum()).toBe(2.1);
  expect(await fromDanfo(frame).collect()).toEqual(rows);
});

test("an empty frame keeps its columns", async () => {
  expect(await fromDanfo(await fromRows(rows).limit(0).toDanfo()).columns()).toEqual(Object.keys(rows[0]));
});

test("NaN is null among text, and stays among numbers", async () => {
  const frame = new danfo.DataFrame({ name: ["a", NaN], level: [1.5, NaN] });
  expect(await fromDanfo(frame).collect()).toEqual([
    { name: "a", level: 1.5 },
    { name: null, level: NaN },
  ]);
  await expectFailure(() => fromDanfo(frame.column("name")), "INVALID_ARGUMENT", "Danfo.js DataFrame");
});

test("without the package, toDanfo says what to install", async () => {
  vi.doMock("danfojs-node", () => Promise.reject(new Error("Cannot find package")));
  await expectFailure(fromRows(rows).toDanfo(), "UNSUPPORTED", "npm install danfojs-node");
  vi.doUnmock("danfojs-node");
});
