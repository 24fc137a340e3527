/** The other end of a connection: a page, an app or the simulator. */
export interface Peer {
  send(text: string): void;
  /** How many bytes have yet to leave. */
  backlog(): number;
  /** With no `code`, it is cut off at once. */
  close(code?: number, reason?: string): void;
}

export interface Listener {
  /** Throws for a frame that it cannot understand. */
  heard(text: string): void;
  /** Harmless twice. */
  closed(): void;
}
