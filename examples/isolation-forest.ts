// Fits an isolation forest on a training period, scores a whole file, and saves and loads the model.
// Run it with: npx tsx examples/isolation-forest.ts
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { col, dateFormat, IsolationForest, load, Pipeline, read, VectorAssembler } from "errant";

const FAULT = { start: "2022-03-12T08:00:00Z", end: "2022-03-12T08:55:00Z" };

/** 25 days of three sensors that follow a daily load, but for one hour. */
function plantCsv(): string {
  const lines = Array.from({ length: 25 * 288 }, (_, row) => {
    const time = new Date(Date.parse("2022-02-24T00:00:00Z") + row * 5 * 60_000);
    const demand = Math.sin((2 * Math.PI * row) / 288);
    const shift = time >= new Date(FAULT.start) && time <= new Date(FAULT.end) ? 8 : 0;
    const sensors = [
      20 + 3 * demand + Math.sin(row * 1.7) - shift,
      50 + 2 * demand + Math.sin(row * 2.3) + shift,
      10 + demand + Math.sin(row * 2.9) + shift,
    ];
    return [time.toISOString(), ...sensors.map((value) => value.toFixed(3))].join(",");
  });
  return ["timestamp,sensor_1,sensor_2,sensor_3", ...lines].join("\n");
}

const folder = await mkdtemp(join(tmpdir(), "errant-example-"));
try {
  await writeFile(join(folder, "plant.csv"), plantCsv());

  // Building a frame reads nothing. The work starts at fit, write, show or count.
  const sensors = ["sensor_1", "sensor_2", "sensor_3"];
  const df = read
    .format("csv")
    .option("header", true)
    .load(join(folder, "plant.csv"))
    .withColumn("sensor_1", col("sensor_1").cast("double"))
    .withColumn("day", dateFormat(col("timestamp"), "yyyy-MM-dd"))
    .orderBy("timestamp");
  const train = df.filter(
    col("timestamp").geq("2022-02-24T06:00:00Z").and(col("timestamp").leq("2022-03-08T23:55:00Z")),
  );

  const model = await new Pipeline({
    stages: [
      new VectorAssembler({ inputCols: sensors, outputCol: "features" }),
      new IsolationForest().setNumEstimators(100).setMaxSamples(256).setContamination(0.021).setRandomSeed(1),
    ],
  }).fit(train);

  // The model adds outlierScore and predictedLabel.
  await model.transform(df).drop("features").write.parquet(join(folder, "scored.parquet"));
  const scored = read.parquet(join(folder, "scored.parquet"));
  await scored.orderBy(col("outlierScore").desc()).show(5);

  await model.save(join(folder, "forest"));
  const same = await load(join(folder, "forest"));
  const faulty = same.transform(df.filter(col("timestamp").geq(FAULT.start).and(col("timestamp").leq(FAULT.end))));
  const flagged = faulty.filter(col("predictedLabel").equalTo(1));
  console.log(`Flagged ${await flagged.count()} of the ${await faulty.count()} faulty rows.`);
} finally {
  await rm(folder, { recursive: true, force: true });
}
