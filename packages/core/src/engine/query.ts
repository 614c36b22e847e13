import duckdb, { type Connection, type Result } from "@duckdb/node-bindings";
import type { Field, RecordBatch } from "apache-arrow";
import { field } from "../arrow/types.ts";
import { ErrantError } from "../errors.ts";
import { native, nativeInTurn } from "./database.ts";
import type { Run } from "./run.ts";
import { readChunk } from "./vectors/read.ts";
import { arrowType } from "./vectors/types.ts";

/** One statement on a connection of its own, which its run can interrupt, watch and close. */
export class Query {
  readonly connection: Connection;
  /** What to call this query in progress reports. Without it, there are none. */
  readonly step: string | undefined;
  private readonly run: Run;
  private underWay: Promise<unknown> = Promise.resolve();
  private closing: Promise<void> | undefined;
  private isStreaming = false;
  private calls = 0;

  private constructor(run: Run, connection: Connection, step: string | undefined) {
    this.run = run;
    this.connection = connection;
    this.step = step;
  }

  static async open(run: Run, step?: string): Promise<Query> {
    run.check();
    const query = new Query(run, await duckdb.connect(await run.session.database()), step);
    run.queries.add(query);
    if (step !== undefined && run.reportsProgress) {
      await query.call(() =>
        duckdb.query(query.connection, "SET enable_progress_bar_print = false; SET enable_progress_bar = true"),
      );
    }
    return query;
  }

  /** Whether a call is under way. A stream that nobody reads has none. */
  get isBusy(): boolean {
    return this.calls > 0;
  }

  fraction(): number | undefined {
    const { percentage } = duckdb.query_progress(this.connection);
    return percentage >= 0 ? Math.min(percentage / 100, 0.999) : undefined;
  }

  interrupt(): void {
    duckdb.interrupt(this.connection);
  }

  describe(sql: string): Promise<Field[]> {
    return this.call(async () => {
      const statement = await duckdb.prepare(this.connection, sql);
      try {
        return Array.from({ length: duckdb.prepared_statement_column_count(statement) }, (_, index) => {
          const type = arrowType(duckdb.prepared_statement_column_logical_type(statement, index));
          return field(duckdb.prepared_statement_column_name(statement, index), type);
        });
      } finally {
        duckdb.destroy_prepare_sync(statement);
      }
    });
  }

  /** Runs a statement to its end, and gives the number of rows that it wrote. */
  async execute(sql: string): Promise<number> {
    const result = await this.call(async () => {
      // Preparing would refuse several statements too, but would plan this one twice.
      const { statement_count: count } = await duckdb.extract_statements(this.connection, sql);
      if (count > 1) throw new Error("Only one statement can be run at a time.");
      return duckdb.query(this.connection, sql);
    });
    return duckdb.rows_changed(result);
  }

  async *stream(sql: string, fields: readonly Field[]): AsyncGenerator<RecordBatch> {
    this.isStreaming = true;
    // With the default buffer, threads that run ahead of the reader mostly wait.
    await this.call(() => duckdb.query(this.connection, "SET streaming_buffer_size = '16MB'"));
    const result = await this.startStream(sql);
    for (;;) {
      const chunk = await this.call(() => duckdb.fetch_chunk(result));
      if (!chunk || duckdb.data_chunk_get_size(chunk) === 0) break;
      const batch = readChunk(chunk, fields);
      // A chunk is freed only by the garbage collector, which does not know its size.
      duckdb.data_chunk_reset(chunk);
      yield batch;
    }
    if (duckdb.result_return_type(result) === duckdb.ResultType.INVALID) await this.recoverFailure(sql, fields);
  }

  close(): Promise<void> {
    return (this.closing ??= this.disconnect());
  }

  /** A stream that fails just ends, and keeps its error to itself. A plain query over the same rows tells it. */
  private async recoverFailure(sql: string, fields: readonly Field[]): Promise<never> {
    if (this.run.feedFailure) throw this.run.feedFailure.error;
    const everyValue = fields.map((_, index) => `, max(hash(#${index + 1}))`).join("");
    await this.execute(`SELECT count(*)${everyValue} FROM (${sql})`);
    const advice = "A file may have changed meanwhile, or memory or disk ran short. Run the action again.";
    throw new ErrantError("ENGINE_FAILURE", `Reading stopped before the last row. ${advice}`);
  }

  /** Only a prepared statement can stream, and DuckDB plans one again to run it. As a parameter, it is planned once. */
  private startStream(sql: string): Promise<Result> {
    return this.call(async () => {
      const statement = await duckdb.prepare(this.connection, "FROM query($1)");
      try {
        duckdb.bind_varchar(statement, 1, sql);
        return await duckdb.execute_prepared_streaming(statement);
      } finally {
        duckdb.destroy_prepare_sync(statement);
      }
    });
  }

  private call<T>(work: () => Promise<T>): Promise<T> {
    this.calls++;
    const result = nativeInTurn(() => {
      this.run.check();
      return work();
    }).catch((error: unknown) => {
      throw this.run.feedFailure ? this.run.feedFailure.error : error;
    });
    this.underWay = result.catch(() => undefined).finally(() => this.calls--);
    return result;
  }

  private async disconnect(): Promise<void> {
    this.interrupt();
    await this.underWay;
    // The next statement ends an unfinished stream, off the main thread. Left to the garbage collector, that would
    // wait on the main thread for tasks that wait for the main thread.
    if (this.isStreaming) await native(() => duckdb.query(this.connection, "SELECT 1")).catch(() => undefined);
    this.run.queries.delete(this);
    duckdb.disconnect_sync(this.connection);
  }
}
