export function deferred<T = void>(): { promise: Promise<T>; resolve: (value: T) => void } {
  let resolve!: (value: T) => void;
  return { promise: new Promise<T>((given) => (resolve = given)), resolve };
}

/** A promise like `source` that tells when something waits for it. */
export function watched<T>(source: Promise<T>, onWait: () => void): Promise<T> {
  // `await` calls `then` on a subclass, but not on a plain promise.
  class Watched extends Promise<T> {
    override then: Promise<T>['then'] = (...listeners) => {
      onWait();
      return source.then(...listeners);
    };
  }
  return new Watched((resolve) => resolve(source));
}
