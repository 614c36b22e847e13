import { describeConformance } from "../../../test/support/conformance.ts";
import * as stages from "../src/index.ts";
import { changed, estimator, fitPlant, plantRows, SENSORS, WINDOW } from "./plant.ts";

const rows = changed(plantRows(90), { 40: { a: null }, 41: { a: null }, 80: { c: 40 } });
const fleet = [...rows.map((row) => ({ ...row, machine: "m1" })), ...plantRows(70, 2, { machine: "m2" })];
const model = await fitPlant();

describeConformance("SimpleFitMultivariateAnomaly", { create: () => estimator(), rows });
describeConformance("SimpleFitMultivariateAnomaly with groups", {
  create: () => estimator({ groupByCols: ["machine"] }),
  rows: fleet,
});
describeConformance("FitMultivariateAnomaly", {
  create: () => new stages.FitMultivariateAnomaly({ inputCols: SENSORS, slidingWindow: WINDOW }),
  rows,
});
for (const name of ["SimpleDetectMultivariateAnomaly", "DetectMultivariateAnomaly", "DetectLastMultivariateAnomaly"])
  describeConformance(name, { create: () => new stages[name]().setModel(model), rows });
