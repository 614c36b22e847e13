// Scores readings one at a time as they arrive, and survives a restart without losing its history.
// Run it with: npx tsx examples/live-stream.ts
// The command does the same for CSV or JSON lines: errant watch --model DIR --state FILE
import { fromRows, SimpleFitMultivariateAnomaly, type StreamState } from "errant";

const START = Date.parse("2024-05-01T00:00:00Z");
const SPIKE = 1210;

let seed = 1;
const noise = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;

function reading(second: number): { timestamp: Date; speed: number; torque: number } {
  const load = Math.sin(second / 20);
  const torque = 30 + 4 * load + noise() + (second === SPIKE ? 6 : 0);
  return { timestamp: new Date(START + second * 1000), speed: 1500 + 20 * load + 5 * noise(), torque };
}

const history = Array.from({ length: 1000 }, (_, second) => reading(second));
const model = await new SimpleFitMultivariateAnomaly({ inputCols: ["speed", "torque"], slidingWindow: 100 }).fit(
  fromRows(history),
);

let stream = model.stream();
// With these as history, even the first live reading gets a score.
for (const row of history.slice(-100)) stream.push(row);

for (let second = 1000; second < 1400; second++) {
  if (second === 1200) {
    const saved = JSON.stringify(stream.state());
    stream = model.stream(JSON.parse(saved) as StreamState);
    console.log("Restarted from the saved state.");
  }
  const row = reading(second);
  const { results, errors } = stream.push(row);
  if (errors) console.log(`No score: ${errors[0].message}`);
  if (!results || results.severity < 0.1) continue;
  const [{ variable, actual, expected }] = results.interpretation;
  console.log(`${row.timestamp.toISOString()}: ${variable} is ${actual.toFixed(1)}, expected ${expected.toFixed(1)}.`);
}
