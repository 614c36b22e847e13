// The multivariate detect-last operation.
import { type LastResponse, LIMITS } from "../../contract/index.ts";
import { Aligner } from "../../multivariate/aligner.ts";
import { type Block, EMPTY_BLOCK, NO_HISTORY, toBlock } from "../../multivariate/block.ts";
import { scorerFor } from "../../multivariate/score-series.ts";
import { scoringOf } from "../../multivariate/scoring.ts";
import { detectorFor } from "../../multivariate/trained.ts";
import { judgeBlock, type Scoring, type Verdicts } from "../../multivariate/verdicts.ts";
import { refusal } from "../failures.ts";
import { mergeVariables, type Readings } from "../merge-variables.ts";
import type { LastCall } from "../requests/last.ts";
import { stateOf, VariableTally } from "../states.ts";
import { adjusted, checkVariables, type StoredModel } from "../stored-model.ts";

/** The usual request needs no aligning: every variable has a value at each of the same, different times. */
function completeBlock(variables: readonly Readings[]): Block | undefined {
  const [{ times }] = variables;
  const width = variables.length;
  if (variables.some((variable) => variable.times !== times) || times.some((time, row) => time === times[row - 1]))
    return undefined;
  const values = new Float64Array(times.length * width);
  for (let index = 0; index < width; index++) {
    const column = variables[index].values;
    for (let row = 0; row < column.length; row++) {
      if (!Number.isFinite(column[row])) return undefined;
      values[row * width + index] = column[row];
    }
  }
  const inputRows = new Int32Array(times.length).map((_, row) => row);
  return {
    ...EMPTY_BLOCK,
    width,
    times,
    values,
    isFilled: new Uint8Array(values.length),
    inputTimes: times,
    inputRows,
  };
}

function aligned(variables: readonly Readings[], scoring: Scoring): Block {
  const aligner = new Aligner(scoring);
  const row = new Float64Array(scoring.width);
  let count = 0;
  for (const time of mergeVariables(variables, row)) {
    if (time !== aligner.carry.time && ++count > LIMITS.lastTimestamps)
      throw refusal(
        "DataExceedsLimit",
        `The variables have over ${LIMITS.lastTimestamps} different timestamps. Send only the latest.`,
      );
    aligner.push(time, row, null);
  }
  return toBlock(NO_HISTORY, aligner.finish(), scoring.width);
}

export function detectLast(model: StoredModel, call: LastCall): LastResponse {
  const { trained } = model;
  const { inputCols } = trained;
  checkVariables([...call.variables.keys()], inputCols);
  const group = call.errant?.group ?? [];
  const { detector, error } = detectorFor(trained, group);
  if (error) throw refusal(error.code, error.message);

  const scoring = scoringOf(adjusted(model, call), trained, { start: -Infinity, end: Infinity });
  const variables = inputCols.flatMap((name) => call.variables.get(name) ?? []);
  const block = completeBlock(variables) ?? aligned(variables, scoring);
  const [rowCount, latest] = [block.times.length, block.inputTimes.length - 1];
  // A stage wants the error that a local run gives its row, and other clients the service's status.
  if (latest < 0 || (!call.errant && rowCount <= scoring.minHistory)) {
    const problem = `The model needs ${scoring.minHistory + 1} timestamps, but ${rowCount} are left once the variables are aligned`;
    throw refusal("NotEnoughData", `${problem}. Send more history.`);
  }
  const time = block.inputTimes[latest];
  const scorer = scorerFor(detector, scoring);
  const judge = (window: number): Verdicts =>
    judgeBlock(block, scorer, { ...scoring, window, range: { start: time, end: time } });
  // The whole window only tells a lasting change, which in plain v1.1 can do no more than take a flag away.
  const quick = call.errant ? undefined : judge(scorer.scoreWindow);
  const verdicts = quick && !quick.scores.isAnomaly.includes(1) ? quick : judge(scoring.window);
  const tally = new VariableTally(inputCols);
  tally.add(block, Math.max(0, rowCount - scoring.window), rowCount);
  return {
    variableStates: tally.states(),
    results: [stateOf(verdicts, latest, time, inputCols, call.errant && { group })],
  };
}
