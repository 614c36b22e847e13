// The service's DiagnosticsInfo.
import type { MultivariateModel } from "@errant/detectors";

export interface VariableState {
  readonly variable: string;
  /** The share of its values that were filled in. */
  readonly filledNARatio: number;
  /** Its real values. */
  readonly effectiveCount: number;
  readonly firstTimestamp: string;
  readonly lastTimestamp: string;
}

export interface ModelState {
  readonly epochIds: readonly number[];
  readonly trainLosses: readonly number[];
  readonly validationLosses: readonly number[];
  readonly latenciesInSeconds: readonly number[];
}

export interface DiagnosticsInfo {
  readonly modelState: ModelState;
  /** The most filled first. */
  readonly variableStates: readonly VariableState[];
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function mostFilledFirst(states: readonly VariableState[]): VariableState[] {
  return states.toSorted((a, b) => b.filledNARatio - a.filledNARatio);
}

/** The detector has no epochs. An entry is one of its validation folds, which share the time taken. */
export function diagnose(
  detector: MultivariateModel,
  seconds: number,
  states: readonly VariableState[],
): DiagnosticsInfo {
  const trainLosses = [...detector.trainLosses];
  return {
    modelState: {
      epochIds: trainLosses.map((_, index) => index + 1),
      trainLosses,
      validationLosses: [...detector.validationLosses],
      latenciesInSeconds: trainLosses.map(() => seconds / trainLosses.length),
    },
    variableStates: mostFilledFirst(states),
  };
}

/** A fleet's figures: an entry for each group's mean losses, and each sensor over all groups. */
export function poolDiagnostics(
  groups: readonly { rowCount: number; diagnosticsInfo: DiagnosticsInfo }[],
): DiagnosticsInfo {
  if (groups.length === 1) return structuredClone(groups[0].diagnosticsInfo);
  const rowCount = sum(groups.map((group) => group.rowCount));
  const pooled = new Map<string, VariableState>();
  for (const state of groups.flatMap((group) => group.diagnosticsInfo.variableStates)) {
    const { variable, firstTimestamp: first, lastTimestamp: last } = state;
    const before = pooled.get(variable) ?? { ...state, effectiveCount: 0 };
    const effectiveCount = before.effectiveCount + state.effectiveCount;
    pooled.set(variable, {
      variable,
      filledNARatio: (rowCount - effectiveCount) / rowCount,
      effectiveCount,
      firstTimestamp: Date.parse(first) < Date.parse(before.firstTimestamp) ? first : before.firstTimestamp,
      lastTimestamp: Date.parse(last) > Date.parse(before.lastTimestamp) ? last : before.lastTimestamp,
    });
  }
  const states = groups.map((group) => group.diagnosticsInfo.modelState);
  const mean = (numbers: readonly number[]): number => sum(numbers) / Math.max(numbers.length, 1);
  return {
    modelState: {
      epochIds: states.map((_, index) => index + 1),
      trainLosses: states.map((state) => mean(state.trainLosses)),
      validationLosses: states.map((state) => mean(state.validationLosses)),
      latenciesInSeconds: states.map((state) => sum(state.latenciesInSeconds)),
    },
    variableStates: mostFilledFirst([...pooled.values()]),
  };
}
