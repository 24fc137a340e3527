import { type Api, ApiError, type Condition, CONDITION_HEADER, PART_BYTES } from './contract.js';

/** Talks to the demo's server. `condition` is asked at each request. */
export function createApi(origin: string, condition: () => Condition): Api {
  async function request<Reply>(method: string, path: string, body: Blob, signal: AbortSignal) {
    const headers = { [CONDITION_HEADER]: condition() };
    try {
      const response = await fetch(`${origin}/api/${path}`, { method, headers, body, signal });
      const reply = await response.json();
      if (!response.ok) throw new ApiError(reply);
      return reply as Reply;
    } catch (error) {
      if (error instanceof ApiError || signal.aborted) throw error;
      throw new ApiError({ message: 'The server cannot be reached. Is it still running?' });
    }
  }

  const json = (value: object) => new Blob([JSON.stringify(value)], { type: 'application/json' });

  return {
    logIn: (credentials, signal) => request('POST', 'login', json(credentials), signal),
    register: (account, signal) => request('POST', 'accounts', json(account), signal),

    async *upload(file, signal) {
      const size = json({ size: file.size });
      const { id } = await request<{ id: string }>('POST', 'uploads', size, signal);
      let received = 0;
      while (received < file.size) {
        const part = await read(file.slice(received, received + PART_BYTES));
        const path = `uploads/${id}`;
        ({ received } = await request<{ received: number }>('PATCH', path, part, signal));
        yield received;
      }
    },
  };
}

/** Left to `fetch`, a folder or a deleted file would look like a network failure. */
async function read(part: Blob): Promise<Blob> {
  try {
    return new Blob([await part.arrayBuffer()]);
  } catch {
    throw new ApiError({ message: 'It cannot be read. It may be a folder, or have been moved.' });
  }
}
