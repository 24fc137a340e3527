/**
 * A list of listeners is its first link, or `undefined` while empty. Listeners may join and leave
 * while it is being called, each in constant time.
 */
export interface Link<T> {
  listener: ((value: T) => void) | undefined;
  /** Later links have greater ones. */
  readonly id: number;
  /** For the first link, the last. */
  previous: Link<T>;
  next: Link<T> | undefined;
}

export interface Reporter {
  report(error: unknown): void;
}

/** The `id` of the latest link of any list. */
export let latestId = 0;

/** Adds to the list in a field of `owner`, and returns the function that takes it off again. */
export function listen<T, Field extends string>(
  owner: Record<NoInfer<Field>, Link<NoInfer<T>> | undefined>,
  field: Field,
  listener: (value: T) => void,
): () => void {
  const link = { listener, id: ++latestId, previous: undefined!, next: undefined } as Link<T>;
  const first = (owner[field] ??= link);
  if (first !== link) (link.previous = first.previous).next = link;
  first.previous = link;

  return () => {
    if (!link.listener) return;
    // The link keeps its `next`, so that a call in progress can get past it.
    const { previous, next } = link;
    link.listener = undefined;
    (next ?? owner[field]!).previous = previous;
    if (owner[field] === link) owner[field] = next;
    else previous.next = next;
  };
}

/** Calls the listeners that joined up to `lastId` and have not left. A throw stops no other. */
export function call<T>(
  link: Link<T> | undefined,
  value: T,
  reporter: Reporter,
  lastId: number = latestId,
): void {
  for (; link && link.id <= lastId; link = link.next) {
    const { listener } = link;
    try {
      listener?.(value);
    } catch (error) {
      reporter.report(error);
    }
  }
}
