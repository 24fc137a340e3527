import type { Source } from '../inspector/protocol/source.js';
import type { Redactor } from '../values/index.js';
import { type Hello, WIRE_VERSION } from './frames.js';
import { appName, atExit, builtin, later } from './host.js';
import { Link } from './link.js';
import { openNodeSocket } from './node-socket.js';
import type { Address, Socket, SocketListener } from './socket.js';
import { openWebSocket } from './web-socket.js';

/** Milliseconds before the next attempt to connect. They double from `first` to `most`. */
const RETRY = { first: 250, most: 4000 };

export interface LineOptions {
  readonly address: Address;
  /** What the viewer knows this app by, from one connection to the next. */
  readonly id: string;
  readonly recording: Source;
  readonly hides: Redactor | undefined;
  readonly warn: (problem: string) => void;
}

/** Keeps a recording linked to a viewer, whenever one listens. Returns what ends that. */
export function keepLine({ address, id, recording, hides, warn }: LineOptions): () => void {
  const net = builtin('node:net');
  let socket: Socket | undefined;
  let link: Link | undefined;
  let delay = RETRY.first;
  let cancelRetry: (() => void) | undefined;
  let hasWarned = false;
  let isOver = false;

  const begin = (): void => {
    if (!socket || link) return;
    const hello: Hello = { type: 'hello', version: WIRE_VERSION, id, name: appName() };
    socket.send(JSON.stringify(hello));
    link = new Link(recording, hides, socket);
  };
  const drop = (): void => {
    link?.close();
    socket = link = undefined;
  };
  const complain = (problem: string): void => {
    if (!hasWarned) warn(problem);
    hasWarned = true;
  };
  const listener: SocketListener = {
    opened: begin,
    heard: (text) => void link?.hear(text),
    closed(refusal) {
      if (isOver) return;
      if (refusal) complain(`The viewer at ${address.host} turned this app away. ${refusal}`);
      delay = link && !refusal ? RETRY.first : Math.min(delay * 2, RETRY.most);
      drop();
      cancelRetry = later(delay, dial);
    },
  };
  const dial = (): void => {
    try {
      socket = net ? openNodeSocket(net, address, listener) : openWebSocket(address, listener);
    } catch (error) {
      complain(`No WebSocket can be opened here. ${(error as Error).message}`);
    }
  };

  // A short script ends before the viewer has answered, so its last words do not wait for that.
  const sayLastWords = (): void => {
    if (net) begin();
    link?.flush();
  };
  const cancelExit = atExit(sayLastWords);
  dial();
  return () => {
    if (isOver) return;
    isOver = true;
    cancelExit();
    cancelRetry?.();
    sayLastWords();
    socket?.close();
    drop();
  };
}
