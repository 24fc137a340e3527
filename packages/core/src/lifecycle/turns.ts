import { checkForDeadlock, type Waiter } from './deadlocks.js';

/** One event's hold on its record. */
export interface Turn {
  /** Says that only `after` is left. Resolves when the record is next sent an event. */
  readonly beginAfter: () => Promise<void>;
  /** Lets the next event begin. Harmless twice. */
  readonly end: () => void;
}

/** A transaction that may yet put a record back, so that only its own events may have a turn. */
export interface Keeper {
  readonly owner: Waiter;
  readonly outer: Keeper | undefined;
}

interface Request {
  readonly waiter: Waiter;
  readonly within: Keeper | undefined;
  readonly begin: (turn: Turn) => void;
}

interface Holder {
  readonly waiter: Waiter;
  /** Set once only `after` is left. */
  onRequest?: () => void;
}

/** By record, not by lifecycle: two lifecycles on one record must not undo each other's fields. */
const lines = /* @__PURE__ */ new WeakMap<object, Line>();

export function lineOf(record: object): Line {
  if (!lines.has(record)) lines.set(record, new Line());
  return lines.get(record)!;
}

/** Gives out turns one at a time, in the order asked for. */
export class Line {
  readonly #requests = new Set<Request>();
  readonly #keepers = new Set<Keeper>();
  #holder: Holder | undefined;

  /** Rejects if the turn could never come. */
  takeTurn(waiter: Waiter, within?: Keeper): Promise<Turn> {
    return new Promise((begin, reject) => {
      const request = { waiter, within, begin };
      waiter.place = {
        blockers: () => [
          ...(this.#holder ? [this.#holder.waiter] : []),
          ...this.#keepersAgainst(request).map(({ owner }) => owner),
        ],
        isKeptBy: (other) =>
          !within && this.#keepersAgainst(request).some(({ owner }) => owner === other),
        overtake: () => !!this.#holder?.onRequest && this.#end(this.#holder),
        leave: (error) => {
          this.#remove(request);
          reject(error);
        },
      };
      this.#requests.add(request);
      this.#holder?.onRequest?.();
      this.#advance();
      checkForDeadlock(waiter);
    });
  }

  keepFor(keeper: Keeper): void {
    this.#keepers.add(keeper);
    for (const { waiter } of this.#requests) checkForDeadlock(waiter);
  }

  release(keeper: Keeper): void {
    this.#keepers.delete(keeper);
    this.#advance();
  }

  #advance(): void {
    if (this.#holder) return;
    for (const request of this.#requests) {
      if (this.#keepersAgainst(request).length) continue;
      const holder: Holder = { waiter: request.waiter };
      this.#holder = holder;
      this.#remove(request);
      return request.begin({
        beginAfter: () => new Promise((resolve) => (holder.onRequest = resolve)),
        end: () => void this.#end(holder),
      });
    }
  }

  /** Says whether the turn was still going on. */
  #end(holder: Holder): boolean {
    if (this.#holder !== holder) return false;
    this.#holder = undefined;
    this.#advance();
    return true;
  }

  #remove(request: Request): void {
    this.#requests.delete(request);
    request.waiter.place = undefined;
  }

  #keepersAgainst({ within }: Request): Keeper[] {
    return [...this.#keepers].filter((keeper) => !isInside(within, keeper));
  }
}

const isInside = (inner: Keeper | undefined, keeper: Keeper): boolean =>
  !!inner && (inner === keeper || isInside(inner.outer, keeper));
