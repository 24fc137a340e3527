const standIns = new WeakSet<object>();
let uses = 0;
let isStaged = false;

/** Notes that the reader or a stand-in has answered in place of the app. */
export const markStaged = (): void => void (isStaged = true);

/** Whether that has happened since the last call. */
export function takeStaged(): boolean {
  const was = isStaged;
  isStaged = false;
  return was;
}

export const isStandIn = (value: unknown): boolean => standIns.has(value as object);

/**
 * Takes the place of a value that only the real app has, such as `deps`. Each of its fields is another
 * stand-in, and so is what it returns when called, which can also be awaited. It does nothing.
 */
export function standIn(name: string, isAwaitable = false): unknown {
  const use = <T>(value: T): T => (uses++, value);
  const field = (key: string | symbol): unknown => {
    if (key === Symbol.toPrimitive) return (hint: string) => (hint === 'string' ? name : 0);
    if (key === Symbol.iterator) return () => [].values();
    if (typeof key === 'symbol') return undefined;
    if (key === 'name') return name;
    if (key === 'length') return 0;
    if (key === 'toJSON' || key === 'toString') return () => name;
    // The fields above are also read in showing a stand-in, which is no step's doing.
    markStaged();
    if (key !== 'then' && key !== 'catch' && key !== 'finally') return standIn(`${name}.${key}`);
    const promise = isAwaitable ? Promise.resolve(standIn(name)) : undefined;
    return promise?.[key].bind(promise);
  };
  // A bound function can be constructed, and has no fixed field that a proxy would have to keep.
  const target = Object.defineProperty(function () {}.bind(undefined), 'name', { value: name });
  const proxy = new Proxy(target, {
    get: (_, key) => use(field(key)),
    has: () => use(true),
    set: () => true,
    apply: () => (markStaged(), use(standIn(`${name}()`, true))),
    construct: () => use(standIn(`new ${name}()`) as object),
  });
  standIns.add(proxy);
  return proxy;
}

/** Runs code, and calls `onUse` if it has used or returned a stand-in, even if it then throws. */
export function watching<T>(code: () => T, onUse: () => void): T {
  const before = uses;
  let result: T | undefined;
  try {
    return (result = code());
  } finally {
    if (uses !== before || isStandIn(result)) onUse();
  }
}

export type Code = (...given: never[]) => unknown;

/** Gives a replacement the name of the code that it replaces, for the timeline to show. */
export const namedAfter = <T extends Code>({ name }: Code, replacement: T): T =>
  Object.defineProperty(replacement, 'name', { value: name });

/** The same code, with `fallback` as its result wherever it would return a stand-in. */
export const withFallback = (code: Code, fallback?: unknown): Code =>
  namedAfter(code, (...given: never[]) => {
    const result = code(...given);
    return isStandIn(result) ? fallback : result;
  });

/** Milliseconds for a delay that only the real app can work out. */
export const STAND_IN_DELAY = 10_000;
