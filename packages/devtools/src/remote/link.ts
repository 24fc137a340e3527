import type { Reply } from '../inspector/protocol/commands.js';
import type { Connection, Source } from '../inspector/protocol/source.js';
import type { Update } from '../inspector/protocol/updates.js';
import { watchSources } from '../inspector/record/sources.js';
import type { Redactor } from '../values/index.js';
import { type CommandFrame, MAX_FRAME } from './frames.js';
import { later } from './host.js';
import type { Socket } from './socket.js';

/** Milliseconds between flushes. Countdowns and async handlers move with no word from a source. */
const PACE = 100;
/** Roughly the most characters of updates in one frame. */
const BATCH = 128 * 1024;
/** A character takes up to three bytes. */
const MAX_TEXT = Math.floor(MAX_FRAME / 3) - BATCH;

/** Tells the other end of one open socket about a recording, and about all that are on offer. */
export class Link {
  readonly #socket: Omit<Socket, 'close'>;
  readonly #connections: Connection[] = [];
  readonly #stopWatching: () => void;
  #cancelTick: () => void;
  #isRested = true;
  #isPaused = false;
  #isClosed = false;

  constructor(recording: Source, hides: Redactor | undefined, socket: Omit<Socket, 'close'>) {
    this.#socket = socket;
    const add = (source: Source): void => {
      const number = this.#connections.length;
      const receive = (updates: readonly Update[]): void => this.#send(number, updates);
      this.#connections.push(source.connect({ hides, receive, changed: this.#changed }));
    };
    add(recording);
    this.#stopWatching = watchSources(add);
    this.#cancelTick = later(0, this.#tick);
  }

  /** Sends the news now. */
  flush(): void {
    for (const connection of this.#connections) {
      try {
        connection.flush();
      } catch {
        // The app comes first. What could not be told is missing from the timeline.
      }
    }
  }

  /** Carries out the command in a frame, and ignores anything else. */
  async hear(text: string): Promise<void> {
    try {
      const { type, id, source, command } = JSON.parse(text) as CommandFrame;
      if (type !== 'command') return;
      if (command.type === 'pause') this.#isPaused = command.isPaused;
      const reply = await this.#connections[source]!.perform(command);
      // What the command did arrives before its reply.
      this.flush();
      const frameOf = (reply: Reply): string => JSON.stringify({ type: 'reply', id, reply });
      const frame = frameOf(reply);
      const tooLong = { problem: 'The answer is too long to send.' };
      this.#socket.send(frame.length > MAX_TEXT ? frameOf(tooLong) : frame);
    } catch {
      // It was no command.
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#cancelTick();
    this.#stopWatching();
    for (const connection of this.#connections) {
      if (this.#isPaused) void connection.perform({ type: 'pause', isPaused: false });
      connection.close();
    }
  }

  /** News after a rest goes at once, since a tab in the background has slow timers. */
  readonly #changed = (): void => {
    if (!this.#isRested) return;
    this.#isRested = false;
    void Promise.resolve().then(() => this.#flushIfClear());
  };

  readonly #tick = (): void => {
    this.#flushIfClear();
    this.#isRested = true;
    if (!this.#isClosed) this.#cancelTick = later(PACE, this.#tick);
  };

  /** Behind a slow viewer, the news waits in the recording, which has its limit. */
  #flushIfClear(): void {
    if (this.#socket.backlog() < BATCH) this.flush();
  }

  #send(source: number, updates: readonly Update[]): void {
    let batch = '';
    const sendBatch = (): void => {
      if (batch) this.#socket.send(`{"type":"updates","source":${source},"updates":[${batch}]}`);
      batch = '';
    };
    for (const update of updates) {
      const text = JSON.stringify(update);
      if (text.length > MAX_TEXT) continue;
      batch += batch ? `,${text}` : text;
      if (batch.length > BATCH) sendBatch();
    }
    sendBatch();
  }
}
