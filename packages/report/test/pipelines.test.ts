// Reports of what a forest's pipeline gives.
import { fromRows, Pipeline } from "@errant/core";
import { IsolationForest } from "@errant/isolation-forest";
import { AnomalyEvents, PCA, StandardScaler, TabularSHAP, Timer, VectorAssembler } from "@errant/stages";
import { expect, test } from "vitest";
import { reportOf, scoredRows } from "./support.ts";

const inputCols = ["flow", "heat"];
const df = fromRows(
  Array.from({ length: 300 }, (_, row) => ({ flow: Math.sin(row), heat: row === 100 ? 9 : Math.cos(row * 0.7) })),
);
const fit = (...stages) => new Pipeline({ stages }).fit(df);
const assembler = (outputCol = "features") => new VectorAssembler({ inputCols, outputCol });
const forest = (params = {}) => new IsolationForest({ contamination: 0.01, ...params });
const lanesOf = ({ data }) => data.series[0].sensors.map(({ name }) => name).sort();

test("SHAP values of the score give the blame, and those of another output do not", async () => {
  const model = await fit(assembler(), forest());
  const explained = (targetCol) =>
    new TabularSHAP({ model, inputCols, targetCol, backgroundData: df.limit(5) }).transform(model.transform(df));
  const [[, ...values]] = (await explained("outlierScore").collect())[100].shapValues;
  const [flow, heat] = values.map((value) => Math.max(value, 0));
  const report = await reportOf(explained("outlierScore"));
  const [reading] = report.data.incidents.find(({ span }) => span[0] === 101).readings;
  expect(report.data.hasBlame).toBe(true);
  expect(reading).toMatchObject({ sensor: "heat", share: expect.closeTo(heat / (flow + heat), 2) });
  expect(lanesOf(report)).toEqual(inputCols);
  const events = await new AnomalyEvents().transform(explained("outlierScore")).collect();
  expect(events.find(({ start }) => start === 101).topSensors[0]).toBe("heat");
  expect((await reportOf(explained("predictedLabel"))).data.hasBlame).toBe(false);
});

test("inputs that are only slots get lanes and readings, and scaled columns keep their own units", async () => {
  const columns = { inputCol: "raw", outputCol: "features" };
  const reduced = await fit(assembler("raw"), new PCA({ ...columns, k: 1 }), forest({ contributionsCol: "why" }));
  for (const options of [{ model: reduced }, {}]) {
    const report = await reportOf(reduced.transform(df), options);
    expect(lanesOf(report)).toEqual([...inputCols, "pc1"]);
    expect(report.text).toContain("pc1 read");
  }
  const scaled = await fit(assembler("raw"), new StandardScaler(columns), forest({ contributionsCol: "why" }));
  expect((await reportOf(scaled.transform(df), { model: scaled })).text).toContain("heat read 9,");
});

test("a timed forest gives its threshold", async () => {
  const model = await fit(assembler(), new Timer({ stage: forest(), logToScala: false }));
  expect((await reportOf(model.transform(df), { model })).data.threshold.isEstimate).toBe(false);
});

test("a forest without a threshold does not pass for an all-clear", async () => {
  const model = await fit(assembler(), forest({ contamination: 0 }));
  const { text } = await reportOf(model.transform(df), { model });
  expect(text).toMatch(/has no threshold.*contamination above 0/);
  expect(text).not.toContain("No incidents");
});

test("a card tells of a missing reading, and leaves out a sensor that the clearest row hardly blames", async () => {
  const dead = { 50: { severity: 0.5, heat: null, topContributors: "heat (100%)" } };
  expect((await reportOf(scoredRows(100, dead))).text).toContain("heat gave no usable reading.");
  const { text, data } = await reportOf(
    scoredRows(100, {
      50: { severity: 0.9, flow: 3, topContributors: "flow (99%), heat (1%)" },
      51: { severity: 0.3, topContributors: "heat (100%)" },
    }),
  );
  expect(data.incidents[0].sensors).toEqual(["flow", "heat"]);
  expect(text).toContain("Severity 0.90 flow From");
});
