// A small file with one known fault, and ways to run the command on it.
import { writeFileSync } from "node:fs";
import { read } from "@errant/core";
import { expect } from "vitest";
import { runErrant } from "../../../test/support/command.ts";
import { scratchFolder } from "../../../test/support/scratch.ts";

export const ROWS = 600;
export const RESULTS = ["score", "isAnomaly", "severity", "topContributors", "error"];
export const FAULT = { first: 400, last: 402 };

/** One row a minute, from midnight on 1 January 2024. */
export const timeOf = (row) => new Date(Date.UTC(2024, 0, 1, 0, row));

export function sensorsAt(row) {
  const shift = row >= FAULT.first && row <= FAULT.last ? 30 : 0;
  const wave = (speed) => Number((Math.sin(row * speed) + Math.sin(row * speed * 0.37) + shift).toFixed(4));
  return { flow: wave(1.1), pressure: wave(1.9), heat: wave(2.6) };
}

export function plantRows(change = () => ({})) {
  return Array.from({ length: ROWS }, (_, row) => ({
    time: timeOf(row).toISOString(),
    ...sensorsAt(row),
    ...change(row),
  }));
}

/** A scratch folder to run the command in. */
export function workplace() {
  const path = scratchFolder();
  const run = (...args) => runErrant(args, { cwd: path() });
  const succeed = async (...args) => {
    const result = await run(...args);
    expect(result.code, result.stderr).toBe(0);
    return result;
  };
  return {
    path,
    run,
    succeed,
    json: async (...args) => JSON.parse((await succeed(...args, "--json")).stdout),
    rowsIn: (name) => read.load(path(name)).collect(),
    /** A column that is undefined in the first row is left out. */
    save(name, rows) {
      const names = Object.keys(rows[0]).filter((column) => rows[0][column] !== undefined);
      const lines = [names.map((column) => `"${column}"`), ...rows.map((row) => names.map((column) => row[column]))];
      writeFileSync(path(name), lines.map((cells) => `${cells.join(",")}\n`).join(""));
      return name;
    },
  };
}
