import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { type WebSocket, WebSocketServer } from 'ws';
import { MAX_FRAME, TURNED_AWAY } from '../../remote/frames.js';
import { Gate, hostnameOf, isEverywhere } from './gate.js';
import type { Hub } from './hub.js';
import type { Listener, Peer } from './peer.js';
import { type Site, siteAt } from './site.js';

export interface ServeOptions {
  readonly host: string;
  readonly port: number;
  readonly token: string;
  /** The paths of the trace files on offer. */
  readonly traces: readonly string[];
  /** Hears why a socket was refused. */
  readonly onRefusal: (reason: string) => void;
}

const MAX_SOCKETS = 200;
/** Milliseconds of silence after which TCP asks whether the other end is still there. */
const KEEP_ALIVE = 15_000;

const HEADERS = {
  'Cache-Control': 'no-store',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

/** A module's imports do not inherit its query, so files have the token in their path. */
function routeOf({ url = '' }: IncomingMessage): { path: string; token: string } {
  const [path = '', query] = url.split('?');
  const [, token, file] = /^\/files\/([^/]+)\/(.+)$/.exec(path) ?? [];
  if (token && file) return { path: file, token };
  return { path, token: new URLSearchParams(query).get('token') ?? '' };
}

/** Serves the viewer's page, and lets pages and apps into a hub. Resolves with its address. */
export async function serve(hub: Hub, options: ServeOptions): Promise<string> {
  const { host, port, token, traces, onRefusal } = options;
  const gate = new Gate(token, host);
  const site = siteAt(`/files/${token}`);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_FRAME });
  const server = createServer({ keepAlive: true, keepAliveInitialDelay: KEEP_ALIVE });

  server.on('request', (request, response) => {
    const { path, token } = routeOf(request);
    const refusal = gate.checkPage(request, token);
    if (refusal) return respond(response, 403, 'text/plain', refusal);
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return respond(response, 405, 'text/plain', 'The viewer takes only GET.');
    }
    void sendFile(response, path, site, traces);
  });

  server.on('upgrade', (request: IncomingMessage, stream: Duplex, head: Buffer) => {
    stream.on('error', () => stream.destroy());
    const { path, token } = routeOf(request);
    const refusal =
      path === '/app' ? gate.checkApp(request, token) : gate.checkPage(request, token);
    if (refusal) {
      onRefusal(refusal);
      return turnAway(stream, '403 Forbidden');
    }
    if (path !== '/app' && path !== '/page') return turnAway(stream, '404 Not Found');
    if (sockets.clients.size >= MAX_SOCKETS) return turnAway(stream, '503 Service Unavailable');
    sockets.handleUpgrade(request, stream, head, (socket) => {
      const peer = peerOf(socket);
      listen(socket, path === '/app' ? hub.addApp(peer) : hub.addPage(peer), onRefusal);
    });
  });

  await once(server.listen(port, host), 'listening');
  const hostname = hostnameOf(host);
  const shown = isEverywhere(hostname) ? '127.0.0.1' : hostname;
  return `http://${shown}:${(server.address() as AddressInfo).port}/?token=${token}`;
}

function respond(response: ServerResponse, status: number, type: string, body: string | Buffer) {
  response.writeHead(status, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` }).end(body);
}

async function sendFile(
  response: ServerResponse,
  path: string,
  site: Site,
  traces: readonly string[],
): Promise<void> {
  if (path === '/') {
    response.setHeader('Content-Security-Policy', site.policy);
    return respond(response, 200, 'text/html', site.html);
  }
  const trace = traces.find((_, index) => path === `/traces/${index}`);
  const file = trace ?? site.scripts.get(path);
  const body = file && (await readFile(file).catch(() => undefined));
  if (!body) return respond(response, 404, 'text/plain', 'There is no such file.');
  respond(response, 200, trace ? 'application/json' : 'text/javascript', body);
}

function turnAway(stream: Duplex, status: string): void {
  const response = `HTTP/1.1 ${status}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`;
  stream.end(response, () => stream.destroy());
}

const peerOf = (socket: WebSocket): Peer => ({
  send: (text) => socket.send(text, () => {}),
  backlog: () => socket.bufferedAmount,
  close: (code, reason) => (code ? socket.close(code, reason) : socket.terminate()),
});

/** A frame that cannot be understood ends its own connection, and nothing else. */
function listen(socket: WebSocket, listener: Listener, onRefusal: (reason: string) => void): void {
  let isRefused = false;
  const refuse = (error: Error): void => {
    if (!isRefused) onRefusal(`It sent a bad frame. ${error.message}`);
    isRefused = true;
    socket.close(TURNED_AWAY, 'It sent a frame that the viewer could not take.');
    listener.closed();
  };
  socket.on('message', (data, isBinary) => {
    try {
      if (isBinary) throw new TypeError('It is not text.');
      if (!isRefused) listener.heard(String(data));
    } catch (error) {
      refuse(error as Error);
    }
  });
  socket.on('error', refuse);
  socket.on('close', () => listener.closed());
}
