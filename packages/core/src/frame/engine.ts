import type { FieldsSpec } from "../arrow/types.ts";
import { Session } from "../engine/session.ts";
import type { EngineOptions } from "../engine/settings.ts";
import { DataFrame } from "./data-frame.ts";
import { DataFrameReader } from "./reader.ts";
import { type ArrowInput, arrowSource, rowSource } from "./sources.ts";

/** Runs frames within its own limits. It starts on first use, and does not keep the process alive. */
export class Engine {
  readonly read: DataFrameReader;
  private readonly session: Session;

  /** @internal */
  constructor(options: EngineOptions = {}) {
    this.session = new Session(options);
    this.read = new DataFrameReader(this.session);
  }

  /** A frame of plain objects. Types follow the values unless `schema` gives them. */
  fromRows(rows: Iterable<object>, schema?: FieldsSpec): DataFrame {
    return new DataFrame(this.session, { kind: "batches", name: "fromRows", source: rowSource(rows, schema) });
  }

  /** A frame of Arrow data. A source that can be read only once is kept, on disk past the memory limit. */
  fromArrow(input: ArrowInput): DataFrame {
    return new DataFrame(this.session, { kind: "batches", name: "fromArrow", source: arrowSource(input) });
  }

  /** @internal Starts now, while the caller does other work. The first action reports any failure. */
  start(): void {
    this.session.database().catch(() => undefined);
  }

  /** Stops running actions, and frees memory, threads and temporary files. */
  close(): Promise<void> {
    return this.session.close();
  }
}

export function createEngine(options?: EngineOptions): Engine {
  return new Engine(options);
}

const defaultEngine = new Engine();

export const read: DataFrameReader = defaultEngine.read;

/** A frame of plain objects, on the default engine. Types follow the values unless `schema` gives them. */
export function fromRows(rows: Iterable<object>, schema?: FieldsSpec): DataFrame {
  return defaultEngine.fromRows(rows, schema);
}

/** A frame of Arrow data, on the default engine. */
export function fromArrow(input: ArrowInput): DataFrame {
  return defaultEngine.fromArrow(input);
}
