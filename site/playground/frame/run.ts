import type {
  Command,
  Reply,
} from '../../../packages/devtools/dist/inspector/protocol/commands.js';
import type {
  Listener,
  Source,
} from '../../../packages/devtools/dist/inspector/protocol/source.js';
import type { FromWorker, Report, ToWorker } from '../messages.js';

/** The worker's script, which the build puts here. A sandboxed frame can start one only from text. */
declare const WORKER_SCRIPT: string;

const POLL_MS = 100;
/** Counted in polls and not by the clock, so that a computer that sleeps ends no program. */
const PATIENCE = 40;
const ENDED = { problem: 'The program has been stopped. Run it again.' };

const script = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: 'text/javascript' }));

export interface RunListener {
  reported(report: Report): void;
  /** The run has been ended, for this reason. */
  broke(reason: string): void;
}

/** One run of the reader's code, in a worker of its own. The next poll waits for the last one's answer. */
export class Run {
  isRunning = true;
  readonly #worker = new Worker(script, { name: 'Playground' });
  readonly #port: MessagePort;
  readonly #listener: RunListener;
  readonly #replies = new Map<number, (reply: Reply) => void>();
  #commands = 0;
  #timer: ReturnType<typeof setInterval> | undefined;
  #unanswered = 0;

  constructor(code: string, listener: RunListener) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    this.#listener = listener;
    port1.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (data.type === 'loaded') this.#timer ??= this.#begin(code);
      else if (data.type === 'reply') this.#settle(data.id, JSON.parse(data.reply));
      else if (data.type === 'overrun') this.#break(data.reason);
      else if (this.#unanswered) {
        this.#unanswered = 0;
        listener.reported(data);
      }
    };
    this.#worker.onerror = () => this.#break('The browser could not run the program.');
    this.#worker.postMessage(undefined, [port2]);
  }

  /** One of the worker's recordings. `connected` is given the listener that its updates go to. */
  sourceAt(index: number, connected: (listener: Listener) => void): Source {
    return {
      connect: (listener) => {
        connected(listener);
        return { flush() {}, close() {}, perform: (command) => this.#perform(index, command) };
      },
    };
  }

  stop(): void {
    this.isRunning = false;
    clearInterval(this.#timer);
    this.#worker.terminate();
    this.#port.onmessage = null;
    this.#port.close();
    for (const id of this.#replies.keys()) this.#settle(id, ENDED);
  }

  #begin(code: string): ReturnType<typeof setInterval> {
    this.#send({ type: 'run', code });
    this.#poll();
    return setInterval(() => this.#poll(), POLL_MS);
  }

  #poll(): void {
    if (this.#unanswered++ === 0) this.#send({ type: 'poll' });
    if (this.#unanswered <= PATIENCE) return;
    const seconds = (PATIENCE * POLL_MS) / 1000;
    this.#break(
      `The program was busy for ${seconds} seconds on end, so it was stopped. Is there an endless loop?`,
    );
  }

  #break(reason: string): void {
    this.stop();
    this.#listener.broke(reason);
  }

  async #perform(source: number, command: Command): Promise<Reply> {
    if (!this.isRunning) return ENDED;
    const id = this.#commands++;
    this.#send({ type: 'command', id, source, command });
    return new Promise((resolve) => this.#replies.set(id, resolve));
  }

  #settle(id: number, reply: Reply): void {
    this.#replies.get(id)?.(reply);
    this.#replies.delete(id);
  }

  #send(message: ToWorker): void {
    this.#port.postMessage(message);
  }
}
