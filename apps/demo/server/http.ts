import type { IncomingMessage } from 'node:http';
import type { Problem } from '../src/api/contract.js';

export const MAX_JSON_BYTES = 10_000;

export interface Reply {
  status: number;
  body: object;
}

/** A request that the server turns down, and what to say about it. */
export class Refusal extends Error implements Reply {
  constructor(
    readonly status: number,
    readonly body: Problem,
  ) {
    super(body.message);
  }
}

/** Reads a body and returns its size. It is refused as soon as it is known to be over `limit`. */
export async function readBody(
  request: IncomingMessage,
  limit: number,
  keep?: (piece: Buffer) => void,
): Promise<number> {
  const tooLarge = new Refusal(413, { message: `The body is over the limit of ${limit} bytes.` });
  if (Number(request.headers['content-length']) > limit) throw tooLarge;
  let bytes = 0;
  // Destroying the request would close the socket before the refusal is sent.
  for await (const piece of request.iterator({ destroyOnReturn: false })) {
    bytes += piece.length;
    if (bytes > limit) throw tooLarge;
    keep?.(piece);
  }
  return bytes;
}

interface JsonTypes {
  string: string;
  number: number;
}

/** Reads a JSON object and returns just the named fields, each checked to have its type. */
export async function readJson<Shape extends Record<string, keyof JsonTypes>>(
  request: IncomingMessage,
  shape: Shape,
): Promise<{ [Field in keyof Shape]: JsonTypes[Shape[Field]] }> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? '')) {
    throw new Refusal(415, { message: 'Send the body as application/json.' });
  }
  const pieces: Buffer[] = [];
  await readBody(request, MAX_JSON_BYTES, (piece) => pieces.push(piece));

  let body;
  try {
    body = JSON.parse(Buffer.concat(pieces).toString());
  } catch {
    throw new Refusal(400, { message: 'The body is not valid JSON.' });
  }
  const fields = Object.entries(shape).map(([field, type]) => {
    if (typeof body?.[field] === type) return [field, body[field]];
    throw new Refusal(400, { message: `The body needs "${field}", a ${type}.` });
  });
  return Object.fromEntries(fields);
}
