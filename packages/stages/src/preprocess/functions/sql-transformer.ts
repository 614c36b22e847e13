import { type DataFrame, ErrantError, param, type Reach, sql, Transformer } from "@errant/core";
import { declaredReach, rowWiseParam } from "./declared-reach.ts";

const QUOTED_OR_COMMENT = /'[^']*'|"[^"]*"|(\$\w*\$)[^]*?\1|--.*|\/\*[^]*?\*\//g;

/** A stage made of one SELECT. It can read nothing but its input, since its text may come from a saved model. */
export class SQLTransformer extends Transformer.with({
  statement: param.text("A SELECT in DuckDB's SQL, in which __THIS__ is the input."),
  rowWise: rowWiseParam,
}) {
  override get reach(): Reach {
    return declaredReach(this.getRowWise());
  }

  protected apply(df: DataFrame): DataFrame {
    // DuckDB takes a backtick for an operator, and its own message would not lead to the fix.
    if (this.getStatement().replace(QUOTED_OR_COMMENT, "").includes("`")) {
      const advice = "In DuckDB's SQL, names go in double quotes, and text in single ones.";
      throw new ErrantError("INVALID_PARAM", `${this.stageName}: the statement has backticks. ${advice}`);
    }
    return sql(this.getStatement(), { __THIS__: df }, { confined: true });
  }
}
