// Measures the multivariate detector on labelled public data: npx tsx bench/accuracy.ts
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { evaluate, mean, SETS } from "./accuracy/evaluate.ts";
import { readSet } from "./accuracy/labelled-series.ts";

const folder = resolve(process.env.ERRANT_DATA ?? join(import.meta.dirname, "../../shared/data"), "series");
if (!existsSync(folder)) {
  console.error(`${folder} does not exist. Set ERRANT_DATA to the folder that holds series/.`);
  process.exit(1);
}

console.log("| Set | AP | F1 | False alarms | Hit rate |\n| --- | --- | --- | --- | --- |");
const precisions = SETS.map((name) => {
  const { averagePrecision, f1, falseAlarms, hitRate } = evaluate(readSet(join(folder, name)));
  const cells = [
    averagePrecision.toFixed(3),
    f1.toFixed(3),
    `${(100 * falseAlarms).toFixed(1)}%`,
    hitRate?.toFixed(3) ?? "",
  ];
  console.log(`| ${name} | ${cells.join(" | ")} |`);
  return averagePrecision;
});
console.log(`| mean | ${mean(precisions).toFixed(3)} | | | |`);
