import * as core from "@errant/core";
import { type ActionOptions, type DataFrame, Estimator, param, type Reach, Transformer } from "@errant/core";
import type { Schema } from "apache-arrow";

export interface Timing {
  readonly seconds: number;
  /** Not known for a fit, unless its input was materialized. */
  readonly rows: number | undefined;
}

/** The latest fit and the latest transform. */
export interface Timings {
  fit?: Timing;
  transform?: Timing;
}

const switches = {
  logToScala: param.boolean("Whether to print each time on standard error. The name is SynapseML's.").default(true),
  disableMaterialization: param
    .boolean("If false, the input is computed and kept first, so that earlier steps are left out of the time.")
    .default(true),
};

function stageParam<Kind>(expects: string, isKind: (value: unknown) => boolean): core.Param<Kind> {
  return param.custom<Kind>("The stage to time.", {
    expects,
    check: (value) => (isKind(value) ? (value as Kind) : undefined),
  });
}

function record(timer: Timer | TimerModel, work: keyof Timings, milliseconds: number, rows: number | undefined): void {
  const seconds = milliseconds / 1000;
  timer.timings[work] = { seconds, rows };
  const amount = rows === undefined ? "" : ` ${core.plural(rows, "row")}`;
  if (timer.getLogToScala())
    console.error(`${timer.getStage().stageName} took ${seconds.toFixed(3)} s to ${work}${amount}`);
}

/** Gives its stage's result, and times every action that reads it. */
export class TimerModel extends Transformer.with({
  stage: stageParam<Transformer>("a transformer", (value) => value instanceof Transformer),
  ...switches,
}) {
  /** Shared by copies, and with the Timer that fitted this. */
  timings: Timings = {};

  override get reach(): Reach {
    return this.getStage().reach;
  }

  protected apply(df: DataFrame): DataFrame {
    const name = this.stageName;
    return this.getStage()
      .transform(df)
      .withSchema(name, ({ fields }) => df.generate({ name, schema: fields }, (options) => this.timed(df, options)));
  }

  /** The clock stops while later steps have a batch. */
  private async *timed(df: DataFrame, options: ActionOptions): AsyncGenerator<core.AddedColumns> {
    const input = this.getDisableMaterialization() ? df : df.select("*").cache();
    let [spent, rows, hasFailed] = [0, 0, false];
    try {
      if (input !== df) await input.count(options);
      let started = performance.now();
      for await (const batch of this.getStage().transform(input).batches(options)) {
        spent += performance.now() - started;
        rows += batch.numRows;
        yield Object.fromEntries(batch.schema.fields.map(({ name }, index) => [name, batch.data.children[index]]));
        started = performance.now();
      }
      spent += performance.now() - started;
    } catch (error) {
      hasFailed = true;
      throw error;
    } finally {
      // An action that wants only some rows ends this at the yield.
      if (!hasFailed) record(this, "transform", spent, rows);
      if (input !== df) await input.unpersist();
    }
  }
}

/** Wraps a stage, and reports how long it takes to fit and to transform. */
export class Timer extends Estimator.with({
  stage: stageParam<Transformer | Estimator>(
    "a transformer or an estimator",
    (value) => value instanceof Transformer || value instanceof Estimator,
  ),
  ...switches,
}) {
  readonly timings: Timings = {};

  override get reach(): Reach {
    return this.getStage().reach;
  }

  transformSchema(schema: Schema, like?: DataFrame): Schema | Promise<Schema> {
    return this.getStage().transformSchema(schema, like);
  }

  async train(df: DataFrame, options: ActionOptions): Promise<TimerModel> {
    const given = this.getStage();
    const stage = given instanceof Estimator ? await this.timedFit(given, df, options) : given;
    return Object.assign(new TimerModel({ stage }), { timings: this.timings });
  }

  private async timedFit(estimator: Estimator, df: DataFrame, options: ActionOptions): Promise<Transformer> {
    // The select keeps a cache of the caller's from being freed with ours.
    const input = this.getDisableMaterialization() ? df : df.select("*").cache();
    try {
      const rows = input === df ? undefined : await input.count(options);
      const started = performance.now();
      const model = await estimator.fit(input, options);
      record(this, "fit", performance.now() - started, rows);
      return model;
    } finally {
      if (input !== df) await input.unpersist();
    }
  }
}
