// Batches' rankings, kept in a temporary file. It is written without waiting, as a query's calls must be.
import { appendFileSync, readvSync } from "node:fs";
import { open } from "node:fs/promises";
import { bytesOf } from "../../../arrow/bits.ts";
import type { Rankings } from "../../../frame/batch-function.ts";
import { ioFailure } from "../../../storage/io-failure.ts";
import type { Run } from "../../run.ts";
import { cutShort, sizeOf } from "./copy-bytes.ts";

const BYTES_PER_WRITE = 2 ** 18;

export interface KeptBatch {
  readonly rowCount: number;
  readonly rankedRows: number;
  readonly start: number;
}

export class RankingsFile {
  private readonly path: string;
  private readonly descriptor: number;
  private readonly width: number;
  private unwritten: Uint8Array[] = [];
  private written = 0;
  private size = 0;

  private constructor(path: string, descriptor: number, width: number) {
    this.path = path;
    this.descriptor = descriptor;
    this.width = width;
  }

  /** For rankings of `width` labels. It lasts as long as the run. */
  static async create(width: number, run: Run): Promise<RankingsFile> {
    const path = await run.tempFile("rankings");
    const file = await open(path, "a+").catch(ioFailure("write to", path));
    run.defer(() => file.close());
    return new RankingsFile(path, file.fd, width);
  }

  keep({ rows, positions, values }: Rankings, rowCount: number): KeptBatch {
    const start = this.size;
    const parts = [rows, positions, values].map(bytesOf);
    this.unwritten.push(...parts);
    this.size += sizeOf(parts);
    if (this.size - this.written >= BYTES_PER_WRITE) this.flush();
    return { rowCount, rankedRows: rows.length, start };
  }

  /** The rankings of one batch that has the rows of all these. */
  read(batches: readonly KeptBatch[]): Rankings {
    this.flush();
    const { width } = this;
    const count = batches.reduce((sum, { rankedRows }) => sum + rankedRows, 0);
    const [rows, positions] = [new Int32Array(count), new Int32Array(count * width)];
    const values = new Float64Array(count * width);
    let [first, rowsBefore] = [0, 0];
    for (const { rowCount, rankedRows, start } of batches) {
      const end = first + rankedRows;
      const items = [positions, values].map((part) => part.subarray(first * width, end * width));
      if (rankedRows > 0) this.readInto([rows.subarray(first, end), ...items], start);
      for (; first < end; first++) rows[first] += rowsBefore;
      rowsBefore += rowCount;
    }
    return { rows, positions, values };
  }

  private readInto(parts: readonly (Int32Array | Float64Array)[], start: number): void {
    if (readvSync(this.descriptor, parts, start) < sizeOf(parts)) throw cutShort(this.path);
  }

  private flush(): void {
    try {
      appendFileSync(this.descriptor, Buffer.concat(this.unwritten));
    } catch (error) {
      ioFailure("write to", this.path)(error);
    }
    this.unwritten = [];
    this.written = this.size;
  }
}
