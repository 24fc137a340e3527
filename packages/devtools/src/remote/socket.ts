/** The parts of a viewer's address. */
export interface Address {
  /** With its port, as in a `Host` header. */
  readonly host: string;
  readonly hostname: string;
  readonly port: number;
  /** Where an app connects, with the token. */
  readonly path: string;
}

export interface Socket {
  send(text: string): void;
  /** How many bytes have yet to leave. */
  backlog(): number;
  close(): void;
}

export interface SocketListener {
  opened(): void;
  heard(text: string): void;
  /** Called once. There is a `refusal` if trying again will not help. */
  closed(refusal?: string): void;
}

/** React Native's `URL` cannot take an address apart. */
const ADDRESS = /^http:\/\/((\[[\da-f:.]+\]|[\w.-]+)(?::(\d{1,5}))?)\/?\?token=([\w-]+)$/i;

export function addressOf(url: unknown): Address | undefined {
  const [, host, name, port = '80', token] = ADDRESS.exec(String(url).trim()) ?? [];
  if (!host || Number(port) > 65535) return undefined;
  const hostname = name!.replace(/^\[|\]$/g, '');
  return { host, hostname, port: Number(port), path: `/app?token=${token}` };
}
