import { fromRows, load } from "@errant/core";
import { describe, expect, test } from "vitest";
import { expectFailure } from "../../../test/support/failure.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";
import { changed, codeOf, estimator, fitPlant, minute, outcome, plantRows, scored, SENSORS } from "./plant.ts";

const scratch = scratchFolder();
const rows = plantRows(400);

test("the model learns from the time range alone, and does not inherit it", async () => {
  const model = await fitPlant({ startTime: minute(100), endTime: minute(299), outputCol: "out" });
  expect([model.getStartTime(), model.getEndTime(), model.getOutputCol()]).toEqual([undefined, undefined, "out"]);
  expect(model.training).toMatchObject({
    inputCols: SENSORS,
    rowCount: 200,
    startTime: "2024-01-01T01:40:00Z",
    endTime: "2024-01-01T04:59:00Z",
    warnings: [],
  });
  expect(await scored(model, rows)).toEqual(
    await scored(await fitPlant({ outputCol: "out" }, rows.slice(100, 300)), rows),
  );
});

test("diagnostics and warnings tell what was filled, constant or left out", async () => {
  const gappy = rows.map((row, index) => ({ ...row, b: index % 4 === 3 ? null : row.b, c: 5 }));
  const model = await fitPlant({}, [...gappy, { ...rows[0], timestamp: null }]);
  const { variableStates, modelState } = model.getDiagnosticsInfo();
  expect(variableStates[0]).toEqual({
    variable: "b",
    filledNARatio: 0.25,
    effectiveCount: 300,
    firstTimestamp: "2024-01-01T00:00:00Z",
    lastTimestamp: "2024-01-01T06:38:00Z",
  });
  for (const figures of Object.values(modelState))
    expect(figures.filter((figure) => figure > 0)).toHaveLength(modelState.epochIds.length);
  expect(model.training.warnings).toEqual([
    expect.stringMatching(/^"c" never changed/),
    expect.stringMatching(/of "b" were missing/),
    expect.stringMatching(/1 row with no timestamp/),
  ]);
});

describe("fitting is refused with", () => {
  test("too few rows", () =>
    expectFailure(fitPlant({}, rows.slice(0, 20)), "NOT_ENOUGH_DATA", /at least \d+/, "given 20"));

  test("an empty range", () =>
    expectFailure(fitPlant({ startTime: "2025-01-01" }), "NOT_ENOUGH_DATA", "2025-01-01", "to 2024-01-01T06:39:00Z"));

  test.each(["Linear", "Zero"])("a sensor with no values, under %s", (fillNAMethod) =>
    expectFailure(
      fitPlant(
        { fillNAMethod },
        rows.map((row) => ({ ...row, b: null })),
      ),
      "NOT_ENOUGH_DATA",
      'of "b" is null',
    ),
  );

  test("sensors that never meet under Inner alignment", () => {
    const alternating = rows.map((row, index) => ({ ...row, [index % 2 ? "a" : "b"]: null }));
    return expectFailure(
      fitPlant({ alignMode: "Inner" }, alternating),
      "NOT_ENOUGH_DATA",
      "400 more timestamps",
      "Outer",
    );
  });

  test("Fixed and no paddingValue", () =>
    expectFailure(fitPlant({ fillNAMethod: "Fixed" }), "INVALID_PARAM", "paddingValue"));

  test("a cancelled signal", () =>
    expectFailure(estimator().fit(fromRows(rows), { signal: AbortSignal.abort() }), "ABORTED"));
});

describe("a fleet", async () => {
  const machine = (id, count) => plantRows(count, id ?? 0, { machine: id });
  const fleet = await fitPlant({ groupByCols: ["machine"] }, [
    ...machine(1, 300),
    ...machine(2, 5),
    ...machine(null, 200),
  ]);

  test("has for each group the model that it would have alone", async () => {
    for (const [id, count] of [
      [1, 300],
      [null, 200],
    ]) {
      const alone = await fitPlant({}, machine(id, count));
      expect((await scored(fleet, machine(id, 60))).map(outcome)).toEqual(
        (await scored(alone, machine(id, 60))).map(outcome),
      );
    }
  });

  test("reports a group that failed", () => {
    const { groups, failedGroups, warnings, rowCount } = fleet.training;
    expect(groups.map(({ group }) => group)).toEqual([{ machine: null }, { machine: 1 }]);
    expect(failedGroups).toEqual([{ group: { machine: 2 }, reason: expect.stringContaining("given 5") }]);
    expect(warnings).toEqual([expect.stringContaining("machine = 2")]);
    expect([rowCount, fleet.getDiagnosticsInfo().variableStates[0].effectiveCount]).toEqual([500, 500]);
  });

  test("gives errors to failed and unseen groups and scores the others, also once loaded", async () => {
    await fleet.save(scratch("fleet"));
    const loaded = await load(scratch("fleet"));
    expect(loaded.training).toEqual(fleet.training);
    const result = await scored(
      loaded,
      [3, 2, 1].flatMap((id) => machine(id, 40)),
    );
    expect([39, 79, 119].map((row) => codeOf(result[row]))).toEqual([null, "ModelFailed", "ModelNotExist"]);
  });

  test("scores hundreds of short groups as it scores each alone", async () => {
    const model = await fitPlant();
    const short = (id) => changed(plantRows(30, id, { machine: id }), { 5: { timestamp: null }, 29: { a: id } });
    const result = await scored(model.copy({ groupByCols: ["machine"] }), [...Array(300).keys()].flatMap(short));
    for (const id of [0, 10, 255, 256, 299])
      expect(result.slice(30 * id, 30 * (id + 1))).toEqual(await scored(model, short(id)));
  });

  test("is refused when every group fails, or when it is scored without its groups", async () => {
    await expectFailure(fitPlant({ groupByCols: ["machine"] }, machine(2, 5)), "NOT_ENOUGH_DATA", "machine = 2");
    await expectFailure(scored(fleet.copy({ groupByCols: [] }), rows), "INVALID_PARAM", "groupByCols");
  });

  test("can share a model that was fitted without groups", async () => {
    const model = await fitPlant();
    const result = await scored(model.copy({ groupByCols: ["machine"] }), [...machine(1, 40), ...machine(2, 40)]);
    expect(result.slice(40)).toEqual(await scored(model, machine(2, 40)));
  });

  describe("has root causes", () => {
    const df = fromRows([
      ...changed(machine(1, 100), { 60: { c: 30 } }),
      ...changed(machine(null, 100), { 60: { a: 90 } }),
    ]);
    const interval = { start: minute(60), end: "2024-01-01T01:00:00Z" };

    test("by group, whatever the model's time range", async () => {
      const intervals = [1, { machine: 1 }, null].map((group) => ({ ...interval, group }));
      const causes = await fleet.copy({ startTime: minute(90) }).rootCauses(df, intervals);
      expect(causes.map(([top]) => top.variable)).toEqual(["c", "c", "a"]);
      expect(causes[0].map((cause) => cause.variable).sort()).toEqual(SENSORS);
      expect(causes[0].reduce((sum, cause) => sum + cause.contributionScore, 0)).toBeCloseTo(1, 12);
    });

    test("over all groups when none is named", async () => {
      const [all, ...each] = await fleet.rootCauses(df, [
        interval,
        ...[1, null].map((group) => ({ ...interval, group })),
      ]);
      const shareOfC = (causes) => causes.find((cause) => cause.variable === "c").contributionScore;
      expect(shareOfC(all)).toBeLessThan(shareOfC(each[0]));
      expect(shareOfC(all)).toBeGreaterThan(shareOfC(each[1]));
    });

    test.each([
      [{ start: minute(500), end: minute(600) }, "NOT_ENOUGH_DATA", "no row from"],
      [{ start: minute(61) }, "INVALID_ARGUMENT", "after its end"],
      [{ end: "noon" }, "INVALID_ARGUMENT", '"noon"'],
      [{ group: { site: 1 } }, "INVALID_ARGUMENT", '"machine"'],
      [{ group: 2 }, "MODEL_NOT_FOUND", "machine = 2"],
    ])("but not for %j", (change, code, part) =>
      expectFailure(fleet.rootCauses(df, [{ ...interval, ...change }]), code, part),
    );
  });
});
