// Puts a server's states where a local scorer would have put its scores.
import { describeValue } from "@errant/core";
import type { Contribution } from "@errant/detectors";
import { outOfContract } from "../../client/failures.ts";
import type { AnomalyInterpretation, AnomalyState } from "../../contract/index.ts";
import { readTime } from "../../time.ts";
import type { Block } from "../block.ts";
import { noAnswer, type RowError } from "../row-errors.ts";
import { emptyScores, type Scoring, type Verdicts, verdictsOn } from "../verdicts.ts";

function contributionOf(item: AnomalyInterpretation, sensors: readonly string[]): Contribution {
  const sensorNamed = (name: string | undefined): number => {
    const sensor = sensors.indexOf(name as string);
    if (sensor < 0) throw outOfContract(`A result names the variable ${describeValue(name)} that was not sent`);
    return sensor;
  };
  return {
    variable: sensorNamed(item.variable),
    contribution: item.contributionScore ?? NaN,
    changedVariables: item.correlationChanges?.changedVariables?.map(sensorNamed) ?? [],
    expected: item.errant?.expected ?? NaN,
    actual: item.errant?.actual ?? NaN,
  };
}

export function verdictsFrom(
  states: readonly AnomalyState[],
  block: Block,
  scoring: Scoring,
  isPlain: boolean,
): Verdicts {
  // By instant, since a server may spell a time its own way.
  const stateAt = new Map(states.map((state) => [readTime(state.timestamp, "UTC"), state]));
  const { scoredRows, scores, errors: unsent } = verdictsOn(block, emptyScores(block.times.length), scoring);
  const errors = new Map<number, RowError>();
  scoredRows.forEach((row, input) => {
    const { value, errors: refusals } = (row < 0 ? undefined : stateAt.get(block.times[row])) ?? {};
    if (!value) {
      const error = row < 0 ? unsent.get(input) : (refusals?.at(0) ?? noAnswer());
      if (error) errors.set(input, { code: String(error.code), message: String(error.message) });
      scoredRows[input] = -1;
      return;
    }
    scores.score[row] = value.score;
    scores.severity[row] = value.severity;
    scores.isAnomaly[row] = Number(value.isAnomaly);
    scores.isLastingChange[row] = Number(value.errant?.isLastingChange ?? false);
    if (value.isAnomaly)
      scores.interpretations.set(
        row,
        value.interpretation?.map((item) => contributionOf(item, scoring.inputCols)) ?? [],
      );
  });
  return { scoredRows, scores, errors, isPlain };
}
