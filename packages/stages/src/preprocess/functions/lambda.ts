import {
  DataFrame,
  describeValue,
  ErrantError,
  messageOf,
  type Reach,
  type StageState,
  Transformer,
} from "@errant/core";
import { Schema } from "apache-arrow";
import { declaredReach, rowWiseParam } from "./declared-reach.ts";
import { checkRegistered, checkSavable, functionFor, functionParam } from "./named-functions.ts";

type FrameFunction = (df: DataFrame) => DataFrame | Promise<DataFrame>;
type SchemaFunction = (schema: Schema) => Schema | Promise<Schema>;

const FUNCTIONS = ["transformFunc", "transformSchemaFunc"];

/** A stage made of a function from frame to frame. */
export class Lambda extends Transformer.with({
  transformFunc: functionParam<FrameFunction>("Gives the output frame for the input frame."),
  transformSchemaFunc: functionParam<SchemaFunction>(
    "Gives the output's schema. If not set, transformFunc is tried on a frame without rows.",
  ).optional(),
  rowWise: rowWiseParam,
}) {
  override get reach(): Reach {
    return declaredReach(this.getRowWise());
  }

  setTransform(transform: FrameFunction | string): this {
    return this.setTransformFunc(transform);
  }

  setTransformSchema(transformSchema: SchemaFunction | string): this {
    return this.setTransformSchemaFunc(transformSchema);
  }

  override transformSchema(schema: Schema, like?: DataFrame): Promise<Schema> {
    const declare = this.getTransformSchemaFunc();
    if (declare === undefined) return super.transformSchema(schema, like);
    return this.resultOf("transformSchemaFunc", Schema, () => functionFor(this, declare)(schema));
  }

  override saveState(): StageState {
    for (const name of FUNCTIONS) checkSavable(this, name);
    return {};
  }

  override restoreState(): void {
    for (const name of FUNCTIONS) checkRegistered(this, name);
  }

  protected apply(df: DataFrame): Promise<DataFrame> {
    return this.resultOf("transformFunc", DataFrame, () => functionFor(this, this.getTransformFunc())(df));
  }

  private async resultOf<Result>(
    name: string,
    Kind: abstract new (...parts: never[]) => Result,
    call: () => Result | Promise<Result>,
  ): Promise<Result> {
    try {
      const result = await call();
      if (result instanceof Kind) return result;
      throw new Error(`it returned ${describeValue(result)}. Return a ${Kind.name}.`);
    } catch (cause) {
      if (cause instanceof ErrantError) throw cause;
      throw new ErrantError("FUNCTION_FAILED", `${this.stageName}'s ${name} failed: ${messageOf(cause)}`, { cause });
    }
  }
}
