import duckdb, { type DataChunk, type ScalarFunctionMainFunction } from "@duckdb/node-bindings";
import type { DataType, Field, RecordBatch } from "apache-arrow";
import { field, structOf, typeOf } from "../arrow/types.ts";
import { withConnection } from "./database.ts";
import type { Run } from "./run.ts";
import type { Session } from "./session.ts";
import { logicalType, sqlType } from "./vectors/types.ts";
import { writeVector } from "./vectors/write.ts";

/** The column of a chunk where a job's own arguments begin. */
export const FIRST_ARGUMENT = 1;

export interface Job {
  readonly run: Run;
  readonly adds: readonly Field[];
  readonly compute: (chunk: DataChunk) => RecordBatch;
}

/**
 * Lets a query call JavaScript on whole vectors. DuckDB never forgets a function, so there is one for each result
 * type, and its first argument says which job to run.
 */
export class ScalarFunctions {
  private readonly session: Session;
  private readonly namesByType = new Map<string, Promise<string>>();
  private readonly jobs = new Map<number, Job>();
  private lastJob = 0;

  constructor(session: Session) {
    this.session = session;
  }

  /** SQL that runs the job on `args`, until its run ends. It gives a struct with the fields f0, f1 and so on. */
  async callOf(job: Job, args: readonly string[]): Promise<string> {
    const type = structOf(job.adds.map((column, index) => field(`f${index}`, typeOf(column))));
    const name = this.namesByType.get(sqlType(type)) ?? this.register(type);
    this.namesByType.set(sqlType(type), name);
    const id = ++this.lastJob;
    this.jobs.set(id, job);
    job.run.defer(() => void this.jobs.delete(id));
    return `${await name}(${[`${id}::DOUBLE`, ...args].join(", ")})`;
  }

  private readonly dispatch: ScalarFunctionMainFunction = (info, input, output) => {
    if (duckdb.data_chunk_get_size(input) === 0) return;
    const id = duckdb.vector_get_data(duckdb.data_chunk_get_vector(input, 0), 8);
    const job = this.jobs.get(new Float64Array(new Uint8Array(id).buffer)[0]);
    try {
      if (!job) throw new Error("The action has ended.");
      job.run.check();
      writeVector(output, job.compute(input).data);
    } catch (error) {
      // DuckDB would pass on only the text.
      job?.run.fail(error);
      duckdb.scalar_function_set_error(info, "A batch function failed.");
    }
  };

  private async register(type: DataType): Promise<string> {
    const name = this.session.newName();
    await withConnection(await this.session.database(), (connection) => {
      const scalar = duckdb.create_scalar_function();
      duckdb.scalar_function_set_name(scalar, name);
      duckdb.scalar_function_set_varargs(scalar, duckdb.create_logical_type(duckdb.Type.ANY));
      duckdb.scalar_function_set_return_type(scalar, logicalType(type));
      duckdb.scalar_function_set_special_handling(scalar);
      // Otherwise a filter on the result would copy the call, and run it twice.
      duckdb.scalar_function_set_volatile(scalar);
      duckdb.scalar_function_set_function(scalar, this.dispatch);
      duckdb.register_scalar_function(connection, scalar);
      duckdb.destroy_scalar_function_sync(scalar);
      return Promise.resolve();
    });
    return name;
  }
}
