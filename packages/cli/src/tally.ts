// Counts rows by a true, false or null value, 8 rows at a time.
import { type ActionOptions, type Column, count, type DataFrame, lit, when } from "@errant/core";
import type { Bool, Data, RecordBatch } from "apache-arrow";

export class Tally {
  rows = 0;
  matching = 0;
  nulls = 0;

  /** Counts a batch whose first column is boolean. */
  add(batch: RecordBatch): void {
    const { values, nullBitmap, nullCount, offset, length } = batch.data.children[0] as Data<Bool>;
    this.rows += length;
    this.nulls += nullCount;
    for (let byte = offset >> 3; byte * 8 < offset + length; byte++) {
      const bits = nullCount > 0 ? values[byte] & nullBitmap[byte] : values[byte];
      if (bits === 0) continue;
      const end = Math.min(byte * 8 + 8, offset + length);
      for (let bit = Math.max(byte * 8, offset); bit < end; bit++) this.matching += (bits >> (bit & 7)) & 1;
    }
  }
}

export async function countWhere(frame: DataFrame, condition: Column, options: ActionOptions): Promise<Tally> {
  const counts = { rows: lit(1), matching: when(condition, 1), nulls: when(condition.isNull(), 1) };
  const [found] = await frame
    .agg(Object.entries(counts).map(([name, value]) => count(value).alias(name)))
    .collect(options);
  return Object.assign(new Tally(), found);
}
