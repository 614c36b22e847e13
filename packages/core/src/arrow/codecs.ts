// Arrow ships no codecs, and pandas compresses by default.
import { compressionRegistry, CompressionType } from "apache-arrow";
import { checkFit } from "./flatbuffer.ts";
import { SIZE_PREFIX_BYTES } from "./verify-messages.ts";

const [LZ4_HAS_SIZE, LZ4_HAS_CHECKSUMS] = [0x08, 0x10];

/** The decoders would believe the size in the frame. The one that stands before it has been verified. */
function roomFor(frame: Uint8Array): Uint8Array {
  const prefix = new DataView(frame.buffer, frame.byteOffset - SIZE_PREFIX_BYTES, SIZE_PREFIX_BYTES);
  return new Uint8Array(Number(prefix.getBigInt64(0, true)));
}

/** Throws if a block passes the end of its frame, where the decoder would read on. */
function verifyLz4Blocks(frame: Uint8Array): void {
  const view = new DataView(frame.buffer, frame.byteOffset, frame.length);
  const flags = frame[4];
  for (let at = flags & LZ4_HAS_SIZE ? 15 : 7; view.getUint32(at, true) !== 0;)
    at += (view.getUint32(at, true) & 0x7fffffff) + (flags & LZ4_HAS_CHECKSUMS ? 8 : 4);
}

/** Any that the host has registered are left alone. */
export async function registerCodecs(): Promise<void> {
  const [lz4, zstd] = await Promise.all([import("lz4js"), import("fzstd")]);
  const fromLz4 = (frame: Uint8Array): Uint8Array => {
    verifyLz4Blocks(frame);
    const bytes = roomFor(frame);
    checkFit(lz4.default.decompressFrame(frame, bytes) === bytes.length);
    return bytes;
  };
  const decoders = [
    [CompressionType.LZ4_FRAME, fromLz4],
    [CompressionType.ZSTD, (frame: Uint8Array) => zstd.decompress(frame, roomFor(frame))],
  ] as const;
  for (const [type, decode] of decoders) if (!compressionRegistry.get(type)) compressionRegistry.set(type, { decode });
}
