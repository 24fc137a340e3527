/** The latest items of a stream. Adding one costs the same however many there are. */
export class History<T> {
  /** How many items have been added, kept or not. */
  total = 0;
  /** How many were let go to stay within the limit. */
  dropped = 0;
  #limit: number;
  #items: T[] = [];
  #oldest = 0;
  #inOrder: readonly T[] | undefined;

  constructor(limit: number) {
    this.#limit = limit;
  }

  add(item: T): void {
    this.total++;
    this.#inOrder = undefined;
    if (this.#items.length < this.#limit) return void this.#items.push(item);
    this.#items[this.#oldest] = item;
    this.#oldest = (this.#oldest + 1) % this.#limit;
    this.dropped++;
  }

  /** Lets go of the oldest items, if there are now too many. */
  setLimit(limit: number): void {
    const kept = this.items.slice(-limit);
    this.dropped += this.#items.length - kept.length;
    this.#items = kept;
    this.#limit = limit;
    this.#oldest = 0;
    this.#inOrder = undefined;
  }

  clear(): void {
    this.#items = [];
    this.#oldest = this.dropped = 0;
    this.#inOrder = undefined;
  }

  /** Oldest first. The same array until something changes. */
  get items(): readonly T[] {
    const [items, oldest] = [this.#items, this.#oldest];
    return (this.#inOrder ??= items.slice(oldest).concat(items.slice(0, oldest)));
  }
}
