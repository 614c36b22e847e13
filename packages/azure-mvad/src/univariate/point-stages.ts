// The stages that take one point in each row, and make a series of each group.
import * as core from "@errant/core";
import { type AddedColumns, type DataFrame, param, type Reach, Transformer } from "@errant/core";
import { type DataType, Field, type RecordBatch, type Schema } from "apache-arrow";
import { seriesColumns } from "../multivariate/series-columns.ts";
import { timeText } from "../time.ts";
import { type Answer, answerOf, HTTP_ERROR, httpErrorOf, NO_ANSWER } from "./answers.ts";
import { MOST_POINTS } from "./contract.ts";
import {
  anomalyFields,
  callParams,
  changePointFields,
  orFromColumns,
  pointParams,
  requestOf,
  requestSources,
} from "./params.ts";
import { type Fields, refusal } from "./request-fields.ts";
import { ONE_CHANGE_POINT, ONE_POINT } from "./result-types.ts";
import { seriesMetadata } from "./series-metadata.ts";
import { serviceOf, type UnivariateService } from "./service.ts";
import { type SeriesWindow, windowsOf } from "./windows.ts";

/** Gives the result of a request's point by its index. */
type PointResults = (point: number) => object;

const NO_POINT: Answer<never> = {
  response: null,
  error: httpErrorOf(refusal("BadArgument", "This row lacks a time or a finite value, so it is a gap in its series.")),
};

const params = {
  ...pointParams,
  groupbyCol: param.column("The column that tells series apart. Without it, all rows are one series.").optional(),
  ...callParams,
};

/** Takes the first batch out for a look, and gives all of them again. */
async function peek(batches: AsyncIterable<RecordBatch>): Promise<[RecordBatch, AsyncIterable<RecordBatch>]> {
  const rest = batches[Symbol.asyncIterator]();
  const first = (await rest.next()).value as RecordBatch;
  async function* all(): AsyncGenerator<RecordBatch> {
    yield first;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  return [first, all()];
}

abstract class PointStage extends Transformer.with(params) {
  /** @internal */
  protected abstract readonly resultType: DataType;

  /** @internal */
  protected abstract ask(call: UnivariateService, request: Fields): Promise<PointResults>;

  override get reach(): Reach {
    const group = this.getGroupbyCol();
    return { kind: "group", groupBy: group === undefined ? [] : [group] };
  }

  protected apply(df: DataFrame): DataFrame {
    return df.withSchema(this.stageName, (schema, action) => this.withAnswers(df, schema, serviceOf(this, action)));
  }

  private withAnswers(df: DataFrame, schema: Schema, call: UnivariateService): DataFrame {
    const name = this.stageName;
    const { constants, reads } = requestSources(this, schema);
    const groupByCols = [this.getGroupbyCol() ?? []].flat();
    const names = {
      timestampCol: this.getTimestampCol(),
      inputCols: [this.getValueCol()],
      groupByCols,
      segmentCol: undefined,
    };
    const columns = seriesColumns(schema, names, name);
    const adds = [
      new Field(this.getErrorCol(), HTTP_ERROR, true),
      new Field(this.getOutputCol(), this.resultType, true, seriesMetadata(schema, names, name)),
    ];
    const judge = (window: SeriesWindow, settings?: Fields): Promise<AddedColumns> =>
      this.judge(call, window, settings);

    const options = { name, ...columns, reads: [...columns.reads, ...reads], adds, concurrency: this.getConcurrency() };
    return df.scanSeries(options, async function* (series) {
      const [first, batches] = await peek(series.batches);
      // A group takes the fields that come from columns from its first row.
      const [row] = core.rowsOf(first.slice(0, 1));
      const settings = requestOf(constants, Object.fromEntries(Object.entries(row).slice(columns.reads.length)));
      for await (const window of windowsOf(batches, MOST_POINTS))
        yield core.partition(window.to - window.from, judge, window, settings);
    });
  }

  private async judge(call: UnivariateService, window: SeriesWindow, settings?: Fields): Promise<AddedColumns> {
    const { times, values, from, to } = window;
    const series: object[] = [];
    const points = Array.from(times, (time, row) =>
      Number.isFinite(time + values[row]) ? series.push({ timestamp: timeText(time), value: values[row] }) - 1 : -1,
    );
    const whole = settings ? await answerOf(this.ask(call, { ...settings, series })) : NO_ANSWER;
    const own = points.slice(from, to);
    return {
      [this.getErrorCol()]: own.map((point) => (point < 0 ? NO_POINT : whole).error),
      [this.getOutputCol()]: own.map((point) => (point < 0 ? null : (whole.response?.(point) ?? null))),
    };
  }
}

/** Judges every row by one model of its group's series. */
export class SimpleDetectAnomalies extends PointStage.with(orFromColumns(anomalyFields)) {
  /** @internal */
  protected readonly resultType = ONE_POINT;

  /** @internal */
  protected async ask(call: UnivariateService, request: Fields): Promise<PointResults> {
    const response = await call("entire", request);
    return (point) => ({
      isAnomaly: response.isAnomaly[point],
      isPositiveAnomaly: response.isPositiveAnomaly[point],
      isNegativeAnomaly: response.isNegativeAnomaly[point],
      period: response.period,
      expectedValue: response.expectedValues[point],
      upperMargin: response.upperMargins[point],
      lowerMargin: response.lowerMargins[point],
      severity: response.severity[point],
    });
  }
}

/** Marks the rows at which the level or the slope of a group's series changes. */
export class SimpleDetectChangePoints extends PointStage.with(orFromColumns(changePointFields)) {
  /** @internal */
  protected readonly resultType = ONE_CHANGE_POINT;

  /** @internal */
  protected async ask(call: UnivariateService, request: Fields): Promise<PointResults> {
    const { period, isChangePoint, confidenceScores } = await call("changepoint", request);
    return (point) => ({ isChangePoint: isChangePoint[point], period, confidenceScore: confidenceScores[point] });
  }
}
