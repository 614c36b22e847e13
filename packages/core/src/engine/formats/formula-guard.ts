import type { Run } from "../run.ts";
import { text } from "../sql/quote.ts";

/** How text begins that a spreadsheet would run. A signed number is only a number. */
const FORMULA = String.raw`^(\s*[=+\-@＝＋－＠]|[\t\r])`;
const SIGNED_NUMBER = String.raw`^[+-][\d.,]*([eE][+-]?\d+)?$`;

/** Puts an apostrophe before text that a spreadsheet would run as a formula, and counts how often. */
export class FormulaGuard {
  private readonly counter: string;
  private guardedNames = 0;

  constructor(counter: string) {
    this.counter = counter;
  }

  static async start(run: Run): Promise<FormulaGuard> {
    const counter = run.session.newName();
    await run.execute(`CREATE SEQUENCE ${counter}`);
    run.defer(() => run.session.kept.drop(counter, "SEQUENCE"));
    return new FormulaGuard(counter);
  }

  name(name: string): string {
    if (!new RegExp(FORMULA).test(name) || new RegExp(SIGNED_NUMBER).test(name)) return name;
    this.guardedNames++;
    return `'${name}`;
  }

  cell(sql: string): string {
    const isFormula = `regexp_matches(${sql}, ${text(FORMULA)}) AND NOT regexp_matches(${sql}, ${text(SIGNED_NUMBER)})`;
    return `CASE WHEN ${isFormula} THEN CASE WHEN nextval('${this.counter}') > 0 THEN '''' || ${sql} END ELSE ${sql} END`;
  }

  async notes(run: Run): Promise<string[]> {
    const [{ next }] = await run.rows(`SELECT nextval('${this.counter}') AS next`);
    const count = (next as number) - 1 + this.guardedNames;
    const cells = count === 1 ? "1 text cell" : `${count.toLocaleString("en")} text cells`;
    return count > 0 ? [`Put an apostrophe before ${cells} that a spreadsheet would run as a formula.`] : [];
  }
}
