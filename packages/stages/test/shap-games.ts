// Models with known Shapley values, and the definition of those values, for the tests of SHAP.
import { param, registerStage, Transformer } from "@errant/core";

/** Adds the column `y` from a piece of SQL. */
export class Formula extends Transformer.with({ sql: param.text("What to compute.") }) {
  apply(df) {
    return df.selectExpr("*", `${this.getSql()} AS y`);
  }
}
registerStage(Formula, "test.Formula");

export const formula = (sql) => new Formula({ sql });

export const namesOf = (width) => Array.from({ length: width }, (_, slot) => `x${slot}`);

/** Irregular numbers between -2 and 2. */
export function rowsOf(count, width, salt = 0) {
  const valueAt = (row, slot) => 2 * Math.sin((row + 1 + salt * 1000) ** 1.7 * (slot + 1.3));
  return Array.from({ length: count }, (_, row) =>
    Object.fromEntries(namesOf(width).map((name, slot) => [name, valueAt(row, slot)])),
  );
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);

const factorial = (count) => (count < 2 ? 1 : count * factorial(count - 1));

/** The base value and then each feature's mean gain over all orders of joining. */
export function shapleyValues(model, row, background) {
  const names = Object.keys(background[0]);
  const worth = Array.from({ length: 2 ** names.length }, (_, set) => {
    const own = Object.fromEntries(names.filter((_, slot) => set & (1 << slot)).map((name) => [name, row[name]]));
    return sum(background.map((typical) => model({ ...typical, ...own }))) / background.length;
  });
  const gain = (set, slot) => {
    if (set & (1 << slot)) return 0;
    const size = set.toString(2).replaceAll("0", "").length;
    const orders = factorial(size) * factorial(names.length - size - 1);
    return ((worth[set | (1 << slot)] - worth[set]) * orders) / factorial(names.length);
  };
  return [worth[0], ...names.map((_, slot) => sum(worth.map((_, set) => gain(set, slot))))];
}

export const largestGap = (actual, expected) => Math.max(...expected.map((value, at) => Math.abs(value - actual[at])));
