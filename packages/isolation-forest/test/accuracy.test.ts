import { expect, it } from "vitest";
import { describeWithData } from "../../../test/support/data.ts";
import { SimdScorer } from "../src/simd-scorer.ts";
import { auroc, fit, readColumns } from "./forests.ts";

/** From the README of linkedin/isolation-forest: 100 trees of 256 rows, mean of 10 seeds. */
const PUBLISHED_AUROC = {
  annthyroid: 0.813,
  breastw: 0.9864,
  cardio: 0.928,
  cover: 0.882,
  http: 0.9997,
  ionosphere: 0.8443,
  mammography: 0.8649,
  pima: 0.668,
  satellite: 0.717,
  shuttle: 0.9971,
  smtp: 0.9099,
};

describeWithData("mean AUROC over 10 seeds", () => {
  it.each(Object.entries(PUBLISHED_AUROC))("on %s is within 0.02 of LinkedIn's %f", async (name, published) => {
    const columns = readColumns("tabular", `${name}.csv.gz`);
    const [labels] = columns.splice(-1);
    let mean = 0;
    for (let seed = 1; seed <= 10; seed++) {
      const scorer = new SimdScorer(await fit(columns, { seed }));
      mean += auroc(scorer.score(columns, labels.length), labels) / 10;
    }
    expect(Math.abs(mean - published), `mean AUROC ${mean}`).toBeLessThanOrEqual(0.02);
  });
});
