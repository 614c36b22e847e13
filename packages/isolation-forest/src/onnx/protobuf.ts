// The little of Protocol Buffers' wire format that writing an ONNX file takes.

const VARINT = 0;
const WITH_LENGTH = 2;

function varints(values: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(values.length * 10);
  let end = 0;
  for (let at = 0; at < values.length; at++) {
    let rest = values[at];
    if (rest < 0) throw new RangeError(`${rest} is negative`);
    for (; rest >= 128; rest = Math.floor(rest / 128)) bytes[end++] = (rest % 128) + 128;
    bytes[end++] = rest;
  }
  return bytes.slice(0, end);
}

/** A field that holds a whole number from 0. */
export function whole(field: number, value: number): Uint8Array {
  return varints([field * 8 + VARINT, value]);
}

/** A field that holds text, bytes or the fields of a message. */
export function nested(field: number, content: string | Uint8Array | readonly Uint8Array[]): Uint8Array {
  const bytes =
    typeof content === "string"
      ? Buffer.from(content)
      : content instanceof Uint8Array
        ? content
        : Buffer.concat(content);
  return Buffer.concat([varints([field * 8 + WITH_LENGTH, bytes.length]), bytes]);
}

/** A repeated field of whole numbers from 0. */
export function wholes(field: number, values: ArrayLike<number>): Uint8Array {
  return nested(field, varints(values));
}

/** A field that holds an array's own bytes, which are little-endian wherever Errant runs. */
export function raw(field: number, { buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return nested(field, new Uint8Array(buffer, byteOffset, byteLength));
}
