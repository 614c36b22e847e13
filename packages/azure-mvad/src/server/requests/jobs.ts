// Checks the requests that start a job, and gives them as responses repeat them: with defaults, and times in UTC.
import { type BatchRequest, DEFAULTS, LIMITS, type TrainRequest, wireTime } from "../../contract/index.ts";
import {
  BAD_PARAMETER,
  field,
  type Fields,
  objectField,
  oneOf,
  rangeOf,
  required,
  topContributorCountOf,
  wholeNumber,
} from "./fields.ts";
import { alignPolicyOf, detectionExtensionOf, namesField, scoringExtensionOf, sourceExtensionOf } from "./settings.ts";

function sourceAndRange(fields: Fields): Pick<BatchRequest, "dataSource" | "startTime" | "endTime"> {
  const source = field<string>(fields, "dataSource", "InvalidBlobURL", "a URL", (value) => typeof value === "string");
  const dataSource = required(source, "dataSource", "RequiredSource");
  const { start, end } = rangeOf(fields);
  return { dataSource, startTime: wireTime(start), endTime: wireTime(end) };
}

export function trainRequestOf(fields: Fields): TrainRequest {
  const { leastWindow, mostWindow, displayNameLength } = LIMITS;
  const isDisplayName = (name: unknown): boolean => typeof name === "string" && [...name].length <= displayNameLength;
  const { alignMode = "Outer", fillNAMethod = "Linear", paddingValue = 0 } = alignPolicyOf(fields);
  const errant = objectField(fields, "errant");
  return {
    ...sourceAndRange(fields),
    dataSchema: oneOf(fields, "dataSchema", BAD_PARAMETER, ["OneTable", "MultiTable"]) ?? "OneTable",
    displayName:
      field(fields, "displayName", BAD_PARAMETER, `at most ${displayNameLength} characters`, isDisplayName) ?? "",
    slidingWindow:
      wholeNumber(fields, "slidingWindow", "InvalidSlidingWindow", leastWindow, mostWindow) ?? DEFAULTS.slidingWindow,
    alignPolicy: { alignMode, fillNAMethod, paddingValue },
    errant: errant && {
      ...sourceExtensionOf(errant),
      ...scoringExtensionOf(errant),
      inputCols: namesField(errant, "inputCols"),
    },
  };
}

export function batchRequestOf(fields: Fields): BatchRequest {
  const errant = objectField(fields, "errant");
  return {
    ...sourceAndRange(fields),
    topContributorCount: topContributorCountOf(fields),
    errant: errant && {
      ...sourceExtensionOf(errant),
      ...detectionExtensionOf(errant),
    },
  };
}
