// Adds up vitest's JSON reports into one closing line.
import { readFileSync } from "node:fs";

interface Report {
  readonly numPassedTests: number;
  readonly numFailedTests: number;
}

const reports = process.argv.slice(2).map((path) => JSON.parse(readFileSync(path, "utf8")) as Report);
const total = (count: keyof Report): number => reports.reduce((sum, report) => sum + report[count], 0);
console.log(`${total("numPassedTests")} passed, ${total("numFailedTests")} failed`);
