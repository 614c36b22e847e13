import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Aligner } from "../src/multivariate/aligner.ts";

const _ = NaN;

/** Aligns one sensor's readings, each a value or [time, value, segment], and takes rows after every push. */
function align(fill, readings, longestGap = 3) {
  const aligner = new Aligner({ width: 1, fill, paddingValue: 7, longestGap });
  const taken = readings.flatMap((reading, index) => {
    const [time, value, segment = null] = Array.isArray(reading) ? reading : [index, reading];
    aligner.push(time, Float64Array.of(value), segment);
    return [...aligner.take().values];
  });
  return [...taken, ...aligner.finish().values];
}

describe("filling", () => {
  test.each([
    ["Linear", [1, 1, 2, 3, 4, 4]],
    ["Previous", [_, 1, 1, 1, 4, 4]],
    ["Subsequent", [1, 1, 4, 4, 4, 4]],
    ["Fixed", [7, 1, 7, 7, 4, 7]],
    ["None", [_, 1, _, _, 4, _]],
  ])("%s fills gaps at the start, in the middle and at the end", (fill, expected) => {
    expect(align(fill, [_, 1, _, _, 4, _])).toEqual(expected);
  });

  test("Linear goes by time, not by position", () => {
    expect(
      align("Linear", [
        [0, 0],
        [1, _],
        [4, 8],
      ]),
    ).toEqual([0, 2, 8]);
  });

  test("a gap past the limit takes the previous value, or stays empty", () => {
    expect(align("Linear", [0, _, _, _, 4])).toEqual([0, 1, 2, 3, 4]);
    expect(align("Linear", [0, _, _, _, _, 5])).toEqual([0, 0, 0, 0, 0, 5]);
    expect(align("Subsequent", [_, _, _, _, 5])).toEqual([_, _, _, _, 5]);
  });

  test("infinities are missing values", () => {
    expect(align("Linear", [0, Infinity, -Infinity, 3])).toEqual([0, 1, 2, 3]);
  });

  test("no fill crosses into another segment", () => {
    expect(
      align("Linear", [
        [0, 1, "x"],
        [1, _, "x"],
        [2, _, "y"],
        [3, 9, "y"],
      ]),
    ).toEqual([1, 1, 9, 9]);
    expect(
      align("Previous", [
        [0, 1, "x"],
        [1, _, "y"],
      ]),
    ).toEqual([1, _]);
  });
});

test("rows that share a timestamp are averaged over the values that they have", () => {
  expect(
    align("Linear", [
      [0, 1],
      [0, _],
      [0, 4],
      [1, 9],
    ]),
  ).toEqual([2.5, 9]);
});

test("a sensor that goes silent holds back no more rows than the limit", () => {
  const aligner = new Aligner({ width: 2, fill: "Linear", paddingValue: 0, longestGap: 5 });
  let taken = 0;
  for (let row = 0; row < 100; row++) {
    aligner.push(row, Float64Array.of(row, row === 0 ? 1 : NaN), null);
    taken += aligner.take().times.length;
    expect(row - taken).toBeLessThanOrEqual(5);
  }
});

test("the rows do not depend on when they are taken", () => {
  const reading = fc.option(fc.integer({ min: -9, max: 9 }), { nil: NaN, freq: 2 });
  const step = fc.record({ wait: fc.nat(2), a: reading, b: reading, breaks: fc.nat(15), takes: fc.boolean() });
  const property = fc.property(
    fc.array(step, { size: "medium" }),
    fc.constantFrom("Linear", "Subsequent"),
    (steps, fill) => {
      const [piecemeal, whole] = [true, false].map((mayTake) => {
        const aligner = new Aligner({ width: 2, fill, paddingValue: 0, longestGap: 3 });
        const parts = [];
        let [time, segment] = [0, 0];
        for (const { wait, a, b, breaks, takes } of steps) {
          aligner.push((time += wait), Float64Array.of(a, b), (segment += Number(breaks === 0)));
          if (takes && mayTake) parts.push(aligner.take());
        }
        parts.push(aligner.finish());
        return Object.keys(parts[0]).map((name) => parts.flatMap((part) => [...part[name]]));
      });
      expect(piecemeal).toEqual(whole);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("columns give the same rows as single pushes", () => {
  const reading = fc.oneof({ arbitrary: fc.integer(), weight: 6 }, fc.constantFrom(NaN, NaN, Infinity, -0, 1e308));
  const step = fc.record({ wait: fc.nat(6), a: reading, b: reading, breaks: fc.nat(25) });
  const property = fc.property(
    fc.array(step, { minLength: 20, maxLength: 80 }),
    fc.constantFrom("None", "Previous", "Subsequent", "Linear", "Fixed"),
    fc.nat(2),
    fc.integer({ min: 1, max: 40 }),
    (steps, fill, untimed, size) => {
      let [time, segment] = [0, 0];
      const times = Float64Array.from(steps, ({ wait }, row) => (row < untimed ? NaN : (time += wait)));
      const segments = steps.map(({ breaks }) => (segment += Number(breaks === 0)));
      const sensors = [Float64Array.from(steps, ({ a }) => a), Float64Array.from(steps, ({ b }) => b)];
      const [single, columns] = [0, 1].map(() => new Aligner({ width: 2, fill, paddingValue: 7, longestGap: 3 }));
      for (let start = 0; start < steps.length; start += size) {
        const end = Math.min(start + size, steps.length);
        for (let row = start; row < end; row++)
          single.push(times[row], Float64Array.of(steps[row].a, steps[row].b), segments[row]);
        columns.pushColumns({ times, sensors, segments }, start, end);
        expect(columns.take()).toEqual(single.take());
      }
      expect(columns.finish()).toEqual(single.finish());
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
