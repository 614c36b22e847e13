// Compares answers with the expectations in the test cases of Microsoft's open-source engine.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { detectEntireSeries, detectLastPoint } from "../packages/azure-mvad/src/univariate/operations.ts";

interface Answer {
  readonly period?: number;
  readonly isAnomaly?: boolean | boolean[];
  readonly expectedValue?: number;
  readonly expectedValues?: number[];
}

interface Case {
  readonly type: "entire" | "last";
  readonly request: { series: { value: number }[]; imputeStrategy?: object };
  readonly response: Answer;
}

/** A field is undefined where the case states nothing. */
export interface Agreement {
  readonly name: string;
  readonly type: Case["type"];
  readonly expectsAnomaly: boolean;
  /** F1 of the flags is at least 0.8, or neither side has any. */
  readonly flags: boolean | undefined;
  readonly period: boolean | undefined;
  /** The share of expected values within 5% of the case's, or within 1% of the series' range. */
  readonly closeShare: number | undefined;
}

const countOf = (flags: readonly boolean[]): number => flags.filter(Boolean).length;

function flagsAgree(ours: readonly boolean[], theirs: readonly boolean[]): boolean {
  return 2 * countOf(ours.map((flag, point) => flag && theirs[point])) >= 0.8 * (countOf(ours) + countOf(theirs));
}

function closeShareOf(ours: Answer, { request, response }: Case): number | undefined {
  const [found, wanted] = [ours, response].map((answer) =>
    [answer.expectedValues ?? answer.expectedValue ?? []].flat(),
  );
  const values = request.series.map(({ value }) => value);
  const slack = 0.01 * (Math.max(...values) - Math.min(...values));
  const close = wanted.map((value, i) => Math.abs(found[i] - value) <= Math.max(0.05 * Math.abs(value), slack));
  return close.length > 0 ? countOf(close) / close.length : undefined;
}

export function compareCases(folder: string): Agreement[] {
  return readdirSync(folder).map((name) => {
    const testCase = JSON.parse(readFileSync(join(folder, name), "utf8")) as Case;
    const { type, request, response } = testCase;
    // The cases nest imputeMode, which the contract has at the top.
    const ours = (type === "last" ? detectLastPoint : detectEntireSeries)({ ...request, ...request.imputeStrategy });
    const flags = [response.isAnomaly ?? []].flat();
    return {
      name,
      type,
      expectsAnomaly: flags.includes(true),
      flags: flags.length > 0 ? flagsAgree([ours.isAnomaly].flat(), flags) : undefined,
      period: response.period === undefined ? undefined : ours.period === response.period,
      closeShare: closeShareOf(ours, testCase),
    };
  });
}
