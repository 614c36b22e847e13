import { expect, test } from "vitest";
import { reasonToLeaveOut } from "../src/input/column-roles.ts";

const series = (value) => Array.from({ length: 100 }, (_, row) => value(row));
const wobble = series((row) => Math.sin(row));
const whole = series((row) => (row * 37) % 101);
const flags = series((row) => +(row % 9 === 0));

test.each([
  ["anything", series((row) => row + 1), "row counter"],
  ["elapsed", series((row) => row * 0.1), "time"],
  ["sawtooth", series((row) => row % 25), undefined],
  ["_c0", series((row) => row * row), "row counter"],
  ["Row No", whole, "row counter"],
  ["device_id", whole, "id"],
  ["batch id", series((row) => row >> 4), "id"],
  ["id_machine", series(() => 7), "id"],
  ["machine_id", series((row) => (row * row) % 7), "id"],
  ["ID fan speed", series((row) => 990 + ((row * row) % 7)), undefined],
  ["key_phasor", series((row) => 1500 + ((row * 7) % 13)), undefined],
  ["motor Id", series((row) => Math.round(10 * Math.sin(row / 5))), undefined],
  ["Year", series(() => 2024), "time"],
  ["spare", [], "empty"],
  ["isAnomaly", flags, "label"],
  ["Class", series((row) => row % 7), "label"],
  ["y", flags, "label"],
  ["updated_at", series((row) => 1.7e9 + ((row * 37) % 101)), "time"],
  ["Time", series((row) => Math.sqrt(row)), "time"],
  ["spare", wobble.slice(0, 10), "mostly empty"],
  ["ramp with a spike", series((row) => (row === 50 ? 900 : row)), undefined],
  ["energy", series((row) => row * row), undefined],
  ["heat_index", whole, undefined],
  ["fault_current", wobble, undefined],
  ["response_time", whole, undefined],
  ["pump_on", flags, undefined],
  ["humid", whole, undefined],
  ["y", wobble, undefined],
  ["setpoint", series(() => 5), undefined],
  ["温度", whole, undefined],
  ["%", whole, undefined],
])("%s is judged rightly", (name, values, reason) => {
  expect(reasonToLeaveOut({ name, values, sampleRows: 100, files: 1, isLast: false })).toBe(reason);
});

test("an unnamed column of 0 and 1 is a label only at the end", () => {
  const column = { name: "_c6", values: flags, sampleRows: 100, files: 1 };
  expect(reasonToLeaveOut({ ...column, isLast: true })).toBe("label");
  expect(reasonToLeaveOut({ ...column, isLast: false })).toBeUndefined();
});

test("a counter may start again in each file", () => {
  const column = { name: "n", values: series((row) => row % 25), sampleRows: 100, isLast: false };
  expect(reasonToLeaveOut({ ...column, files: 4 })).toBe("row counter");
  expect(reasonToLeaveOut({ ...column, files: 3 })).toBeUndefined();
});

test("a fleet's machine numbers are ids wherever the word stands", () => {
  const column = { name: "id_machine", values: series((row) => row % 3), sampleRows: 100, files: 1, isLast: false };
  expect(reasonToLeaveOut({ ...column, takesTurns: () => true })).toBe("id");
});
