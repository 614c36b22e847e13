// The result struct and the error list, as Arrow columns.
import { packBits } from "@errant/core";
import type { Contribution } from "@errant/detectors";
import type { Data } from "apache-arrow";
import { booleanColumn, doubleColumn, listColumn, offsetsOf, structColumn, textColumn } from "../arrow-columns.ts";
import type { Verdicts } from "./verdicts.ts";

/** The field that names the sensors to blame. The older stages call it contributors. */
export type BlameField = "interpretation" | "contributors";

function blameColumn({ scoredRows, scores, isPlain }: Verdicts, field: BlameField, sensors: readonly string[]): Data {
  const blamed: Contribution[] = [];
  const isFlagged = (input: number): boolean => scoredRows[input] >= 0 && scores.isAnomaly[scoredRows[input]] === 1;
  const offsets = offsetsOf(scoredRows.length, (input) => {
    const contributions = isFlagged(input) ? scores.interpretations.get(scoredRows[input]) : undefined;
    if (contributions) blamed.push(...contributions);
    return contributions?.length ?? 0;
  });
  const variable = textColumn(blamed.map((item) => sensors[item.variable]));
  const contributionScore = doubleColumn(blamed.map((item) => item.contribution));
  const reading = (name: "expected" | "actual"): Data =>
    doubleColumn(
      blamed.map((item) => item[name]),
      isPlain ? packBits(blamed.length, () => false) : undefined,
    );
  const readings = { expected: reading("expected"), actual: reading("actual") };
  if (field === "contributors") {
    const items = structColumn({ contributionScore, variable, ...readings });
    return listColumn(offsets, items, packBits(scoredRows.length, isFlagged));
  }
  const changedVariables = listColumn(
    offsetsOf(blamed.length, (item) => blamed[item].changedVariables.length),
    textColumn(blamed.flatMap((item) => item.changedVariables.map((sensor) => sensors[sensor]))),
  );
  const correlationChanges = structColumn({ changedVariables });
  const items = structColumn({ variable, contributionScore, correlationChanges, ...readings });
  return listColumn(offsets, items, hasResult(scoredRows));
}

export function hasResult(scoredRows: Int32Array): Uint8Array {
  return packBits(scoredRows.length, (input) => scoredRows[input] >= 0);
}

export function flagColumn({ scoredRows, scores, isPlain }: Verdicts, name: "isAnomaly" | "isLastingChange"): Data {
  const flags = scores[name];
  const bits = packBits(scoredRows.length, (input) => scoredRows[input] >= 0 && flags[scoredRows[input]] === 1);
  const isUnknown = isPlain && name === "isLastingChange";
  return booleanColumn(
    scoredRows.length,
    bits,
    isUnknown ? packBits(scoredRows.length, () => false) : hasResult(scoredRows),
  );
}

export function resultColumn(verdicts: Verdicts, field: BlameField, sensors: readonly string[]): Data {
  const { scoredRows, scores } = verdicts;
  const isValid = hasResult(scoredRows);
  const numberColumn = (numbers: Float64Array): Data => {
    const picked = new Float64Array(scoredRows.length);
    for (let input = 0; input < picked.length; input++)
      if (scoredRows[input] >= 0) picked[input] = numbers[scoredRows[input]];
    return doubleColumn(picked, isValid);
  };
  const columns = {
    [field]: blameColumn(verdicts, field, sensors),
    isAnomaly: flagColumn(verdicts, "isAnomaly"),
    severity: numberColumn(scores.severity),
    score: numberColumn(scores.score),
    isLastingChange: flagColumn(verdicts, "isLastingChange"),
  };
  return structColumn(columns, isValid);
}

export function errorColumn(length: number, errors: Verdicts["errors"]): Data {
  const all = [...errors.values()];
  const hasError = new Uint8Array(length);
  for (const input of errors.keys()) hasError[input] = 1;
  return listColumn(
    offsetsOf(length, (input) => hasError[input]),
    structColumn({
      code: textColumn(all.map((error) => error.code)),
      message: textColumn(all.map((error) => error.message)),
    }),
    packBits(length, (input) => hasError[input] === 1),
  );
}
