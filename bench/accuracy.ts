// Measures the multivariate detector on labelled public data: npx tsx bench/accuracy.ts
import { evaluate, mean, SETS } from "./accuracy/evaluate.ts";
import { readSet } from "./accuracy/labelled-series.ts";
import { publicData } from "./public-data.ts";

console.log("| Set | AP | F1 | False alarms | Hit rate |\n| --- | --- | --- | --- | --- |");
const precisions = SETS.map((name) => {
  const { averagePrecision, f1, falseAlarms, hitRate } = evaluate(readSet(publicData("series", name)));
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
