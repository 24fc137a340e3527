import { randomUUID } from 'node:crypto';
import { MAX_FILE_BYTES } from '../src/api/contract.js';
import { Refusal } from './http.js';

export const MAX_UPLOADS = 1000;

interface Tally {
  readonly id: string;
  readonly size: number;
  received: number;
}

/** Counts the bytes of the latest uploads. The bytes themselves are thrown away. */
export class Uploads {
  private readonly byId = new Map<string, Tally>();

  open(size: number): Tally {
    if (!Number.isInteger(size) || size < 0) {
      throw new Refusal(422, { message: 'The size must be a whole number of bytes.' });
    }
    if (size > MAX_FILE_BYTES) {
      throw new Refusal(413, { message: `A file may be ${MAX_FILE_BYTES / 1e6} MB at most.` });
    }
    const [oldest] = this.byId.keys();
    if (oldest && this.byId.size >= MAX_UPLOADS) this.byId.delete(oldest);

    const tally = { id: randomUUID(), size, received: 0 };
    this.byId.set(tally.id, tally);
    return tally;
  }

  find(id: string): Tally {
    const tally = this.byId.get(id);
    if (!tally) throw new Refusal(404, { message: 'There is no such upload. Start it again.' });
    return tally;
  }

  count(id: string, bytes: number): Tally {
    const tally = this.find(id);
    if (tally.received + bytes > tally.size) {
      throw new Refusal(413, { message: `That is more than the ${tally.size} bytes announced.` });
    }
    tally.received += bytes;
    return tally;
  }
}
