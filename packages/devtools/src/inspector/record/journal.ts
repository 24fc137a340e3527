import type { Command, Reply } from '../protocol/commands.js';
import { History } from '../protocol/history.js';
import type { Connection, Listener, Source } from '../protocol/source.js';
import { Feed } from './feed.js';
import { type Line, type Note, outermostOf, type Subject } from './subject.js';

/** How many machines that have ended are remembered, of the outermost and of the nested. */
const MAX_ENDED = { outermost: 10, nested: 100 };

/** Keeps the latest steps of some machines, whatever runs them, for any number of listeners. */
export class Journal<S extends Subject = Subject, N extends Note = Note> implements Source {
  /** In the order that they started. */
  readonly subjects: Set<S> = new Set();
  isPaused = false;
  #limit: number;
  readonly #onForget: ((subject: S) => void) | undefined;
  readonly #histories = new WeakMap<Subject, History<Line<S, N>>>();
  readonly #ended = { outermost: new Set<S>(), nested: new Set<S>() };
  readonly #listeners = new Set<Listener>();

  constructor(limit: number, onForget?: (subject: S) => void) {
    this.#limit = limit;
    this.#onForget = onForget;
  }

  /** Changes how many steps are kept for each family, those that are listed already included. */
  setLimit(limit: number): void {
    this.#limit = limit;
    for (const subject of this.subjects)
      if (!subject.parent) this.historyOf(subject).setLimit(limit);
  }

  /** Files a machine as running or ended, and forgets the one that ended longest ago. */
  list(subject: S, isRunning: boolean): void {
    this.subjects.add(subject);
    const level = subject.parent ? 'nested' : 'outermost';
    const ended = this.#ended[level];
    ended.delete(subject);
    if (!isRunning) ended.add(subject);
    for (const oldest of ended) {
      if (ended.size <= MAX_ENDED[level]) break;
      this.#forget(oldest);
    }
    this.changed();
  }

  add(subject: S, note: N): void {
    const history = this.historyOf(subject);
    // A step that is not kept still takes a number, so that the gap shows.
    if (this.isPaused) history.total++;
    else history.add({ number: history.total + 1, subject, note });
    this.changed();
  }

  /** The steps of a machine's whole family. */
  historyOf(subject: Subject): History<Line<S, N>> {
    const root = outermostOf(subject);
    if (!this.#histories.has(root)) this.#histories.set(root, new History(this.#limit));
    return this.#histories.get(root)!;
  }

  /** For a change that is not a step. */
  changed(): void {
    for (const listener of this.#listeners) listener.changed();
  }

  connect(listener: Listener): Connection {
    const feed = new Feed(this.subjects, (root) => this.historyOf(root).items, listener.hides);
    const perform = async (command: Command): Promise<Reply> => {
      if (command.type === 'pause') {
        this.isPaused = !!command.isPaused;
        return {};
      }
      const subject = feed.subjectOf(command.run);
      if (!subject) return { problem: 'That machine is no longer recorded.' };
      if (!subject.commands.includes(command.type)) {
        return { problem: 'That machine does not take this command.' };
      }
      return subject.perform(command, listener.hides);
    };
    this.#listeners.add(listener);
    return {
      flush: () => {
        const updates = this.#listeners.has(listener) ? feed.take() : [];
        if (updates.length) listener.receive(updates);
      },
      perform: (command) =>
        perform(command).catch((error: unknown) => ({
          problem: error instanceof Error ? error.message : 'The command failed.',
        })),
      close: () => void this.#listeners.delete(listener),
    };
  }

  #forget(subject: S): void {
    const family = subject.parent
      ? [subject]
      : [...this.subjects].filter((each) => outermostOf(each) === subject);
    for (const each of family) {
      this.subjects.delete(each);
      this.#ended[each.parent ? 'nested' : 'outermost'].delete(each);
      this.#onForget?.(each);
    }
  }
}
