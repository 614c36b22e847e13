// What the saved models were made from, and are run on. Changing it would void their recorded results.
import { col, fromRows, registerFunction, vector } from "errant";

export const kelvin = registerFunction("fixture.kelvin", (value) => (value === null ? null : value + 273.15));
export const running = registerFunction("fixture.running", (df) => df.filter(col("a").gt(10)));

const rows = Array.from({ length: 96 }, (_, hour) => {
  const load = Math.sin((hour * Math.PI) / 6);
  const isFault = hour === 90;
  return {
    timestamp: new Date(Date.UTC(2024, 0, 1, hour)),
    a: Math.round(1000 + 300 * load + 20 * Math.sin(hour * hour) + (isFault ? 900 : 0)) / 100,
    b: Math.round(500 + 100 * load + 20 * Math.cos(hour ** 3)) / 100,
    gappy: hour % 7 === 3 ? null : hour % 5,
    kind: ["idle", "run", "run"][hour % 3],
    shift: hour % 3,
    label: Number(isFault),
  };
});

export const table = fromRows(rows).withColumn("features", vector(col("a"), col("b")));

const INPUTS = {
  table,
  scored: table
    .withColumn("outlierScore", col("a").divide(25))
    .withColumn("predictedLabel", col("label").cast("double")),
  series: fromRows([{ series: rows.map(({ timestamp, a }) => ({ timestamp, value: a })) }]),
};

/** The last rows that a stage gives, as JSON holds them, without the columns that it was given. */
export async function resultsOf(stage, inputName = "table") {
  const input = INPUTS[inputName];
  const model = stage.fit ? await stage.fit(input) : stage;
  const output = model.transform(input);
  const [given, columns] = [await input.columns(), await output.columns()];
  const added = columns.filter((name) => !given.includes(name));
  const all = await output.select(added.length > 0 ? added : columns).collect();
  return JSON.parse(JSON.stringify({ input: inputName, columns, count: all.length, last: all.slice(-8) }));
}
