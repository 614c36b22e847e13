// The tables that both engines read. They are small, and full of nulls, ties and awkward values.
import { col, type DataFrame, fromRows } from "@errant/core";

function table(schema: Record<string, string>, rows: unknown[][]): DataFrame {
  const names = Object.keys(schema);
  const objects = rows.map((row) => Object.fromEntries(names.map((name, index) => [name, row[index]])));
  return fromRows(objects, schema);
}

export const TABLES: Record<string, DataFrame> = {
  numbers: table({ x: "double", y: "double", i: "int", f: "float", d: "string", s: "string" }, [
    [2.5, 2, 15, 2.5, "2.50", "4"],
    [-2.5, 0.5, -15, -0.125, "-2.55", " 2.25 "],
    [2.675, -1, 1249, 2.675, "1234.45", "-1"],
    [1.005, null, 0, 1.005, "0.00", null],
    [0, 0, null, 0, null, "0"],
    [-0.004, NaN, 7, NaN, "-0.05", "NaN"],
    [NaN, 3, -1, null, "99.99", "1e3"],
    [Infinity, -Infinity, 2, 1, "1.00", "7"],
    [1, Infinity, 3, 1, "1.00", "7"],
    [1e300, 1e-300, 25, 1e30, "5.00", "7"],
    [null, null, null, null, null, null],
  ]).withColumn("d", col("d").cast("decimal(8,2)")),
  texts: table({ s: "string", t: "string", n: "int" }, [
    ["  Pump 12-b  ", "12", 2],
    ["a,b,,c,", ",", -3],
    ["Straße é😀x", "Str", 0],
    ["100%_done\t", "%", 30],
    ["it's \\ $1", null, -30],
    ["", "", 1],
    [null, "a", null],
  ]),
  times: table({ s: "string", local: "string", n: "long", x: "double" }, [
    ["2024-02-29 13:45:59.987654", "29/02/24 01:45 PM", 1_709_214_359, 1.5],
    ["2021-01-03T00:30:00+01:00", "03/01/99 12:30 AM", 0, -1.25],
    ["1969-12-31 23:59:59.5", "31/12/69 11:59 PM", -1, 1_700_000_000.25],
    ["2023-10-29T01:30:00Z", "29/10/23 04:30 AM", 1_698_543_000, NaN],
    ["2022-07-02 03:04:05 Europe/Paris", "02/07/22 03:04 AM", 86_399, 0],
    ["2020-12-31", "31/12/20 12:00 PM", -86_401, 0.000001],
    [null, null, null, null],
  ]).withColumns({ t: col("s").cast("timestamp"), day: col("s").cast("timestamp").cast("date") }),
  lists: table({ id: "int", a: "array<int>", w: "array<string>" }, [
    [1, [3, 1, 2], ["x", "y"]],
    [2, [2, null], [null, "z"]],
    [3, [], []],
    [4, null, null],
  ]),
  readings: table({ id: "int", k: "string", t: "int", x: "double", y: "double", n: "long", ok: "boolean" }, [
    [1, "a", 1, 1.5, 2, 10, true],
    [2, "b", 1, null, 1, 20, false],
    [3, "a", 3, -4, 7, null, null],
    [4, null, 2, 8, null, 5, true],
    [5, "a", 3, 0.25, -1, 10, true],
    [6, "b", null, 2, 5, 20, false],
    [7, "a", 7, null, 3, 30, null],
    [8, "c", 2, NaN, 1, null, true],
    [9, "c", 4, 1, 2, null, false],
    [10, "d", 5, null, null, null, null],
    [11, "b", 2, 6.5, 3, -7, true],
  ]),
  sites: table({ k: "string", site: "string", limit: "int" }, [
    ["a", "north", 2],
    ["a", "south", 5],
    ["b", null, 1],
    [null, "nowhere", null],
    ["z", "west", 3],
  ]),
};
