import { type Accessors, param } from "@errant/core";
import type { SeriesNames } from "../../multivariate/series-columns.ts";
import { outputParams, pointParams, samplingFields } from "../params.ts";

export const monitorParams = {
  ...pointParams,
  groupByCols: param.columns("Columns that tell series apart.", { min: 0 }).default([]),
  period: samplingFields.period,
  sensitivity: param.number("Higher flags more rows. Changing it needs no refit.", { min: 0, max: 100 }).default(50),
  ...outputParams,
};

export function namesOf(stage: Accessors<typeof monitorParams>): SeriesNames {
  const [timestampCol, groupByCols] = [stage.getTimestampCol(), stage.getGroupByCols()];
  return { timestampCol, inputCols: [stage.getValueCol()], groupByCols, segmentCol: undefined };
}
