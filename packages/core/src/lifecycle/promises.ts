import type { Resolvers } from './awaiters.js';

export function deferred<T = void>(): { promise: Promise<T>; resolve: (value: T) => void } {
  let resolve!: (value: T) => void;
  return { promise: new Promise<T>((given) => (resolve = given)), resolve };
}

/** Gets resolvers for an `await`, a return, `Promise.all` and the like, and none for a bare `then`. */
type OnUse = (resolvers: Resolvers | undefined) => void;

/** A promise like `source` that tells how it is used, as do the promises chained on it. */
export function watched<T>(source: Promise<T>, onUse: OnUse): Promise<T> {
  return new Watched<T>((resolve) => resolve(source)).tell(onUse);
}

type Listener<Value, Result> = ((value: Value) => Result | PromiseLike<Result>) | null;

// `await` calls `then` on a subclass, but not on a plain promise.
class Watched<T> extends Promise<T> {
  #onUse: OnUse | undefined;

  tell(onUse: OnUse | undefined): this {
    this.#onUse = onUse;
    return this;
  }

  override then<A = T, B = never>(
    onValue?: Listener<T, A>,
    onError?: Listener<unknown, B>,
  ): Promise<A | B> {
    if (typeof onValue === 'function') {
      this.#onUse?.(isResolver(onValue) ? [onValue, onError] : undefined);
    }
    return (super.then(onValue, onError) as Watched<A | B>).tell(this.#onUse);
  }

  // The built-in `finally` gives `then` functions that would pass for resolvers.
  override finally(onEnd?: (() => void) | null): Promise<T> {
    return this.then(
      (value) => Promise.resolve(onEnd?.()).then(() => value),
      (error) => Promise.resolve(onEnd?.()).then(() => Promise.reject(error)),
    );
  }
}

/** Whether the language made a function, to settle another promise or to resume an `await`. */
const isResolver = (listener: (value: never) => unknown): boolean =>
  listener.name === '' && /\{\s*\[native code\]\s*\}$/.test(String(listener));
