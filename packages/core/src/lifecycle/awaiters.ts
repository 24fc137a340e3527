// Finds out who is held up by a promise. The language does not tell, but V8 lists in a stack trace
// the async functions that await the running one, and those that await them.

/** The two functions that `await`, `Promise.all` and the like give to a promise's `then`. */
export type Resolvers = readonly [
  resolve: (value: never) => unknown,
  reject: ((error: unknown) => unknown) | null | undefined,
];

const PREFIX = 'treestateAwaiter';
const MARKS = new RegExp(`(?<=${PREFIX})\\d+`, 'g');

/** The mark that shows whether this host lists awaiters at all. */
const CONTROL = 0;

/** Enough turns of the microtask queue for functions that return a promise to have adopted it. */
const TICKS = 8;

/** Awaits a promise in a function whose name holds `mark`, a number from 1. */
export function awaitMarked<T>(mark: number, promise: Promise<T>): Promise<T> {
  const awaiter = async (): Promise<T> => await promise;
  return Object.defineProperty(awaiter, 'name', { value: PREFIX + mark })();
}

/**
 * The nearest mark that cannot go on until `resolvers` are called: `none` if none is seen, and
 * `unknown` if this host cannot tell. The trail ends at a promise that has several listeners.
 */
export function markHeldBy(resolvers: Resolvers): Promise<number | 'none' | 'unknown'> {
  return new Promise((report) => {
    // It stands in for the real promise. As it never settles, the resolvers are never called.
    const probe = async (): Promise<never> => {
      for (let tick = 0; tick < TICKS; tick++) await undefined;
      const [control, mark] = wholeStack().match(MARKS) ?? [];
      report(control !== `${CONTROL}` ? 'unknown' : mark ? Number(mark) : 'none');
      return new Promise(() => {});
    };
    void awaitMarked(CONTROL, probe()).then(...resolvers);
  });
}

/** A program's own settings may cut a trace short, or rename its functions by a source map. */
const TRACE_SETTINGS = {
  stackTraceLimit: Infinity,
  prepareStackTrace: (_: Error, frames: { getFunctionName(): string | null }[]): string =>
    frames.map((frame) => frame.getFunctionName()).join(),
};

function wholeStack(): string {
  const { stackTraceLimit, prepareStackTrace } = Error as unknown as Record<string, unknown>;
  if (typeof stackTraceLimit !== 'number') return '';
  // Unlike an assignment, this does not throw where `Error` is frozen.
  const use = (settings: object): void =>
    Object.entries(settings).forEach(([name, value]) => Reflect.set(Error, name, value));
  use(TRACE_SETTINGS);
  try {
    return String(new Error().stack);
  } finally {
    use({ stackTraceLimit, prepareStackTrace });
  }
}
