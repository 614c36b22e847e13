// A job for cron: each run scores only the rows that have arrived since the last, and writes them to a file of their own.
// Run it with: npx tsx examples/scheduled-job.ts
import { mkdir, mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  col,
  fromRows,
  load,
  max,
  read,
  type SimpleDetectMultivariateAnomaly,
  SimpleFitMultivariateAnomaly,
} from "errant";

const START = Date.parse("2024-05-01T00:00:00Z");
const STEP = 5 * 60_000;
const ROWS_A_DAY = 288;

const folder = await mkdtemp(join(tmpdir(), "errant-example-"));
const [inbox, outbox, modelFolder] = ["inbox", "scored", "model"].map((name) => join(folder, name));

let seed = 1;
const noise = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;

/** Stands in for a logger that drops a file each day. */
async function deliver(day: number): Promise<void> {
  const rows = Array.from({ length: ROWS_A_DAY }, (_, row) => {
    const demand = Math.sin((2 * Math.PI * row) / ROWS_A_DAY);
    const heat = 60 + 5 * demand + noise() + (day === 6 && row === 2 ? 9 : 0);
    return { timestamp: new Date(START + (day * ROWS_A_DAY + row) * STEP), flow: 100 + 20 * demand + noise(), heat };
  });
  await fromRows(rows).write.csv(join(inbox, `day-${day}.csv`));
}

/** The output itself tells how far the job has come, so a run that fails leaves nothing to repair. */
async function scoreWhatIsNew(): Promise<void> {
  const model = await load<SimpleDetectMultivariateAnomaly>(modelFolder);
  let done = new Date(model.training.endTime);
  if ((await readdir(outbox)).some((name) => name.endsWith(".parquet"))) {
    const [{ latest }] = await read.parquet(outbox).agg(max("timestamp").alias("latest")).collect();
    done = latest as Date;
  }
  const readings = read.csv(inbox);
  const isNew = col("timestamp").gt(done);
  if ((await readings.filter(isNew).count()) === 0) return console.log("Nothing new.");

  // The filter comes after the model, which needs the earlier rows as history.
  const scored = model.setStartTime(done).transform(readings).filter(isNew);
  const file = join(outbox, `after-${done.getTime()}.parquet`);
  const { rows } = await scored.write.parquet(file);
  const alarms = await read.parquet(file).filter(col("results.severity").geq(0.1)).count();
  console.log(`Scored ${rows} new rows. Alarms: ${alarms}.`);
}

try {
  await mkdir(outbox);
  for (let day = 0; day < 5; day++) await deliver(day);
  const model = await new SimpleFitMultivariateAnomaly({ inputCols: ["flow", "heat"] }).fit(read.csv(inbox));
  await model.save(modelFolder);

  for (const day of [5, 6]) {
    await deliver(day);
    await scoreWhatIsNew();
  }
  await scoreWhatIsNew();
} finally {
  await rm(folder, { recursive: true, force: true });
}
