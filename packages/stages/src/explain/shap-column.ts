// A column of SHAP values notes what it explains, so that incidents and reports can take their blame from it.
import { vectorField } from "@errant/core";
import { Field, List } from "apache-arrow";

const EXPLAINS = "errant.shap";

export interface Explained {
  /** The model's output. */
  readonly target: string;
  readonly features: readonly string[];
}

export function shapField(name: string, explained: Explained): Field {
  const type = new List(vectorField("item", ["base", ...explained.features]));
  return new Field(name, type, true, new Map([[EXPLAINS, JSON.stringify(explained)]]));
}

/** Undefined for any other column. */
export function explainedBy(column: Field): Explained | undefined {
  try {
    const { target, features } = JSON.parse(column.metadata.get(EXPLAINS) ?? "{}") as Record<string, unknown>;
    return Array.isArray(features) ? { target: String(target), features: features.map(String) } : undefined;
  } catch {
    // Metadata may come from a file.
    return undefined;
  }
}
