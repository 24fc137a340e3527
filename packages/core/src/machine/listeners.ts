/**
 * A list of listeners is its first link, or `undefined` while empty. Listeners may join and leave
 * while it is being called, each in constant time.
 */
export interface Link<T> {
  _listener: ((value: T) => void) | undefined;
  /** Later links have greater ones. */
  readonly _id: number;
  /** For the first link, the last. */
  _previous: Link<T>;
  _next: Link<T> | undefined;
}

export interface Reporter {
  _report(error: unknown): void;
}

/** The id of the latest link of any list. */
export let latestId = 0;

/** Adds to the list in a field of `owner`, and returns the function that takes it off again. */
export function listen<T, Field extends string>(
  owner: Record<NoInfer<Field>, Link<NoInfer<T>> | undefined>,
  field: Field,
  listener: (value: T) => void,
): () => void {
  const link: Link<T> = {
    _listener: listener,
    _id: ++latestId,
    _previous: undefined!,
    _next: undefined,
  };
  const first = (owner[field] ??= link);
  if (first !== link) (link._previous = first._previous)._next = link;
  first._previous = link;

  return () => {
    if (!link._listener) return;
    // The link keeps its next, so that a call in progress can get past it.
    link._listener = undefined;
    (link._next ?? owner[field]!)._previous = link._previous;
    if (owner[field] === link) owner[field] = link._next;
    else link._previous._next = link._next;
  };
}

/** Calls the listeners that joined up to `lastId` and have not left. A throw stops no other. */
export function call<T>(
  link: Link<T> | undefined,
  value: T,
  reporter: Reporter,
  lastId: number = latestId,
): void {
  for (; link && link._id <= lastId; link = link._next) {
    const listener = link._listener;
    try {
      listener?.(value);
    } catch (error) {
      reporter._report(error);
    }
  }
}
