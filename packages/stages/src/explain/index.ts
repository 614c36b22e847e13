import { registerStage } from "@errant/core";
import { TabularSHAP } from "./tabular-shap.ts";
import { VectorSHAP } from "./vector-shap.ts";

registerStage(TabularSHAP, "TabularSHAP");
registerStage(VectorSHAP, "VectorSHAP");

export { TabularSHAP, VectorSHAP };
