import { DataType, type Field } from "apache-arrow";
import { missingColumn, namesOf } from "../../arrow/schema.ts";
import * as types from "../../arrow/types.ts";
import { fieldsOf, isList, itemType, typeName, typeOf } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import { describeExpression, type Expression, type ExpressionOf } from "../../frame/expression.ts";
import { indexOfName, suggestNames } from "../../names.ts";
import { QueryFailure } from "../database.ts";
import { plainReason } from "../failures.ts";
import { type BoundColumn, fieldsIn, type Relation, selectList, subquery } from "../relation.ts";
import type { Run } from "../run.ts";
import { sqlType } from "../vectors/types.ts";
import { cast } from "./cast.ts";
import { FUNCTIONS } from "./functions/index.ts";
import { literal } from "./literal.ts";
import { identifier, raise } from "./quote.ts";
import type { Term } from "./term.ts";

/** Compiles the expressions of one step against its input, and checks their types without reading a row. */
export class Compiler {
  private readonly relation: Relation;
  private readonly run: Run;
  private readonly subject: string;
  private readonly names: readonly string[];
  private readonly used = new Map<string, BoundColumn>();
  private usesSqlText = false;

  constructor(relation: Relation, run: Run, subject: string) {
    this.relation = relation;
    this.run = run;
    this.subject = subject;
    this.names = namesOf(fieldsIn(relation));
  }

  /** The relation whose source the compiled SQL can be run on. Ask for it after compiling. */
  input(): Relation {
    if (this.usesSqlText) {
      const named = this.relation.columns.map(({ id, field }) => `, ${id} AS ${identifier(field.name)}`).join("");
      return subquery(this.relation, (list, from) => `SELECT *${named} FROM (SELECT ${list} FROM ${from})`);
    }
    return [...this.used.values()].some((column) => column.definition) ? subquery(this.relation) : this.relation;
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

  async condition(expression: Expression): Promise<Term> {
    const term = await this.compile(expression);
    if (DataType.isBool(term.type) || DataType.isNull(term.type)) return term;
    const problem = `${term.label} is of type ${typeName(term.type)}, but a condition must be boolean`;
    throw new ErrantError(
      "WRONG_TYPE",
      `${this.subject}: ${problem}. Compare it with something, as in col("a").gt(0).`,
    );
  }

  async sortKey(expression: Expression): Promise<string> {
    const key = expression.kind === "order" ? expression : { input: expression, descending: false, nullsFirst: true };
    return `${(await this.value(key.input)).sql} ${key.descending ? "DESC" : "ASC"} NULLS ${key.nullsFirst ? "FIRST" : "LAST"}`;
  }

  async compile(expression: Expression): Promise<Term> {
    switch (expression.kind) {
      case "column":
        return this.path(expression.name);
      case "literal":
        return { ...literal(expression.value), label: describeExpression(expression), constant: expression.value };
      case "alias":
        return { ...(await this.compile(expression.input)), label: expression.name };
      case "cast":
        return this.cast(await this.compile(expression.input), expression.type, expression.lenient);
      case "call":
        return this.call(expression);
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
        this.usesSqlText = true;
        // The line break ends any comment in the text.
        return this.typed(`(${expression.text}\n)`, expression.text, (reason) => this.badSql(expression.text, reason));
      case "order":
        throw new ErrantError("INVALID_ARGUMENT", `${this.subject}: asc() and desc() belong in orderBy only.`);
    }
  }

  private cast(term: Term, type: DataType, lenient = false): Term {
    return cast(term, type, { timeZone: this.run.timeZone, lenient, subject: this.subject });
  }

  private pick(column: BoundColumn, label = column.field.name): Term {
    this.used.set(column.id, column);
    return { sql: column.id, type: typeOf(column.field), label, metadata: column.field.metadata, column };
  }

  /** The longest start of a dotted name that names a column wins; the rest leads into it. */
  private path(name: string): Term {
    const parts = name.split(".");
    for (let length = parts.length; length > 0; length--) {
      const column = this.relation.columns[indexOfName(parts.slice(0, length).join("."), this.names)] as
        BoundColumn | undefined;
      if (column && length === parts.length) return this.pick(column);
      if (column && types.isNested(typeOf(column.field))) return this.descend(this.pick(column), parts.slice(length));
    }
    throw missingColumn(this.subject, name, fieldsIn(this.relation));
  }

  private descend(term: Term, parts: readonly string[]): Term {
    if (parts.length === 0) return term;
    const isOneName = indexOfName(parts.join("."), namesOf(fieldsOf(term.type))) >= 0;
    return isOneName ? this.item(term, parts.join(".")) : this.descend(this.item(term, parts[0]), parts.slice(1));
  }

  private item(term: Term, key: string | number): Term {
    const { sql, type } = term;
    const label = `${term.label}[${key}]`;
    if (DataType.isMap(type)) {
      const [keyType, valueType] = fieldsOf(itemType(type)).map(typeOf);
      return {
        sql: `map_extract_value(${sql}, TRY_CAST(${literal(key).sql} AS ${sqlType(keyType)}))`,
        type: valueType,
        label,
      };
    }
    if (isList(type) && typeof key === "number" && Number.isSafeInteger(key) && key >= 0) {
      const slot = term.column?.slots?.[key];
      return slot ? this.pick(slot, label) : { sql: `list_extract(${sql}, ${key + 1})`, type: itemType(type), label };
    }
    if (isList(type) && DataType.isStruct(itemType(type))) {
      const each = this.item({ sql: "item", type: itemType(type), label: term.label }, key);
      return {
        sql: `list_transform(${sql}, lambda item: ${each.sql})`,
        type: types.listOf(each.type),
        label: each.label,
      };
    }
    const fields: Field[] = DataType.isStruct(type) ? type.children : [];
    const index = indexOfName(String(key), namesOf(fields));
    if (index >= 0)
      return { sql: `struct_extract_at(${sql}, ${index + 1})`, type: typeOf(fields[index]), label: fields[index].name };
    const help =
      fields.length > 0 ? suggestNames(String(key), namesOf(fields), "fields") : `Its type is ${typeName(type)}.`;
    throw new ErrantError("COLUMN_NOT_FOUND", `${this.subject}: "${term.label}" has no field "${key}". ${help}`);
  }

  private async call(expression: ExpressionOf<"call">): Promise<Term> {
    const args = await this.compileAll(expression.args);
    const label = describeExpression(expression);
    const refuse = (): never => this.wrongTypes(label, args);
    const site = { label, subject: this.subject, timeZone: this.run.timeZone, cast: this.cast.bind(this), refuse };
    const { sql, type } = FUNCTIONS[expression.name](args, site);
    return type ? { sql, type, label } : this.typed(sql, label, refuse);
  }

  private async when(expression: ExpressionOf<"when">): Promise<Term> {
    const values = await this.compileAll([...expression.branches.map((branch) => branch.value), expression.otherwise]);
    let sql = "CASE";
    for (const [index, { condition }] of expression.branches.entries()) {
      sql += ` WHEN ${(await this.condition(condition)).sql} THEN ${values[index].sql}`;
    }
    sql += ` ELSE ${values[values.length - 1].sql} END`;
    const label = describeExpression(expression);
    const given = values.map((term) => term.type).filter((type) => !DataType.isNull(type));
    const areAlike =
      given.length > 0 &&
      given.every((type) => typeName(type) === typeName(given[0]) && sqlType(type) === sqlType(given[0]));
    return areAlike ? { sql, type: given[0], label } : this.typed(sql, label, () => this.wrongTypes(label, values));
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
    const nullAs = ({ field }: BoundColumn, name: string): string =>
      `CAST(NULL AS ${sqlType(typeOf(field))}) AS ${name}`;
    const byId = [...new Set(sql.match(/\berrant_\d+\b/g))]
      .flatMap((id) => this.used.get(id) ?? [])
      .map((column) => nullAs(column, column.id));
    const byName = this.usesSqlText
      ? this.relation.columns.map((column) => nullAs(column, identifier(column.field.name)))
      : [];
    try {
      const [result] = await this.run.describe(`SELECT ${sql} FROM (SELECT ${selectList([...byId, ...byName])})`);
      return { sql: `CAST(${sql} AS ${sqlType(typeOf(result))})`, type: typeOf(result), label };
    } catch (error) {
      if (error instanceof QueryFailure) refuse(plainReason(error.message));
      throw error;
    }
  }

  private badSql(text: string, reason: string): never {
    const [, missing] = /^Referenced column "(.*)" (?:was )?not found/.exec(reason) ?? [];
    if (missing !== undefined) throw missingColumn(this.subject, missing, fieldsIn(this.relation));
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
