// The stages that take a whole series in each row.
import * as core from "@errant/core";
import { type DataFrame, ErrantError, param, Transformer } from "@errant/core";
import { DataType, Field, type Schema } from "apache-arrow";
import { answerOf, HTTP_ERROR, NO_ANSWER } from "./answers.ts";
import type { TimeSeriesPoint } from "./contract.ts";
import { anomalyFields, callParams, changePointFields, orFromColumns, requestOf, requestSources } from "./params.ts";
import { isFields } from "./request-fields.ts";
import { CHANGE_POINTS, ENTIRE_SERIES, LAST_POINT } from "./result-types.ts";
import { type Operation, serviceOf, type UnivariateService } from "./service.ts";

/** As JSON holds a point. What is wrong with it is left for the request's own checks. */
function plainPoint(point: unknown): unknown {
  if (!isFields(point)) return point;
  const { timestamp, value } = point;
  return {
    timestamp: timestamp instanceof Date ? timestamp.toJSON() : (timestamp ?? undefined),
    value: typeof value === "bigint" ? Number(value) : value,
  };
}

const seriesField = {
  series: param
    .custom<TimeSeriesPoint[], readonly TimeSeriesPoint[]>("The points, in time order.", {
      expects: "a list of points, each with a timestamp and a value",
      check: (value) =>
        Array.isArray(value) && value.every(isFields) ? (value.map(plainPoint) as TimeSeriesPoint[]) : undefined,
    })
    .optional(),
};

function checkSeriesColumn(column: Field, stage: string): void {
  const type = core.typeOf(column);
  const point = DataType.isList(type) ? core.typeOf(type.children[0]) : undefined;
  if (DataType.isStruct(point) && point.children.some(({ name }) => name === "value")) return;
  const problem = `seriesCol "${column.name}" is of type ${core.typeName(type)}, and not a list of {timestamp, value}`;
  const advice = "For a table with one point in each row, use SimpleDetectAnomalies or SimpleDetectChangePoints.";
  throw new ErrantError("WRONG_TYPE", `${stage}: ${problem}. ${advice}`);
}

export abstract class SeriesStage extends Transformer.with({ ...orFromColumns(seriesField), ...callParams }) {
  /** @internal */
  protected abstract readonly operation: Operation;
  /** @internal */
  protected abstract readonly resultType: DataType;

  protected apply(df: DataFrame): DataFrame {
    return df.withSchema(this.stageName, (schema, action) => this.withAnswers(df, schema, serviceOf(this, action)));
  }

  private withAnswers(df: DataFrame, schema: Schema, call: UnivariateService): DataFrame {
    const [name, seriesCol] = [this.stageName, this.getSeriesCol()];
    const [errorCol, outputCol] = [this.getErrorCol(), this.getOutputCol()];
    const { constants, reads } = requestSources(this, schema);
    if (seriesCol !== undefined) checkSeriesColumn(core.requireColumn(schema, seriesCol, name), name);
    const adds = [new Field(errorCol, HTTP_ERROR, true), new Field(outputCol, this.resultType, true)];

    return df.mapBatches({ name, reads, adds }, async (batch) => {
      const answers = await Promise.all(
        core.rowsOf(batch).map(async (row) => {
          const points = Array.isArray(row.series) && { series: row.series.map(plainPoint) };
          const request = requestOf(constants, { ...row, ...points });
          return request ? answerOf(call(this.operation, request)) : NO_ANSWER;
        }),
      );
      return { [errorCol]: answers.map(({ error }) => error), [outputCol]: answers.map(({ response }) => response) };
    });
  }
}

/** Judges every point of each row's series, by one model of the whole series. */
export class DetectAnomalies extends SeriesStage.with(orFromColumns(anomalyFields)) {
  /** @internal */
  protected readonly operation = "entire";
  /** @internal */
  protected readonly resultType = ENTIRE_SERIES;
}

/** Judges the last point of each row's series by the points before it. */
export class DetectLastAnomaly extends SeriesStage.with(orFromColumns(anomalyFields)) {
  /** @internal */
  protected readonly operation = "last";
  /** @internal */
  protected readonly resultType = LAST_POINT;
}

/** Finds where the level or the slope of each row's series changes. */
export class DetectChangePoints extends SeriesStage.with(orFromColumns(changePointFields)) {
  /** @internal */
  protected readonly operation = "changepoint";
  /** @internal */
  protected readonly resultType = CHANGE_POINTS;
}
