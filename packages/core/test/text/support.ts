import { writeFileSync } from "node:fs";
import { DuckDBInstance } from "@duckdb/node-api";
import { read, typeName, typeOf } from "@errant/core";
import { expect } from "vitest";
import { scratchFolder } from "../../../../test/support/scratch.ts";
import { openCsv } from "../../src/engine/formats/csv/open-csv.ts";

/** Helpers that write files into a scratch folder and read them. */
export function textFiles() {
  const inFolder = scratchFolder();
  let files = 0;

  function save(content, name = `${++files}.csv`) {
    writeFileSync(inFolder(name), content);
    return inFolder(name);
  }

  async function load(content, options = {}) {
    return loadPaths(save(content), options);
  }

  async function loadPaths(paths, options = {}) {
    const frame = read.csv(paths, options);
    const { fields } = await frame.schema();
    const rows = await frame.collect();
    return {
      rows,
      names: fields.map((field) => field.name),
      types: fields.map((field) => typeName(typeOf(field))),
      column: (name) => rows.map((row) => (row[name] instanceof Date ? row[name].toISOString() : row[name])),
      notes: (await frame.notes()).join("\n"),
    };
  }

  /** Drives the format by its contract, to show which way it read: "quick", "tidy", or "recovered". */
  async function scan(path, options = {}, query = "SELECT * FROM rows") {
    const context = { timeZone: "UTC", signal: undefined, tempFile: async () => inFolder(`${++files}.tmp`) };
    const opened = await openCsv([path], options, context);
    const instance = await DuckDBInstance.create();
    const connection = await instance.connect();
    try {
      await connection.run("SET TimeZone = 'UTC'");
      for (let recovered = false; ; recovered = true) {
        const { from, columns } = await opened.scan(context);
        const named = columns.map((column, index) => `${column} AS "${opened.fields[index].name}"`);
        try {
          const result = await connection.runAndReadAll(`WITH rows AS (SELECT ${named} FROM ${from}) ${query}`);
          const way = recovered ? "recovered" : from.includes(path) ? "quick" : "tidy";
          return { rows: result.getRowsJS(), way, notes: opened.notes.join("\n") };
        } catch (error) {
          if (!opened.recover(error.message)) throw error;
        }
      }
    } finally {
      connection.closeSync();
      instance.closeSync();
    }
  }

  return { save, load, loadPaths, scan };
}

export function lines(count, line) {
  return Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");
}

export function failure(code, message) {
  return { code, message: expect.stringMatching(message) };
}
