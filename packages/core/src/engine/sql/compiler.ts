import { DataType } from "apache-arrow";
import { missingColumn } from "../../arrow/schema.ts";
import * as types from "../../arrow/types.ts";
import { typeName, typeOf } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import { columnName } from "../../frame/column-name.ts";
import { describeExpression, type Expression, type ExpressionOf } from "../../frame/expression.ts";
import { QueryFailure } from "../database.ts";
import { plainReason } from "../failures.ts";
import { type BoundColumn, fieldsIn, type Relation, selectList, subquery } from "../relation.ts";
import type { Run } from "../run.ts";
import { sqlType } from "../vectors/types.ts";
import { cast } from "./cast.ts";
import { unify } from "./functions/arguments.ts";
import type { CallSite, Typed } from "./functions/function.ts";
import { FUNCTIONS } from "./functions/index.ts";
import { Layers } from "./layers.ts";
import { literal } from "./literal.ts";
import { columnsNamed, findColumn, namedItems, notFound, onlyOne } from "./lookup.ts";
import { descend, itemOf, itemsToExplode, packed } from "./nested.ts";
import { raise } from "./quote.ts";
import type { SortKey, Term } from "./term.ts";
import { overWindow } from "./window.ts";

/** The rows behind a relation that has one row for each group. */
export interface Groups {
  readonly rows: Relation;
  /** Gives SQL over hidden columns of the grouped relation. */
  compute(expression: ExpressionOf<"aggregate" | "sql">): Promise<Term>;
}

/** What a step allows beyond functions of one row, and windows. */
export interface Allowed {
  readonly groups?: Groups;
  readonly explode?: boolean;
}

/** Compiles the expressions of one step against its input, and checks their types without reading a row. */
export class Compiler {
  readonly layers: Layers;
  usesSqlText = false;
  private readonly relation: Relation;
  private readonly run: Run;
  private readonly subject: string;
  private readonly allowed: Allowed;
  private readonly used = new Map<string, BoundColumn>();
  private readonly exploded = new Map<Expression, Term>();

  constructor(relation: Relation, run: Run, subject: string, allowed: Allowed = {}) {
    this.relation = relation;
    this.run = run;
    this.subject = subject;
    this.allowed = allowed;
    this.layers = new Layers(run);
  }

  /** The relation whose source the compiled SQL can be run on. Ask for it after compiling. */
  input(): Relation {
    const { relation, layers } = this;
    if (layers.explodes && layers.hasWindows) this.misplaced("explode and a window cannot share a step. Use two");
    const names = this.usesSqlText ? namedItems(relation.columns, ({ id }) => id) : [];
    const readsComputed = [...this.used.values()].some((column) => column.definition);
    if (names.length === 0 && layers.isEmpty && !readsComputed) return relation;
    // A grouped relation has hidden columns, and none that still has to be computed.
    const plain = this.allowed.groups ? relation : subquery(relation);
    const from = async (): Promise<string> => {
      const inner = await plain.source.from();
      return layers.over(names.length > 0 ? `(SELECT *, ${names.join(", ")} FROM ${inner})` : inner);
    };
    const isSerial = layers.hasWindows || this.usesSqlText ? undefined : plain.source.isSerial;
    return { ...plain, source: { from, isSerial } };
  }

  async compileAll(expressions: readonly Expression[]): Promise<Term[]> {
    const terms: Term[] = [];
    for (const expression of expressions) terms.push(await this.compile(expression));
    return terms;
  }

  /** Like `compile`, for a value that will be stored, and so needs a type even if it is just null. */
  async value(expression: Expression): Promise<Term> {
    const term = await this.compile(expression);
    return DataType.isNull(term.type) ? this.cast(term, types.STRING) : term;
  }

  /** Like `value`, labelled with the name that Spark gives to such a column. */
  async named(expression: Expression): Promise<Term> {
    const term = await this.value(expression);
    let inner = expression;
    while (inner.kind === "cast") inner = inner.input;
    const isNamed = ["column", "alias", "item", "explode", "vector"].includes(inner.kind);
    return isNamed ? term : { ...term, label: columnName(inner) };
  }

  async condition(expression: Expression): Promise<Term> {
    const term = await this.compile(expression);
    if (DataType.isBool(term.type) || DataType.isNull(term.type)) return term;
    const problem = `${term.label} is of type ${typeName(term.type)}, but a condition must be boolean`;
    throw new ErrantError(
      "WRONG_TYPE",
      `${this.subject}: ${problem}. Compare it with something, as in col("a").gt(0).`,
    );
  }

  async sortKey(expression: Expression): Promise<SortKey> {
    const key = expression.kind === "order" ? expression : { input: expression, descending: false, nullsFirst: true };
    const direction = `${key.descending ? "DESC" : "ASC"} NULLS ${key.nullsFirst ? "FIRST" : "LAST"}`;
    return { term: await this.value(key.input), direction };
  }

  async callSite(call: Expression, given: readonly Expression[]): Promise<{ args: Term[]; site: CallSite }> {
    const args = await this.compileAll(given);
    return { args, site: this.siteOf(describeExpression(call), args) };
  }

  siteOf(label: string, args: readonly Term[]): CallSite {
    return {
      label,
      subject: this.subject,
      timeZone: this.run.timeZone,
      cast: (term, type) => this.cast(term, type),
      refuse: () => this.wrongTypes(label, args),
      check: (sql, refuse) => this.typed(sql, label, refuse),
    };
  }

  async compile(expression: Expression): Promise<Term> {
    switch (expression.kind) {
      case "column":
        return this.column(expression);
      case "literal":
        return { ...literal(expression.value), label: describeExpression(expression), constant: expression.value };
      case "alias":
        return { ...(await this.compile(expression.input)), label: expression.name };
      case "cast":
        return this.cast(await this.compile(expression.input), expression.type, expression.lenient);
      case "call":
        return this.call(expression);
      case "aggregate":
        return this.aggregate(expression);
      case "window":
        return this.window(expression);
      case "explode":
        return this.explode(expression);
      case "struct":
        return this.struct(expression);
      case "item":
        return this.item(await this.compile(expression.input), expression.key);
      case "when":
        return this.when(expression);
      case "vector":
        return this.vector(await this.compileAll(expression.slots));
      case "fail": {
        const parts: (string | Term)[] = [];
        for (const part of expression.message) parts.push(typeof part === "string" ? part : await this.compile(part));
        return { ...literal(null), sql: raise(expression.code, ...parts), label: describeExpression(expression) };
      }
      case "sql":
        return this.allowed.groups ? this.aggregate(expression) : this.sqlInRowOrder(expression.text);
      case "order":
        return this.misplaced("asc() and desc() belong in orderBy only");
    }
  }

  /** Users' SQL, to be run just where it is put. */
  sqlText(text: string): Promise<Term> {
    this.usesSqlText = true;
    // The line break ends any comment in the text.
    return this.typed(`(${text}\n)`, text, (reason) => this.badSql(text, reason));
  }

  /** Windows and subqueries shuffle the rows, so text that may hold one is computed where their order is restored. */
  private async sqlInRowOrder(text: string): Promise<Term> {
    const term = await this.sqlText(text);
    if (!/\b(over|select)\b/i.test(text.replace(/'[^']*'|"[^"]*"/g, ""))) return term;
    return this.hidden({ ...term, sql: this.layers.addWindow(term.sql) }, term.label);
  }

  private cast(term: Term, type: DataType, lenient = false): Term {
    return cast(term, type, { timeZone: this.run.timeZone, lenient, subject: this.subject });
  }

  private pick(column: BoundColumn, label = column.field.name): Term {
    this.used.set(column.id, column);
    return { sql: column.id, type: typeOf(column.field), label, metadata: column.field.metadata, column };
  }

  /** Gives a value a hidden column of its own, whose type later expressions can look up. */
  private hidden({ sql, type }: Typed, label: string): Term {
    const id = this.layers.add(sql);
    this.used.set(id, { field: types.field(label, type), id });
    return { sql: id, type, label };
  }

  private async column(reference: ExpressionOf<"column">): Promise<Term> {
    const { relation, run, subject } = this;
    const found = await findColumn(reference, relation, run, subject);
    if (found) return descend(this.pick(found.column), found.path, subject);
    const { rows = relation } = this.allowed.groups ?? {};
    if (rows === relation || !(await findColumn(reference, rows, run, subject)))
      throw notFound(reference, rows, subject);
    const { name } = reference;
    return this.misplaced(
      `"${name}" has many values in a group. Group by it, or use an aggregate such as first("${name}")`,
    );
  }

  private item(term: Term, key: string | number): Term {
    const slot = typeof key === "number" ? term.column?.slots?.[key] : undefined;
    return slot ? this.pick(slot, `${term.label}[${key}]`) : itemOf(term, key, this.subject);
  }

  private async call(expression: ExpressionOf<"call">): Promise<Term> {
    const { args, site } = await this.callSite(expression, expression.args);
    const { sql, type } = await FUNCTIONS[expression.name](args, site);
    return type ? { sql, type, label: site.label } : this.typed(sql, site.label, () => site.refuse());
  }

  private async aggregate(expression: ExpressionOf<"aggregate" | "sql">): Promise<Term> {
    const term = await this.allowed.groups?.compute(expression);
    if (term) return this.hidden(term, term.label);
    return this.misplaced(
      `${describeExpression(expression)} looks at many rows. Use it in agg(), or add .over(window)`,
    );
  }

  private async window({ input, window }: ExpressionOf<"window">): Promise<Term> {
    const { args, site } = await this.callSite(input, input.args);
    const partitionBy = await this.compileAll(window.partitionBy);
    const orderBy: SortKey[] = [];
    for (const key of window.orderBy) orderBy.push(await this.sortKey(key));
    return this.hidden(
      overWindow(input.name, args, { partitionBy, orderBy, frame: window.frame }, site, this.layers),
      site.label,
    );
  }

  private async explode(expression: ExpressionOf<"explode">): Promise<Term> {
    if (!this.allowed.explode) this.misplaced("explode belongs in select or withColumn only");
    const known = this.exploded.get(expression);
    if (known) return known;
    const { sql, type } = itemsToExplode(await this.compile(expression.input), expression, this.subject);
    const term = { sql: this.layers.addItems(sql), type, label: "col" };
    this.used.set(term.sql, { field: types.field(term.label, type), id: term.sql });
    this.exploded.set(expression, term);
    return term;
  }

  private async struct(expression: ExpressionOf<"struct">): Promise<Term> {
    const terms: Term[] = [];
    for (const [index, part] of expression.fields.entries()) {
      const term = await this.value(part);
      terms.push(["column", "alias", "item"].includes(part.kind) ? term : { ...term, label: `col${index + 1}` });
    }
    return { ...packed(terms, this.subject), label: describeExpression(expression) };
  }

  private async when(expression: ExpressionOf<"when">): Promise<Term> {
    const { branches, otherwise } = expression;
    const { args, site } = await this.callSite(expression, [...branches.map((branch) => branch.value), otherwise]);
    // A chain that only fails or gives null stays without a type, so that it fits beside any value.
    const isUntyped = args.every((term) => DataType.isNull(term.type));
    const { values, type } = isUntyped
      ? { values: args.map((term) => term.sql), type: args[0].type }
      : unify(args, site);
    let sql = "CASE";
    for (const [index, { condition }] of branches.entries()) {
      sql += ` WHEN ${(await this.condition(condition)).sql} THEN ${values[index]}`;
    }
    return { sql: `${sql} ELSE ${values[branches.length]} END`, type, label: site.label };
  }

  private vector(terms: readonly Term[]): Term {
    if (terms.length === 0)
      throw new ErrantError("INVALID_ARGUMENT", `${this.subject}: a vector needs at least one column.`);
    const slots = terms.map((term) => this.cast(term, types.DOUBLE));
    const labels = terms.map((term) => term.label);
    const column = types.vectorField(`vector(${labels.join(", ")})`, labels);
    return {
      sql: `[${slots.map((slot) => slot.sql).join(", ")}]`,
      type: typeOf(column),
      label: column.name,
      metadata: column.metadata,
      slots,
    };
  }

  /** Has DuckDB work out a type, on a row of nulls in place of the data. */
  private async typed(sql: string, label: string, refuse: (reason: string) => never): Promise<Term> {
    const nullOf = (column: BoundColumn): string => `CAST(NULL AS ${sqlType(typeOf(column.field))})`;
    const byId = [...this.used.values()].map((column) => `${nullOf(column)} AS ${column.id}`);
    const byName = this.usesSqlText ? namedItems(this.relation.columns, nullOf) : [];
    try {
      const [result] = await this.run.describe(`SELECT ${sql} FROM (SELECT ${selectList([...byId, ...byName])})`);
      return { sql: `CAST(${sql} AS ${sqlType(typeOf(result))})`, type: typeOf(result), label };
    } catch (error) {
      if (error instanceof QueryFailure) refuse(plainReason(error.message));
      throw error;
    }
  }

  private misplaced(problem: string): never {
    throw new ErrantError("INVALID_ARGUMENT", `${this.subject}: ${problem}.`);
  }

  private badSql(text: string, reason: string): never {
    const [, missing] = /^Referenced column "(.*)" (?:was )?not found/.exec(reason) ?? [];
    if (missing !== undefined) {
      onlyOne(missing, columnsNamed(missing, this.relation.columns), this.subject);
      throw missingColumn(this.subject, missing, fieldsIn(this.relation));
    }
    throw new ErrantError("INVALID_ARGUMENT", `${this.subject}: cannot read "${text}" as DuckDB's SQL: ${reason}.`);
  }

  private wrongTypes(label: string, args: readonly Term[]): never {
    const found = args
      .filter(({ type }) => !DataType.isNull(type))
      .map((term) => `${term.label} is of type ${typeName(term.type)}`);
    throw new ErrantError(
      "WRONG_TYPE",
      `${this.subject}: cannot compute ${label}, since ${found.join(" and ")}. Cast first.`,
    );
  }
}
