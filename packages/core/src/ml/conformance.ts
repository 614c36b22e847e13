// What every stage must do, ours and users' alike.
import assert from "node:assert/strict";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Schema } from "apache-arrow";
import { type FieldsSpec, typeName, typeOf } from "../arrow/types.ts";
import type { Row } from "../arrow/values.ts";
import type { EngineOptions } from "../engine/settings.ts";
import { ErrantError, messageOf } from "../errors.ts";
import type { DataFrame } from "../frame/data-frame.ts";
import { createEngine } from "../frame/engine.ts";
import { load } from "./load.ts";
import { Estimator, type Stage, type Transformer } from "./stage.ts";

export interface ConformanceCase {
  /** Makes the stage, with its parameters set and any seed fixed. */
  create(): Transformer | Estimator;
  /** Input for it. Give each group's rows in time order, and more of them than twice any window. */
  readonly rows: readonly object[];
  readonly schema?: FieldsSpec;
  /** Turns the rows into the stage's input, where that has columns such as vectors. */
  prepare?(df: DataFrame): DataFrame;
  /** How far numbers may differ, relative to their size. The default is not at all. */
  readonly tolerance?: number;
}

export interface ConformanceCheck {
  readonly name: string;
  readonly run: () => Promise<void>;
}

interface Trial {
  readonly subject: ConformanceCase;
  readonly df: DataFrame;
  /** The stage, fitted on `df` if it is an estimator, and its result for `df`. */
  readonly model: Transformer;
  readonly whole: Row[];
  readonly frameOf: (rows: readonly object[], options?: EngineOptions) => DataFrame;
  readonly assertSame: (actual: Row[], expected: Row[], what: string) => void;
}

async function fitted(stage: Stage, df: DataFrame): Promise<Transformer> {
  return stage instanceof Estimator ? stage.fit(df) : (stage as Transformer);
}

async function resultOf(stage: Stage, df: DataFrame): Promise<Row[]> {
  return (await fitted(stage, df)).transform(df).collect();
}

function columnsOf(schema: Schema): string[] {
  return schema.fields.map((column) => `${column.name}: ${typeName(typeOf(column))}`);
}

function isClose(a: unknown, b: unknown, tolerance: number): boolean {
  if (isDeepStrictEqual(a, b)) return true;
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= tolerance * Math.max(1, Math.abs(a));
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  const keys = Object.keys(a);
  return (
    keys.length > 0 &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => isClose((a as Row)[key], (b as Row)[key], tolerance))
  );
}

async function reloaded(stage: Stage): Promise<Stage> {
  const folder = await mkdtemp(join(tmpdir(), "errant-"));
  try {
    await stage.save(folder);
    return await load<Stage>(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function checkSubsets({ subject: { rows }, model, whole, frameOf, assertSame }: Trial): Promise<void> {
  const scored = (subset: readonly object[]): Promise<Row[]> => model.transform(frameOf(subset)).collect();
  const { reach } = model;
  if (reach.kind === "row") {
    const cuts = [0, 1, Math.ceil(rows.length / 3), rows.length];
    const pieces = await Promise.all(cuts.slice(1).map((end, index) => scored(rows.slice(cuts[index], end))));
    return assertSame(pieces.flat(), whole, "scoring the rows in three pieces");
  }
  for (const member of [rows[0], rows[rows.length - 1]] as Row[]) {
    const inGroup = (row: object): boolean =>
      reach.groupBy.every((name) => isDeepStrictEqual((row as Row)[name], member[name]));
    const [group, expected] = [rows.filter(inGroup), whole.filter(inGroup)];
    assertSame(await scored(group), expected, "scoring one group alone");
    if (reach.kind !== "window") continue;
    const compared = Math.floor((group.length - reach.rows) / 2);
    assert.ok(compared > 0, `the case needs more than ${reach.rows + 1} rows in each group`);
    const tail = await scored(group.slice(-compared - reach.rows));
    assertSame(tail.slice(-compared), expected.slice(-compared), `scoring with only ${reach.rows} rows of history`);
  }
}

const CHECKS: Record<string, (trial: Trial) => Promise<void>> = {
  async "declares the schema that it gives"({ subject, df, model }) {
    const declared = await subject.create().transformSchema(await df.schema(), df);
    assert.deepEqual(columnsOf(declared), columnsOf((await model.transform(df).toArrow()).schema));
  },
  async "gives the same result after save and load"({ subject, df, model, whole, assertSame }) {
    assertSame(await resultOf(await reloaded(model), df), whole, "the loaded transformer");
    assertSame(await resultOf(await reloaded(subject.create()), df), whole, "the stage loaded before fitting");
  },
  async "gives the same result for equal seeds"({ subject, df, whole, assertSame }) {
    const stage = subject.create();
    assertSame(await resultOf(stage, df), whole, "another stage with the same parameters");
    assertSame(await resultOf(stage, df), whole, "using that stage again");
  },
  async "does not depend on column order"({ subject, df, model, whole, assertSame }) {
    const reversed = df.select((await df.columns()).reverse());
    assertSame(await resultOf(model, reversed), whole, "transforming reversed columns");
    assertSame(await resultOf(subject.create(), reversed), whole, "fitting on reversed columns");
  },
  async "takes empty input"({ subject, df, model }) {
    const empty = await model.transform(df.limit(0)).toArrow();
    assert.equal(empty.numRows, 0);
    assert.deepEqual(columnsOf(empty.schema), columnsOf(await model.transform(df).schema()));
    // There may be nothing to learn from no rows, but the refusal must be a clear one.
    await fitted(subject.create(), df.limit(0)).catch((error: unknown) => {
      assert.equal(
        error instanceof ErrantError && error.code,
        "NOT_ENOUGH_DATA",
        `fitting no rows failed with: ${messageOf(error)}`,
      );
    });
  },
  async "does not depend on batch size, partitions or threads"({ subject, whole, frameOf, assertSame }) {
    for (const [batchSize, threads] of [
      [1, 1],
      [7, 1],
      [50, 3],
    ]) {
      const df = frameOf(subject.rows, { batchSize, threads }).repartition(threads);
      assertSame(await resultOf(subject.create(), df), whole, `batches of ${batchSize} on ${threads} threads`);
    }
  },
  "scores a subset as within the whole, as far as its reach allows": checkSubsets,
};

async function runCheck(subject: ConformanceCase, check: (trial: Trial) => Promise<void>): Promise<void> {
  const engines = [createEngine()];
  try {
    const { fields } = await engines[0].fromRows(subject.rows, subject.schema).schema();
    const frameOf: Trial["frameOf"] = (rows, options) => {
      if (options) engines.push(createEngine(options));
      const df = engines[options ? engines.length - 1 : 0].fromRows(rows, fields);
      return subject.prepare?.(df) ?? df;
    };
    const assertSame: Trial["assertSame"] = (actual, expected, what) => {
      assert.equal(actual.length, expected.length, `${what} gave ${actual.length} rows, not ${expected.length}`);
      const row = actual.findIndex((values, index) => !isClose(values, expected[index], subject.tolerance ?? 0));
      if (row >= 0) assert.deepEqual({ what, row, ...actual[row] }, { what, row, ...expected[row] });
    };
    const df = frameOf(subject.rows);
    const model = await fitted(subject.create(), df);
    const whole = await model.transform(df).collect();
    assert.ok(whole.length > 0, "the case's rows give an empty result, which would prove nothing");
    await check({ subject, df, model, whole, frameOf, assertSame });
  } finally {
    await Promise.all(engines.map((engine) => engine.close()));
  }
}

/** The checks for one stage, for any test runner: `for (const { name, run } of conformanceChecks(c)) test(name, run)`. */
export function conformanceChecks(subject: ConformanceCase): ConformanceCheck[] {
  return Object.entries(CHECKS).map(([name, check]) => ({ name, run: () => runCheck(subject, check) }));
}
