import { type DataFrame, param, type Reach, sql, Transformer } from "@errant/core";
import { declaredReach, rowWiseParam } from "./declared-reach.ts";

/** A stage made of one SELECT. It can read nothing but its input, since its text may come from a saved model. */
export class SQLTransformer extends Transformer.with({
  statement: param.text("A SELECT in DuckDB's SQL, in which __THIS__ is the input."),
  rowWise: rowWiseParam,
}) {
  override get reach(): Reach {
    return declaredReach(this.getRowWise());
  }

  protected apply(df: DataFrame): DataFrame {
    return sql(this.getStatement(), { __THIS__: df }, { confined: true });
  }
}
