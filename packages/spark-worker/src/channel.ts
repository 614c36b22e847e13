// A message is two little-endian 32-bit lengths, a header in JSON, and a body that is empty or Arrow IPC.
import type { Duplex } from "node:stream";

export interface Message<Header> {
  readonly header: Header;
  readonly body: Uint8Array;
}

export class Channel {
  private readonly socket: Duplex;
  private readonly chunks: AsyncIterator<Buffer, undefined>;
  private unread: Buffer = Buffer.alloc(0);

  constructor(socket: Duplex) {
    this.socket = socket;
    this.chunks = socket[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  }

  async receive<Header>(): Promise<Message<Header>> {
    const lengths = await this.read(8);
    const header = JSON.parse((await this.read(lengths.readUInt32LE(0))).toString()) as Header;
    return { header, body: await this.read(lengths.readUInt32LE(4)) };
  }

  /** Waits until the other side has taken the message, so that unread results do not pile up. */
  send(header: object, body: Uint8Array = new Uint8Array()): Promise<void> {
    const [lengths, text] = [Buffer.alloc(8), Buffer.from(JSON.stringify(header))];
    lengths.writeUInt32LE(text.length, 0);
    lengths.writeUInt32LE(body.length, 4);
    this.socket.write(Buffer.concat([lengths, text]));
    return new Promise((resolve, reject) => this.socket.write(body, (error) => (error ? reject(error) : resolve())));
  }

  private async read(length: number): Promise<Buffer> {
    // A buffer of its own is aligned, as Arrow needs.
    const bytes = Buffer.allocUnsafeSlow(length);
    for (let filled = 0; filled < length;) {
      if (this.unread.length === 0) {
        const { value } = await this.chunks.next();
        if (!value) throw new Error("The other side has closed the connection.");
        this.unread = value;
      }
      const copied = this.unread.copy(bytes, filled);
      this.unread = this.unread.subarray(copied);
      filled += copied;
    }
    return bytes;
  }
}
