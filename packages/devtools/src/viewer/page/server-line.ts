import type { Answer, PageFrame, Request, ServerFrame } from '../wire/page-frames.js';

const RETRY = 1000;
const GONE: Answer = { problem: 'The viewer has stopped. Run "treestate inspect" again.' };

export interface LineListener {
  /** All that was said before no longer counts: the server is about to say it again. */
  opened(): void;
  heard(frame: Exclude<ServerFrame, { type: 'answer' }>): void;
  closed(): void;
}

/** The page's socket to the command that serves it. It connects again whenever it is cut. */
export class ServerLine {
  readonly #listener: LineListener;
  readonly #waiting = new Map<number, (answer: Answer) => void>();
  #socket: WebSocket | undefined;
  #lastId = 0;

  constructor(listener: LineListener) {
    this.#listener = listener;
    this.#dial();
  }

  /** It never rejects. */
  ask(request: Request): Promise<Answer> {
    const socket = this.#socket;
    if (!socket) return Promise.resolve(GONE);
    const id = ++this.#lastId;
    socket.send(JSON.stringify({ id, request } satisfies PageFrame));
    return new Promise<Answer>((resolve) => this.#waiting.set(id, resolve)).finally(() =>
      this.#waiting.delete(id),
    );
  }

  #dial(): void {
    const socket = new WebSocket(`ws://${location.host}/page${location.search}`);
    socket.onopen = () => {
      this.#socket = socket;
      this.#listener.opened();
    };
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      const frame = JSON.parse(data) as ServerFrame;
      if (frame.type === 'answer') this.#waiting.get(frame.id)?.(frame.answer);
      else this.#listener.heard(frame);
    };
    socket.onclose = () => {
      this.#socket = undefined;
      for (const settle of this.#waiting.values()) settle(GONE);
      this.#listener.closed();
      setTimeout(() => this.#dial(), RETRY);
    };
  }
}
