import { textParsing } from "@errant/core";
import { expect, test } from "vitest";
import { CellReader } from "../src/live/cells.ts";

const newReader = () => new CellReader(textParsing.readTextOptions({}));

test("a reading may carry a unit, as long as that stays the same", () => {
  const cells = newReader();
  cells.learnMark(["70,5 %"]);
  expect(["70,5 %", "3%", 0].map((value) => cells.reading("load", value))).toEqual([70.5, 3, 0]);
  expect(() => cells.reading("load", 0.7)).toThrow(/earlier values were in %/);
});

test.each([
  [["year", "month", "day", "hour"], ["2024", "3", "14", "22"], "2024-03-14T22:00:00Z"],
  [["date", "time"], [20240314, "220000"], "2024-03-14T22:00:00Z"],
  [["time"], ["2024-03-14 23:00:00 CET"], "2024-03-14T22:00:00Z"],
  [["Date Time, GMT-05:00"], ["03/14/24 05:00:00 PM"], "2024-03-14T22:00:00Z"],
])("the time in %j is read as in a file", (names, values, expected) => {
  const text = newReader().time(names, values);
  expect(new Date(/[+-]\d\d:\d\d$/.test(text) ? text : `${text}Z`)).toEqual(new Date(expected));
});

test("a zone's abbreviation must be its own", () => {
  expect(() => newReader().time(["time"], ["2024-03-14 23:00:00 IST"])).toThrow(/several zones/);
});
