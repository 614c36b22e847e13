import { typeName, typeOf } from "@errant/core";
import type { Field } from "apache-arrow";
import { presenceAdvice, readingAdvice, samplingAdvice } from "./advice.ts";
import type { ColumnScan } from "./column-scan.ts";
import type { Sampling } from "./columns.ts";
import type { Distribution } from "./distribution.ts";

export interface Findings {
  readonly field: Field;
  readonly scan: ColumnScan;
  readonly distinct: number;
  /** For numbers and booleans only. */
  readonly distribution: Distribution | undefined;
  /** For the timestamp column only. */
  readonly sampling: Sampling<number> | undefined;
  readonly isGroupKey: boolean;
  readonly hasGroups: boolean;
}

function readingsOf(scan: ColumnScan, distribution: Distribution): { values: object; advice: string[] } {
  const sentinels = distribution.sentinels.find();
  const values = {
    ...distribution.quantiles(),
    ...distribution.moments.statistics(),
    Mean: distribution.moments.mean,
    "Infinite Value Count": scan.infinite,
    "Longest Stuck Run": scan.longestRun,
    "Stuck Share": scan.count > 0 ? scan.stuckRows / scan.count : null,
    "Sentinel Values": sentinels.map(({ value }) => value),
    "Sentinel Count": sentinels.reduce((sum, { count }) => sum + count, 0),
  };
  return { values, advice: readingAdvice(scan, distribution.distinct, sentinels) };
}

/** Every figure that applies to one column, by its name in the result. */
export function summaryRow({ field, scan, distinct, distribution, sampling, isGroupKey, hasGroups }: Findings): object {
  const readings = distribution && readingsOf(scan, distribution);
  const isSensor = !sampling && !isGroupKey;
  return {
    Feature: field.name,
    Type: typeName(typeOf(field)),
    Count: scan.count,
    "Unique Value Count": distinct,
    "Missing Value Count": scan.missing,
    "Missing Share": scan.missing / (scan.count + scan.missing),
    "Is Constant": distinct === 1,
    ...readings?.values,
    ...sampling,
    Advice: [
      ...presenceAdvice(scan, isSensor && distinct === 1 && scan.count > 1),
      ...((isSensor && readings?.advice) || []),
      ...(sampling ? samplingAdvice(sampling, hasGroups) : []),
    ],
  };
}
