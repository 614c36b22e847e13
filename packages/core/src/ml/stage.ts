import { randomBytes } from "node:crypto";
import type { Schema, Table } from "apache-arrow";
import { checkArgument } from "../errors.ts";
import type { ActionOptions } from "../frame/action-options.ts";
import { DataFrame } from "../frame/data-frame.ts";
import { fromRows } from "../frame/engine.ts";
import { rowSource } from "../frame/sources.ts";
import { Params } from "./params.ts";
import { type SaveOptions, saveStage } from "./save.ts";

/** Which input rows a row's result depends on. It tells how a stage's input may be split. */
export type Reach =
  | { readonly kind: "row" }
  /** The row and up to `rows` before it, among those of its group in time order. */
  | { readonly kind: "window"; readonly rows: number; readonly groupBy: readonly string[]; readonly orderBy: string }
  /** All rows of its group, or of the frame when `groupBy` is empty. */
  | { readonly kind: "group"; readonly groupBy: readonly string[] };

/** What a stage has learned. Values are plain data, such as numbers, text, dates, arrays and objects. */
export interface StageState {
  readonly values?: Readonly<Record<string, unknown>>;
  readonly tables?: Readonly<Record<string, Table>>;
}

function copyStages(value: unknown): unknown {
  return value instanceof Stage ? value.copy() : Array.isArray(value) ? value.map(copyStages) : value;
}

function checkFrame(df: DataFrame, subject: string): void {
  checkArgument(df instanceof DataFrame, subject, "a DataFrame, such as read.csv(path) or fromRows(rows)", df);
}

/** A step of a pipeline. Its constructor must work without arguments, so that it can be copied and loaded. */
export abstract class Stage extends Params {
  uid: string = `${this.stageName}_${randomBytes(6).toString("hex")}`;

  get reach(): Reach {
    return { kind: "row" };
  }

  /**
   * The schema that comes out for one that goes in. It fails as the stage would, but reads no rows.
   * Any checking that needs an engine uses that of `like`, or else the default one.
   */
  abstract transformSchema(schema: Schema, like?: DataFrame): Schema | Promise<Schema>;

  /** What to save beside the parameters. */
  saveState(): StageState {
    return {};
  }

  /** For a stage that must read rows before it can be saved: the copy to save in its place. */
  savedForm?(options: ActionOptions): Promise<Stage>;

  /** Takes back what `saveState` gave. It may throw if that is damaged. */
  restoreState?(state: Required<StageState>): void;

  /** A stage with the same uid and its own copy of the parameters. What was learned is shared. */
  copy(extra: Readonly<Record<string, unknown>> = {}): this {
    const copy = Object.assign(new (this.constructor as new () => this)(), this);
    copy.paramValues = new Map([...this.paramValues].map(([name, value]) => [name, copyStages(value)]));
    for (const [name, value] of Object.entries(extra)) copy.set(name, value);
    return copy;
  }

  /** Saves to a folder, which appears only when it is complete. `load` reads it. */
  save(folder: string, options?: SaveOptions): Promise<void> {
    return saveStage(this, folder, options);
  }
}

/** Turns one frame into another. A subclass writes `apply`. */
export abstract class Transformer extends Stage {
  /** Builds the result lazily. It is called once for each action, with the schema of `df`. */
  protected abstract apply(df: DataFrame, schema: Schema): DataFrame | Promise<DataFrame>;

  /** Uses the parameters as they are now, and `params` over them; later changes do not reach the result. */
  transform(df: DataFrame, params?: Readonly<Record<string, unknown>>): DataFrame {
    checkFrame(df, `The argument of ${this.stageName}'s transform`);
    const snapshot = this.copy(params);
    return df.withSchema(this.stageName, (schema) => snapshot.apply(df, schema));
  }

  transformSchema(schema: Schema, { session }: DataFrame = fromRows([])): Promise<Schema> {
    const source = rowSource([], schema.fields);
    return this.transform(new DataFrame(session, { kind: "batches", name: "fromRows", source })).schema();
  }
}

/** A transformer that an estimator has fitted. It must say how to save what it learned. */
export abstract class Model extends Transformer {
  abstract override saveState(): StageState;
  abstract override restoreState(state: Required<StageState>): void;
}

/** Learns a model from a frame. A subclass writes `transformSchema` and `train`. */
export abstract class Estimator extends Stage {
  /** @internal Whether `transformSchema` must read rows. `fit` then checks the model, to spare reading them twice. */
  protected readonly learnsSchema: boolean = false;

  /** Does the learning. Call `fit`, which checks the schema first and passes the parameters on to the model. */
  abstract train(df: DataFrame, options: ActionOptions): Promise<Transformer>;

  /** Other options are parameters for this call alone, as in Spark. */
  async fit(
    df: DataFrame,
    { signal, onProgress, ...params }: ActionOptions | (ActionOptions & Record<string, unknown>) = {},
  ): Promise<Awaited<ReturnType<this["train"]>>> {
    checkFrame(df, `The argument of ${this.stageName}'s fit`);
    const snapshot = this.copy(params);
    if (!this.learnsSchema) await snapshot.transformSchema(await df.schema({ signal }), df);
    const model = await snapshot.train(df, { signal, onProgress });
    for (const [name, value] of snapshot.paramValues) {
      const passesOn = Object.hasOwn(model.params, name) && !this.params[name].traits.staysWithEstimator;
      if (passesOn && !model.isSet(name)) model.set(name, value);
    }
    model.uid = this.uid;
    if (this.learnsSchema) await model.transform(df).schema({ signal });
    return model as Awaited<ReturnType<this["train"]>>;
  }
}
