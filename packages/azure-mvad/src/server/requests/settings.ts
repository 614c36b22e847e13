// Reads the parts that several requests share: the align policy, and Errant's extensions.
import type { AlignPolicy, LastExtension, ScoringExtension, SourceExtension, WireGroup } from "../../contract/index.ts";
import { FILL_METHODS } from "../../multivariate/aligner.ts";
import { isTimeZone } from "../../time.ts";
import { refusal } from "../failures.ts";
import { BAD_PARAMETER, field, type Fields, objectField, oneOf, wholeNumber } from "./fields.ts";

const isName = (value: unknown): boolean => typeof value === "string" && value !== "";

/** A group is written out again, which endless nesting would not survive. */
function isShallow(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return true;
  return levels > 0 && Object.values(value).every((item) => isShallow(item, levels - 1));
}

const isGroup = (value: unknown): boolean => Array.isArray(value) && isShallow(value, 64);

export function namesField(fields: Fields, name: string): string[] | undefined {
  const accepts = (list: unknown): boolean =>
    Array.isArray(list) && list.every(isName) && new Set(list).size === list.length;
  return field(fields, name, BAD_PARAMETER, "a list of different names", accepts);
}

export function alignPolicyOf(owner: Fields): AlignPolicy {
  const fields = objectField(owner, "alignPolicy") ?? {};
  const alignMode = oneOf(fields, "alignMode", "InvalidAlignMode", ["Inner", "Outer"]);
  // The service's manual has NotFill for Inner, which fills nothing in any case.
  const fillsNothing = alignMode === "Inner" && fields.fillNAMethod === "NotFill";
  const fillNAMethod = fillsNothing ? undefined : oneOf(fields, "fillNAMethod", "InvalidFillNAMethod", FILL_METHODS);
  const paddingValue = field<number>(fields, "paddingValue", BAD_PARAMETER, "a number", Number.isFinite);
  if (fillNAMethod === "Fixed" && paddingValue === undefined)
    throw refusal("RequiredPaddingValue", `'paddingValue' is required when 'fillNAMethod' is "Fixed".`);
  return { alignMode, fillNAMethod, paddingValue };
}

export function scoringExtensionOf(fields: Fields): ScoringExtension {
  const isSensitivity = (value: unknown): boolean => typeof value === "number" && value >= 0 && value <= 100;
  return {
    sensitivity: field(fields, "sensitivity", BAD_PARAMETER, "from 0 to 100", isSensitivity),
    minHistory: wholeNumber(fields, "minHistory", BAD_PARAMETER, 0, Number.MAX_SAFE_INTEGER),
  };
}

/** What a batch and detect-last have in common. */
export function detectionExtensionOf(fields: Fields): LastExtension {
  const group = field<WireGroup>(fields, "group", BAD_PARAMETER, "a list of values", isGroup);
  return { ...scoringExtensionOf(fields), alignPolicy: alignPolicyOf(fields), group };
}

export function sourceExtensionOf(fields: Fields): SourceExtension {
  const column = (name: string): string | undefined => field(fields, name, BAD_PARAMETER, "a column's name", isName);
  return {
    format: oneOf(fields, "format", BAD_PARAMETER, ["csv", "parquet"]),
    timeZone: field(fields, "timeZone", BAD_PARAMETER, 'a name such as "Europe/Berlin"', isTimeZone),
    timestampCol: column("timestampCol"),
    groupByCols: namesField(fields, "groupByCols"),
    segmentCol: fields.segmentCol === null ? null : column("segmentCol"),
  };
}
