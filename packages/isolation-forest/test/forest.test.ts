import { makeTable, tableFromIPC, tableToIPC } from "apache-arrow";
import { describe, expect, it } from "vitest";
import { forestFromTable, forestToTable } from "../src/forest-table.ts";
import { checkForest } from "../src/check-forest.ts";
import { type Forest } from "../src/forest.ts";
import { failure, fit, forestOf, randomColumns, staircase } from "./forests.ts";

const intact = (): Forest => forestOf([staircase(2), 5]);

describe("checkForest", () => {
  it("accepts a structured clone, and an unknown width", () => {
    expect(() => checkForest({ ...structuredClone(intact()), totalNumFeatures: undefined })).not.toThrow();
  });

  it.each([
    ["rightChildren", 2, 0, /node 2 of tree 0 has right child 0 where 4 belongs/],
    ["rightChildren", 0, 1, /right child 1 where 2 belongs/],
    ["rightChildren", 1, 3, /has a child but no feature/],
    ["splitFeatures", 0, 1, /feature 1, outside 0 to 0/],
    ["splitFeatures", 0, -2, /feature -2/],
    ["splitFeatures", 5, 0, /node 1 of tree 1 is missing/],
    ["splitValues", 2, NaN, /splits at NaN/],
    ["leafSizes", 5, 0, /holds 0 rows/],
    ["leafSizes", 5, 257, /holds 257 rows, outside 1 to 256/],
    ["treeStarts", 1, 6, /node 5 of tree 0 cannot be reached/],
    ["treeStarts", 1, -1, /node 0 of tree 0 is missing/],
    ["treeStarts", 2, 2e9, /span nodes 0 to 2000000000/],
  ] as const)("refuses %s[%i] = %d", (array, at, value, message) => {
    const forest = intact();
    forest[array][at] = value;
    expect(() => checkForest(forest)).toThrow(failure("BAD_MODEL", message));
  });

  it.each([
    [{ numSamples: 1 }, /numSamples is 1/],
    [{ numFeatures: 2 }, /numFeatures is 2/],
    [{ totalNumFeatures: 1e12 }, /totalNumFeatures is 1000000000000/],
    [{ leafSizes: new Int32Array(2) }, /differ in length/],
    [forestOf([]), /number of trees is 0/],
    [forestOf([staircase(65)]), /more than 64 levels/],
  ])("refuses absurd sizes %#", (changes, message) => {
    expect(() => checkForest({ ...intact(), ...changes })).toThrow(failure("BAD_MODEL", message));
  });
});

describe("a forest's table", () => {
  it("survives Arrow IPC, in one batch or several", async () => {
    const forest = await fit(randomColumns(3, 500));
    const table = forestToTable(forest);
    for (const saved of [table, table.slice(0, 100).concat(table.slice(100))]) {
      expect(forestFromTable(tableFromIPC(tableToIPC(saved)), forest)).toEqual(forest);
    }
  });

  it("is refused when damaged", () => {
    const forest = intact();
    const table = forestToTable(forest);
    const damaged = [
      [table.select(["tree"]), /no column "splitFeature"/],
      [makeTable({ tree: new Float64Array(6) }), /"tree" is Float64, not Int32/],
      [table.slice(0, 4), /node 4 of tree 0 is missing/],
      [table.slice(5), /tree 1 stands where tree 0 belongs/],
    ] as const;
    for (const [saved, message] of damaged) {
      expect(() => forestFromTable(saved, forest)).toThrow(failure("BAD_MODEL", message));
    }
  });
});
