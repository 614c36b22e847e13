import { expect, test } from "vitest";
import { generated, reportOf } from "./support.ts";

const TIME = "make_timestamp(1700000000000000 + i * 1000000)";
/** Digits that do not compress. */
const noise = (salt) => `(hash(i, ${salt}) % 1000000007)::DOUBLE / 1000000007`;
const sensors = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, slot) => [`sensor ${slot}`, `(${noise(slot)} - 0.5) * 1e${(slot % 9) - 4}`]),
  );
const extreme = (pick, values) => values.reduce((a, b) => pick(a, b));

test("no spike or incident is lost when rows are merged", async () => {
  const flagged = [0, 77_777, 77_790, 199_999];
  const frame = generated(200_000, {
    timestamp: TIME,
    level: `CASE i WHEN 31337 THEN 50 WHEN 150001 THEN -60 ELSE ${noise(1)} END`,
    isAnomaly: `i IN (${flagged})`,
    score: `CASE WHEN i IN (${flagged}) THEN 2 WHEN i = 999 THEN 0.99 ELSE 0.1 END`,
  });
  const { data, text } = await reportOf(frame, { dataQuality: false });
  const [{ places, rows, scores, marks, sensors }] = data.series;
  const rowAt = (point) => places[point] / 1000 - 1_700_000_000;
  expect(places.length).toBeLessThan(31_000);
  expect(rows.reduce((a, b) => a + b)).toBe(200_000);
  expect(Math.abs(rowAt(sensors[0].high.indexOf(50)) - 31_337)).toBeLessThan(extreme(Math.max, rows));
  expect(extreme(Math.min, sensors[0].low)).toBe(-60);
  expect(scores).toContain(0.99);
  expect(marks.map(({ point }) => rowAt(point))).toEqual(flagged);
  // Around an incident the rows are kept one by one.
  expect(rows.slice(marks[1].point - 10, marks[1].point + 10)).toEqual(Array(20).fill(1));
  expect(text).toContain("A point of the charts stands for up to");
});

test.each([
  ["long", 100_000, 10, 1],
  ["wide", 6000, 300, 1],
  ["many groups", 120_000, 12, 250],
])("a %s frame of noise with a flood of incidents stays under 5 MB", async (_, count, width, groups) => {
  const blamed = (rank) =>
    `'sensor ' || hash(i, 'blame ${rank}') % ${width} || ' (' || hash(i, 'share ${rank}') % 33 || '%)'`;
  const frame = generated(count, {
    timestamp: TIME,
    machine: `'machine ' || i // ${count / groups}`,
    ...sensors(width),
    isAnomaly: "i % 7 = 0",
    score: noise(-1),
    severity: noise(-2),
    topContributors: `concat_ws(', ', ${[1, 2, 3].map(blamed)})`,
  });
  const { html, data, text } = await reportOf(frame, { groupByCols: ["machine"], dataQuality: false });
  expect(Buffer.byteLength(html)).toBeLessThan(5e6);
  expect(data.totals.incidents).toBe(Math.ceil(count / 7));
  if (data.totals.incidents > 2000) expect(text).toContain("The table lists the 2,000 worst of");
  if (groups > 1) expect(text).toMatch(/The \d+ worst of 250 groups have charts/);
});
