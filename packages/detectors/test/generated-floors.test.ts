import { describe, expect, it } from "vitest";
import { runTrial, type Outcome, type Scenario } from "./trial.ts";

const SEEDS = Array.from({ length: 20 }, (_, seed) => seed);

const commonScenarios = [false, true].flatMap((isDirty): Scenario[] => [
  { kind: "noisy", width: 3, trainingRows: 2000, isDirty },
  { kind: "sluggish", width: 3, trainingRows: 2000, isDirty },
  { kind: "periodic", width: 3, trainingRows: 2000, isDirty },
  { kind: "noisy", width: 3, trainingRows: 600, isDirty },
  { kind: isDirty ? "noisy" : "sluggish", width: 100, trainingRows: 1500, isDirty },
]);

const scenarios: Scenario[] = [
  ...commonScenarios,
  { kind: "slow", width: 3, trainingRows: 4000, isDirty: true },
  { kind: "slow", width: 3, trainingRows: 4000, isDirty: false, parting: "frozen" },
  { kind: "periodic", width: 3, trainingRows: 1000, isDirty: true, parting: "mirrored", window: 200 },
  { kind: "sluggish", width: 3, trainingRows: 2000, isDirty: true, window: 28 },
  { kind: "noisy", width: 3, trainingRows: 2000, isDirty: true, window: 28 },
];

describe("on generated data", () => {
  it.each(scenarios.map((scenario) => ({ window: 300, parting: "independent" as const, ...scenario })))(
    "holds every floor in 19 of 20 seeds: $width $kind sensors, $trainingRows rows, dirty $isDirty, window $window, parting $parting",
    (scenario) => {
      const outcomes = SEEDS.map((seed) => runTrial(scenario, seed));
      for (const floor of Object.keys(outcomes[0]) as (keyof Outcome)[]) {
        expect.soft(outcomes.filter((outcome) => outcome[floor]).length, floor).toBeGreaterThanOrEqual(19);
      }
    },
  );
});
