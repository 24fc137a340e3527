export interface Alarm {
  readonly due: number;
  readonly callback: () => void;
  /** Of two that are due at once, the one set first fires first. */
  readonly order: number;
  /** Its index in the heap. */
  place: number;
}

const isBefore = (a: Alarm, b: Alarm): boolean =>
  a.due === b.due ? a.order < b.order : a.due < b.due;

/** The armed timers of a test clock, in a binary heap so that many cost no more each than a few. */
export class Alarms {
  readonly #heap: Alarm[] = [];
  #added = 0;

  get size(): number {
    return this.#heap.length;
  }

  get next(): Alarm | undefined {
    return this.#heap[0];
  }

  add(due: number, callback: () => void): Alarm {
    const alarm = { due, callback, order: this.#added++, place: this.#heap.length };
    this.#heap.push(alarm);
    this.#settle(alarm);
    return alarm;
  }

  /** Does nothing for one that has fired or been removed, or that is another clock's. */
  remove(alarm: Alarm | undefined): void {
    if (!alarm || this.#heap[alarm.place] !== alarm) return;
    const last = this.#heap.at(-1)!;
    this.#swap(alarm, last);
    this.#heap.pop();
    if (last !== alarm) this.#settle(last);
  }

  /** Moves an alarm up or down until it is after its parent and before its children. */
  #settle(alarm: Alarm): void {
    for (;;) {
      const parent = this.#heap[(alarm.place - 1) >> 1];
      const left = this.#heap[2 * alarm.place + 1];
      const right = this.#heap[2 * alarm.place + 2];
      const child = right && isBefore(right, left!) ? right : left;
      if (parent && isBefore(alarm, parent)) this.#swap(alarm, parent);
      else if (child && isBefore(child, alarm)) this.#swap(alarm, child);
      else return;
    }
  }

  #swap(a: Alarm, b: Alarm): void {
    [a.place, b.place] = [b.place, a.place];
    this.#heap[a.place] = a;
    this.#heap[b.place] = b;
  }
}
