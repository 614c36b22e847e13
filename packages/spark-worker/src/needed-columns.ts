// Columns that a segment only passes through need not travel to Node and back.
import { type DataFrame, ErrantError, matchName, type Stage, type Transformer } from "@errant/core";
import type { Schema } from "apache-arrow";
import { appends, isBuiltIn, textsIn } from "./traits.ts";

/** A user's stage may read any column, as may one that names no inputs. */
function namesItsInputs(stage: Stage): boolean {
  return isBuiltIn(stage) && textsIn(stage, /^(inputCols?|featuresCol)$/).length > 0;
}

/** A name may be a path into a struct. */
function isMeant(column: string, names: readonly string[]): boolean {
  return names.some((name) => matchName(name, [column]) ?? matchName(name.slice(0, column.length + 1), [`${column}.`]));
}

/** The positions of the columns that a stage's parameters name, or undefined if it may read others. */
export function namedColumns(stages: readonly Stage[], schema: Schema): number[] | undefined {
  if (!stages.every(namesItsInputs)) return undefined;
  const names = stages.flatMap((stage) => textsIn(stage, /Cols?$/));
  return schema.fields.flatMap(({ name }, position) => (isMeant(name, names) ? [position] : []));
}

async function onlyAddsColumns(stages: readonly Transformer[], df: DataFrame): Promise<boolean> {
  for (const stage of stages) {
    const [before, after] = [await df.schema(), await (df = stage.transform(df)).schema()];
    const outputs = textsIn(stage, /^outputCols?$/);
    if (!appends(before, after) || before.fields.some(({ name }) => isMeant(name, outputs))) return false;
  }
  return true;
}

/** The positions of the columns that are enough for row-wise stages, or undefined if they must have all. */
export async function neededColumns(stages: readonly Transformer[], empty: DataFrame): Promise<number[] | undefined> {
  const schema = await empty.schema();
  const positions = namedColumns(stages, schema);
  if (!positions) return undefined;
  try {
    const narrowed = empty.select(positions.map((position) => schema.fields[position].name));
    return (await onlyAddsColumns(stages, narrowed)) ? positions : undefined;
  } catch (error) {
    // A stage may hold a model, which reads columns of its own.
    if (error instanceof ErrantError && error.code === "COLUMN_NOT_FOUND") return undefined;
    throw error;
  }
}
