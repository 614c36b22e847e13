// How a frame remembers that the reader made its time from several columns.
import type { Field } from "apache-arrow";
import { ErrantError } from "../errors.ts";

/** Field metadata on a joined time: the names of its parts, as JSON. */
export const TIME_PARTS = "errant.timeParts";
/** Field metadata on each part: the name of the joined time. */
export const PART_OF_TIME = "errant.partOfTime";

/** The columns that a time was made from. None for any other column. */
export function partsOfTime({ metadata }: Field): string[] {
  return JSON.parse(metadata.get(TIME_PARTS) ?? "[]") as string[];
}

/** Taken for the time, a date alone would give all rows of a day the same one. */
export function refusePartOfTime({ name, metadata }: Field, stage: string): void {
  const whole = metadata.get(PART_OF_TIME);
  if (whole === undefined) return;
  const problem = `${stage}: the timestamp column "${name}" is only what the reader made the column "${whole}" from`;
  const advice = `Set timestampCol to "${whole}", or read the file with the option timestamp set to false.`;
  throw new ErrantError("WRONG_TYPE", `${problem}. ${advice}`);
}
