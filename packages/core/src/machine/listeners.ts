interface Link<T> {
  listener: ((value: T) => void) | undefined;
  readonly id: number;
  previous: Link<T> | undefined;
  next: Link<T> | undefined;
}

export interface Reporter {
  report(error: unknown): void;
}

/** A list that listeners may join and leave while it is being called, each in constant time. */
export class Listeners<T> {
  /** How many have ever joined. */
  joined = 0;
  first: Link<T> | undefined;
  #last: Link<T> | undefined;

  add(listener: (value: T) => void): () => void {
    const link: Link<T> = { listener, id: ++this.joined, previous: this.#last, next: undefined };
    if (this.#last) this.#last.next = link;
    else this.first = link;
    this.#last = link;

    return () => {
      if (!link.listener) return;
      // The link keeps its `next`, so that a call in progress can get past it.
      const { previous, next } = link;
      link.listener = undefined;
      if (previous) previous.next = next;
      else this.first = next;
      if (next) next.previous = previous;
      else this.#last = previous;
    };
  }

  /** Calls those among the first `upTo` to join that have not left. One that throws stops no other. */
  call(value: T, reporter: Reporter, upTo: number = this.joined): void {
    for (let link = this.first; link && link.id <= upTo; link = link.next) {
      const { listener } = link;
      try {
        listener?.(value);
      } catch (error) {
        reporter.report(error);
      }
    }
  }
}
