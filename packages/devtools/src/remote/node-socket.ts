import type * as Net from 'node:net';
import { TURNED_AWAY } from './frames.js';
import { decode, encode, type Frame, OPCODE } from './framing.js';
import { later } from './host.js';
import type { Address, Socket, SocketListener } from './socket.js';

/**
 * Node waits for a connection attempt or a write, even on a socket that it is told not to wait for.
 * So either is given up after this many milliseconds without progress.
 */
const PATIENCE = { connect: 1000, write: 3000 };
const MAX_HEADERS = 16_384;

/**
 * A WebSocket that lets the process end. Node 20 has none, that of later versions keeps a process
 * alive, and a package for it would break the bundles of browsers and React Native.
 */
export function openNodeSocket(
  net: typeof Net,
  { host, hostname, port, path }: Address,
  listener: SocketListener,
): Socket {
  const socket = net.connect({ host: hostname, port, noDelay: true });
  socket.unref();
  let unread: Buffer = Buffer.alloc(0);
  let isUpgraded = false;
  let refusal: string | undefined;
  let cancel: (() => void) | undefined;

  const expectProgress = (ms: number): void => {
    cancel?.();
    // After a long task of the app's, the socket gets one more turn to say that it has moved.
    cancel = later(ms, () => (cancel = later(50, () => socket.destroy())));
  };
  const progressed = (): void => {
    cancel?.();
    cancel = undefined;
    if (!socket.destroyed && socket.writableLength) expectProgress(PATIENCE.write);
  };
  const write = (bytes: Buffer | string): void => {
    if (!socket.writable) return;
    if (!cancel) expectProgress(PATIENCE.write);
    socket.write(bytes, progressed);
  };

  const readHeaders = (): void => {
    const end = unread.indexOf('\r\n\r\n');
    if (end < 0) return void (unread.length > MAX_HEADERS && socket.destroy());
    const status = unread.toString('latin1', 9, 12);
    unread = unread.subarray(end + 4);
    isUpgraded = status === '101';
    if (isUpgraded) return listener.opened();
    if (status === '403') refusal = 'Its address has changed. Use the one that it last printed.';
    socket.destroy();
  };
  const take = ({ opcode, payload }: Frame): void => {
    if (opcode === OPCODE.text) listener.heard(payload.toString());
    if (opcode === OPCODE.ping) write(encode({ opcode: OPCODE.pong, payload }));
    if (opcode !== OPCODE.close) return;
    if (payload.length > 2 && payload.readUInt16BE() === TURNED_AWAY) {
      refusal = payload.toString('utf8', 2);
    }
    socket.destroy();
  };

  socket.on('data', (bytes: Buffer) => {
    unread = Buffer.concat([unread, bytes]);
    try {
      if (!isUpgraded) readHeaders();
      for (let next; isUpgraded && (next = decode(unread));) {
        unread = next[1];
        take(next[0]);
      }
    } catch {
      socket.destroy();
    }
  });
  // An error is followed by `close`.
  socket.on('error', () => {});
  socket.on('close', () => {
    cancel?.();
    listener.closed(refusal);
  });

  expectProgress(PATIENCE.connect);
  const key = Buffer.from(Array.from({ length: 16 }, () => Math.random() * 256)).toString('base64');
  write(
    `GET ${path} HTTP/1.1\r\nHost: ${host}\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n` +
      `Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: ${key}\r\n\r\n`,
  );
  return {
    send: (text) => write(encode({ opcode: OPCODE.text, payload: Buffer.from(text) })),
    backlog: () => socket.writableLength,
    close: () => void (socket.writable && socket.end()),
  };
}
