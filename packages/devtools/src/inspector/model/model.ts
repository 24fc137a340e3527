import type { Redactor } from '../../values/index.js';
import type { Source } from '../protocol/source.js';
import { Mirror } from './mirror.js';
import type { Run } from './run.js';

/** The machines of any number of sources. */
export class Model {
  /** The outermost machines, in the order that they were first heard of. */
  readonly roots: Set<Run> = new Set();
  readonly #mirrors = new Set<Mirror>();
  readonly #limit: number;
  readonly #onChange: () => void;
  #isPaused = false;
  #isFlushing = false;

  constructor(limit: number, onChange: () => void) {
    this.#limit = limit;
    this.#onChange = onChange;
  }

  /** Returns what disconnects the source and takes its machines off the list. */
  add(source: Source, hides?: Redactor): () => void {
    const mirror = new Mirror(this.roots, this.#limit);
    const connection = source.connect({
      hides,
      changed: this.#onChange,
      receive: (updates) => {
        for (const update of updates) mirror.apply(update);
        if (!this.#isFlushing) this.#onChange();
      },
    });
    mirror.connection = connection;
    this.#mirrors.add(mirror);
    if (this.#isPaused) void connection.perform({ type: 'pause', isPaused: true });
    this.#onChange();
    return () => {
      if (this.#mirrors.delete(mirror)) connection.close();
      mirror.forgetAll();
      this.#onChange();
    };
  }

  /** Takes in the news that the sources have been keeping. */
  refresh(): void {
    this.#isFlushing = true;
    try {
      for (const { connection } of this.#mirrors) connection!.flush();
    } finally {
      this.#isFlushing = false;
    }
  }

  get isPaused(): boolean {
    return this.#isPaused;
  }

  setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused;
    for (const { connection } of this.#mirrors) {
      void connection!.perform({ type: 'pause', isPaused });
    }
  }

  /** Disconnects every source, and keeps what they have said. */
  close(): void {
    this.refresh();
    // A source that outlives this panel must not stay paused for the next.
    if (this.#isPaused) this.setPaused(false);
    for (const { connection } of this.#mirrors) connection!.close();
    this.#mirrors.clear();
  }
}
