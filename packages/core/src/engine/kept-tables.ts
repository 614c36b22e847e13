import duckdb from "@duckdb/node-bindings";
import type { Origins } from "./cache-origins.ts";
import { withConnection } from "./database.ts";
import type { BoundColumn } from "./relation.ts";
import type { Session } from "./session.ts";

export interface KeptTable {
  readonly name: string;
  /** Set for a cache. */
  readonly cached?: { readonly columns: readonly BoundColumn[]; readonly origins: Origins };
}

/** Tables that outlive an action. Each lasts as long as the plan that owns it. */
export class KeptTables {
  private readonly session: Session;
  private readonly tables = new WeakMap<object, KeptTable>();
  private readonly orphans = new FinalizationRegistry<string>((name) => void this.drop(name));

  constructor(session: Session) {
    this.session = session;
  }

  get(owner: object): KeptTable | undefined {
    return this.tables.get(owner);
  }

  keep(owner: object, table: KeptTable): void {
    this.tables.set(owner, table);
    this.orphans.register(owner, table.name);
  }

  async release(owner: object): Promise<void> {
    const table = this.tables.get(owner);
    this.tables.delete(owner);
    if (table) await this.drop(table.name);
  }

  async drop(name: string, kind: "TABLE" | "SEQUENCE" = "TABLE"): Promise<void> {
    try {
      const database = await this.session.database();
      await withConnection(database, (connection) => duckdb.query(connection, `DROP ${kind} IF EXISTS ${name}`));
    } catch {
      // The engine has closed, and its tables went with it.
    }
  }
}
