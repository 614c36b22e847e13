import { type ActionOptions, asStep, col, type DataFrame, ErrantError, nearestName } from "@errant/core";

/** Every silent name is compared with every unlisted one, so both are capped. */
const [MOST_SILENT, MOST_UNLISTED] = [50, 5000];
/** Shorter names are all near each other. */
const SHORTEST_NAME = 4;

function withoutDigits(name: string): string {
  return name.replace(/\d/g, "");
}

/** A listed sensor may be silent, but not while one of nearly its name is skipped. `df` has the column "sensor". */
export async function checkSpelling(
  df: DataFrame,
  listed: readonly string[],
  stage: string,
  options: ActionOptions,
): Promise<void> {
  const names = df.filter(col("sensor").neq("")).groupBy("sensor").count();
  const listedFirst = names.orderBy(col("sensor").isIn(listed).desc()).limit(listed.length + MOST_UNLISTED);
  const rows = await listedFirst.collect(asStep(options, "Listing the sensors"));
  const [found, wanted] = [new Set(rows.map((row) => row.sensor as string)), new Set(listed)];
  const unlisted = [...found].filter((name) => !wanted.has(name));
  const silent = listed.filter((name) => !found.has(name) && name.length >= SHORTEST_NAME);
  for (const name of silent.slice(0, MOST_SILENT)) {
    // "flow_2" is not a misspelling of "flow_1".
    const nearest = nearestName(
      name,
      unlisted.filter((other) => withoutDigits(other) !== withoutDigits(name)),
    );
    if (nearest === undefined) continue;
    const problem = `no reading is of "${name}", which sensors lists. Did you mean "${nearest}"?`;
    const advice = "If it is only silent, use an AlignSensorsModel, which needs no fit.";
    throw new ErrantError("COLUMN_NOT_FOUND", `${stage}: ${problem} ${advice}`);
  }
}
