// Measures the univariate detectors on Microsoft's cases and on public series: npx tsx bench/univariate.ts
import { regular, stepOf } from "../packages/azure-mvad/src/univariate/monitor/sampling.ts";
import { detectEntire, findAlarms, type UnivariateSeries } from "../packages/detectors/src/index.ts";
import { type LabelledSeries, readSet } from "./accuracy/labelled-series.ts";
import { publicData } from "./public-data.ts";
import { compareCases } from "./univariate-cases.ts";

const countOf = (outcomes: readonly (boolean | undefined)[]): number => outcomes.filter(Boolean).length;
const outOf = (outcomes: readonly (boolean | undefined)[]): string =>
  `${countOf(outcomes)} of ${outcomes.filter((outcome) => outcome !== undefined).length}`;

function printCases(): void {
  const cases = compareCases(publicData("azure/univariate-cases"));
  const flagsOf = (expected: boolean): (boolean | undefined)[] =>
    cases.filter(({ expectsAnomaly }) => expectsAnomaly === expected).map(({ flags }) => flags);
  const closeOf = (type: string): (boolean | undefined)[] =>
    cases
      .filter((one) => one.type === type)
      .map(({ closeShare }) => (closeShare === undefined ? undefined : closeShare >= 0.9));
  console.log(`Flags: ${outOf(flagsOf(true))} with an anomaly, ${outOf(flagsOf(false))} with none`);
  console.log(`Periods: ${outOf(cases.map(({ period }) => period))}`);
  console.log(`Expected values: ${outOf(closeOf("entire"))} entire, ${outOf(closeOf("last"))} last`);
}

function variableOf(file: LabelledSeries, variable: number, start: number, end?: number): UnivariateSeries {
  const times = file.times.slice(start, end);
  const values = times.map((_, row) => file.values[(start + row) * file.variableCount + variable]);
  return regular({ times, values }, stepOf(times), 0);
}

const DETECTORS = {
  contract: (series: UnivariateSeries) => detectEntire(series),
  command: (series: UnivariateSeries) => findAlarms(series, { sensitivity: 50 }),
};

/** Each variable alone: the flags in its training rows, and the incidents that it is blamed for and has a flag in. */
function printAlarms(set: string): void {
  const files = [...readSet(publicData("series", set))];
  for (const [name, detect] of Object.entries(DETECTORS)) {
    const flagsIn = (series: UnivariateSeries): boolean[] => {
      const verdictOn = detect(series);
      return Array.from(series.values, (_, point) => verdictOn(point).isAnomaly);
    };
    const shares: number[] = [];
    const found: boolean[] = [];
    for (const file of files) {
      for (let variable = 0; variable < file.variableCount; variable++) {
        shares.push((100 * countOf(flagsIn(variableOf(file, variable, 0, file.trainingRows)))) / file.trainingRows);
        const own = file.incidents.filter(({ variables }) => variables.includes(variable));
        const flags = own.length > 0 ? flagsIn(variableOf(file, variable, file.trainingRows)) : [];
        found.push(...own.map(({ start, end }) => flags.slice(start, end).includes(true)));
      }
    }
    const mean = shares.reduce((sum, share) => sum + share) / shares.length;
    const flagged = `${mean.toFixed(2)}% of training rows flagged, at most ${Math.max(...shares).toFixed(1)}%`;
    const faults = found.length > 0 ? `; faults found: ${outOf(found)}` : "";
    console.log(`${set}, ${name}: ${shares.length} series, ${flagged}${faults}`);
  }
}

printCases();
for (const set of process.argv.length > 2 ? process.argv.slice(2) : ["asd", "skab"]) printAlarms(set);
