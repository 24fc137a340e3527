import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Condition, CONDITION_HEADER, CONDITIONS, PART_BYTES } from '../src/api/contract.js';
import { Accounts } from './accounts.js';
import { readBody, readJson, Refusal, type Reply } from './http.js';
import { Uploads } from './uploads.js';

/** Milliseconds before an answer. Loopback is too quick for anyone to see a request under way. */
const LATENCY: Record<Condition, number> = {
  normal: 250,
  slow: 3_000,
  stalled: 120_000,
  failing: 250,
};

const CREDENTIALS = { email: 'string', password: 'string' } as const;
const ACCOUNT = { ...CREDENTIALS, name: 'string', idleSeconds: 'number' } as const;

/** Makes a request handler for everything under `/api`, with accounts and uploads of its own. */
export function createApiHandler() {
  const accounts = new Accounts();
  const uploads = new Uploads();

  /** Reads a request, and returns what carries it out. */
  async function read(request: IncomingMessage): Promise<() => Reply | Promise<Reply>> {
    const [path = ''] = (request.url ?? '').split('?');
    const [, id = ''] = /^\/uploads\/([^/]+)$/.exec(path) ?? [];

    switch (`${request.method} ${id ? '/uploads/:id' : path}`) {
      case 'POST /accounts': {
        const account = await readJson(request, ACCOUNT);
        return async () => ({ status: 201, body: await accounts.register(account) });
      }
      case 'POST /login': {
        const credentials = await readJson(request, CREDENTIALS);
        return async () => ({ status: 200, body: await accounts.logIn(credentials) });
      }
      case 'POST /uploads': {
        const { size } = await readJson(request, { size: 'number' });
        return () => ({ status: 201, body: uploads.open(size) });
      }
      case 'PATCH /uploads/:id': {
        const bytes = await readBody(request, PART_BYTES);
        return () => ({ status: 200, body: uploads.count(id, bytes) });
      }
      case 'GET /uploads/:id':
        return () => ({ status: 200, body: uploads.find(id) });
      default:
        throw new Refusal(404, { message: `The API has no ${request.method} /api${path}.` });
    }
  }

  return async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const hungUp = new AbortController();
    response.once('close', () => hungUp.abort());
    try {
      // In this order a request that is cancelled during the wait has no effect: a hang-up goes
      // unnoticed for as long as there is unread body ahead of it.
      const carryOut = await read(request);
      await actOutCondition(request, hungUp.signal);
      send(response, await carryOut());
    } catch (error) {
      if (error instanceof Refusal) return send(response, error);
      if (request.socket.destroyed) return;
      console.error(error);
      send(response, { status: 500, body: { message: 'The server failed. Its log says why.' } });
    } finally {
      // Whatever was left unread is drained, so that the connection can be used again.
      request.resume();
    }
  };
}

async function actOutCondition(request: IncomingMessage, signal: AbortSignal): Promise<void> {
  const asked = request.headers[CONDITION_HEADER];
  if (asked === undefined) return;
  const condition = CONDITIONS.find((known) => known === asked);
  if (!condition) {
    const message = `${CONDITION_HEADER} must be one of: ${CONDITIONS.join(', ')}.`;
    throw new Refusal(400, { message });
  }
  await sleep(LATENCY[condition], undefined, { signal });
  if (condition === 'failing') {
    throw new Refusal(503, { message: 'The server is having trouble. Try again.' });
  }
}

function send(response: ServerResponse, { status, body }: Reply): void {
  response.writeHead(status, {
    'content-type': 'application/json',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
  });
  response.end(JSON.stringify(body));
}
