import { randomBytes } from "node:crypto";
import { setImmediate as nextTurn } from "node:timers/promises";
import { crc32 } from "node:zlib";
import type { Schema } from "avsc";
import { MAGIC, SYNC_BYTES } from "./avro-file.ts";

const BLOCK_BYTES = 64_000;

/** An Avro container in snappy, the codec that gives each block a checksum. */
export async function avroFileOf(schema: Schema, records: Iterable<unknown>): Promise<Buffer> {
  const [{ default: avro }, { default: snappy }] = await Promise.all([import("avsc"), import("snappyjs")]);
  const [type, long, bytes] = [schema, "long", "bytes"].map((each) => avro.Type.forSchema(each));
  const header = { "avro.schema": JSON.stringify(schema), "avro.codec": "snappy" };
  const sync = randomBytes(SYNC_BYTES);
  const parts = [MAGIC, avro.Type.forSchema({ type: "map", values: "string" }).toBuffer(header), sync];

  let block: Buffer[] = [];
  let blockBytes = 0;
  function endBlock(): void {
    const plain = Buffer.concat(block);
    const checksum = Buffer.alloc(4);
    checksum.writeUInt32BE(crc32(plain));
    parts.push(long.toBuffer(block.length), bytes.toBuffer(Buffer.concat([snappy.compress(plain), checksum])), sync);
    [block, blockBytes] = [[], 0];
  }

  for (const record of records) {
    if (blockBytes >= BLOCK_BYTES) {
      endBlock();
      await nextTurn();
    }
    const encoded = type.toBuffer(record);
    block.push(encoded);
    blockBytes += encoded.length;
  }
  endBlock();
  return Buffer.concat(parts);
}
