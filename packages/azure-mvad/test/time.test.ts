import { col, createEngine } from "@errant/core";
import { expect, test } from "vitest";
import { fromSeconds, readTime } from "../src/time.ts";

const READABLE = [
  "2022-01-02",
  "2022-1-2 3:4",
  "2022/01/02 03:04:05",
  "2022-01-02T03:04",
  " 2022-01-02  03:04:05.1234567 ",
  "2022-01-02T03:04:05.25Z",
  "2022-01-02 03:04:05+0130",
  "2022-01-02T03:04:05-05:30",
  "2022-01-02 03:04:05+01",
  "2022-01-02 03:04:05 UTC",
  "2022-07-02 03:04:05 Europe/Paris",
  "2022-01-02 24:00:00",
  "1969-12-31 23:59:59.5",
  // Skipped and repeated by daylight saving, in New York and then on Lord Howe Island.
  "2022-03-13 02:30:00",
  "2022-11-06 01:30:00",
  "2022-10-02 02:15:00",
  "2022-04-03 01:45:00",
];
const UNREADABLE = [
  "",
  "soon",
  "2022-02-30",
  "2022-13-01",
  "01/02/2022",
  "1640000000",
  "2022-01-02 23:59:60",
  "2022-01-02 24:00:01",
  "2022-01-02 03:04:05 PM",
];

test.each(["UTC", "America/New_York", "Australia/Lord_Howe"])(
  "text is read as the engine reads it in %s",
  async (timeZone) => {
    const engine = createEngine({ timeZone });
    // A frame for each text, since the engine carries a zone's name on to the later rows of a batch.
    const cast = (text) =>
      engine.fromRows([{ text }]).withColumn("seconds", col("text").tryCast("timestamp").tryCast("double")).collect();
    const rows = (await Promise.all([...READABLE, ...UNREADABLE].map(cast))).flat();
    await engine.close();
    expect(rows.filter((row) => row.seconds === null).map((row) => row.text)).toEqual(UNREADABLE);
    for (const { text, seconds } of rows) expect(readTime(text, timeZone), text).toBe(fromSeconds(seconds ?? NaN));
  },
);

test("a number counts seconds, and one that looks like milliseconds is refused", () => {
  expect(readTime(1_700_000_000.5, "UTC")).toBe(1_700_000_000_500);
  expect(readTime(1_700_000_000_500, "UTC")).toBeNaN();
});
