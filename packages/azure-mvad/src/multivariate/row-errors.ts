// Why a row has no result.
import { describeValue, plural } from "@errant/core";
import { TIME_FORMS, timeText } from "../time.ts";

export type RowErrorCode =
  | "InsufficientHistoricalData"
  | "DroppedByInnerAlignment"
  | "MissingValue"
  | "InvalidTimestamp"
  | "ModelFailed"
  | "ModelNotExist"
  | "LateTimestamp"
  | "InvalidValue"
  | "NoResult";

export interface RowError {
  /** A server may give codes of its own. */
  readonly code: RowErrorCode | (string & {});
  readonly message: string;
}

export function tooLittleHistory(found: number, needed: number): RowError {
  return {
    code: "InsufficientHistoricalData",
    message: `The row has ${plural(found, "earlier row")} and needs ${needed}. Include earlier rows, or lower minHistory.`,
  };
}

export function droppedByInner(sensor: string): RowError {
  return {
    code: "DroppedByInnerAlignment",
    message: `${describeValue(sensor)} has no value at this time, so Inner alignment drops it. Set alignMode to Outer to fill gaps.`,
  };
}

export function nothingToFillFrom(sensor: string): RowError {
  const advice = "Include earlier rows, set fillNAMethod to Fixed, or fit without this sensor.";
  return {
    code: "MissingValue",
    message: `${describeValue(sensor)} has no value here, and no earlier one to fill the gap with. ${advice}`,
  };
}

export function invalidTimestamp(column: string, value: unknown): RowError {
  return {
    code: "InvalidTimestamp",
    message: `${describeValue(column)} is ${describeValue(value ?? null)}. Give ${TIME_FORMS}, a Date, or seconds or milliseconds since 1970.`,
  };
}

export function groupFailed(group: string, reason: string): RowError {
  return { code: "ModelFailed", message: `No model could be fitted for ${group}: ${reason}` };
}

export function groupNotSeen(group: string): RowError {
  return {
    code: "ModelNotExist",
    message: `There is no model for ${group}, which had no rows in training. Fit again with rows of this group.`,
  };
}

export function noAnswer(): RowError {
  return {
    code: "NoResult",
    message: "The server gave no result for this time. It may not tell times so close apart.",
  };
}

export function lateTimestamp(time: number, latest: number): RowError {
  return {
    code: "LateTimestamp",
    message: `The row's time, ${timeText(time)}, is before ${timeText(latest)}, which came earlier. Send each group's rows in time order.`,
  };
}

export function invalidValue(sensor: string, value: unknown): RowError {
  return {
    code: "InvalidValue",
    message: `${describeValue(sensor)} is ${describeValue(value)}. Give a number, or null for a missing value.`,
  };
}
