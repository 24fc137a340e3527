// How tabs tell each other to look at a key again. Web Storage has an event for that; any other
// storage needs a channel. The channel also carries a finished machine's last save, which no key holds,
// and word that a slow write has begun.

/** Hears that the key may have changed. */
type Listener = (news?: { last?: string }) => void;

/** In Node an open channel keeps the process alive, unless it is told not to. */
type Channel = BroadcastChannel & { unref?(): void };

const WRITING = true;

export class Tabs {
  /** While another tab is writing, resolves when it has done. */
  otherWrite: Promise<void> | undefined;
  #endOtherWrite: (() => void) | undefined;
  readonly #key: string;
  readonly #listener: Listener;
  #channel: Channel | undefined;
  #isListening = false;

  constructor(key: string, listener: Listener) {
    this.#key = key;
    this.#listener = listener;
  }

  listen(isListening: boolean): void {
    if (isListening === this.#isListening) return;
    this.#isListening = isListening;
    const page = globalThis.window as Partial<Window> | undefined;
    // A page that comes back from the history cache has missed its events.
    for (const type of ['storage', 'pageshow']) {
      if (isListening) page?.addEventListener?.(type, this.#onEvent);
      else page?.removeEventListener?.(type, this.#onEvent);
    }
    this.#channel?.close();
    this.#channel = isListening ? this.#open() : undefined;
    this.#channel?.addEventListener('message', ({ data }) => this.#hear(data));
    this.#channel?.unref?.();
  }

  /** Says that a change is on its way to the storage. `tell` must follow. */
  warn(): void {
    this.#post(WRITING);
  }

  /** `last` is the save of a machine that has finished. */
  tell(last?: string): void {
    // A tab that was closed in the middle of its write says no more.
    this.#stopWaiting();
    this.#post(last ?? null);
  }

  #hear(data: unknown): void {
    if (data === WRITING) {
      this.otherWrite ??= new Promise((resolve) => (this.#endOtherWrite = resolve));
    } else {
      this.#stopWaiting();
      this.#listener(typeof data === 'string' ? { last: data } : {});
    }
  }

  #stopWaiting(): void {
    this.otherWrite = undefined;
    this.#endOtherWrite?.();
  }

  #post(data: unknown): void {
    const channel = this.#channel ?? this.#open();
    channel?.postMessage(data);
    if (channel !== this.#channel) channel?.close();
  }

  #open(): Channel | undefined {
    if (typeof BroadcastChannel !== 'function') return undefined;
    return new BroadcastChannel(`treestate:${this.#key}`);
  }

  readonly #onEvent = (event: Event): void => {
    const { key } = event as Partial<StorageEvent>;
    if (!key || key === this.#key || key.startsWith(`${this.#key}:`)) this.#listener();
  };
}
