import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Row } from "../../arrow/values.ts";
import { ErrantError } from "../../errors.ts";
import { read } from "../../frame/engine.ts";
import { mapValues } from "../../records.ts";
import { checkInside, statIfPresent } from "../../storage/local-path.ts";
import type { Stage } from "../stage.ts";
import { sparkReaders } from "./classes.ts";
import { densified } from "./linear-algebra.ts";
import { partsIn, readMetadata, type SparkMetadata } from "./metadata.ts";

/** JSON lacks these, so Spark writes a numeric parameter's as text. */
const SPECIAL_NUMBERS = new Map<unknown, number>([
  ["NaN", NaN],
  ["Inf", Infinity],
  ["-Inf", -Infinity],
]);

function paramMapOf(saved: unknown): Record<string, unknown> {
  if (typeof saved === "object" && saved !== null && !Array.isArray(saved)) return { ...saved };
  throw new Error(`its parameters are ${JSON.stringify(saved) ?? "missing"}, not an object`);
}

/** The folder of one stage that Spark saved. Nothing in it has been checked. */
export class SavedSparkStage {
  readonly folder: string;
  readonly metadata: SparkMetadata;
  /** The parameters that were set, over the defaults of the Spark that saved them. */
  readonly params: Readonly<Record<string, unknown>>;

  /** @internal */
  constructor(folder: string, metadata: SparkMetadata) {
    this.folder = folder;
    this.metadata = metadata;
    this.params = { ...paramMapOf(metadata.defaultParamMap ?? {}), ...paramMapOf(metadata.paramMap) };
  }

  /** Gives a stage the saved value of each parameter that it declares under the same name. */
  configure<Kind extends Stage>(stage: Kind, except: readonly string[] = []): Kind {
    for (const [name, value] of Object.entries(this.params)) {
      if (!Object.hasOwn(stage.params, name) || except.includes(name)) continue;
      const isAccepted = stage.params[name].type.check(value) !== undefined;
      stage.set(name, isAccepted ? value : (SPECIAL_NUMBERS.get(value) ?? value));
    }
    return stage;
  }

  /** The one row of Parquet in data/. A vector comes as its numbers, and a matrix as its rows. */
  async dataRow(): Promise<Row> {
    const rows = await read
      .parquet(await this.dataPaths())
      .limit(2)
      .collect();
    if (rows.length !== 1) throw new Error(`the data of its ${this.metadata.class} is not one row`);
    return mapValues(rows[0], densified);
  }

  /** The bytes of each file in data/. */
  async dataFiles(): Promise<Buffer[]> {
    return Promise.all((await this.dataPaths()).map((path) => readFile(path)));
  }

  /** Loads a stage that is saved inside this one. */
  async inner(...path: string[]): Promise<Stage> {
    const folder = join(this.folder, ...path);
    if (await statIfPresent(folder)) await checkInside(this.folder, folder);
    const stage = await loadSparkFolder(folder);
    if (!stage) throw new Error(`${path.join("/")}/metadata is missing`);
    return stage;
  }

  private async dataPaths(): Promise<string[]> {
    const paths = await partsIn(this.folder, "data");
    if (paths.length === 0) throw new Error(`the data of its ${this.metadata.class} is missing`);
    return paths;
  }
}

function unknownClass(name: string): ErrantError {
  const known = new Set([...sparkReaders.keys()].map((className) => className.split(".").at(-1)));
  const advice = `Of Spark's stages it loads ${[...known].sort().join(", ")}. Save the model without that stage, or call registerSparkReader for it.`;
  return new ErrantError("UNKNOWN_STAGE", `It holds a ${name}, which Errant does not have. ${advice}`);
}

/** Loads a stage or pipeline that Spark saved, if the folder has Spark's layout. */
export async function loadSparkFolder(folder: string): Promise<Stage | undefined> {
  const metadata = await readMetadata(folder);
  if (!metadata) return undefined;
  const reader = sparkReaders.get(metadata.class);
  if (!reader) throw unknownClass(metadata.class);
  const stage = await reader(new SavedSparkStage(folder, metadata));
  if (typeof metadata.uid === "string") stage.uid = metadata.uid;
  return stage;
}
