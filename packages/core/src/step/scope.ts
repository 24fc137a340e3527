import type { UnstartedWork } from '../types/checkpoint.js';

/** A lifetime that resources are tied to: one visit to a state, or one async step. */
export class Scope {
  _ended = false;
  /** How many of its tasks have yet to settle. */
  _tasks = 0;
  /** The tasks and effects that a passive machine has passed over, and that have never run. */
  readonly _unstarted: UnstartedWork[] = [];
  /** Each is called once, when the scope ends. None may throw. */
  readonly _releases: Set<() => void> = new Set();
  private _controller: AbortController | undefined;

  get _signal(): AbortSignal {
    this._controller ??= new AbortController();
    if (this._ended) this._controller.abort();
    return this._controller.signal;
  }

  _end(): void {
    this._ended = true;
    this._controller?.abort();
    for (const release of this._releases) release();
    this._releases.clear();
  }
}
