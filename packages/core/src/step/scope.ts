/** A lifetime that resources are tied to: one visit to a state, or one async step. */
export class Scope {
  ended = false;
  /** Each is called once, when the scope ends. None may throw. */
  readonly releases: Set<() => void> = new Set();
  #controller: AbortController | undefined;

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.ended) this.#controller.abort();
    return this.#controller.signal;
  }

  end(): void {
    this.ended = true;
    this.#controller?.abort();
    this.release();
  }

  release(): void {
    for (const release of this.releases) release();
    this.releases.clear();
  }
}
