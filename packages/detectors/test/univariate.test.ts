import { describe, expect, test } from "vitest";
import { detectEntire, detectLast, findAlarms, findChangePoints, periodOf } from "../src/index.ts";
import { runningMedian } from "../src/univariate/smoothing.ts";
import { column, Random } from "./generated.ts";
import { placesOf, seasonal, SHAPES, shifted } from "./univariate.ts";

const shapeOf = (seed) => Object.keys(SHAPES)[seed % 3];
const countOf = (seeds, holds) => placesOf(Array.from({ length: seeds }, (_, seed) => holds(seed))).length;
const flagsOf = (values, verdictOn) => placesOf(Array.from(values, (_, point) => verdictOn(point).isAnomaly));
const spiked = (values, places, by = 10) => values.map((value, i) => (places.includes(i) ? value + by : value));
const changesIn = (values, options) => placesOf(findChangePoints({ values }, options).confidences);
const wave = seasonal(1, { length: 240, period: 24 });

describe.each([
  { length: 100, period: 7, window: 5 },
  { length: 97, period: 24, window: 12 },
  { length: 336, period: 24, window: 24 },
  { length: 300, period: 37, window: 37 },
])("floors on $length points with a cycle of $period", ({ length, period, window }) => {
  const clean = (seed) => seasonal(seed, { length, period, shape: shapeOf(seed), slope: (seed % 2) * (10 / length) });

  test("at most 2% of clean last points are flagged, and most that are 8 deviations off", () => {
    expect(countOf(200, (seed) => detectLast({ values: clean(seed) }).isAnomaly)).toBeLessThanOrEqual(4);
    const isFound = (seed) => detectLast({ values: shifted(clean(seed), length - 1, -8) }).isNegativeAnomaly;
    expect(countOf(20, isFound)).toBeGreaterThanOrEqual(18);
  });

  test("a shift of 4 deviations is placed within 3 points, and alone, in 19 of 20 seeds", () => {
    const isPlaced = (seed) => {
      const at = Math.floor(length * (0.25 + seed / 40));
      const found = changesIn(shifted(clean(seed), at, seed % 4 < 2 ? 4 : -4), { stableTrendWindow: window });
      return found.length === 1 && Math.abs(found[0] - at) <= 3;
    };
    expect(countOf(20, isPlaced)).toBeGreaterThanOrEqual(19);
    expect(countOf(20, (seed) => changesIn(clean(seed), { stableTrendWindow: window }).length)).toBeLessThanOrEqual(1);
  });
});

test("finds a period, and none in noise or a random walk", () => {
  for (const period of [5, 24, 113]) expect(periodOf({ values: seasonal(2, { length: 900, period }) })).toBe(period);
  const random = new Random(3);
  let level = 0;
  expect(periodOf({ values: column(900, () => random.normal()) })).toBe(0);
  expect(periodOf({ values: column(900, () => (level += random.normal())) })).toBe(0);
});

test("a point is flagged exactly when it is outside its margins, and lower sensitivity flags fewer", () => {
  const values = spiked(spiked(wave, [40]), [200], -80);
  const flagged = [99, 75, 30].map((sensitivity) => {
    const verdictOn = detectEntire({ values }, { sensitivity });
    values.forEach((value, point) => {
      const { expectedValue, upperMargin, lowerMargin, isAnomaly, severity } = verdictOn(point);
      expect(value > expectedValue + upperMargin || value < expectedValue - lowerMargin).toBe(isAnomaly);
      expect(severity > 0).toBe(isAnomaly);
    });
    return flagsOf(values, verdictOn);
  });
  expect(flagged).toEqual([[40, 200], [200], []]);
  expect(flagsOf(values, detectEntire({ values }, { maxAnomalyRatio: 0.005 }))).toEqual([200]);
});

test("gaps keep the cycle's phase", () => {
  const slots = column(240, (i) => i).filter((slot) => slot % 11 !== 3 && (slot < 100 || slot > 130));
  const values = slots.map((slot) => wave[slot] + (slot === 200 ? 10 : 0));
  const verdictOn = detectEntire({ values, slots });
  expect(verdictOn(0).period).toBe(24);
  expect(flagsOf(values, verdictOn).map((point) => slots[point])).toEqual([200]);
});

test.each([0, 5, 1e100, -1e-100])("a series that stays at %d has no anomaly and no change", (level) => {
  const values = column(100, () => level);
  expect(flagsOf(values, detectEntire({ values }))).toEqual([]);
  expect(changesIn(values, { stableTrendWindow: 5 })).toEqual([]);
  expect(findAlarms({ values }, { sensitivity: 50 })(99)).toMatchObject({ score: 0, expectedValue: level });
});

describe.each([
  ["the contract's detector", (series) => detectEntire(series)],
  ["alarms", (series) => findAlarms(series, { sensitivity: 50 })],
])("everyday series, for %s", (_, detect) => {
  const flagsIn = (values, calendar = [7]) => flagsOf(values, detect({ values, calendar }));
  const noisy = (length, valueAt) => {
    const random = new Random(1);
    return column(length, (i) => valueAt(i, random.normal()));
  };

  test.each([
    [31, 15, 0],
    [31, 15, 1],
    [100, 50, 0],
    [200, 100, 1],
  ])("a step in %d points is no cycle, and is flagged at %d alone (noise %d)", (length, at, spread) => {
    const values = noisy(length, (i, noise) => (i < at ? 100 : 150) + spread * noise);
    expect(flagsIn(values)).toEqual([at]);
    expect(detect({ values })(at)).toMatchObject({ period: 0, expectedValue: expect.closeTo(100, -1) });
  });

  test("noise that grows with the level is no anomaly, and a dip while the level is low is one", () => {
    const values = noisy(365, (i, noise) => 100 * 1.01 ** i * (1 + 0.05 * noise) * (i === 30 ? 0.5 : 1));
    expect(flagsIn(values)).toEqual([30]);
  });

  test("a running total keeps its own units", () => {
    let total = 0;
    expect(flagsIn(noisy(200, (_, noise) => (total += 20 + 4 * noise))).length).toBeLessThan(2);
  });

  test("closed hours do not make the open ones anomalies", () => {
    const isOpen = (hour) => hour % 24 >= 8 && hour % 24 < 18 && hour % 168 < 120;
    const values = noisy(1000, (hour, noise) => (isOpen(hour) && hour !== 516 ? Math.round(60 + 6 * noise) : 0));
    expect(flagsIn(values, [24, 168])).toEqual([516]);
  });
});

describe("alarms", () => {
  const alarmsIn = (values, sensitivity = 50) => flagsOf(values, findAlarms({ values }, { sensitivity }));
  const long = seasonal(4, { length: 5000, period: 24 });

  test("heavy tails are routine, where the contract's detector flags them", () => {
    const random = new Random(5);
    const values = column(5000, () => random.normal() * Math.exp(0.8 * random.normal()));
    expect(flagsOf(values, detectEntire({ values })).length).toBeGreaterThan(50);
    expect(alarmsIn(values).length).toBeLessThan(15);
    expect(alarmsIn(spiked(values, [777], 200))).toContain(777);
  });

  test("many spikes that stand apart from the noise are all flagged", () => {
    const random = new Random(6);
    const places = Array.from({ length: 100 }, (_, i) => 50 * i + random.below(45));
    expect(alarmsIn(spiked(long, places, 12))).toEqual(places);
    expect(alarmsIn(spiked(long, places, -9999))).toEqual(places);
  });

  test("a still series' blips are flagged until they recur", () => {
    const blips = (count) => Array.from({ length: count }, (_, i) => 5 + i * i);
    expect(alarmsIn(spiked(new Float64Array(1000), blips(3)))).toEqual(blips(3));
    expect(alarmsIn(spiked(new Float64Array(1000), blips(30)))).toEqual([]);
  });

  test("in sparse counts a one or a two is routine, and a burst is not", () => {
    const counts = spiked(spiked(new Float64Array(60), [3, 11, 19, 20, 34, 47, 55], 1), [11], 1);
    expect([alarmsIn(counts), alarmsIn(spiked(counts, [40], 9))]).toEqual([[], [40]]);
    const busier = "10102100000000010100001000010010100000000202002020000102000000000001000101010000001000000";
    expect(alarmsIn(Float64Array.from(busier, Number))).toEqual([]);
    expect(alarmsIn(shifted(new Float64Array(60), 30, 1, 38))).toHaveLength(8);
  });

  test("a shift of 4 deviations is flagged where it begins, and clean series are quiet", () => {
    const series = (seed) => seasonal(seed, { length: 600, period: 24, shape: shapeOf(seed) });
    const isPlaced = (seed) => alarmsIn(shifted(series(seed), 350, 4)).some((point) => Math.abs(point - 350) <= 12);
    expect(countOf(20, isPlaced)).toBeGreaterThanOrEqual(19);
    expect(countOf(40, (seed) => alarmsIn(series(seed)).length)).toBeLessThanOrEqual(3);
  });

  test.each([30, 50, 70])("at sensitivity %d, flags are the points outside their margins", (sensitivity) => {
    const values = spiked(shifted(long, 2000, 4), [100], 20);
    const alarmAt = findAlarms({ values }, { sensitivity });
    const outside = Array.from(values, (value, point) => {
      const { expectedValue, upperMargin, lowerMargin } = alarmAt(point);
      return value > expectedValue + upperMargin || value < expectedValue - lowerMargin;
    });
    expect(placesOf(outside)).toEqual(flagsOf(values, alarmAt));
    expect(outside[100]).toBe(true);
  });

  test("sensitivity moves the bar", () => {
    const values = spiked(long, [100], 9);
    expect([alarmsIn(values, 10), alarmsIn(values)]).toEqual([[], [100]]);
    expect(alarmsIn(values, 100).length).toBeGreaterThan(1);
  });
});

test.each([3, 100])("a running median with a reach of %d is that of each window", (reach) => {
  const values = seasonal(7, { length: 600, period: 250 }).map(Math.round);
  const direct = column(600 - 2 * reach, (i) => values.slice(i, i + 2 * reach + 1).sort()[reach]);
  expect(runningMedian(values, reach).slice(reach, -reach)).toEqual(direct);
});
