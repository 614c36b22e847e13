import * as core from "@errant/core";
import {
  type ActionOptions,
  col,
  type Column,
  type DataFrame,
  ErrantError,
  Estimator,
  namesOf,
  param,
} from "@errant/core";
import { type Reach, requireColumn, Transformer, when } from "@errant/core";
import { Schema } from "apache-arrow";
import { groupFields, isScalar, numberOf, seriesParams, timeOf, wrongType } from "../columns.ts";
import { durationParam } from "../duration.ts";
import { aggregated, aggregationParam, inOrderFor } from "./aggregation.ts";
import { originParam, roundedMicroseconds, roundingParam } from "./grid.ts";
import { checkSpelling } from "./sensor-spelling.ts";

/** More names than this come from a column of values or identifiers. */
const MOST_SENSORS = 5000;

const sensorsParam = param.columns("The sensors, in the order of their columns.");

const params = {
  ...seriesParams,
  sensorCol: param.column("The column that names each reading's sensor.").default("sensor"),
  valueCol: param.column("The readings: numbers, booleans or numeric text.").default("value"),
  step: durationParam("Rounds times to this step, so that readings taken a moment apart share a row.").optional(),
  rounding: roundingParam.default("nearest"),
  origin: originParam,
  aggregation: aggregationParam,
  handleUnknown: param.oneOf("What a reading of a sensor that is not listed does.", ["skip", "error"]).default("skip"),
};

function simplified(name: string): string {
  return name.trim().toLowerCase();
}

function sensorOf(schema: Schema, name: string, stage: string): Column {
  const field = requireColumn(schema, name, stage);
  if (isScalar(field)) return col(field.name).cast("string");
  throw wrongType(field, "sensor column", "Set sensorCol to a column of names.", stage);
}

/** For the columns that stand beside the sensors' until they get their own names. */
function unusedPrefix(sensors: readonly string[]): string {
  let prefix = "_";
  while (sensors.some((sensor) => sensor.startsWith(prefix))) prefix += "_";
  return prefix;
}

/** Turns rows of time, sensor and value into one column for each of a known list of sensors. */
export class AlignSensorsModel extends Transformer.with({ ...params, sensors: sensorsParam }) {
  override get reach(): Reach {
    return { kind: "group", groupBy: this.getGroupByCols() };
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const stage = this.stageName;
    const timestamp = requireColumn(schema, this.getTimestampCol(), stage);
    const groups = groupFields(schema, this.getGroupByCols(), stage);
    const added = Object.fromEntries(this.getSensors().map((sensor) => [sensor, "double"]));
    core.appendColumns(new Schema([...groups, timestamp]), added, stage);
    const prefix = unusedPrefix(this.getSensors());
    const [keys, time] = [groups.map((_, index) => `${prefix}key${index}`), `${prefix}time`];
    const value = numberOf(requireColumn(schema, this.getValueCol(), stage), "value column", stage);
    const aggregation = this.getAggregation();
    // Other sensors go first, since their values need not be numbers.
    const readings = df
      .filter(this.isListed(sensorOf(schema, this.getSensorCol(), stage)))
      .select(
        groups.map((field, index) => col(field.name).alias(keys[index])),
        timeOf(timestamp, stage).alias("exactTime"),
        sensorOf(schema, this.getSensorCol(), stage).alias("sensor"),
        when(value.isNaN().not(), value).alias("value"),
      )
      .filter(col("exactTime").isNotNull());
    return inOrderFor([aggregation], readings, "exactTime")
      .groupBy(keys, this.rounded(col("exactTime")).alias(time), "sensor")
      .agg(aggregated(aggregation, "value", "exactTime").cast("double").alias("value"))
      .groupBy(keys, time)
      .pivot("sensor", this.getSensors())
      .agg(core.max("value"))
      .toDF(namesOf([...groups, timestamp]), this.getSensors());
  }

  private isListed(sensor: Column): Column {
    const isListed = sensor.isIn(this.getSensors());
    const name = core.coalesce(sensor, core.lit(""));
    const refusal = (advice: string): Column =>
      core.fail("BAD_VALUE", `${this.stageName}: a reading is of "`, name, advice);
    // One row cannot tell whether "t" is the listed "T" or another sensor, so it is neither taken nor skipped.
    const isAlike = core.lower(core.trim(sensor)).isIn(this.getSensors().map(simplified));
    const alike = '", which sensors spells in another case or with other spaces. Spell it so there, or list both.';
    const unknown = '", which is not among the sensors. Add it, fit again, or set handleUnknown to "skip".';
    return when(isListed, true)
      .when(isAlike, refusal(alike))
      .otherwise(this.getHandleUnknown() === "skip" ? false : refusal(unknown));
  }

  private rounded(time: Column): Column {
    const step = this.getStep();
    if (step === undefined) return time;
    const grid = { step, rounding: this.getRounding(), origin: this.getOrigin() };
    return core.timestampMicros(roundedMicroseconds(time, grid));
  }
}

/** Turns rows of time, sensor and value into one column for each sensor. Fitting learns their names, unless given. */
export class AlignSensors extends Estimator.with({ ...params, sensors: sensorsParam.optional() }) {
  /** @internal */
  protected override readonly learnsSchema = true;

  override get reach(): Reach {
    return { kind: "group", groupBy: this.getGroupByCols() };
  }

  /** With `sensors` set, there is nothing to fit. */
  transform(df: DataFrame): DataFrame {
    return this.modelFor(this.getSensors() ?? this.refuseWithoutSensors("Call fit first")).transform(df);
  }

  /** Later stages need the sensors' names, so without `sensors` this one reads them from `like`. */
  async transformSchema(schema: Schema, like?: DataFrame): Promise<Schema> {
    sensorOf(schema, this.getSensorCol(), this.stageName);
    const sensors = this.getSensors() ?? (await this.sensorsInSource(like));
    return this.modelFor(sensors).transformSchema(schema, like);
  }

  async train(df: DataFrame, options: ActionOptions): Promise<AlignSensorsModel> {
    const listed = this.getSensors();
    if (!listed) return this.modelFor(await this.sensorsIn(df, options));
    const sensor = sensorOf(await df.schema({ signal: options.signal }), this.getSensorCol(), this.stageName);
    await checkSpelling(df.select(sensor.alias("sensor")), listed, this.stageName, options);
    return this.modelFor(listed);
  }

  private modelFor(sensors: readonly string[]): AlignSensorsModel {
    const model = new AlignSensorsModel({ ...Object.fromEntries(this.paramValues), sensors });
    model.uid = this.uid;
    return model;
  }

  private async sensorsInSource(source: DataFrame | undefined): Promise<string[]> {
    const hasNames = (await source?.columns())?.map(simplified).includes(simplified(this.getSensorCol()));
    return source && hasNames ? this.sensorsIn(source, {}) : this.refuseWithoutSensors("Fit this stage on its own");
  }

  private async sensorsIn(df: DataFrame, options: ActionOptions): Promise<string[]> {
    const sensor = sensorOf(await df.schema({ signal: options.signal }), this.getSensorCol(), this.stageName);
    const names = df.filter(sensor.neq("")).groupBy(sensor.alias("sensor")).count();
    const found = await names.limit(MOST_SENSORS + 1).collect(core.asStep(options, "Listing the sensors"));
    if (found.length > 0 && found.length <= MOST_SENSORS) return found.map((row) => row.sensor as string);
    const amount = found.length > 0 ? `more than ${MOST_SENSORS} sensors` : "no sensor";
    throw new ErrantError(
      found.length > 0 ? "LIMIT_EXCEEDED" : "NOT_ENOUGH_DATA",
      `${this.stageName}: column "${this.getSensorCol()}" names ${amount}. Check sensorCol, or list the names in sensors.`,
    );
  }

  private refuseWithoutSensors(remedy: string): never {
    throw new ErrantError(
      "INVALID_PARAM",
      `${this.stageName}: sensors is not set, so the columns to make are not known yet. ${remedy}, or call setSensors.`,
    );
  }
}
