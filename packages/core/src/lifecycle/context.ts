/** Tells code which call it belongs to. */
export interface Context<T> {
  /** Whether it still can once that call has awaited something. */
  readonly outlastsAwait: boolean;
  run<Result>(value: T, code: () => Result): Result;
  current(): T | undefined;
}

interface Storage<T> {
  run<Result>(value: T, code: () => Result): Result;
  getStore(): T | undefined;
}

interface Host {
  process?: {
    getBuiltinModule?(id: string): { AsyncLocalStorage?: new <T>() => Storage<T> } | undefined;
  };
}

export function createContext<T>(): Context<T> {
  // An import of this module would break bundles for browsers and phones.
  const hooks = (globalThis as Host).process?.getBuiltinModule?.('node:async_hooks');
  const storage = hooks?.AsyncLocalStorage ? new hooks.AsyncLocalStorage<T>() : stackStorage<T>();
  return {
    outlastsAwait: !!hooks?.AsyncLocalStorage,
    run: (value, code) => storage.run(value, code),
    current: () => storage.getStore(),
  };
}

/** Holds a value for as long as its code is on the stack. */
function stackStorage<T>(): Storage<T> {
  const stack: T[] = [];
  return {
    getStore: () => stack[stack.length - 1],
    run(value, code) {
      stack.push(value);
      try {
        return code();
      } finally {
        stack.pop();
      }
    },
  };
}
