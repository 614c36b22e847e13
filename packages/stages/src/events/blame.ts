// Reads which sensors a flagged row is blamed on.
import { array, col, type Column, columnValues, lit, typeOf, when } from "@errant/core";
import { DataType, type Field, type RecordBatch } from "apache-arrow";
import { isText, wrongType } from "../columns.ts";
import { holdsContributions } from "../detector-columns.ts";
import { explainedBy } from "../explain/shap-column.ts";

/** Sensors, each with its share of the blame. */
export type Blame = readonly (readonly [sensor: string, share: number])[];

const WITH_SHARE = /(.+?):? \(?(\d+(?:\.\d+)?) ?%\)?(?:[,;] *|$)/gy;

/** Where no shares are given, the first name counts most. */
function byRank(names: readonly (string | null)[]): Blame {
  return names.flatMap((name, rank) => (name ? [[name, 1 / (rank + 1)] as const] : []));
}

/** Reads "flow (62%), rpm (20%)" or "flow, rpm". */
function parseBlame(text: string): Blame {
  const shares = [...text.matchAll(WITH_SHARE)].map(([, name, percent]) => [name, Number(percent) / 100] as const);
  return shares.length > 0 ? shares : byRank(text.split(/[,;]/).map((name) => name.trim()));
}

/** Only the features that raised the score are to blame. `values` begin with the base. */
function byShap(names: readonly string[], values: readonly number[]): Blame {
  const raising = names.map((name, slot) => [name, values[slot + 1]] as const).filter(([, value]) => value > 0);
  const total = raising.reduce((sum, [, value]) => sum + value, 0);
  return raising.map(([name, value]) => [name, value / total]);
}

/** The columns that `blameReader` needs. They are null on normal rows, which then cost nothing. */
export function blameColumns(field: Field | undefined, isFlagged: Column, stage: string): Record<string, Column> {
  if (!field) return {};
  const given = col(field.name);
  const features = explainedBy(field)?.features;
  if (features) {
    const values = given.getItem(0).cast("array<double>");
    return { blamed: when(isFlagged.and(given.isNotNull()), array(features.map(lit))), shap: when(isFlagged, values) };
  }
  const item: Field | undefined = DataType.isList(typeOf(field)) ? typeOf(field).children[0] : undefined;
  if (isText(field) || (item && isText(item))) return { blamed: when(isFlagged, given) };
  if (holdsContributions(field)) {
    return {
      blamed: when(isFlagged, given.getField("variable")),
      shares: when(isFlagged, given.getField("contributionScore").cast("array<double>")),
    };
  }
  // A file in which the column is empty throughout may give it any plain type.
  if (!typeOf(field).children?.length) return {};
  const advice =
    "Choose text, a list of names, a list of { variable, contributionScore }, or a SHAP stage's own output.";
  throw wrongType(field, "contributors column", advice, stage);
}

export function blameReader(batch: RecordBatch): (row: number) => Blame {
  const valuesOf = (name: string): unknown[] => (batch.getChild(name) ? columnValues(batch, name) : []);
  const blamed = valuesOf("blamed") as (string | string[] | null | undefined)[];
  const shares = valuesOf("shares") as (number[] | null | undefined)[];
  const shap = valuesOf("shap") as (number[] | null | undefined)[];
  return (row) => {
    const [names, weights, values] = [blamed[row] ?? [], shares[row], shap[row]];
    if (typeof names === "string") return parseBlame(names);
    if (values) return byShap(names, values);
    return weights ? names.map((name, index) => [name, weights[index]]) : byRank(names);
  };
}
