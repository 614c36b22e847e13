import { crc32, inflateRawSync } from "node:zlib";
import { ErrantError } from "@errant/core";
import type { Schema, Type } from "avsc";
import { damagedForest } from "./forest.ts";

export const MAGIC = Buffer.from("Obj\x01", "latin1");
export const SYNC_BYTES = 16;
/** Spark writes blocks of about 64 kB. The cap stops a damaged one from claiming gigabytes. */
const MAX_BLOCK_BYTES = 64 * 2 ** 20;

export interface AvroFile {
  /** The schema in the header, as parsed JSON. */
  readonly schema: unknown;
  /** Decodes with the caller's schema, since avsc compiles schemas to code and the file's own is not trusted. */
  records<T>(schema: Schema): Iterable<T>;
}

class Cursor {
  readonly #bytes: Buffer;
  #offset = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  get atEnd(): boolean {
    return this.#offset === this.#bytes.length;
  }

  read<T>(type: Type): T {
    const decoded = type.decode(this.#bytes, this.#offset);
    this.#moveTo(decoded.offset);
    return decoded.value as T;
  }

  take(length: number): Buffer {
    const start = this.#offset;
    this.#moveTo(start + length);
    return this.#bytes.subarray(start, this.#offset);
  }

  #moveTo(offset: number): void {
    if (offset <= this.#offset || offset > this.#bytes.length) throw damagedForest("an Avro file is cut short");
    this.#offset = offset;
  }
}

type Reader = (block: Cursor) => unknown;

/** Lists are read item by item, since avsc would fill one to any length that a damaged file claims. */
function readerOf(schema: Schema, typeOf: (schema: Schema) => Type): Reader {
  if (schema === "null") return () => null;
  if (!JSON.stringify(schema).includes('"array"')) {
    const type = typeOf(schema);
    return (block) => block.read(type);
  }
  const long = typeOf("long");
  if (Array.isArray(schema)) {
    const branches = schema.map((branch) => readerOf(branch, typeOf));
    return (block) => {
      const branch = branches[block.read<number>(long)] as Reader | undefined;
      if (!branch) throw damagedForest("an Avro value is of no known type");
      return branch(block);
    };
  }
  const parts = schema as { items: Schema } | { fields: { name: string; type: Schema }[] };
  if ("fields" in parts) {
    const fields = parts.fields.map(({ name, type }) => [name, readerOf(type, typeOf)] as const);
    return (block) => Object.fromEntries(fields.map(([name, read]) => [name, read(block)]));
  }
  const readItem = readerOf(parts.items, typeOf);
  return (block) => {
    const items: unknown[] = [];
    for (let count = block.read<number>(long); count !== 0; count = block.read<number>(long)) {
      if (count < 0) block.read(long);
      for (let item = 0; item < Math.abs(count); item++) items.push(readItem(block));
    }
    return items;
  };
}

/** Opens an Avro container. The framing is read here because avsc's stream ends quietly on a truncated file. */
export async function openAvroFile(bytes: Uint8Array): Promise<AvroFile> {
  const { default: avro } = await import("avsc");
  const long = avro.Type.forSchema("long");
  const byteString = avro.Type.forSchema("bytes");

  const file = new Cursor(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  if (!file.take(MAGIC.length).equals(MAGIC)) throw damagedForest("a data file is not in Avro format");
  const header = new Map<string, string>();
  for (let count = file.read<number>(long); count !== 0; count = file.read<number>(long)) {
    if (count < 0) file.read(long); // A negative count is followed by a size in bytes.
    for (let entry = 0; entry < Math.abs(count); entry++) {
      header.set(file.read<Buffer>(byteString).toString(), file.read<Buffer>(byteString).toString());
    }
  }
  const sync = file.take(SYNC_BYTES);
  const decompress = await decompressorFor(header.get("avro.codec") ?? "null");

  return {
    schema: JSON.parse(header.get("avro.schema") ?? "null") as unknown,
    *records<T>(schema: Schema): Iterable<T> {
      const readRecord = readerOf(schema, (part) => avro.Type.forSchema(part));
      while (!file.atEnd) {
        const count = file.read<number>(long);
        const block = new Cursor(decompress(file.read<Buffer>(byteString)));
        if (!file.take(SYNC_BYTES).equals(sync)) throw damagedForest("an Avro block does not end in the file's marker");
        for (let record = 0; record < count; record++) yield readRecord(block) as T;
        if (!block.atEnd) throw damagedForest(`an Avro block holds more than its ${count} records`);
      }
    },
  };
}

async function decompressorFor(codec: string): Promise<(block: Buffer) => Buffer> {
  if (codec === "null") return (block) => block;
  if (codec === "deflate") return (block) => inflateRawSync(block, { maxOutputLength: MAX_BLOCK_BYTES });
  if (codec === "snappy") {
    const { default: snappy } = await import("snappyjs");
    return (block) => {
      const plain = snappy.uncompress(block.subarray(0, -4), MAX_BLOCK_BYTES);
      if (crc32(plain) !== block.readUInt32BE(block.length - 4))
        throw damagedForest("an Avro block fails its checksum");
      return plain;
    };
  }
  throw new ErrantError(
    "UNSUPPORTED",
    `The model's Avro data is compressed with ${JSON.stringify(codec.slice(0, 40))}, which Errant cannot read. Save it again with spark.sql.avro.compression.codec set to snappy, deflate or uncompressed.`,
  );
}
