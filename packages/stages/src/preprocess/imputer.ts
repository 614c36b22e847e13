import * as core from "@errant/core";
import { type ActionOptions, col, type Column, type DataFrame, Estimator, Model, param, when } from "@errant/core";
import type { Field, Schema } from "apache-arrow";
import { isText, wrongType } from "../columns.ts";
import { pairParams, pairsOf, relativeErrorParam } from "./column-params.ts";
import { fittedPairsOf, learnedNumbers, nothingToFit, withState } from "./learned.ts";
import { quantilesOf } from "./quantiles.ts";

const params = {
  ...pairParams,
  strategy: param.oneOf("What fills a column's gaps.", ["mean", "median", "mode"]).default("mean"),
  missingValue: param
    .custom<number>("The value that marks a gap, as null always does.", {
      expects: "a number or NaN",
      check: (value) => (typeof value === "number" ? value : undefined),
      fromText: (text) => (text.trim() === "" || (text !== "NaN" && Number.isNaN(Number(text))) ? text : Number(text)),
    })
    .default(NaN),
  relativeError: relativeErrorParam,
};

function numericInput(schema: Schema, name: string, stage: string): Field {
  const field = core.requireColumn(schema, name, stage);
  if (core.isNumeric(core.typeOf(field))) return field;
  throw wrongType(field, "input column", 'Choose columns of numbers, or convert it with cast("double").', stage);
}

function isMissing(input: Field, missingValue: number): Column {
  const value = col(input.name).cast("double");
  return value.isNull().or(Number.isNaN(missingValue) ? value.isNaN() : value.eq(missingValue));
}

/** A column with no values, such as a dead sensor's, is read as text. Any other text is refused. */
function fillEmpty({ name }: Field, surrogate: Column, stage: string): Column {
  const advice = '". Choose columns of numbers, or convert it with cast("double").';
  const failure = core.fail("WRONG_TYPE", `${stage}: the input column "${name}" holds the text "`, col(name), advice);
  return when(col(name).isNotNull(), failure).otherwise(surrogate);
}

async function meansOf(df: DataFrame, names: readonly string[], options: ActionOptions): Promise<unknown[]> {
  const [means] = await df.agg(names.map((name) => core.avg(name).alias(name))).collect(options);
  return names.map((name) => means[name]);
}

async function mediansOf(df: DataFrame, _: readonly string[], options: ActionOptions): Promise<unknown[]> {
  return (await quantilesOf(df, [0.5], options)).map(([median]) => (Number.isNaN(median) ? null : median));
}

/** The engine counts, since it can spill to disk. As in Spark, the smallest of equally frequent values wins. */
async function modesOf(df: DataFrame, names: readonly string[], options: ActionOptions): Promise<unknown[]> {
  const kept = df.cache();
  try {
    const modes: unknown[] = [];
    for (const name of names) {
      const counts = kept.select([name]).na.drop().groupBy(name).count();
      const [first] = await counts.orderBy(col("count").desc(), name).limit(1).collect(options);
      modes.push(first?.[name] ?? null);
    }
    return modes;
  } finally {
    await kept.unpersist();
  }
}

const STRATEGIES = { mean: meansOf, median: mediansOf, mode: modesOf };

export class ImputerModel extends Model.with(params) {
  /** What fills each input column. */
  surrogates: readonly number[] = [];

  /** The surrogates as one row, under the input columns' names. */
  get surrogateDF(): DataFrame {
    const pairs = fittedPairsOf(this, this.surrogates.length);
    const row = Object.fromEntries(pairs.map(({ input }, index) => [input, this.surrogates[index]]));
    return core.fromRows([row], Object.fromEntries(pairs.map(({ input }) => [input, "double"])));
  }

  saveState(): core.StageState {
    return { values: { surrogates: this.surrogates } };
  }

  restoreState({ values }: Required<core.StageState>): void {
    this.surrogates = learnedNumbers(this, "surrogates", values.surrogates);
  }

  /** As in Spark, an output keeps its input's type, and replaces a column of its name. */
  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const filled = fittedPairsOf(this, this.surrogates.length).map(({ input, output }, index): [string, Column] => {
      const surrogate = core.lit(this.surrogates[index]).cast("double");
      const given = core.requireColumn(schema, input, this.stageName);
      if (isText(given)) return [output, fillEmpty(given, surrogate, this.stageName)];
      const field = numericInput(schema, input, this.stageName);
      const isGap = isMissing(field, this.getMissingValue());
      return [output, when(isGap, surrogate.cast(core.typeOf(field))).otherwise(col(field.name))];
    });
    return df.withColumns(Object.fromEntries(filled));
  }
}

/** Fills the gaps in numeric columns with each column's mean, median or most frequent value. */
export class Imputer extends Estimator.with(params) {
  transformSchema(schema: Schema, like?: DataFrame): Promise<Schema> {
    const surrogates = this.inputsIn(schema).map(() => 0);
    const model = withState(new ImputerModel(Object.fromEntries(this.paramValues)), { surrogates });
    model.uid = this.uid;
    return model.transformSchema(schema, like);
  }

  async train(df: DataFrame, options: ActionOptions): Promise<ImputerModel> {
    const inputs = this.inputsIn(await df.schema({ signal: options.signal }));
    const names = inputs.map((_, index) => `value${index}`);
    const present = inputs.map((input, index) => {
      const value = col(input.name).cast("double");
      return when(isMissing(input, this.getMissingValue()).or(value.isNaN()).not(), value).alias(names[index]);
    });
    const step = core.asStep(options, `Fitting ${this.stageName}`);
    const surrogates = await STRATEGIES[this.getStrategy()](df.select(present), names, step);
    if (surrogates.includes(null)) throw nothingToFit(this, `no values in "${inputs[surrogates.indexOf(null)].name}"`);
    return withState(new ImputerModel(), { surrogates });
  }

  private inputsIn(schema: Schema): Field[] {
    return pairsOf(this).map(({ input }) => numericInput(schema, input, this.stageName));
  }
}
