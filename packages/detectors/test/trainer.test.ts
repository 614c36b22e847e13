import { describe, expect, it } from "vitest";
import { checkModel, MultivariateScorer, MultivariateTrainer, NotEnoughRowsError } from "../src/index.ts";
import { RowSample } from "../src/multivariate/sample.ts";
import { withWorkspace } from "../src/multivariate/workspace.ts";
import { column, fit, MINUTE, Random, rowsOf, scoreAll, SENSORS, shareSet } from "./generated.ts";

const TRAINING_ROWS = 2000;
const LENGTH = 4000;
const SPIKE_ROW = 3900;

function healthyColumns(seed: number, length = LENGTH): Float64Array[] {
  const random = new Random(seed);
  return Object.values(SENSORS).map((sensor) => sensor(random, length));
}

/** After `model` has been fitted, healthy rows must pass and a spike in variable 1 must be caught. */
function expectSoundModel(columns: Float64Array[], model = fit(columns, TRAINING_ROWS), spike = 8): void {
  const spiked = columns.map((values) => values.slice());
  spiked[1][SPIKE_ROW] += spike;
  const { score, isAnomaly, isLastingChange, interpretations } = scoreAll(checkModel(model), spiked);
  expect(score.every((value) => value >= 0 && value < 2)).toBe(true);
  expect(shareSet(isAnomaly, TRAINING_ROWS, SPIKE_ROW)).toBeLessThanOrEqual(0.005);
  expect(shareSet(isLastingChange, TRAINING_ROWS)).toBe(0);
  expect(interpretations.get(SPIKE_ROW)?.[0].variable).toBe(1);
}

describe("awkward sensors", () => {
  const extras: Record<string, (random: Random, healthy: Float64Array[]) => Float64Array[]> = {
    constant: () => [0, 0.1, -7e9].map((value) => column(LENGTH, () => value)),
    duplicated: (_, [noisy]) => Array.from({ length: 10 }, () => noisy),
    "on and off": (random) => {
      let state = 0;
      return [column(LENGTH, () => (state = random.uniform() < 0.01 ? 1 - state : state))];
    },
    pulsing: (random) => [column(LENGTH, () => Number(random.uniform() < 0.01))],
    counting: (random) => [column(LENGTH, (row) => row), column(LENGTH, (row) => 1e9 + row / 100 + random.normal())],
    "random-walking": (random) => {
      let position = 0;
      return [column(LENGTH, () => (position += random.normal()))];
    },
    "noiseless periodic": () => [
      column(LENGTH, (row) => Math.sin(row / 3)),
      column(LENGTH, (row) => row % 50),
      column(LENGTH, (row) => row % 2),
    ],
  };

  it.each(Object.keys(extras))("are no trouble: %s", (kind) => {
    const healthy = healthyColumns(1);
    expectSoundModel([...healthy, ...extras[kind](new Random(2), healthy)]);
  });

  it("fits when every sensor is constant, and flags the first movement", () => {
    const columns = [column(400, () => 0), column(400, () => 50)];
    columns[1][350] = 51;
    const { interpretations } = scoreAll(checkModel(fit(columns, 300)), columns);
    expect([...interpretations.keys()]).toEqual([350]);
    expect(interpretations.get(350)).toMatchObject([{ variable: 1, contribution: 1, expected: 50, actual: 51 }]);
  });

  it.each([1e-300, 1e200, 1e307])("gives the same scores in units of %d", (unit) => {
    const columns = healthyColumns(3, 800);
    const scaled = columns.map((values) => values.map((value) => value * unit));
    const usual = scoreAll(fit(columns, 500), columns).score;
    scoreAll(fit(scaled, 500), scaled).score.forEach((score, row) => expect(score).toBeCloseTo(usual[row], 4));
  });
});

describe("faults in the training rows", () => {
  it.each([-9999, 1e200])("shrugs off a run of %d", (sentinel) => {
    const columns = healthyColumns(4);
    columns[1].fill(sentinel, 700, 730);
    expectSoundModel(columns);
  });

  it("shrugs off a spell of violent noise", () => {
    const columns = healthyColumns(5);
    const random = new Random(6);
    for (let row = 700; row < 800; row++) columns[1][row] += 6 * random.normal();
    expectSoundModel(columns);
  });
});

describe("little training data", () => {
  it.each([28, 300, 2880])("fits on exactly one window of %i rows", (window) => {
    const columns = healthyColumns(7, window + 200);
    columns[1][window + 150] += 30;
    const { isAnomaly } = scoreAll(checkModel(fit(columns, window, window)), columns);
    expect(isAnomaly[window + 150]).toBe(1);
    expect(shareSet(isAnomaly, window, window + 150)).toBeLessThan(0.05);
  });

  it("works with a window of 28", () => {
    const columns = healthyColumns(8);
    expectSoundModel(columns, fit(columns, TRAINING_ROWS, 28));
  });

  it("says how many rows it needs", () => {
    expect(() => fit(healthyColumns(9), 299)).toThrow(NotEnoughRowsError);
    expect(() => fit(healthyColumns(9), 299)).toThrow(expect.objectContaining({ needed: 300, given: 299 }));
    expect(() => fit(healthyColumns(9), 0)).toThrow(expect.objectContaining({ given: 0 }));
  });
});

describe("segments", () => {
  function fitInSegments(columns: Float64Array[], segmentRows: number): ReturnType<typeof fit> {
    const trainer = new MultivariateTrainer({ variableCount: columns.length, window: 300 });
    for (let start = 0; start < TRAINING_ROWS; start += segmentRows) {
      const { values, times } = rowsOf(columns, start, start + segmentRows);
      trainer.startSegment();
      trainer.push(values, times);
    }
    return trainer.finish();
  }

  it.each([1, 5, 20, 100])("learns from segments of %i rows", (segmentRows) => {
    const columns = healthyColumns(10);
    expectSoundModel(columns, fitInSegments(columns, segmentRows));
  });

  it("does not learn from the jump between two segments", () => {
    const random = new Random(11);
    const jumping = [column(TRAINING_ROWS, (row) => (Math.floor(row / 20) % 2) + 0.01 * random.normal())];
    expect(fitInSegments(jumping, 20).validationLosses[0]).toBeLessThan(
      fit(jumping, TRAINING_ROWS).validationLosses[0] / 10,
    );
  });
});

describe("a long series", () => {
  it("is sampled within a budget, in unbroken stretches from all over", () => {
    const sample = new RowSample(1);
    const rows = column(1_000_000, (row) => row);
    sample.push(rows, rows);
    const [kept, history] = withWorkspace(1, sample.keptRowCount, () => {
      const { columns, history } = sample.toSeries();
      return [columns[0].slice(), history.slice()] as const;
    });
    expect(kept.length).toBeLessThanOrEqual(32_768);
    expect(kept.every((row, i) => history[i] > 0 === (row === kept[i - 1] + 1))).toBe(true);
    for (let tenth = 0; tenth < 10; tenth++) {
      expect(kept.filter((row) => Math.floor(row / 100_000) === tenth).length / kept.length).toBeCloseTo(0.1, 1);
    }
  });

  it("teaches the time of day", () => {
    const random = new Random(12);
    const length = 24 * 60;
    const daily = [column(length, (hour) => Math.sin((2 * Math.PI * hour) / 24) + 0.05 * random.normal())];
    const times = column(length, (hour) => hour * 60 * MINUTE);
    const trainer = new MultivariateTrainer({ variableCount: 1, window: 300 });
    trainer.push(daily[0], times);
    const scorer = new MultivariateScorer(trainer.finish());
    expect(shareSet(scorer.score(daily[0], times, 300).isAnomaly)).toBe(0);
    expect(
      shareSet(
        scorer.score(
          daily[0],
          times.map((time) => time + 12 * 60 * MINUTE),
          300,
        ).isAnomaly,
      ),
    ).toBeGreaterThan(0.5);
  });
});

describe("diagnostics", () => {
  it("give the share of variance left unexplained in each fold", () => {
    const { trainLosses, validationLosses } = fit([SENSORS.sluggish(new Random(13), 20_000)], 20_000);
    expect(new Set([...trainLosses, ...validationLosses]).size).toBe(10);
    for (const loss of [...trainLosses, ...validationLosses]) expect(loss).toBeCloseTo(1 - 0.9 ** 2, 1);
  });
});

describe("bad input", () => {
  it("is refused with the reason", () => {
    expect(() => new MultivariateTrainer({ variableCount: 2, window: 27 })).toThrow(/window .* 28 to 2880, but is 27/);
    expect(() => new MultivariateTrainer({ variableCount: 0, window: 28 })).toThrow(/variableCount/);
    const trainer = new MultivariateTrainer({ variableCount: 2, window: 28 });
    expect(() => trainer.push(Float64Array.of(1, 2, 3), Float64Array.of(0))).toThrow(/need 2 values, but 3/);
    expect(() => trainer.push(Float64Array.of(1, NaN), Float64Array.of(0))).toThrow(/Variable 1 is NaN in row 0/);
    expect(() => trainer.push(Float64Array.of(1, 2), Float64Array.of(NaN))).toThrow(/time of row 0/);
    expect(trainer.rowCount).toBe(0);
  });
});

describe("checkModel", () => {
  const model = fit(healthyColumns(14), 400);

  it("accepts a cloned model", () => {
    expect(checkModel(structuredClone(model))).toEqual(model);
  });

  it.each(Object.entries(model))("names a missing or damaged %s", (name, value) => {
    const damage =
      typeof value === "number" ? [NaN, -1, 0.5] : [value.subarray(1), value.with(0, Infinity), [...value]];
    for (const damaged of [undefined, ...damage]) expect(() => checkModel({ ...model, [name]: damaged })).toThrow(name);
  });

  it("refuses what would index outside the data or divide by zero", () => {
    expect(() => checkModel({ ...model, neighbours: model.neighbours.with(0, 3) })).toThrow(/neighbours cannot hold 3/);
    expect(() => checkModel({ ...model, scale: model.scale.with(0, 0) })).toThrow(/scale cannot hold 0/);
    expect(() => checkModel(null)).toThrow(/damaged/);
  });
});
