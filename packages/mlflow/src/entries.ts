// Parameters, metrics and tags in the form and the portions that MLflow takes.
import { checkArgument, hideSignatures, Stage } from "@errant/core";

/** A call may hold 1 MB. */
const MOST_BATCH_BYTES = 900_000;
const MOST_BATCH_ENTRIES = 100;
const LONGEST_VALUE = 5000;

export interface Entry {
  readonly key: string;
  readonly value: string | number;
}

function isRecord(value: unknown): value is object {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** A stage's parameters, less its secrets. Those of the stages inside it go under their names. */
function paramsOf(stage: Stage): Record<string, unknown> {
  const params: Record<string, unknown> = {};
  for (const [name, { traits }] of Object.entries(stage.params)) {
    if (traits.isSecret || !stage.isDefined(name)) continue;
    const value = stage.get(name);
    const inner = [value].flat().filter((item) => item instanceof Stage);
    if (inner.length === 0) params[name] = value;
    inner.forEach(({ stageName }, index) => {
      const isRepeated = inner.filter((other) => other.stageName === stageName).length > 1;
      params[isRepeated ? `${stageName}_${index}` : stageName] = inner[index];
    });
  }
  return params;
}

/** Nested values get dotted keys. */
function flatten(values: object, prefix = ""): [string, unknown][] {
  return Object.entries(values instanceof Stage ? paramsOf(values) : values).flatMap(([key, value]) =>
    value instanceof Stage || isRecord(value) ? flatten(value, `${prefix}${key}.`) : [[prefix + key, value]],
  );
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return `[${value.map(textOf).join(", ")}]`;
  if (isRecord(value))
    return `{${Object.entries(value)
      .map(([key, item]) => `${key}: ${textOf(item)}`)
      .join(", ")}}`;
  return typeof value === "function" ? "a function" : typeof value === "object" && value ? "an object" : String(value);
}

function checkValues(values: object, kind: string): void {
  const isObject = typeof values === "object" && values !== null && !Array.isArray(values);
  checkArgument(isObject, `The ${kind} to log`, "an object of names and values", values);
}

export function textEntries(values: object, kind: "parameters" | "tags"): Entry[] {
  checkValues(values, kind);
  return flatten(values)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const characters = [...hideSignatures(textOf(value))];
      if (characters.length > LONGEST_VALUE) characters.splice(LONGEST_VALUE - 1, Infinity, "…");
      return { key, value: characters.join("") };
    });
}

/** Null, which an evaluator gives where a metric has no meaning, is left out. */
export function metricEntries(values: object): Entry[] {
  checkValues(values, "metrics");
  return flatten(values)
    .filter(([, value]) => value !== null && value !== undefined)
    .map(([key, value]) => {
      checkArgument(typeof value === "number" || typeof value === "bigint", `The metric ${key}`, "a number", value);
      // JSON has no NaN or infinity, and MLflow takes them as text.
      return { key, value: Number.isFinite(Number(value)) ? Number(value) : String(value) };
    });
}

export function* inBatches(entries: readonly Entry[]): Generator<Entry[]> {
  let [batch, bytes]: [Entry[], number] = [[], 0];
  for (const entry of entries) {
    const size = Buffer.byteLength(JSON.stringify(entry));
    if (batch.length === MOST_BATCH_ENTRIES || bytes + size > MOST_BATCH_BYTES) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(entry);
    bytes += size;
  }
  if (batch.length > 0) yield batch;
}
