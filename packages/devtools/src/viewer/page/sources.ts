import { rootOf, type Run } from '../../inspector/model/run.js';
import type { Command, Reply } from '../../inspector/protocol/commands.js';
import type { Listener } from '../../inspector/protocol/source.js';
import type { Update } from '../../inspector/protocol/updates.js';
import type { Store } from '../../inspector/ui/store.js';
import type { ServerFrame } from '../wire/page-frames.js';

type Perform = (source: number, command: Command) => Promise<Reply>;

const SIMULATED = ' (simulated)';

/** Tells a simulated machine from one of the same tree in an app. */
export const simulatedName = (name: string): string => name + SIMULATED;

export const ownName = ({ name }: Run): string =>
  name.endsWith(SIMULATED) ? name.slice(0, -SIMULATED.length) : name;

const renamed = (update: Update): Update =>
  update.type === 'run' && update.parent === undefined
    ? { ...update, name: simulatedName(update.name) }
    : update;

/** Puts the sources that the server tells of into the panel's store. */
export class Sources {
  readonly #store: Store;
  readonly #perform: Perform;
  readonly #known = new Map<number, { listener: Listener; remove: () => void }>();
  /** The name of the machine that was on show when it was taken away, as a save does. */
  #missed: string | undefined;

  constructor(store: Store, perform: Perform) {
    this.#store = store;
    this.#perform = perform;
  }

  receive({ source: id, isSimulated, updates }: ServerFrame & { type: 'updates' }): void {
    if (!this.#known.has(id)) this.#add(id);
    this.#known.get(id)!.listener.receive(isSimulated ? updates.map(renamed) : updates);
    const successor = this.#store.roots.find(({ name }) => name === this.#missed);
    if (!successor) return;
    this.#missed = undefined;
    this.#store.pickRun(successor);
  }

  remove(id: number): void {
    const { run } = this.#store;
    this.#known.get(id)?.remove();
    this.#known.delete(id);
    if (!run || this.#store.roots.includes(rootOf(run))) return;
    this.#missed ??= rootOf(run).name;
    this.#store.pickRun(undefined);
  }

  removeAll(): void {
    for (const id of this.#known.keys()) this.remove(id);
  }

  #add(id: number): void {
    let listener!: Listener;
    const remove = this.#store.model.add({
      connect: (given) => {
        listener = given;
        return { flush() {}, close() {}, perform: (command) => this.#perform(id, command) };
      },
    });
    this.#known.set(id, { listener, remove });
  }
}
