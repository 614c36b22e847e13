import { fromRows } from "@errant/core";
import { AnomalyEvaluator } from "@errant/stages";
import { expect, test } from "vitest";
import { describeConformance } from "../../../test/support/conformance.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { minute, noise, range } from "./support.ts";

/** In both pictures "#" is true, "." false and "?" null. */
function judged(labels, flags) {
  const read = (mark) => (mark === "?" ? null : Number(mark === "#"));
  return [...labels].map((label, row) => ({
    timestamp: minute(row),
    label: read(label),
    outlierScore: read(flags[row]),
    predictedLabel: read(flags[row]),
  }));
}

const metricsOf = (rows, params) => new AnomalyEvaluator(params).evaluate(fromRows(rows));

describeConformance("AnomalyEvaluator", { create: () => new AnomalyEvaluator(), rows: judged("..##..#.", "?.#..##.") });

test("counts rows as they are, with no point adjustment", async () => {
  expect(await metricsOf(judged("..####...##...##....", "##..#........###..#.").reverse())).toEqual({
    rows: 20,
    anomalousRows: 8,
    unscoredRows: 0,
    unlabelledRows: 0,
    auroc: expect.closeTo((3 / 8 + 8 / 12) / 2, 12),
    averagePrecision: expect.closeTo((3 / 8) * (3 / 7) + (5 / 8) * (8 / 20), 12),
    f1: 6 / 15,
    precision: 3 / 7,
    recall: 3 / 8,
    falseAlarmRate: 4 / 12,
    falseAlarms: 2,
    incidents: 3,
    incidentsFound: 2,
    meanDelayRows: 1,
    meanDelaySeconds: 60,
  });
});

test("AUROC and AP follow their definitions on tied scores that span batches", async () => {
  const next = noise(9);
  const rows = range(5000, (row) => ({ label: row % 10 === 0, s: Math.round(next() + Number(row % 10 === 0)) }));
  const [positives, negatives] = [true, false].map((label) => rows.filter((row) => row.label === label));
  const mean = (items, value) => items.reduce((sum, item) => sum + value(item), 0) / items.length;
  const auroc = mean(positives, (a) => mean(negatives, (b) => (Math.sign(a.s - b.s) + 1) / 2));
  const precisionAt = (cut) =>
    mean(
      rows.filter(({ s }) => s >= cut.s),
      ({ label }) => Number(label),
    );
  expect(await metricsOf(rows, { scoreCol: "s" })).toMatchObject({
    auroc: expect.closeTo(auroc, 10),
    averagePrecision: expect.closeTo(mean(positives, precisionAt), 10),
    f1: null,
    incidentsFound: null,
  });
});

test("unscored rows are left out or count as normal, and unlabelled ones never count", async () => {
  const rows = judged("##..#.#?", "??..#?##");
  const counts = { unscoredRows: 3, unlabelledRows: 1, incidentsFound: 2 };
  expect(await metricsOf(rows)).toMatchObject({ ...counts, rows: 4, recall: 1, auroc: 1, incidents: 2 });
  const asNormal = await metricsOf(rows, { handleUnscored: "normal" });
  expect(asNormal).toMatchObject({ ...counts, rows: 7, recall: 0.5, auroc: 7 / 12, incidents: 3 });
});

test("no incident spans two groups or segments", async () => {
  const rows = judged(".####.", "..#...").map((row, index) => ({ ...row, unit: "aaabbb"[index] }));
  expect(await metricsOf(rows)).toMatchObject({ incidents: 1, incidentsFound: 1 });
  expect(await metricsOf(rows, { groupByCols: ["unit"] })).toMatchObject({ incidents: 2, incidentsFound: 1 });
  expect(await metricsOf(rows, { segmentCol: "unit" })).toMatchObject({ incidents: 2, incidentsFound: 1 });
});

test("figures without a meaning are null", async () => {
  const metrics = await metricsOf(judged("...", "..."));
  expect(metrics).toMatchObject({ auroc: null, averagePrecision: null, f1: null, recall: null, falseAlarmRate: 0 });
  const untimed = await metricsOf([{ label: "true", isAnomaly: true }]);
  expect(untimed).toMatchObject({ auroc: null, f1: 1, meanDelayRows: 0, meanDelaySeconds: null });
});

test("reads a struct of results, and never takes the label for the flag", async () => {
  const rows = [true, false].map((isAnomaly) => ({
    isAnomaly,
    out: { score: Number(!isAnomaly), isAnomaly: !isAnomaly },
  }));
  expect(await metricsOf(rows, { labelCol: "isAnomaly" })).toMatchObject({ auroc: 0, f1: 0 });
  expect(await metricsOf(rows, { labelCol: "isAnomaly", scoreCol: "out.score" })).toMatchObject({ auroc: 0, f1: 0 });
  await expectFailure(metricsOf([{ isAnomaly: true }], { labelCol: "isAnomaly" }), "COLUMN_NOT_FOUND", "scoreCol");
});

test("names what is wrong", async () => {
  await expectFailure(metricsOf([{ label: -1, isAnomaly: true }]), "BAD_VALUE", '"label"', "-1");
  await expectFailure(metricsOf([{ truth: 1, isAnomaly: true }]), "COLUMN_NOT_FOUND", '"label"');
  await expectFailure(metricsOf(judged("#?", "?#")), "NOT_ENOUGH_DATA", "1 have no label and 1 no result");
});
