/** A `BroadcastChannel` that delivers in a microtask, so that tests need not guess how long to wait. */
class Channel extends EventTarget {
  constructor(readonly name: string) {
    super();
    channels.open.add(this);
  }

  postMessage(data: unknown): void {
    for (const other of channels.open) {
      if (other === this || other.name !== this.name) continue;
      queueMicrotask(() => {
        if (channels.open.has(other)) other.dispatchEvent(new MessageEvent('message', { data }));
      });
    }
  }

  close(): void {
    channels.open.delete(this);
  }
}

export const channels = {
  open: new Set<Channel>(),
  /** Forgets every channel, and returns the class. */
  reset(): typeof Channel {
    channels.open.clear();
    return Channel;
  },
};
