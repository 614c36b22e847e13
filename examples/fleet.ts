// Fits one model for each pump of a fleet in one call, and lists each pump's incidents.
// Run it with: npx tsx examples/fleet.ts
import { AnomalyEvents, fromRows, SimpleFitMultivariateAnomaly } from "errant";

const START = Date.parse("2024-05-01T00:00:00Z");
const MINUTES = 1500;

let seed = 1;
const noise = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;

/** Pumps differ in size, so what is normal for one would be a fault in another. */
function pumpRows(pump: string, size: number, firstMinute = 0): object[] {
  return Array.from({ length: MINUTES - firstMinute }, (_, row) => {
    const minute = firstMinute + row;
    const load = size * (10 + Math.sin(minute / 15));
    const leaks = pump === "south" && minute >= 1300 && minute < 1320;
    const pressure = load / 2 + noise() - (leaks ? 5 : 0);
    return { timestamp: new Date(START + minute * 60_000), pump, flow: load + noise(), pressure };
  });
}

// The spare was installed just before training ends, too late to be learned.
const df = fromRows([
  ...pumpRows("north", 1),
  ...pumpRows("south", 3),
  ...pumpRows("east", 8),
  ...pumpRows("spare", 2, 990),
]);

const model = await new SimpleFitMultivariateAnomaly({
  inputCols: ["flow", "pressure"],
  groupByCols: ["pump"],
  endTime: new Date(START + 1000 * 60_000),
}).fit(df);
console.log(`Fitted ${model.training.groups.length} pumps.`);
for (const warning of model.training.warnings) console.log(warning);

const incidents = new AnomalyEvents({ groupByCols: ["pump"], minSeverity: 0.2 }).transform(model.transform(df));
await incidents.select("pump", "start", "end", "peakSeverity", "topSensors").show();
