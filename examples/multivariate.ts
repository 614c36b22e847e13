// Learns how three sensors move together, scores a later period, and asks which sensor caused an incident.
// Run it with: npx tsx examples/multivariate.ts
import { AnomalyEvents, col, fromRows, SimpleFitMultivariateAnomaly } from "errant";

const FAULT = { start: "2022-03-12T08:00:00Z", end: "2022-03-12T09:00:00Z" };

/** 25 days of sensors that follow a daily load. For one hour sensor_2 reads high, though within its usual range. */
function plantRows(): object[] {
  let seed = 1;
  const noise = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
  return Array.from({ length: 25 * 288 }, (_, row) => {
    const timestamp = new Date(Date.parse("2022-02-24T00:00:00Z") + row * 5 * 60_000);
    const demand = -Math.sin((2 * Math.PI * row) / 288);
    const isFaulty = timestamp >= new Date(FAULT.start) && timestamp <= new Date(FAULT.end);
    return {
      timestamp,
      sensor_1: 20 + 3 * demand + noise(),
      sensor_2: 50 + 5 * demand + noise() + (isFaulty ? 4 : 0),
      sensor_3: 10 + demand + noise(),
    };
  });
}

const df = fromRows(plantRows()); // or read.csv("plant.csv")
const sensors = ["sensor_1", "sensor_2", "sensor_3"];

const detector = await new SimpleFitMultivariateAnomaly()
  .setTimestampCol("timestamp")
  .setInputCols(sensors)
  .setSlidingWindow(200)
  .setStartTime("2022-02-24T06:00:00Z")
  .setEndTime("2022-03-08T23:55:00Z")
  .fit(df);

// Rows before the start serve as history, and get no result of their own.
const scored = detector
  .setStartTime("2022-03-09T09:30:00Z")
  .setEndTime("2022-03-20T23:55:00Z")
  .setOutputCol("results")
  .setErrorCol("errors")
  .transform(df);
await scored
  .filter(col("isAnomaly"))
  .select("timestamp", ...sensors, "isAnomaly", "results.severity", "results.interpretation")
  .show(5);

await new AnomalyEvents({ minSeverity: 0.1 })
  .transform(scored)
  .select("start", "end", "peakSeverity", "topSensors")
  .show();

const [[cause]] = await detector.rootCauses(df, [FAULT]);
console.log(`Most to blame: ${cause.variable}, with ${Math.round(100 * cause.contributionScore)}%.`);
