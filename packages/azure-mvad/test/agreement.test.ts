// A row's result depends only on the model and its window, however the row is reached.
import { createEngine, fromRows } from "@errant/core";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { DetectLastMultivariateAnomaly } from "../src/index.ts";
import { fitPlant, minute, normals, outcome, plantRows, scored, SENSORS, WINDOW } from "./plant.ts";

const machines = ["m1", "m2"];
const fleet = await fitPlant(
  { groupByCols: ["machine"], segmentCol: "run" },
  machines.flatMap((machine, index) => plantRows(400, index, { machine, run: 0 })),
);
const threaded = createEngine({ batchSize: 17, threads: 2 });
const engines = [3, 28, 64].map((batchSize) => createEngine({ batchSize, threads: 1 }));
afterAll(() => Promise.all([threaded, ...engines].map((engine) => engine.close())));

/** Each machine's rows in order, with spikes, and if `isMessy` with gaps, repeated timestamps and breaks. */
function rowsFor(seed, isMessy) {
  const normal = normals(seed);
  return machines.flatMap((machine, index) => {
    let [time, run] = [0, 0];
    return plantRows(110, seed + index).map((row, position) => {
      if (!isMessy || normal() < 1.3) time++;
      if (isMessy && normal() > 2.5) run++;
      if (position % 25 === 24) row.c += 15;
      for (const name of SENSORS) if (isMessy && normal() > 1.6) row[name] = null;
      return { ...row, timestamp: minute(time), machine, run };
    });
  });
}

const scenario = fc.record({
  seed: fc.nat(1e6),
  isMessy: fc.constantFrom(true, true, false),
  cut: fc.integer({ min: WINDOW + 2, max: 70 }),
  engine: fc.nat(engines.length - 1),
  params: fc.record({
    alignMode: fc.constantFrom("Outer", "Outer", "Inner"),
    fillNAMethod: fc.constantFrom("Previous", "Subsequent", "Linear", "Zero", "Fixed"),
    minHistory: fc.constantFrom(0, 5, WINDOW - 1),
    paddingValue: fc.constant(3),
  }),
});

function forAllScenarios(check) {
  const property = fc.asyncProperty(scenario, async ({ seed, isMessy, params, ...rest }) => {
    const [rows, model] = [rowsFor(seed, isMessy), fleet.copy(params)];
    const batch = await scored(model, rows);
    fc.pre(batch.some((row) => row.isAnomaly));
    await check({ rows, model, batch, isMessy, ...rest });
  });
  return fc.assert(property, { seed: 7, numRuns: 20, endOnFailure: true });
}

test("a time range gets the batch's results, and nulls outside it", () =>
  forAllScenarios(async ({ rows, model, batch, cut }) => {
    const [startTime, endTime] = [minute(cut), minute(cut + 20)];
    const nulls = { results: null, errors: null, isAnomaly: null };
    const expected = batch.map((row) =>
      row.timestamp >= startTime && row.timestamp <= endTime ? row : { ...row, ...nulls },
    );
    expect(await scored(model.copy({ startTime, endTime }), rows)).toEqual(expected);
  }));

test("a frame cut off a window before a row gives that row the batch's result", () =>
  forAllScenarios(async ({ rows, model, batch, cut }) => {
    // The cut frame starts at a row with no gap, and its window counts the timestamps that are kept.
    const isComplete = (row) => SENSORS.every((name) => row[name] !== null);
    const own = rows.filter((row) => row.machine === "m1");
    const from = own.slice(cut - WINDOW).find(isComplete).timestamp;
    const piece = await scored(
      model.copy({ minHistory: WINDOW - 1 }),
      own.filter((row) => row.timestamp >= from),
    );
    const expected = batch.slice(own.length - piece.length, own.length);
    const hasResult = (_, index) => piece[index].results !== null;
    fc.pre(piece.some(hasResult));
    expect(piece.filter(hasResult)).toEqual(expected.filter(hasResult));
  }));

test("any partitioning gives the batch's results", () =>
  forAllScenarios(async ({ rows, model, batch, engine }) => {
    expect(await model.transform(engines[engine].fromRows(rows)).collect()).toEqual(batch);
    expect(await model.transform(threaded.fromRows(rows).repartition(2)).collect()).toEqual(batch);
  }));

test("detect-last gives the batch's results", () =>
  forAllScenarios(async ({ rows, model, batch }) => {
    const last = await new DetectLastMultivariateAnomaly().setModel(model).transform(fromRows(rows)).collect();
    const unwrapped = last.map((row) => ({ ...outcome(row), results: row.results?.results[0].value ?? null }));
    expect(unwrapped).toEqual(batch.map(outcome));
  }));

test("a stream gives the batch's results with the previous value carried, also across a restart", () =>
  forAllScenarios(async ({ rows, model, cut }) => {
    const waits = ["Linear", "Subsequent"].includes(model.getFillNAMethod());
    const batch = await scored(waits ? model.copy({ fillNAMethod: "Previous" }) : model, rows);
    const interleaved = rows.toSorted((x, y) => x.timestamp - y.timestamp);
    let stream = model.stream();
    const streamed = new Map();
    interleaved.forEach((row, index) => {
      if (index % cut === 0) stream = model.stream(JSON.parse(JSON.stringify(stream.state())));
      streamed.set(row, stream.push(row));
    });
    // Of the rows that share a timestamp, only the last has seen them all.
    const sharesWithNext = (row, next) =>
      ["timestamp", "machine", "run"].every((name) => String(row[name]) === String(next?.[name]));
    const isLast = (_, index) => !sharesWithNext(rows[index], rows[index + 1]);
    expect(rows.filter(isLast).map((row) => streamed.get(row))).toEqual(batch.filter(isLast).map(outcome));
  }));
