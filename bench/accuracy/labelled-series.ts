import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";

/** Rows of the test part, `end` excluded, and the variables that the set's authors hold to blame. */
export interface Incident {
  start: number;
  end: number;
  variables: number[];
}

/** One file of a public set: training rows, then labelled test rows. */
export interface LabelledSeries {
  variableCount: number;
  values: Float64Array;
  times: Float64Array;
  trainingRows: number;
  /** One per test row: 1 is anomalous. */
  labels: Uint8Array;
  incidents: Incident[];
}

type Causes = Record<string, { start: number; end: number; variables: string[] }[] | undefined>;

const EXTENSION = ".csv.gz";

/** Reads each file in `folder`. Their columns are timestamp, the variables, split and label. */
export function* readSet(folder: string): Generator<LabelledSeries> {
  const causesPath = join(folder, "causes.json");
  const causes = existsSync(causesPath) ? (JSON.parse(readFileSync(causesPath, "utf8")) as Causes) : {};
  for (const file of readdirSync(folder)
    .filter((name) => name.endsWith(EXTENSION))
    .sort()) {
    const text = gunzipSync(readFileSync(join(folder, file))).toString();
    const [header, ...rows] = text
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(","));
    const names = header.slice(1, -2);
    const values = new Float64Array(rows.length * names.length);
    rows.forEach((row, i) => values.set(row.slice(1, -2).map(Number), i * names.length));
    const trainingRows = rows.findIndex((row) => row.at(-2) === "test");
    yield {
      variableCount: names.length,
      values,
      times: Float64Array.from(rows, (row) => Date.parse(row[0])),
      trainingRows,
      labels: Uint8Array.from(rows.slice(trainingRows), (row) => Number(row.at(-1))),
      incidents: (causes[file.slice(0, -EXTENSION.length)] ?? []).map((incident) => ({
        ...incident,
        variables: incident.variables.map((name) => names.indexOf(name)),
      })),
    };
  }
}
