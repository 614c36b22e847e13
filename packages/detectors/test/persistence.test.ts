import { describe, expect, it } from "vitest";
import { Persistence } from "../src/multivariate/persistence.ts";
import { fit, Random, SENSORS } from "./generated.ts";

const model = fit([SENSORS.noisy(new Random(1), 300)], 300);

function after(earlier: number, strangeness: number): number {
  const persistence = new Persistence(model);
  for (let row = 0; row < 100; row++) persistence.next(earlier);
  return persistence.next(strangeness);
}

describe("persistence", () => {
  it("carries a doubtful row over the threshold during a fault, and not after normal rows", () => {
    expect(after(2, 0.9)).toBeGreaterThan(1);
    expect(after(0.5, 0.9)).toBe(0.9);
  });

  it("lets a normal row end the alarm, however violent the fault was", () => {
    expect(after(1e6, 0.6)).toBeLessThan(1);
  });
});
