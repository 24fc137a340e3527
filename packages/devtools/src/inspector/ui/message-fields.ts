import { isExactCopy, type Json } from '../../values/index.js';
import type { Entry, Run } from '../model/run.js';
import { Held } from '../protocol/held.js';
import { isRecord } from '../trace/checks.js';

export interface Fields {
  readonly values: Readonly<Record<string, Json>>;
  /** Some values are not known, and stand as `null`. */
  readonly hasBlanks: boolean;
}

/** How a copy writes what it has hidden, cut short or could not hold. */
const STAND_IN = /"\[(redacted|circular|getter|unreadable|function |[A-Z])|…/;

const looksWhole = (copy: Json): boolean => !STAND_IN.test(JSON.stringify(copy));

function fieldsOf(message: NonNullable<Entry['message']>): Fields | undefined {
  const copy = message instanceof Held ? message.toJSON() : message;
  if (!isRecord(copy)) return undefined;
  const original = message instanceof Held ? Object(message.open().value) : undefined;
  const entries = Object.entries(copy).filter(([key]) => key !== 'type') as [string, Json][];
  const isKnown = ([key, value]: [string, Json]): boolean =>
    original
      ? isExactCopy(Object.getOwnPropertyDescriptor(original, key)?.value, value)
      : looksWhole(value);
  const defined = entries.filter(([, value]) => value !== 'undefined');
  return {
    values: Object.fromEntries(defined.map((each) => [each[0], isKnown(each) ? each[1] : null])),
    hasBlanks: !defined.every(isKnown),
  };
}

/** Remembers the fields that each type of message last had, whether the app sent it or the reader. */
export class MessageFields {
  readonly #typed = new WeakMap<Run['diagram'], Map<string, Fields>>();
  readonly #copies = new WeakMap<Entry, Fields | undefined>();

  remember({ diagram }: Run, type: string, values: Fields['values']): void {
    const typed = this.#typed.get(diagram) ?? new Map<string, Fields>();
    this.#typed.set(diagram, typed.set(type, { values, hasBlanks: false }));
  }

  of({ diagram, history }: Run, type: string): Fields {
    const last = history.items.findLast(
      ({ title, run, message }) => title === type && run.diagram === diagram && message,
    );
    if (last && !this.#copies.has(last)) this.#copies.set(last, fieldsOf(last.message!));
    const seen = last && this.#copies.get(last);
    const typed = this.#typed.get(diagram)?.get(type);
    const known = seen && !seen.hasBlanks ? seen : (typed ?? seen);
    if (known) return known;
    const read = diagram.offers.flatMap((offer) => (offer.type === type && offer.fields) || []);
    return {
      values: Object.fromEntries(read.map((name) => [name, null])),
      hasBlanks: read.length > 0,
    };
  }
}
