// Runs the model on mixed rows as it would run on any frame, so that any transformer can be explained.
import { Readable } from "node:stream";
import { type ActionOptions, col, type DataFrame, ErrantError, numbersOf, type Transformer } from "@errant/core";
import { isNumeric, typeOf } from "@errant/core";
import type { Field, Schema } from "apache-arrow";
import { requirePath } from "../paths.ts";
import type { Features } from "./features.ts";
import { GROUP, type Mixtures } from "./mixtures.ts";
import { checkTarget, targetValue } from "./targets.ts";

const WHAT_TO_DO =
  "SHAP needs a model that scores each row alone. Move such stages in front of the explainer, and explain the rest. " +
  "A multivariate detector names its own contributors.";

const ROW_FAULTS = ["BAD_VALUE", "FUNCTION_FAILED"];

export interface ProbeSetup {
  readonly stage: string;
  readonly model: Transformer;
  readonly targetCol: string;
  readonly features: Features;
  /** The features' names and types in the mixed rows. */
  readonly fields: readonly Field[];
  /** The explained frame, which lends its engine. */
  readonly df: DataFrame;
}

/** The model's output for the mixed rows from a position on, or for no rows. */
function scored({ df, fields, features, model }: ProbeSetup, mixtures?: Mixtures, from = 0): DataFrame {
  // Doubles enter the engine without a look at each value, so other numbers travel as doubles and are cast back.
  const recast = fields.filter((field, slot) => isNumeric(typeOf(field)) && mixtures?.holdsDoubles(slot));
  const types = fields.map((field) => [field.name, recast.includes(field) ? "double" : typeOf(field)] as const);
  const schema = { ...Object.fromEntries(types), [GROUP]: "int" };
  const mixed = df.generate({ name: "SHAP", schema }, () =>
    Readable.from(mixtures?.pieces(from) ?? [], { highWaterMark: 1 }),
  );
  const typed = fields.map((field) =>
    (recast.includes(field) ? col(field.name).cast(typeOf(field)) : col(field.name)).alias(field.name),
  );
  return model.transform(mixed.select(typed, col(GROUP)).select(features.modelInput, col(GROUP)));
}

async function outputSchema(setup: ProbeSetup): Promise<Schema> {
  try {
    return await scored(setup).schema();
  } catch (cause) {
    if (!(cause instanceof ErrantError) || cause.code !== "COLUMN_NOT_FOUND") throw cause;
    const problem = `the model is given only the explained columns, and needs another. Explain all that it reads`;
    const detail = cause.message.replace(`, "${GROUP}"`, "").replace(`, ${GROUP}`, "");
    throw new ErrantError("COLUMN_NOT_FOUND", `${setup.stage}: ${problem}. ${detail}`, { cause });
  }
}

export class Probe {
  readonly target: Field;
  readonly #setup: ProbeSetup;
  /** Where the model drops the column of groups, rows are told by their position. */
  readonly #keepsGroups: boolean;

  private constructor(setup: ProbeSetup, output: Schema) {
    this.#setup = setup;
    const others = output.select(output.fields.map(({ name }) => name).filter((name) => name !== GROUP));
    this.target = requirePath(others, setup.targetCol, `${setup.stage}'s targetCol, in the model's output`);
    this.#keepsGroups = others.fields.length < output.fields.length;
    checkTarget(this.target, setup.stage);
  }

  /** Checks the model and its target, without scoring a row. */
  static async of(setup: ProbeSetup): Promise<Probe> {
    if (setup.model.reach.kind !== "window") return new Probe(setup, await outputSchema(setup));
    throw new ErrantError("UNSUPPORTED", `${setup.stage}: the model looks at earlier rows. ${WHAT_TO_DO}`);
  }

  /** For each class, each group's mean output. Rows that the model drops or gives no number are left out of it. */
  async means(mixtures: Mixtures, classes: readonly number[], options: ActionOptions): Promise<Float64Array[]> {
    const meansAlone = (): Promise<Float64Array[]> =>
      this.#meansFrom(mixtures.length - mixtures.rowCount, mixtures, classes, options);
    const means = await this.#meansFrom(0, mixtures, classes, options).catch(async (cause: unknown) => {
      if (!(cause instanceof ErrantError) || !ROW_FAULTS.includes(cause.code)) throw cause;
      // The model's own message is enough if an explained row is at fault.
      await meansAlone();
      const problem = "the model fails on backgroundData, or on a mix of it and an explained row";
      throw new ErrantError(cause.code, `${this.#setup.stage}: ${problem}. ${cause.message}`, { cause });
    });
    if (this.#setup.model.reach.kind === "row") return means;
    // A function or a query may well go row by row without saying so. Then the rows score the same by themselves.
    const alone = await meansAlone();
    const first = mixtures.ownGroupOf(0);
    const agree = alone.every((own, index) =>
      own.subarray(first).every((mean, row) => Object.is(mean, means[index][first + row])),
    );
    if (agree) return means;
    throw new ErrantError("UNSUPPORTED", `${this.#setup.stage}: a row's score depends on other rows. ${WHAT_TO_DO}`);
  }

  async #meansFrom(
    from: number,
    mixtures: Mixtures,
    classes: readonly number[],
    { signal }: ActionOptions,
  ): Promise<Float64Array[]> {
    const values = classes.map((index) => targetValue(this.target, index).alias(`class${index}`));
    const frame = scored(this.#setup, mixtures, from).select(values, this.#keepsGroups ? col(GROUP) : []);
    const [sums, counts] = [0, 1].map(() => classes.map(() => new Float64Array(mixtures.groupCount)));
    let position = from;
    for await (const batch of frame.batches({ signal })) {
      const groups = this.#keepsGroups
        ? (batch.data.children[classes.length].values as Int32Array)
        : new Int32Array(batch.numRows).map((_, row) => mixtures.groupAt(position + row));
      classes.forEach((_, index) => addUp(numbersOf(batch, index), groups, sums[index], counts[index]));
      position += batch.numRows;
    }
    if (this.#keepsGroups || position === mixtures.length) {
      return sums.map((totals, index) => totals.map((total, group) => total / counts[index][group]));
    }
    const problem = "the model changes the number of rows and also drops columns, so its results cannot be told apart";
    throw new ErrantError("UNSUPPORTED", `${this.#setup.stage}: ${problem}. Leave out the stage that drops columns.`);
  }
}

function addUp(values: Float64Array, groups: Int32Array, sums: Float64Array, counts: Float64Array): void {
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) continue;
    sums[groups[row]] += values[row];
    counts[groups[row]]++;
  }
}
