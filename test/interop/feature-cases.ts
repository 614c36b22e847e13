// Rows and pipelines that both Errant and Spark are given.
import { noise, range } from "../../packages/stages/test/support.ts";

export type StageSpec = [name: string, params: Record<string, unknown>];

export const SCHEMA = {
  heat: "double",
  flow: "double",
  rpm: "double",
  flat: "double",
  rare: "double",
  gappy: "double",
  count: "int",
  level: "double",
  mode: "string",
  note: "string",
  slot: "double",
};

const random = noise(7);

export const TRAIN = range(60, (row) => {
  const shared = random();
  return {
    heat: 1000 + 3 * shared + random(),
    flow: random() - 2 * shared,
    rpm: Math.exp(random()),
    flat: 0.1,
    rare: row === 7 ? 5 : 0,
    gappy: [null, NaN, -999, 2.5, 4, random(), 4, 2.5, random(), random()][row % 10],
    count: row % 6 === 0 ? null : -(row % 7),
    level: [1, 2.5, 2e7, 1e-4, 1][row % 5],
    mode: ["run", "idle", "Stop", "é", "run", null, "idle", "it's", "y", "z"][row % 10],
    note: ["", "a", ""][row % 3],
    slot: row % 4,
  };
});

/** Holds what fitting never saw. */
export const LATER = [
  ...TRAIN.slice(0, 12),
  { ...TRAIN[3], heat: 2000, flat: 9, rare: -1, mode: "new", level: 3, slot: 9 },
  { ...TRAIN[4], flow: 0, slot: -1 },
  { ...TRAIN[4], slot: 1.5 },
  { ...TRAIN[4], slot: NaN },
  { ...TRAIN[4], slot: null },
];

const assembled = (inputCols: string[], outputCol = "v", handleInvalid = "keep"): StageSpec => [
  "VectorAssembler",
  { inputCols, outputCol, handleInvalid },
];
const sql = (statement: string): StageSpec => ["SQLTransformer", { statement }];

/** The stage once for each set of parameters, each with outputs of its own. */
function variants(name: string, inputs: string | string[], ...settings: Record<string, unknown>[]): StageSpec[] {
  return settings.map((params, index) => {
    const columns = Array.isArray(inputs)
      ? { inputCols: inputs, outputCols: inputs.map((input) => `${input}_${name}${index}`) }
      : { inputCol: inputs, outputCol: `${inputs}_${name}${index}` };
    return [name, { ...columns, ...params }];
  });
}

const sensors = assembled(["heat", "flow", "rpm", "flat", "rare", "gappy"]);
const orders = ["frequencyDesc", "frequencyAsc", "alphabetDesc", "alphabetAsc"];

export const PIPELINES: Record<string, StageSpec[]> = {
  StandardScaler: [
    sensors,
    ...variants("StandardScaler", "v", {}, { withMean: true }, { withMean: true, withStd: false }),
  ],
  MinMaxScaler: [sensors, ...variants("MinMaxScaler", "v", {}, { min: -2, max: 5 })],
  RobustScaler: [
    sensors,
    ...variants(
      "RobustScaler",
      "v",
      {},
      { withCentering: true, lower: 0.07, upper: 0.9 },
      { withCentering: true, withScaling: false },
    ),
  ],
  Imputer: [
    ...variants(
      "Imputer",
      ["gappy", "count"],
      {},
      { strategy: "median" },
      { strategy: "mode" },
      { missingValue: -999 },
    ),
    ["Imputer", { inputCol: "gappy", outputCol: "gappy", strategy: "median", missingValue: 4 }],
  ],
  StringIndexer: [
    ...variants(
      "StringIndexer",
      ["mode", "note", "level", "count"],
      ...orders.map((stringOrderType) => ({ stringOrderType, handleInvalid: "keep" })),
    ),
    ...variants("StringIndexer", "rare", { handleInvalid: "skip" }),
  ],
  OneHotEncoder: [
    ...variants("OneHotEncoder", "slot", { handleInvalid: "keep" }, { handleInvalid: "keep", dropLast: false }),
    ["StringIndexer", { inputCol: "mode", outputCol: "index", handleInvalid: "keep" }],
    ...variants("OneHotEncoder", ["index"], {}, { dropLast: false }, { handleInvalid: "keep" }),
  ],
  PCA: [assembled(["heat", "flow", "rpm", "rare"]), ["PCA", { inputCol: "v", outputCol: "components", k: 3 }]],
  Mixed: [
    ["RenameColumn", { inputCol: "heat", outputCol: "temperature" }],
    sql("SELECT *, flow * rpm AS power FROM __THIS__ WHERE rpm > 0.3"),
    ["StringIndexer", { inputCol: "mode", outputCol: "index", handleInvalid: "skip" }],
    ["OneHotEncoder", { inputCol: "index", outputCol: "state" }],
    assembled(["temperature", "power", "gappy", "state"], "v", "skip"),
    ["StandardScaler", { inputCol: "v", outputCol: "features", withMean: true }],
    ["DropColumns", { cols: ["v", "absent"] }],
    ["SelectColumns", { cols: ["features", "temperature"] }],
  ],
};

/** These are in Spark's dialect, so only Spark fits them. */
export const SPARK_ONLY: Record<string, StageSpec[]> = {
  SparseState: [
    sql("SELECT *, 0D AS a, 0D AS b, 0D AS c, 0D AS d FROM __THIS__"),
    assembled(["a", "b", "c", "d", "rare"]),
    ...["StandardScaler", "MinMaxScaler", "RobustScaler"].flatMap((name) => variants(name, "v", {})),
  ],
  SparkSql: [
    sql(`SELECT \`heat\` / nullif(flow, 0) AS a, rpm / -flat * 2 AS b, log(flow) AS c, log10(rpm) AS d, -- a note
      cast(flow * 3 AS int) AS e, cast(rpm > 1 AS int) AS f, concat(mode, "-", 'x') AS g, nvl(count, 9) % 4 AS h,
      isnan(gappy) AS i, if(mode <=> "it's", 1, 0) AS j, greatest(count, -3) AS k, round(flow) AS l,
      count / 2 AS m, CASE WHEN mode IN ("run", "idle") THEN upper(trim(mode)) END AS n, heat / rare AS o,
      row_number() OVER (ORDER BY count, rpm, heat, flow, slot) AS position FROM __THIS__ ORDER BY position`),
  ],
};

/** Both refuse these: Errant with this code, and Spark with these words. */
export const FAILURES: Record<string, [code: string, inSpark: string, ...stages: StageSpec[]]> = {
  UnseenLabel: ["BAD_VALUE", "Unseen label", ...variants("StringIndexer", "level", {})],
  IndexOutOfRange: ["BAD_VALUE", "Unseen value", ...variants("OneHotEncoder", "slot", {})],
  FractionalIndex: ["BAD_VALUE", "must be indices", ...variants("OneHotEncoder", "rpm", { handleInvalid: "keep" })],
  NothingToImputeFrom: [
    "NOT_ENOUGH_DATA",
    "surrogate cannot be computed",
    ...variants("Imputer", "flat", { missingValue: 0.1 }),
  ],
  TooManyComponents: ["INVALID_PARAM", "k=2", assembled(["heat"]), ...variants("PCA", "v", { k: 2 })],
  EmptyTarget: ["INVALID_PARAM", "larger or equal to max", sensors, ...variants("MinMaxScaler", "v", { min: 1 })],
};
