import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Condition, CONDITION_HEADER, CONDITIONS, PART_BYTES } from '../src/api/contract.js';
import { Accounts } from './accounts.js';
import { piecesOf, readJson, Refusal, type Reply } from './http.js';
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

  async function route(request: IncomingMessage): Promise<Reply> {
    const [path = ''] = (request.url ?? '').split('?');
    const [, id = ''] = /^\/uploads\/([^/]+)$/.exec(path) ?? [];

    switch (`${request.method} ${id ? '/uploads/:id' : path}`) {
      case 'POST /accounts':
        return { status: 201, body: await accounts.register(await readJson(request, ACCOUNT)) };
      case 'POST /login':
        return { status: 200, body: await accounts.logIn(await readJson(request, CREDENTIALS)) };
      case 'POST /uploads': {
        const { size } = await readJson(request, { size: 'number' });
        return { status: 201, body: uploads.open(size) };
      }
      case 'PATCH /uploads/:id':
        return { status: 200, body: await uploads.append(id, piecesOf(request, PART_BYTES)) };
      case 'GET /uploads/:id':
        return { status: 200, body: uploads.find(id) };
      default:
        throw new Refusal(404, { message: `The API has no ${request.method} /api${path}.` });
    }
  }

  return async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const hungUp = new AbortController();
    response.once('close', () => hungUp.abort());
    try {
      // The wait comes first, so that a request cancelled during it has no effect.
      await actOutCondition(request, hungUp.signal);
      send(response, await route(request));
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
