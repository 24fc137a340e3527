import type { Command, Reply } from '../../inspector/protocol/commands.js';
import type { Update } from '../../inspector/protocol/updates.js';
import type { AppFrame, CommandFrame } from '../../remote/frames.js';
import { updateCheck } from './frame-checks.js';
import type { Peer } from './peer.js';
import { Replica } from './replica.js';

const MAX_SOURCES = 8;
const NORMAL_CLOSURE = 1000;
/** Milliseconds to wait for a reply. An app may be held at a breakpoint. */
const PATIENCE = 15_000;
const GONE: Reply = { problem: 'That app has disconnected.' };

/** One of an app's sources. */
export interface AppSource {
  /** What pages know it by. */
  readonly id: number;
  readonly replica: Replica;
  readonly check: (updates: readonly unknown[]) => void;
}

let lastSourceId = 0;

/** A process that sends its machines, or once did. */
export class App {
  /** By the app's own numbers. */
  readonly sources: Map<number, AppSource> = new Map();
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  readonly #onUpdates: (source: number, updates: readonly Update[]) => void;
  #peer: Peer | undefined;
  #lastCommandId = 0;

  constructor(
    readonly id: string,
    readonly name: string,
    peer: Peer,
    onUpdates: (source: number, updates: readonly Update[]) => void,
  ) {
    this.#peer = peer;
    this.#onUpdates = onUpdates;
  }

  get isConnected(): boolean {
    return !!this.#peer;
  }

  /** Throws for updates of the wrong shape, and then takes in none of them. */
  hear(frame: AppFrame): void {
    if (!this.#peer) return;
    if (frame.type === 'reply') return this.#waiting.get(frame.id)?.(frame.reply);
    if (frame.type !== 'updates') throw new TypeError('It has said hello already.');
    if (!this.sources.has(frame.source)) {
      if (this.sources.size >= MAX_SOURCES) throw new RangeError('It has too many sources.');
      const source = { id: ++lastSourceId, replica: new Replica(), check: updateCheck() };
      this.sources.set(frame.source, source);
    }
    const source = this.sources.get(frame.source)!;
    source.check(frame.updates);
    this.#apply(source, frame.updates);
  }

  perform(source: number, command: Command): Promise<Reply> {
    const peer = this.#peer;
    if (!peer) return Promise.resolve(GONE);
    const id = ++this.#lastCommandId;
    return new Promise((resolve) => {
      const settle = (reply: Reply): void => {
        clearTimeout(timer);
        this.#waiting.delete(id);
        resolve(reply);
      };
      const timer = setTimeout(settle, PATIENCE, { problem: `${this.name} has not answered yet.` });
      this.#waiting.set(id, settle);
      peer.send(JSON.stringify({ type: 'command', id, source, command } satisfies CommandFrame));
    });
  }

  /** Its machines stay to be read, as ended ones. */
  disconnect(): void {
    if (!this.#peer) return;
    this.#peer.close(NORMAL_CLOSURE);
    this.#peer = undefined;
    for (const settle of this.#waiting.values()) settle(GONE);
    for (const source of this.sources.values()) {
      try {
        this.#apply(source, source.replica.farewell());
      } catch {
        // A replica that was too full to go on with has no room for this either.
        this.#onUpdates(source.id, source.replica.farewell());
      }
    }
  }

  #apply({ id, replica }: AppSource, updates: readonly Update[]): void {
    for (const update of updates) replica.apply(update);
    this.#onUpdates(id, updates);
  }
}
