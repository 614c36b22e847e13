import * as core from "@errant/core";
import {
  col,
  type Column,
  type DataFrame,
  ErrantError,
  namesOf,
  param,
  type Reach,
  Transformer,
  when,
} from "@errant/core";
import { DataType, type Field, type Schema } from "apache-arrow";
import { groupFields, isPresent, isText, numberOf, seriesParams, timeOf } from "../columns.ts";
import { durationParam } from "../duration.ts";
import { aggregateSteps } from "./aggregate-steps.ts";
import { type Aggregation, aggregationParam, AGGREGATIONS, needsNumbers } from "./aggregation.ts";
import { fillDoubles, filledName } from "./fill.ts";
import { carriedForward, type GapRules, insertMissingSteps } from "./gaps.ts";
import { microsecondsOf, originParam, roundedMicroseconds, roundingParam } from "./grid.ts";

type Aggregations = Readonly<Record<string, Aggregation>>;

function checkAggregations(value: unknown): Aggregations | undefined {
  if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== Object.prototype)
    return undefined;
  const entries = Object.entries(value).map(([name, given]) => [name, aggregationParam.type.check(given)] as const);
  return entries.every(([, checked]) => checked) ? (Object.fromEntries(entries) as Aggregations) : undefined;
}

const params = {
  ...seriesParams,
  step: durationParam("The time between two rows of the result."),
  rounding: roundingParam.default("floor"),
  origin: originParam,
  inputCols: param.columns("The columns to keep. The default is all.").optional(),
  aggregation: aggregationParam,
  aggregations: param
    .custom<Aggregations>("The aggregation for single columns. Other columns that are not numbers take their last.", {
      expects: `an object such as { flow: "sum" }, whose values are among ${AGGREGATIONS.join(", ")}`,
      check: checkAggregations,
    })
    .optional(),
  fill: param
    .oneOf("Whether steps with no reading are left out, or inserted and filled.", [
      "none",
      "null",
      "previous",
      "linear",
    ])
    .default("none"),
  maxGapSteps: param
    .integer("The most steps in a row to insert or fill. A longer gap stays open.", { min: 1, max: 1_000_000 })
    .default(1000),
};

interface Value {
  readonly field: Field;
  readonly aggregation: Aggregation;
  /** What becomes of text when `aggregation` asks for arithmetic: it is converted, or must not be a number. */
  readonly text: "converted" | "guarded" | undefined;
  /** Its name between the steps, which cannot clash with a user's. */
  readonly name: string;
}

/** These travel between the steps as text, which sorts as they do. */
function isTimeOfDay({ field, aggregation }: Value): boolean {
  return DataType.isTime(core.typeOf(field)) && aggregation !== "count" && !needsNumbers(aggregation);
}

/** Gives one row for each step of each series: the groups, the time, and then the other columns aggregated. */
export class Resample extends Transformer.with(params) {
  override get reach(): Reach {
    return { kind: "group", groupBy: this.getGroupByCols() };
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const timestamp = core.requireColumn(schema, this.getTimestampCol(), this.stageName);
    const groups = groupFields(schema, this.getGroupByCols(), this.stageName);
    const values = this.valuesIn(schema, [...groups, timestamp]);
    const keys = groups.map((_, index) => `key${index}`);
    const grid = { step: this.getStep(), rounding: this.getRounding(), origin: this.getOrigin() };
    const readings = df
      .select(
        groups.map((field, index) => col(field.name).alias(keys[index])),
        timeOf(timestamp, this.stageName).alias("exactTime"),
        values.map((value) => this.readingOf(value).alias(value.name)),
      )
      .filter(col("exactTime").isNotNull());
    const plan = {
      keys,
      exactTime: "exactTime",
      step: roundedMicroseconds(col("exactTime"), grid),
      time: "time",
      values: values.map((value) => ({ ...value, isDouble: this.isDouble(value) })),
    };
    const steps = aggregateSteps(readings, plan, this.stageName);
    const rules = { keys, time: "time", step: microsecondsOf(grid.step), maxGapSteps: this.getMaxGapSteps() };
    return this.withGapsFilled(steps, values, rules).toDF(
      namesOf([...groups, timestamp, ...values.map(({ field }) => field)]),
    );
  }

  private valuesIn(schema: Schema, keys: readonly Field[]): Value[] {
    const find = (name: string): Field => core.requireColumn(schema, name, this.stageName);
    const chosen = new Map(Object.entries(this.getAggregations() ?? {}).map(([name, how]) => [find(name), how]));
    const fields = (this.getInputCols()?.map(find) ?? schema.fields).filter((field) => !keys.includes(field));
    const stray = [...chosen.keys()].find((field) => !fields.includes(field));
    if (stray) {
      const advice = "It is the timestamp, a group column, or not in inputCols. Take it out, or add it to inputCols.";
      throw new ErrantError("INVALID_PARAM", `${this.stageName}: aggregations names "${stray.name}". ${advice}`);
    }
    const general = this.getAggregation();
    const asksForNumbers =
      this.isSet("aggregation") && (needsNumbers(general) || general === "min" || general === "max");
    // The schema does not say which text is numeric, so only the columns that were listed are converted.
    const textRule = this.isSet("inputCols") ? "converted" : "guarded";
    return fields.map((field, index) => {
      const text = asksForNumbers && isText(field) && !chosen.has(field) ? textRule : undefined;
      const isNumber = core.isNumeric(core.typeOf(field)) || text === "converted";
      return { field, aggregation: chosen.get(field) ?? (isNumber ? general : "last"), text, name: `value${index}` };
    });
  }

  private isDouble({ field, aggregation, text }: Value): boolean {
    const type = core.typeOf(field);
    if (text === "converted") return true;
    if (aggregation === "count") return false;
    return (
      needsNumbers(aggregation) ||
      (this.getFill() === "linear" ? core.isNumeric(type) : core.typeName(type) === "double")
    );
  }

  private readingOf(value: Value): Column {
    const { field, aggregation } = value;
    if (value.text === "guarded") return this.guardedText(field);
    if (isTimeOfDay(value)) return col(field.name).cast("string");
    if (!this.isDouble(value)) return when(isPresent(field), col(field.name));
    const number = numberOf(field, `input of ${aggregation}`, this.stageName);
    return when(number.isNaN().not(), number);
  }

  /** Taking the last of numeric text would silently ignore the aggregation that was asked for. */
  private guardedText(field: Field): Column {
    const given = col(field.name);
    const advice = `List it in inputCols to take its ${this.getAggregation()}, or give it "last" in aggregations.`;
    const failure = core.fail(
      "BAD_VALUE",
      `${this.stageName}: column "${field.name}" is text, but holds the number "`,
      given,
      `". ${advice}`,
    );
    return when(given.tryCast("double").isNotNull(), failure).when(isPresent(field), given);
  }

  private withGapsFilled(steps: DataFrame, values: readonly Value[], rules: GapRules): DataFrame {
    const fill = this.getFill();
    const fillsValues = fill === "previous" || fill === "linear";
    const doubles = values.filter((value) => this.isDouble(value)).map(({ name }) => name);
    const rows =
      fill === "none"
        ? steps
        : insertMissingSteps(
            steps,
            values.map(({ name }) => name),
            rules,
          );
    const resultOf = ({ name, aggregation }: Value): Column => {
      if (aggregation === "count") return core.coalesce(name, core.lit(0n));
      if (!fillsValues) return col(name);
      return doubles.includes(name) ? col(filledName(name)) : carriedForward(name, rules);
    };
    return (fillsValues ? fillDoubles(rows, doubles, fill, rules) : rows).select(
      rules.keys,
      core.timestampMicros(rules.time),
      values.map((value) => (isTimeOfDay(value) ? resultOf(value).cast("time") : resultOf(value)).alias(value.name)),
    );
  }
}
