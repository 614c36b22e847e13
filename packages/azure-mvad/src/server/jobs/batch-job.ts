// Scores a source, and writes the whole response to a file as it goes.
import { open } from "node:fs/promises";
import { join } from "node:path";
import { type DataFrame, matchName } from "@errant/core";
import type { BatchSummary } from "../../contract/index.ts";
import { scoringOf } from "../../multivariate/scoring.ts";
import { seriesColumns } from "../../multivariate/series-columns.ts";
import type { Scoring } from "../../multivariate/verdicts.ts";
import { refusal } from "../failures.ts";
import { rangeOf } from "../requests/fields.ts";
import { VariableTally } from "../states.ts";
import { adjusted, checkVariables, loadModel, type StoredModel, withParams } from "../stored-model.ts";
import { statesOfSeries } from "./batch-states.ts";
import { TIMESTAMP, variablesAmong } from "./source-frame.ts";
import type { BatchTask, Product, Workplace } from "./tasks.ts";

function scoringFor(model: StoredModel, { request }: BatchTask, columns: readonly string[]): Scoring {
  const { timestampCol: given, group, segmentCol } = request.errant ?? {};
  const groupByCols = group ? undefined : request.errant?.groupByCols;
  const timestampCol = given ?? matchName(model.stage.getTimestampCol(), columns) ?? TIMESTAMP;
  const stage = withParams(adjusted(model, request), { timestampCol, groupByCols, segmentCol });
  const scoring = scoringOf(stage, model.trained, rangeOf(request));
  if (request.errant)
    return { ...scoring, ...(group && { groupByCols: [] }), ...(segmentCol === null && { segmentCol: undefined }) };
  if (matchName(timestampCol, columns) !== undefined)
    checkVariables(
      variablesAmong(columns, [timestampCol, scoring.segmentCol, ...scoring.groupByCols]),
      scoring.inputCols,
    );
  return scoring;
}

/** A stage gets what a local run gives instead: no results, or an error for each row. */
function checkEnough({ request }: BatchTask, scoring: Scoring, stateCount: number, rowCount: number): void {
  if (request.errant) return;
  if (stateCount === 0)
    throw refusal("NoData", `No timestamp lies between ${request.startTime} and ${request.endTime}. Check the range.`);
  if (rowCount <= scoring.minHistory) {
    const problem = `The source has ${rowCount} timestamps, and the model needs ${scoring.minHistory + 1} for one result`;
    throw refusal("NotEnoughInput", `${problem}. Include earlier rows.`);
  }
}

export async function batchJob(df: DataFrame, task: BatchTask, { store, folder }: Workplace): Promise<Product> {
  const model = await loadModel(store, task.modelId);
  const scoring = scoringFor(model, task, await df.columns());
  const columns = seriesColumns(await df.schema(), scoring, "The source");
  const tally = new VariableTally(scoring.inputCols);
  const batch = { trained: model.trained, scoring, tally, errant: task.request.errant, rowCount: 0 };
  const path = join(folder, "response.json");
  const file = await open(path, "wx");
  try {
    await file.appendFile(`{"resultId":"${task.id}","results":[`);
    let count = 0;
    for await (const series of df.series(columns)) {
      for await (const states of statesOfSeries(series, batch)) {
        if (states.length > 0) await file.appendFile((count > 0 ? "," : "") + JSON.stringify(states).slice(1, -1));
        count += states.length;
      }
    }
    checkEnough(task, scoring, count, batch.rowCount);
    const summary: BatchSummary = {
      status: "READY",
      errors: [],
      variableStates: tally.states(),
      setupInfo: task.request,
    };
    await file.appendFile(`],"summary":${JSON.stringify(summary)}}`);
    await file.sync();
  } finally {
    await file.close();
  }
  return { path };
}
