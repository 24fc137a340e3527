import { Activity } from './activity.js';
import { ensure } from './checks.js';
import { withConnection } from './connections.js';
import type { Database } from './definition-types.js';
import { type Keeper, type Line, lineOf } from './turns.js';

/** An event that is saved but not committed. Each function runs as part of `activity`, and never rejects. */
export interface SavedEvent {
  readonly record: object;
  readonly undo: (activity: Activity) => Promise<void>;
  /** `onAsync` hears of each callback that returns a promise. */
  readonly after: (activity: Activity, onAsync?: () => void) => Promise<void>;
}

/** By the `tx` that the database gave, for as long as it is open. */
const transactions = /* @__PURE__ */ new WeakMap<object, Transaction>();

export const transactionOf = (tx: unknown): Transaction | undefined =>
  transactions.get(tx as object);

export const isDatabase = (value: unknown): value is Database<unknown> =>
  typeof (value as Partial<Database<unknown>> | undefined)?.transaction === 'function';

/** The events of one transaction or savepoint. */
export class Transaction implements Keeper {
  readonly owner: Activity;
  readonly outer: Transaction | undefined;
  readonly #members = new Set<Activity>();
  readonly #lines = new Set<Line>();
  #saved: SavedEvent[] = [];
  #isOpen = true;

  constructor(owner: Activity, outer: Transaction | undefined) {
    this.owner = owner;
    this.outer = outer;
  }

  /** Runs the work of an event or savepoint. Once that has its turn, the transaction waits for it. */
  async include<T>(member: Activity, work: () => Promise<T>): Promise<T> {
    this.#members.add(member);
    try {
      return await work();
    } finally {
      this.#members.delete(member);
    }
  }

  ensureOpen({ name }: Activity): void {
    ensure(
      this.#isOpen,
      `The transaction ended before ${name} could begin. Await it there, or send it without tx.`,
    );
  }

  add(event: SavedEvent): void {
    this.#saved.push(event);
    const line = lineOf(event.record);
    if (this.#lines.has(line)) return;
    this.#lines.add(line);
    line.keepFor(this);
  }

  /** Runs `work`, and then lets the events that it has begun finish, even if it threw. */
  async run<T>(tx: unknown, work: () => Promise<T>): Promise<T> {
    // Some drivers give a savepoint the same object as its transaction.
    const shadowed = transactionOf(tx);
    if (Object(tx) === tx) transactions.set(tx as object, this);
    try {
      return await work().finally(() => this.#close());
    } finally {
      if (shadowed) transactions.set(tx as object, shadowed);
      else transactions.delete(tx as object);
    }
  }

  /** Gives the events whose `after` is due. A savepoint passes its own to the outer transaction. */
  commit(): SavedEvent[] {
    for (const event of this.#saved) this.outer?.add(event);
    this.#release();
    return this.outer ? [] : this.#saved;
  }

  async rollBack(): Promise<void> {
    for (const event of this.#saved.reverse()) await event.undo(this.owner);
    this.#saved = [];
    this.#release();
  }

  async #close(): Promise<void> {
    const begun = (): Activity | undefined => [...this.#members].find(({ place }) => !place);
    const errors: unknown[] = [];
    for (let member = begun(); member; member = begun()) {
      await this.owner.waitFor('its transaction', member).catch((error) => errors.push(error));
    }
    this.#isOpen = false;
    if (errors.length) throw errors[0];
  }

  #release(): void {
    for (const line of this.#lines) line.release(this);
  }
}

interface Committed<T> {
  readonly value: T;
  readonly due: readonly SavedEvent[];
}

/** Runs `work` in a new transaction. A database may call it again, to retry. */
export async function transact<T>(
  owner: Activity,
  database: Database<unknown>,
  work: (tx: unknown) => Promise<T>,
): Promise<Committed<T>> {
  const outer = transactionOf(database);
  let transaction: Transaction | undefined;
  let attempt: Promise<T> | undefined;
  const run = async (tx: unknown): Promise<T> => {
    if (transaction) await transaction.rollBack();
    transaction = new Transaction(owner, outer);
    return transaction.run(tx, () => work(tx));
  };
  try {
    const begin = (tx: unknown): Promise<T> => (attempt = run(tx));
    await (outer ? database.transaction(begin) : withConnection(owner, database, begin));
    ensure(attempt, 'transaction must call the function that it is given, and wait for it.');
    // This throws if the database has rolled back and kept the error to itself.
    return { value: await attempt, due: transaction!.commit() };
  } catch (error) {
    // A lost connection can end the transaction while `work` is still changing records.
    await Promise.allSettled([attempt]);
    await transaction?.rollBack();
    throw error;
  }
}

/** Like `transact`, but one at a time: rolling one savepoint back would undo any that overlaps it. */
export async function savepoint<T>(
  owner: Activity,
  tx: Database<unknown>,
  work: (tx: unknown) => Promise<T>,
): Promise<Committed<T>> {
  const outer = transactionOf(tx);
  const turn = await lineOf(outer ?? tx).takeTurn(owner);
  try {
    outer?.ensureOpen(owner);
    return await transact(owner, tx, work);
  } finally {
    turn.end();
  }
}

/**
 * Runs `work` in a transaction. Events that are sent with its `tx` run their `after` once it has
 * committed, and put their records back if it rolls back. Given a `tx`, it makes a savepoint.
 *
 * @example
 * await inTransaction(db, async (tx) => {
 *   const paid = await orders.bind(order).events.pay({ tx });
 *   if (!paid.ok) throw new Error(paid.errors[0]);
 * });
 */
export function inTransaction<Tx, T>(
  database: Database<Tx>,
  work: (tx: Tx) => T | PromiseLike<T>,
): Promise<T> {
  const activity = new Activity('inTransaction');
  const outer = transactionOf(database);
  const run = async (): Promise<T> => {
    ensure(
      isDatabase(database) && typeof work === 'function',
      'inTransaction needs an object that has a transaction method, and a function to run.',
    );
    const { value, due } = await (outer ? savepoint : transact)(activity, database, async (tx) =>
      activity.run('its function', () => work(tx as Tx)),
    );
    for (const event of due) await event.after(activity);
    return value as T;
  };
  return activity.start(() => outer?.include(activity, run) ?? run());
}
