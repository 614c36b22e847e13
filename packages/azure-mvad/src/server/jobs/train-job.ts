import { join } from "node:path";
import { type DataFrame, ErrantError } from "@errant/core";
import { LIMITS } from "../../contract/index.ts";
import { seriesColumns, type SeriesNames } from "../../multivariate/series-columns.ts";
import { SimpleFitMultivariateAnomaly } from "../../multivariate/stages.ts";
import { ServiceError } from "../../service-error.ts";
import { toSeconds } from "../../time.ts";
import { refusal } from "../failures.ts";
import { rangeOf } from "../requests/fields.ts";
import { trainedOf, withParams } from "../stored-model.ts";
import { TIMESTAMP, variablesAmong } from "./source-frame.ts";
import type { Product, TrainTask } from "./tasks.ts";

async function namesIn(df: DataFrame, { request }: TrainTask): Promise<SeriesNames> {
  const { timestampCol = TIMESTAMP, groupByCols = [], segmentCol, inputCols: given } = request.errant ?? {};
  const inputCols = given ?? variablesAmong(await df.columns(), [timestampCol, segmentCol, ...groupByCols]);
  if (inputCols.length === 0) throw refusal("NoVariablesFound", `The source has no column besides "${timestampCol}".`);
  if (inputCols.length > LIMITS.variables)
    throw refusal(
      "DataExceedsLimit",
      `The source has ${inputCols.length} variables, and the most is ${LIMITS.variables}.`,
    );
  return { timestampCol, inputCols, groupByCols, segmentCol: segmentCol ?? undefined };
}

/** Gives the number of rows in the request's range. */
async function checkSize(df: DataFrame, names: SeriesNames, { request }: TrainTask): Promise<number> {
  const { groupBy, orderBy } = seriesColumns(await df.schema(), names, "The source");
  const { start, end } = rangeOf(request);
  const seconds = orderBy.tryCast("double");
  const rows = df.filter(seconds.geq(toSeconds(start)).and(seconds.leq(toSeconds(end))));
  const rowCount = await rows.count();
  if (rowCount <= LIMITS.trainingTimestamps) return rowCount;
  const keys = groupBy.map((_, index) => `key${index}`);
  const counts = rows
    .select(groupBy, seconds.alias("time"))
    .distinct()
    .groupBy(...keys)
    .count();
  if ((await counts.filter(counts.col("count").gt(LIMITS.trainingTimestamps)).count()) === 0) return rowCount;
  const problem = `Over ${LIMITS.trainingTimestamps} timestamps lie between 'startTime' and 'endTime'`;
  throw refusal("TooManyData", `${problem}. Choose a shorter period, or resample the data.`);
}

export async function trainJob(df: DataFrame, task: TrainTask, folder: string): Promise<Product> {
  const { startTime, endTime, slidingWindow, alignPolicy, displayName, errant = {} } = task.request;
  const { sensitivity, minHistory } = errant;
  const names = await namesIn(df, task);
  const rowCount = await checkSize(df, names, task);
  const params = {
    ...names,
    ...alignPolicy,
    startTime,
    endTime,
    slidingWindow,
    displayName: displayName || undefined,
    sensitivity,
    minHistory,
  };
  const model = await withParams(new SimpleFitMultivariateAnomaly(), params)
    .fit(df)
    .catch((cause: unknown) => {
      const isEmpty = rowCount === 0 && cause instanceof ErrantError && cause.code === "NOT_ENOUGH_DATA";
      throw isEmpty ? new ServiceError(400, "NoData", cause.message, { cause }) : cause;
    });
  // The id was given out before the training began.
  model.adopt({ ...trainedOf(model), modelId: task.id });
  const path = join(folder, "model");
  await model.save(path);
  return { path, diagnosticsInfo: model.getDiagnosticsInfo() };
}
