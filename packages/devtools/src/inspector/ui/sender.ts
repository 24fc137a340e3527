import { isWildcard } from '../../graph/index.js';
import { canBeDriven, type Entry, type Run } from '../model/run.js';
import type { Question } from '../protocol/explanation.js';
import type { Offer } from '../protocol/updates.js';
import { changeDetector } from './dom.js';
import { type Fields, MessageFields } from './message-fields.js';
import type { Store } from './store.js';

/** Guards can depend on the time or on `deps`, so they are asked again even if nothing has moved. */
const PROBE_INTERVAL = 1000;

/** The handlers of a machine's active states. */
export function offersOf({ diagram, position }: Run): Offer[] {
  const active = new Set(position.active);
  return diagram.offers.filter(({ state }) => active.has(state));
}

export const typesOf = (run: Run): string[] =>
  [...new Set(offersOf(run).map(({ type }) => type))].filter((type) => !isWildcard(type));

/** Sends messages for the form and the chart alike, and knows what guards would say to them. */
export class Sender {
  /** The form sets this, to be filled in with a message that is being sent or needs its fields. */
  onDraft: ((type: string, fields: Fields, needsTyping: boolean) => void) | undefined;
  /** What became of the last message, and its step. */
  result: { readonly run: Run; readonly outcome: string; readonly entry?: Entry } | undefined;
  readonly fields: MessageFields = new MessageFields();
  readonly #store: Store;
  readonly #isStale = changeDetector();
  #probed: { run: Run; active: unknown; answers: Map<string, readonly Question[]> } | undefined;
  #isProbing = false;
  #probedAt = 0;

  constructor(store: Store) {
    this.#store = store;
  }

  /** Sends a type with the fields that it last had or, if some are not known, asks for them. */
  offer(run: Run, type: string): void {
    const fields = this.fields.of(run, type);
    const isOpen = isWildcard(type);
    const needsTyping =
      isOpen || fields.hasBlanks || this.answersFor(run, type)?.at(-1)?.verdict === 'threw';
    this.result = undefined;
    this.onDraft?.(isOpen ? type.slice(0, -1) : type, fields, needsTyping);
    if (!needsTyping) this.send(run, type, () => fields.values);
  }

  send(run: Run, type: string, valuesOf: () => Fields['values']): void {
    const store = this.#store;
    void store.attempt(async () => {
      const values = valuesOf();
      const waiting = (this.result = { run, outcome: 'waiting' });
      const since = run.history.items.at(-1)?.number ?? 0;
      store.pickEntry(undefined);
      let outcome: string | undefined;
      try {
        ({ outcome } = await run.perform({ type: 'send', message: { ...values, type } }));
        this.fields.remember(run, type, values);
      } finally {
        store.refresh();
        const entry = run.history.items.find(
          (each) => each.number > since && each.run === run && each.title === type,
        );
        if (this.result === waiting) this.result = outcome ? { run, outcome, entry } : undefined;
      }
    }, 'Not sent');
  }

  /** The handlers that would be asked about a type, if that is known. */
  answersFor(run: Run, type: string): readonly Question[] | undefined {
    const probed = this.#probed;
    const holds = probed?.run === run && probed.active === run.position.active;
    return holds ? probed.answers.get(type) : undefined;
  }

  /** Asks the guards afresh, if their answers may have changed. */
  probe(run: Run): void {
    if (this.#isProbing || !canBeDriven(run, 'probe')) return;
    const isStale = this.#isStale(run, run.position, this.result);
    if (!isStale && performance.now() < this.#probedAt + PROBE_INTERVAL) return;
    const { active } = run.position;
    const messages = typesOf(run).flatMap((type) => {
      const { values, hasBlanks } = this.fields.of(run, type);
      const mayMatter = (offer: Offer): boolean => offer.type === type && !offer.guardIgnoresFields;
      return hasBlanks && offersOf(run).some(mayMatter) ? [] : { ...values, type };
    });
    this.#isProbing = true;
    void run
      .perform({ type: 'probe', messages })
      .catch(() => ({ answers: undefined }))
      .then(({ answers }) => {
        const known = messages.flatMap(({ type }, i) =>
          Array.isArray(answers?.[i]) ? [[type, answers[i]!] as const] : [],
        );
        this.#probed = { run, active, answers: new Map(known) };
        this.#isProbing = false;
        this.#probedAt = performance.now();
        if (isStale) this.#store.changed();
      });
  }
}
