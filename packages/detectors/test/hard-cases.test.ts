import { describe, expect, it } from "vitest";
import { sliceSeries } from "../src/multivariate/series.ts";
import { bridgeSpikes } from "../src/multivariate/spikes.ts";
import { withWorkspace } from "../src/multivariate/workspace.ts";
import { ALL_SENSORS, column, fit, interpolate, Random, scoreAll, shareSet } from "./generated.ts";

const TRAINING_ROWS = 2000;
const FAULT_ROW = 2200;
const LENGTH = 2600;

/** Sensors that each read one common signal through noise of their own. */
function followers(seed: number, signal: keyof typeof ALL_SENSORS, width: number, noise: number): Float64Array[] {
  const random = new Random(seed);
  const common = ALL_SENSORS[signal](random, LENGTH);
  return Array.from({ length: width }, () => common.map((value) => value + noise * random.normal()));
}

describe("a spike", () => {
  it.each([1, 2, 3])("that stays in range is revealed by the sensors that share the signal, seed %i", (seed) => {
    const columns = followers(seed, "noisy", 8, 0.2);
    const row = columns[3].findIndex((value, at) => at >= FAULT_ROW && value < -1);
    const clean = columns[3][row];
    columns[3][row] += 8 * 0.2;
    const blamed = scoreAll(fit(columns, TRAINING_ROWS), columns).interpretations.get(row)?.[0];
    expect(blamed?.variable).toBe(3);
    expect(Math.abs((blamed?.expected ?? Infinity) - clean)).toBeLessThan(3 * 0.2);
  });

  it("on a steep slope is bridged without harm to the row after it", () => {
    const bridged = withWorkspace(1, 5, () => {
      const { columns, history } = sliceSeries(Float64Array.of(0, 9, 1, 3, 4), new Float64Array(5), 0, 5);
      return bridgeSpikes(columns[0], history, 1.5).slice();
    });
    expect([...bridged]).toEqual([0, 0.5, 1, 3, 4]);
  });
});

describe("unrelated slow waves", () => {
  it("are not taken to be linked", () => {
    for (let seed = 0; seed < 6; seed++) {
      const random = new Random(seed);
      const columns = Array.from({ length: 100 }, () => ALL_SENSORS.seasonal(random, 2 * TRAINING_ROWS));
      const { isAnomaly } = scoreAll(fit(columns, TRAINING_ROWS), columns);
      expect(shareSet(isAnomaly, TRAINING_ROWS)).toBeLessThanOrEqual(0.005);
    }
  });
});

describe("an outage filled by interpolation", () => {
  it.each([1, 4])("in %i of 4 sensors raises next to no alarms", (count) => {
    const columns = followers(5, "sluggish", 4, 0.5);
    for (const values of columns.slice(0, count)) interpolate(values, FAULT_ROW, 100);
    const { isAnomaly } = scoreAll(fit(columns, TRAINING_ROWS), columns);
    expect(shareSet(isAnomaly, FAULT_ROW, FAULT_ROW + 120)).toBeLessThan(0.05);
  });

  it("does not hide a fault in another sensor", () => {
    const columns = followers(6, "sluggish", 4, 0.5);
    interpolate(columns[0], FAULT_ROW, 100);
    columns[1].fill(0, FAULT_ROW + 20, FAULT_ROW + 100);
    const { interpretations } = scoreAll(fit(columns, TRAINING_ROWS), columns);
    expect(interpretations.get(FAULT_ROW + 70)?.[0].variable).toBe(1);
  });

  it("is not seen in a counter, whose crawl is a fault", () => {
    const columns = [column(LENGTH, (row) => row % 50)];
    columns[0].set(
      column(100, (row) => row / 100),
      FAULT_ROW,
    );
    const { isAnomaly } = scoreAll(fit(columns, TRAINING_ROWS), columns);
    expect(shareSet(isAnomaly, FAULT_ROW + 30, FAULT_ROW + 100)).toBe(1);
  });
});
