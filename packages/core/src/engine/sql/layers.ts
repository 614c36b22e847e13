import type { Run } from "../run.ts";

/** A FROM clause whose rows know their position, which no thread count can change. */
export function numbered(from: string, id = "errant_row"): string {
  return `(SELECT *, row_number() OVER () AS ${id} FROM ${from})`;
}

/** Hidden columns that must be computed before a step's own SELECT: windows, exploded items and shared values. */
export class Layers {
  private readonly run: Run;
  private readonly idsBySql = new Map<string, string>();
  private readonly depths = new Map<string, number>();
  /** Each layer's SELECT items, which may use those of the layers before it. */
  private readonly layers: string[][] = [];
  private readonly explosions: string[] = [];
  private positionId: string | undefined;
  private reorders = false;

  constructor(run: Run) {
    this.run = run;
  }

  get isEmpty(): boolean {
    return this.layers.length === 0 && !this.explodes && this.positionId === undefined;
  }

  get explodes(): boolean {
    return this.explosions.length > 0;
  }

  get hasWindows(): boolean {
    return this.reorders;
  }

  /** The name of a column that holds each row's position in the input. */
  position(): string {
    return (this.positionId ??= this.run.session.newName());
  }

  /** The name of a column that holds this value. */
  add(sql: string): string {
    const known = this.idsBySql.get(sql);
    if (known) return known;
    const id = this.run.session.newName();
    const depth = (sql.match(/\w+/g) ?? []).reduce(
      (most, word) => Math.max(most, (this.depths.get(word) ?? -1) + 1),
      0,
    );
    (this.layers[depth] ??= []).push(`${sql} AS ${id}`);
    this.depths.set(id, depth);
    this.idsBySql.set(sql, id);
    return id;
  }

  addWindow(sql: string): string {
    this.reorders = true;
    this.position();
    return this.add(sql);
  }

  /** Repeats each row for every item of a list, and gives the name of the items' column. */
  addItems(list: string): string {
    const id = this.run.session.newName();
    this.explosions.push(`unnest(${list}) AS ${id}`);
    return id;
  }

  /** The same rows in the same order, with the hidden columns. */
  over(from: string): string {
    const extend = (inner: string, items: string): string => `(SELECT *, ${items} FROM ${inner})`;
    const start = this.positionId === undefined ? from : numbered(from, this.positionId);
    const computed = this.layers.map((items) => items.join(", ")).reduce(extend, start);
    const ordered = this.reorders ? `(SELECT * FROM ${computed} ORDER BY ${this.position()})` : computed;
    return this.explosions.reduce(extend, ordered);
  }
}
