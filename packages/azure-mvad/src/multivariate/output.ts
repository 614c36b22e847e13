// The columns that each kind of stage adds.
import { appendColumns, seriesMetadata } from "@errant/core";
import { type Data, Field, type Schema } from "apache-arrow";
import { type Block, EMPTY_BLOCK } from "./block.ts";
import { lastColumns, type Shape } from "./last-columns.ts";
import { type BlameField, errorColumn, flagColumn, resultColumn } from "./result-columns.ts";
import { type SeriesNames, spelledAsIn } from "./series-columns.ts";
import { noVerdicts, type Verdicts } from "./verdicts.ts";

export interface Output {
  readonly layout: BlameField | "last";
  readonly outputCol: string;
  readonly errorCol: string;
}

/** The added columns by name, in SynapseML's order. Only rows with a result need their block. */
export function outputColumns(
  output: Output,
  shape: Shape,
  verdicts: Verdicts,
  block: Block = EMPTY_BLOCK,
): [string, Data][] {
  const { layout, outputCol, errorCol } = output;
  const errors: [string, Data] = [errorCol, errorColumn(verdicts.scoredRows.length, verdicts.errors)];
  const isAnomaly: [string, Data] = ["isAnomaly", flagColumn(verdicts, "isAnomaly")];
  if (layout !== "last") return [[outputCol, resultColumn(verdicts, layout, shape.inputCols)], errors, isAnomaly];
  const { answer, timestamp } = lastColumns(verdicts, block, shape);
  return [errors, [outputCol, answer], isAnomaly, ["DetectDataTimestamp", timestamp]];
}

/** The types are those of the columns for no rows, so the two cannot drift apart. */
export function withOutput(
  schema: Schema,
  output: Output,
  series: SeriesNames & { readonly window: number },
  stage: string,
): Schema {
  const columns = outputColumns(output, { inputCols: [], window: 0 }, noVerdicts(0));
  // AnomalyEvents and AnomalyEvaluator must cut the series as the detector did, and know its window.
  const { timestampCol, groupByCols, segmentCol } = spelledAsIn(schema, series, stage);
  const metadata = seriesMetadata({ window: series.window, timestampCol, groupByCols, segmentCol });
  const fields = columns.map(
    ([name, { type }]) => new Field(name, type, true, [output.outputCol, "isAnomaly"].includes(name) ? metadata : null),
  );
  return appendColumns(schema, fields, stage);
}
