import { clip, printable } from '../values/index.js';

/** In milliseconds: the wait before the first report, and between two. */
const PACE = { terminal: { first: 500, next: 100 }, log: { first: 2000, next: 5000 } };
const ERASE = '\r\x1b[K';

/** Says on standard error how far a long run has come: on one line in a terminal, or else in many. */
export class Progress {
  readonly #isTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb';
  readonly #pace = this.#isTerminal ? PACE.terminal : PACE.log;
  readonly #timer = setInterval(() => this.#show(), 100).unref();
  #due = performance.now() + this.#pace.first;
  #text = '';
  #isShown = false;

  /** Goes through the items, and tells of the one that is being worked on. */
  *over<T>(verb: string, items: readonly T[], nameOf: (item: T) => string): Generator<T> {
    for (const [index, item] of items.entries()) {
      // In a log, a count of one would say nothing.
      const isWorthShowing = this.#isTerminal || items.length > 1;
      this.#text = isWorthShowing ? `${verb} ${index + 1}/${items.length} ${nameOf(item)}` : '';
      this.#show();
      yield item;
    }
    this.#text = '';
  }

  end(): void {
    clearInterval(this.#timer);
    if (this.#isShown && this.#isTerminal) process.stderr.write(ERASE);
  }

  #show(): void {
    if (!this.#text || performance.now() < this.#due) return;
    this.#due = performance.now() + this.#pace.next;
    this.#isShown = true;
    const line = printable(this.#text);
    // A line that wraps could not be erased.
    const width = (process.stderr.columns || 80) - 2;
    process.stderr.write(this.#isTerminal ? `${ERASE}${clip(line, width)} ` : `${line}\n`);
  }
}
