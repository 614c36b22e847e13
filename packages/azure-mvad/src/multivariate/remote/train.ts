// Trains at a server: one upload, one job, and a wait for its end.
import { asStep, col, type Column, count, type DataFrame, ErrantError, max, min, when } from "@errant/core";
import { type AlignPolicy, type ModelResponse, type TrainExtension, wireTime } from "../../contract/index.ts";
import { type Connection, refuseExtensions } from "../../remote/connection.ts";
import type { Uploads } from "../../remote/staging.ts";
import { fromSeconds } from "../../time.ts";
import { DEFAULT_SENSITIVITY, type SharedParams } from "../params.ts";
import { type SeriesColumns, seriesColumns } from "../series-columns.ts";
import { rowsInRange, type Training, whyNoRows } from "../train.ts";

/** What plain v1.1 calls the column of times. */
export const TIME_COLUMN = "timestamp";

export function usedScoringExtensions(
  stage: SharedParams,
  { inputCols }: Pick<Training, "inputCols">,
): Record<string, boolean> {
  return {
    sensitivity: stage.getSensitivity() !== DEFAULT_SENSITIVITY,
    minHistory: stage.getMinHistory() !== undefined,
    [`sensor named ${TIME_COLUMN}`]: inputCols.includes(TIME_COLUMN),
  };
}

function alignPolicyOf(stage: SharedParams): AlignPolicy {
  const fillNAMethod = stage.getFillNAMethod();
  const paddingValue = fillNAMethod === "Fixed" ? stage.getPaddingValue() : undefined;
  return { alignMode: stage.getAlignMode(), fillNAMethod, paddingValue };
}

/** v1.1 needs both ends of the range, which a stage may leave open. */
async function timesOf(
  df: DataFrame,
  time: Column,
  training: Training,
  { options }: Connection,
): Promise<{ startTime: string; endTime: string }> {
  const seconds = rowsInRange(df, time, training.range).select(time.tryCast("double").alias("time"));
  const ends = seconds.agg(min("time").alias("first"), max("time").alias("last"), count("time").alias("rows"));
  const [{ first, last, rows }] = await ends.collect(asStep(options, "Finding the time range"));
  if (rows === 0)
    throw new ErrantError("NOT_ENOUGH_DATA", `${training.stageName}: ${await whyNoRows(df, time, training, options)}`);
  return { startTime: wireTime(fromSeconds(first as number)), endTime: wireTime(fromSeconds(last as number)) };
}

/** The rows and columns that training reads, and no others. */
function tableOf(
  df: DataFrame,
  { orderBy: time, reads }: SeriesColumns,
  training: Training,
  isPlain: boolean,
): DataFrame {
  const { timestampCol, inputCols, groupByCols, segmentCol } = training;
  const rows = rowsInRange(df, time, training.range);
  const sensors = inputCols.map((name, index) => reads[1 + index].alias(name));
  const keys = new Set([...groupByCols, ...(segmentCol === undefined ? [] : [segmentCol])]);
  if (!isPlain) {
    const others = [...keys].filter((name) => name !== timestampCol && !inputCols.includes(name));
    return rows.select(time.alias(timestampCol), ...sensors, ...others);
  }
  const finite = inputCols.map((name) =>
    when(col(name).gt(-Infinity).and(col(name).lt(Infinity)), col(name)).alias(name),
  );
  return rows
    .select(time.alias(TIME_COLUMN), ...sensors)
    .filter(col(TIME_COLUMN).isNotNull())
    .select(TIME_COLUMN, ...finite)
    .orderBy(TIME_COLUMN);
}

/** Gives the model once it is READY. */
export async function trainRemotely(
  df: DataFrame,
  training: Training,
  stage: SharedParams,
  connection: Connection,
  uploads: Uploads,
): Promise<ModelResponse> {
  const { client, options } = connection;
  const { timestampCol, inputCols, groupByCols, segmentCol } = training;
  // First, so that a retired service is named before anything else that a script lacks.
  const isPlain = !(await client.hasExtensions(options));
  if (isPlain) {
    const splits = { groupByCols: groupByCols.length > 0, segmentCol: segmentCol !== undefined };
    refuseExtensions(connection, { ...splits, ...usedScoringExtensions(stage, training) });
  }
  const upload = uploads.uploader(connection);
  const columns = seriesColumns(await df.schema({ signal: options.signal }), training, training.stageName);
  const times = await timesOf(df, columns.orderBy, training, connection);
  const table = tableOf(df, columns, training, isPlain);
  const format = isPlain ? "csv" : "parquet";
  const dataSource = await upload(format, (path, signal) =>
    table.write.format(format).save(path, { ...asStep(options, "Uploading"), signal, mode: "overwrite" }),
  );
  const scoring = { sensitivity: stage.getSensitivity(), minHistory: stage.getMinHistory() };
  const names = { timestampCol, inputCols, groupByCols, segmentCol };
  const errant: TrainExtension = { format, timeZone: df.timeZone, ...names, ...scoring };
  const { modelId } = await client.trainModel(
    {
      dataSource,
      dataSchema: "OneTable",
      ...times,
      displayName: stage.getDisplayName(),
      slidingWindow: training.window,
      alignPolicy: alignPolicyOf(stage),
      ...(!isPlain && { errant }),
    },
    options,
  );
  return client.waitForModel(modelId, options);
}
