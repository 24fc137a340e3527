import { createServer, type IncomingMessage, type Server } from 'node:http';
import { type Snapshot, TreeStateError } from '@treestate/core';
import type { StoredMachines } from '@treestate/core/server';
import { z } from 'zod';
import type { Order } from './order.js';

const MAX_BODY_BYTES = 16_384;

const NewOrder = z.strictObject({ holdSeconds: z.number().positive().max(86_400).default(60) });
const Key = z.string('Idempotency-Key must be text').min(1).max(255).optional();

// A machine takes the fields of a message on trust, so they are checked here.
const Message = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('add'),
    name: z.string().min(1).max(200),
    cents: z.int().positive().max(100_000_000),
  }),
  z.strictObject({ type: z.enum(['pay', 'cancel']) }),
]);

type Reply = [status: number, body: object];

class BadRequest extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

async function bodyOf(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    bytes += chunk.length;
    if (bytes > MAX_BODY_BYTES) throw new BadRequest(413, `Send ${MAX_BODY_BYTES} bytes at most.`);
    chunks.push(chunk);
  }
  try {
    return JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)) || '{}');
  } catch {
    throw new BadRequest(400, 'The body is not JSON.');
  }
}

const view = ({ state, data }: Snapshot<Order>): object => ({ state, ...data.root });

async function answer(orders: StoredMachines<Order>, request: IncomingMessage): Promise<Reply> {
  const [, id, rest = ''] = /^\/orders\/([\w-]{1,64})(\/messages)?$/.exec(request.url!) ?? [];
  const route = id && `${request.method}${rest}`;

  if (route === 'PUT') {
    const { holdSeconds } = NewOrder.parse(await bodyOf(request));
    const expiresAt = Date.now() + Math.round(holdSeconds * 1000);
    const { created, snapshot } = await orders.create(id!, { id: id!, expiresAt });
    return [created ? 201 : 200, view(snapshot)];
  }
  if (route === 'GET') {
    const snapshot = await orders.read(id!);
    return snapshot ? [200, view(snapshot)] : [404, { error: 'There is no such order.' }];
  }
  if (route === 'POST/messages') {
    const message = Message.parse(await bodyOf(request));
    const key = Key.parse(request.headers['idempotency-key']);
    const { status, duplicate, snapshot } = await orders.send(id!, message, { key });
    const code = status === 'handled' ? 200 : status === 'failed' ? 500 : 409;
    return [code, { status, duplicate, order: view(snapshot) }];
  }
  return [404, { error: 'Use PUT or GET /orders/:id, or POST /orders/:id/messages.' }];
}

function replyTo(error: unknown): Reply {
  if (error instanceof BadRequest) return [error.status, { error: error.message }];
  if (error instanceof z.ZodError) return [400, { error: z.prettifyError(error) }];
  if (error instanceof TreeStateError && error.code === 'NO_ROW') {
    return [404, { error: 'There is no such order.' }];
  }
  console.error(error);
  return [500, { error: 'The request failed. Send it again with the same Idempotency-Key.' }];
}

export const serve = (orders: StoredMachines<Order>): Server =>
  createServer(async (request, response) => {
    const [status, body] = await answer(orders, request).catch(replyTo);
    // Closing the connection saves reading the rest of a body that is too large.
    if (status === 413) response.setHeader('connection', 'close');
    response.writeHead(status, { 'content-type': 'application/json' });
    response.end(`${JSON.stringify(body)}\n`);
  });
