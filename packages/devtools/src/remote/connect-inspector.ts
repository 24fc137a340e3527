import { Recorder } from '../inspector/record/recorder.js';
import { DEFAULT_LIMIT, keepSteps } from '../inspector/record/sources.js';
import { createRedactor, type Redact } from '../values/index.js';
import { keepLine } from './line.js';
import { addressOf } from './socket.js';

export interface RemoteOptions {
  /** Values to hide. They never leave the app. */
  readonly redact?: Redact;
}

interface Connected {
  readonly id: string;
  readonly recorder: Recorder;
  readonly disconnect: () => void;
}

const connected = new Map<string, Connected>();

const warn = (problem: string): void => console.warn(`connectInspector: ${problem}`);

/**
 * Shows every machine started from now on in the viewer that `treestate inspect` serves, and returns
 * what disconnects. It never throws and never keeps a process alive. With no `url` it does nothing.
 * A second call for one viewer, as hot reloading makes, takes over from the first.
 *
 * @example
 * connectInspector(process.env.INSPECTOR_URL, { redact: ['password'] });
 */
export function connectInspector(url: string | undefined, options?: RemoteOptions): () => void {
  try {
    if (url) return connect(url, options?.redact);
  } catch (error) {
    warn(`${(error as Error).message} Nothing is sent.`);
  }
  return () => {};
}

function connect(url: string, redact: Redact | undefined): () => void {
  const address = addressOf(url);
  if (!address) {
    throw new Error('url must be the address that "treestate inspect" printed, with its token.');
  }
  const hides = createRedactor(redact);
  const earlier = connected.get(address.host);
  const inherited = earlier?.recorder.machines ?? [];
  // Steps are kept whether or not a viewer listens.
  const stopKeeping = keepSteps(DEFAULT_LIMIT);
  earlier?.disconnect();

  const id = earlier?.id ?? Math.random().toString(36).slice(2);
  const recorder = new Recorder(DEFAULT_LIMIT);
  for (const machine of inherited) recorder.watch(machine);
  const hangUp = keepLine({ address, id, recording: recorder, hides, warn });
  const disconnect = (): void => {
    if (connected.get(address.host)?.recorder !== recorder) return;
    connected.delete(address.host);
    hangUp();
    stopKeeping();
    recorder.stop();
  };
  connected.set(address.host, { id, recorder, disconnect });
  return disconnect;
}
