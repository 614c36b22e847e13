// The timestamp that --timestamp names.
import { ErrantError, isNumeric, typeName, typeOf } from "@errant/core";
import { DataType, type Schema } from "apache-arrow";
import { quoteNames } from "../../wording.ts";
import { namedColumns } from "../names.ts";
import type { Sample } from "../sample.ts";
import { periodsIn } from "./periods.ts";
import { fromDateAndTime, fromElapsed, fromOneColumn, fromPeriods, fromReader, type Timestamp } from "./timestamp.ts";

export function namedTimestamp(given: string, schema: Schema, sample: Sample): Timestamp {
  const fields = namedColumns([given], schema, "--timestamp");
  // The date stands for the whole, as it would if its time of day were in the same cell.
  const joined = schema.fields
    .map(fromReader)
    .find((time) => fields.every(({ name }, index) => time?.columns[index] === name));
  if (joined) return joined;
  if (periodsIn(fields, sample)) return fromPeriods(fields);
  if (fields.length > 1 && fields.some((field) => isNumeric(typeOf(field)))) {
    const advice = `Have the reader join them instead, with --option timestamp=${given}.`;
    throw new ErrantError(
      "WRONG_TYPE",
      `--timestamp: ${quoteNames(fields.map(({ name }) => name))} hold numbers. ${advice}`,
    );
  }
  const found =
    fields.length === 2
      ? fromDateAndTime(fields[0], fields[1])
      : (fromOneColumn(fields[0], sample) ?? fromElapsed(fields[0], sample));
  if (found && fields.length <= 2) return found;
  const [value] = sample.numbers(fields[0]);
  const type = typeOf(fields[0]);
  const other = DataType.isTime(type) ? "holds times of day without a date" : `is of type ${typeName(type)}`;
  const holds = value === undefined ? other : `holds numbers such as ${value}`;
  const problem = fields.length > 2 ? `it names ${fields.length} columns` : `"${fields[0].name}" ${holds}`;
  const advice =
    "Name a column of dates with times or of rising seconds, or two columns, as in --timestamp date,time. Without any, use --method iforest.";
  throw new ErrantError("WRONG_TYPE", `--timestamp: ${problem}. ${advice}`);
}
