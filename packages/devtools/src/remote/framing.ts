import { MAX_FRAME } from './frames.js';

// The part of WebSocket framing (RFC 6455) that talking to the viewer needs: whole messages only.

export const OPCODE = { text: 1, close: 8, ping: 9, pong: 10 } as const;

export interface Frame {
  readonly opcode: number;
  readonly payload: Buffer;
}

const FINAL = 0x80;
const MASKED = 0x80;

/** The mask is all zeros, which leaves the payload as it is. Masks guard proxies from web pages. */
export function encode({ opcode, payload }: Frame): Buffer {
  const { length } = payload;
  const extra = length < 126 ? 0 : length < 2 ** 16 ? 2 : 8;
  const head = Buffer.alloc(2 + extra + 4);
  head[0] = FINAL | opcode;
  head[1] = MASKED | (extra === 0 ? length : extra === 2 ? 126 : 127);
  if (extra === 2) head.writeUInt16BE(length, 2);
  if (extra === 8) head.writeUInt32BE(length, 6);
  return Buffer.concat([head, payload]);
}

/** The first frame, and the bytes after it, once all of it has come. */
export function decode(bytes: Buffer): [Frame, rest: Buffer] | undefined {
  if (bytes.length < 2) return undefined;
  const mark = bytes[1]!;
  const start = mark < 126 ? 2 : mark === 126 ? 4 : 10;
  if (bytes.length < start) return undefined;
  const length =
    start === 2 ? mark : start === 4 ? bytes.readUInt16BE(2) : Number(bytes.readBigUInt64BE(2));
  if (mark & MASKED || length > MAX_FRAME) throw new RangeError('This is no frame of a viewer.');
  const end = start + length;
  if (bytes.length < end) return undefined;
  return [{ opcode: bytes[0]! & 0x0f, payload: bytes.subarray(start, end) }, bytes.subarray(end)];
}
