import { DuckDBInstance } from "@duckdb/node-api";

/** Runs SQL in a DuckDB of the test's own, to make inputs and check outputs without the code under test. */
export async function duck(sql) {
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  try {
    return (await connection.runAndReadAll(`SET TimeZone = 'UTC'; ${sql}`)).getRowObjectsJS();
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}
