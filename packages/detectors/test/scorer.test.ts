import { describe, expect, it } from "vitest";
import { MultivariateScorer } from "../src/index.ts";
import { column, fit, Random, rowsOf, scoreAll, SENSORS, shareSet } from "./generated.ts";

const TRAINING_ROWS = 2000;
const LENGTH = 4000;
const FAULT_ROW = 2500;

/** Noisy, sluggish and periodic sensors around 100, with a deviation of 5. */
function plant(): Float64Array[] {
  const random = new Random(1);
  return Object.values(SENSORS).map((sensor) => sensor(random, LENGTH).map((value) => 100 + 5 * value));
}

const model = fit(plant(), TRAINING_ROWS);

function shifted(variable: number, amount: number, rowCount: number): Float64Array[] {
  const columns = plant();
  for (let row = FAULT_ROW; row < FAULT_ROW + rowCount; row++) columns[variable][row] += amount;
  return columns;
}

describe("score and severity", () => {
  it("rise strictly with the size of a spike, however wild, and stay in range", () => {
    const results = [40, 100, 1e4, 1e50, 1e200, 1e308].map((size) => scoreAll(model, shifted(1, size, 1)));
    let previous = { score: new MultivariateScorer(model).threshold, severity: 0.1 };
    for (const result of results) {
      const [score, severity] = [result.score[FAULT_ROW], result.severity[FAULT_ROW]];
      expect(score).toBeGreaterThan(previous.score);
      expect(severity).toBeGreaterThan(previous.severity);
      expect(shareSet(result.isAnomaly, FAULT_ROW + 1, FAULT_ROW + 100)).toBe(0);
      previous = { score, severity };
    }
    expect(previous.score).toBeLessThan(2);
    expect(previous.severity).toBeLessThanOrEqual(1);
  });

  it("come with a severity and an interpretation on flagged rows only", () => {
    const { isAnomaly, severity, interpretations } = scoreAll(model, shifted(0, 20, 50));
    const flagged = [...isAnomaly.keys()].filter((row) => isAnomaly[row]);
    expect(flagged.length).toBeGreaterThan(45);
    expect([...severity.keys()].filter((row) => severity[row] !== 0)).toEqual(flagged);
    expect([...interpretations.keys()]).toEqual(flagged);
  });
});

describe("sensitivity", () => {
  it("flags more as it rises, and leaves the scores alone", () => {
    const results = [0, 25, 50, 75, 100].map((sensitivity) => scoreAll(model, shifted(0, 15, 100), { sensitivity }));
    results.slice(1).forEach((result, i) => {
      expect(result.score).toEqual(results[i].score);
      expect(shareSet(result.isAnomaly)).toBeGreaterThan(shareSet(results[i].isAnomaly));
    });
  });

  it.each([-1, 101, NaN])("cannot be %d", (sensitivity) => {
    expect(() => new MultivariateScorer(model, { sensitivity })).toThrow(/sensitivity must be from 0 to 100/);
  });
});

describe("blame", () => {
  it("lists the top contributors in order, in the sensor's unit, with shares that sum to 1", () => {
    const columns = shifted(2, 80, 1);
    columns[1][FAULT_ROW] -= 60;
    const listed = scoreAll(model, columns, { topContributorCount: 2 }).interpretations.get(FAULT_ROW) ?? [];
    expect(listed.map(({ variable }) => variable)).toEqual([2, 1]);
    expect(listed[0].contribution + listed[1].contribution).toBeCloseTo(1, 12);
    expect(listed[0].actual).toBe(columns[2][FAULT_ROW]);
    expect(Math.abs(listed[0].expected - plant()[2][FAULT_ROW])).toBeLessThan(3);
    expect(listed[0].changedVariables).toEqual([]);
  });

  it.each([0, 1, 2])("over an interval falls on variable %i when that one shifts", (variable) => {
    const { values, times } = rowsOf(shifted(variable, 25, 30), 0, FAULT_ROW + 30);
    const totals = new Float64Array(3);
    new MultivariateScorer(model).addBlame(values, times, FAULT_ROW, totals);
    expect(totals.indexOf(Math.max(...totals))).toBe(variable);
  });

  it("falls on a sensor that freezes at a normal value", () => {
    const columns = plant();
    columns[0].fill(100, FAULT_ROW, FAULT_ROW + 100);
    expect(scoreAll(model, columns).interpretations.get(FAULT_ROW + 50)?.[0].variable).toBe(0);
  });
});

describe("a lasting change", () => {
  it("is not found among many healthy sensors, whose usual rows lie near the threshold", () => {
    const random = new Random(2);
    const columns = Array.from({ length: 300 }, (_, phase) =>
      Float64Array.from({ length: 1200 }, (_, row) => Math.sin(row / 20 + phase) + 0.1 * random.normal()),
    );
    expect(shareSet(scoreAll(fit(columns, 800, 50), columns).isLastingChange)).toBe(0);
  });

  it.each([0, 1, 2])("in variable %i is flagged at its start and reported while it lasts", (variable) => {
    const { isAnomaly, isLastingChange } = scoreAll(model, shifted(variable, 35, 1000));
    expect(isAnomaly[FAULT_ROW]).toBe(1);
    expect(shareSet(isLastingChange, 0, FAULT_ROW + 150)).toBe(0);
    expect(shareSet(isLastingChange, FAULT_ROW + 300, FAULT_ROW + 1000)).toBe(1);
    expect(shareSet(isLastingChange, FAULT_ROW + 1200)).toBe(0);
  });

  it("stops raising alarms if it is mild, without hiding a new fault", () => {
    const columns = shifted(0, 9, 1000);
    columns[1][FAULT_ROW + 900] += 40;
    const { isAnomaly, isLastingChange } = scoreAll(model, columns);
    expect(shareSet(isAnomaly, FAULT_ROW, FAULT_ROW + 150)).toBeGreaterThan(0.5);
    expect(shareSet(isLastingChange, FAULT_ROW + 300, FAULT_ROW + 900)).toBe(1);
    expect(shareSet(isAnomaly, FAULT_ROW + 300, FAULT_ROW + 900)).toBeLessThan(0.15);
    expect(isAnomaly[FAULT_ROW + 900]).toBe(1);
  });

  it("is not reported for an incident of a third of the window", () => {
    expect(shareSet(scoreAll(model, shifted(0, 35, 100)).isLastingChange)).toBe(0);
  });
});

describe("a short history", () => {
  const random = new Random(2);
  const columns = [
    ...plant(),
    column(LENGTH, (row) => row + 20 * random.normal()),
    column(LENGTH, (row) => Math.sin(row / 4)),
  ];
  const scorer = new MultivariateScorer(fit(columns, TRAINING_ROWS));

  it("raises no more false alarms than a full one", () => {
    const shares = Array.from({ length: 250 }, (_, i) => {
      const { values, times } = rowsOf(columns, TRAINING_ROWS + 7 * i, TRAINING_ROWS + 7 * i + 40);
      return shareSet(scorer.score(values, times, 0).isAnomaly);
    });
    expect(shares.reduce((sum, share) => sum + share) / shares.length).toBeLessThan(0.005);
  });

  it("is enough to flag a wild value, even with no earlier row", () => {
    const { values, times } = rowsOf(columns, FAULT_ROW, FAULT_ROW + 1);
    values[1] += 50;
    expect(scorer.score(values, times, 0).interpretations.get(0)?.[0].variable).toBe(1);
  });

  it("may be all there is", () => {
    expect(scorer.score(new Float64Array(), new Float64Array(), 0).score).toHaveLength(0);
    expect(() => scorer.score(new Float64Array(5), new Float64Array(1), 2)).toThrow(/first must be/);
  });
});
