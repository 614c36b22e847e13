// Arrow's reader believes every count in a file, so a false one makes it loop or allocate without end.
// The numbers of slots are those of Arrow's File.fbs, Message.fbs and Schema.fbs.
import { MessageHeader } from "apache-arrow";
import { checkFit, Flatbuffer, type Shape } from "./flatbuffer.ts";

/** Arrow IPC, in memory or on disk. */
export interface IpcBytes {
  readonly size: number;
  read(position: number, length: number): Buffer;
}

export const FILE_MARK = "ARROW1";
/** A compressed buffer begins with the size that it unpacks to, or with -1 if it is stored as it is. */
export const SIZE_PREFIX_BYTES = 8;

const [BLOCK_BYTES, NODE_BYTES, BUFFER_BYTES, COUNT_BYTES] = [24, 16, 16, 8];
const KEY_VALUES = { tables: {} };
const FIELD: Shape = { 6: KEY_VALUES };
FIELD[5] = { tables: FIELD };
const SCHEMA: Shape = { 1: { tables: FIELD }, 2: KEY_VALUES };

/** zstd's best: 128 KiB from a block of 4 bytes. */
const MOST_COMPRESSION = 2 ** 15;
/** A column of the type Null takes no bytes at all. */
const MOST_BARE_VALUES = 2 ** 22;

function part(source: IpcBytes, start: number, size: number): IpcBytes {
  checkFit(start >= 0 && size >= 0 && start + size <= source.size);
  return { size, read: (position, length) => source.read(start + position, length) };
}

function bytesAt(source: IpcBytes, start: number, length: number): Buffer {
  return part(source, start, length).read(0, length);
}

function unpackedSize(packed: IpcBytes): number {
  const size = packed.size === 0 ? 0 : Number(bytesAt(packed, 0, SIZE_PREFIX_BYTES).readBigInt64LE());
  checkFit(size >= -1 && size <= packed.size * MOST_COMPRESSION);
  return size === -1 ? packed.size : size;
}

function verifyBatch(metadata: Flatbuffer, batch: number, body: IpcBytes): void {
  const buffers = metadata
    .items(batch, 2, BUFFER_BYTES)
    .map((at) => part(body, metadata.long(at), metadata.long(at + 8)));
  const isCompressed = metadata.slot(batch, 3) !== undefined;
  const size = isCompressed ? buffers.reduce((sum, buffer) => sum + unpackedSize(buffer), 0) : body.size;
  const rows = metadata.long(metadata.slot(batch, 0));
  const lengths = metadata.items(batch, 1, NODE_BYTES).map((at) => metadata.long(at));
  checkFit(rows === (lengths[0] ?? rows));
  checkFit([rows, ...lengths].every((length) => length <= Math.max(8 * size, MOST_BARE_VALUES)));
  checkFit(metadata.items(batch, 4, COUNT_BYTES).every((at) => metadata.long(at) <= buffers.length));
}

/** The mark at the end of a stream is a message of the kind NONE. */
function verifyMessage(source: IpcBytes, position: number): { kind: MessageHeader; end: number } {
  // Since Arrow 0.15, -1 comes before the length.
  const start = position + (bytesAt(source, position, 4).readInt32LE() === -1 ? 8 : 4);
  const length = bytesAt(source, start - 4, 4).readInt32LE();
  if (length === 0) return { kind: MessageHeader.NONE, end: start };
  const metadata = new Flatbuffer(bytesAt(source, start, length));
  const { root } = metadata;
  metadata.verify(root, { 4: KEY_VALUES });
  const kind: MessageHeader = metadata.byte(metadata.slot(root, 1));
  const header = metadata.child(root, 2);
  const body = part(source, start + length, metadata.long(metadata.slot(root, 3)));
  if (kind === MessageHeader.RecordBatch) verifyBatch(metadata, header, body);
  else if (kind === MessageHeader.DictionaryBatch) verifyBatch(metadata, metadata.child(header, 1), body);
  else {
    checkFit(kind === MessageHeader.Schema && body.size === 0);
    metadata.verify(header, SCHEMA);
  }
  return { kind, end: start + length + body.size };
}

function* verifyStream(source: IpcBytes): Generator<void> {
  for (let position = 0; position < source.size; yield) {
    const { kind, end } = verifyMessage(source, position);
    checkFit((kind === MessageHeader.Schema) === (position === 0));
    checkFit(kind !== MessageHeader.NONE || end === source.size);
    position = end;
  }
}

function* verifyFile(source: IpcBytes): Generator<void> {
  const end = source.size - FILE_MARK.length - 4;
  const length = bytesAt(source, end, 4).readInt32LE();
  const footer = new Flatbuffer(bytesAt(source, end - length, length));
  footer.verify(footer.root, { 1: { table: SCHEMA }, 4: KEY_VALUES });
  for (const [slot, kind] of [
    [2, MessageHeader.DictionaryBatch],
    [3, MessageHeader.RecordBatch],
  ] as const) {
    for (const block of footer.items(footer.root, slot, BLOCK_BYTES))
      yield checkFit(verifyMessage(source, footer.long(block)).kind === kind);
  }
}

export function isFileForm(source: IpcBytes): boolean {
  return source.read(0, FILE_MARK.length).toString("latin1") === FILE_MARK;
}

/** Throws unless every count fits the bytes. It reads no values, and pauses after each message. */
export function verifyMessages(source: IpcBytes): Generator<void> {
  return isFileForm(source) ? verifyFile(source) : verifyStream(source);
}
