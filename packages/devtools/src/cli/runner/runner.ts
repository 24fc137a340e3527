import { type ChildProcess, fork } from 'node:child_process';
import type { Job, JobResults } from './jobs.js';
import type { ModuleSummary, Reply, Request, SimulationNews, SimulationOrder } from './protocol.js';

/** Why a module could not be loaded, or a job done. */
export class RunError extends Error {}

export interface RunnerOptions {
  /** How many seconds a module may take to load. */
  readonly timeout: number;
  readonly onInput: (path: string, stamp: string) => void;
}

type Outcome =
  Exclude<Reply, { type: 'input' | 'simulation' }> | { type: 'timed-out'; reason: string };

/** How long a process has to end by itself, in milliseconds. */
const GRACE = 1000;
const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * Loads modules in another process, one at a time, so that one which exits, hangs or throws from a
 * timer fails alone. Modules share the process until then, so that common imports are run once.
 */
export class Runner {
  #child: Child | undefined;

  constructor(private readonly options: RunnerOptions) {}

  /** Runs the module at a real path. */
  load(path: string): Promise<ModuleSummary> {
    return this.#ask(path) as Promise<ModuleSummary>;
  }

  /** Does a job with the tree that a module exports by that name. */
  perform<J extends Job>(job: J, path: string, name: string): Promise<JobResults[J]> {
    return this.#ask(path, { path, name, job }) as Promise<JobResults[J]>;
  }

  /** Gives the process over to a simulation. Returns what sends it an order. */
  simulate(onNews: (news: SimulationNews) => void): (order: SimulationOrder) => void {
    const child = (this.#child ??= new Child(this.options.onInput));
    child.onNews = onNews;
    return (order) => child.order(order);
  }

  /** Ends the process. A later request starts a new one, which loads every module afresh. */
  async close(): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    await child?.end();
  }

  async #ask(path: string, job?: Request): Promise<unknown> {
    const child = (this.#child ??= new Child(this.options.onInput));
    child.paths.add(path);
    let outcome = await child.ask({ path }, this.options.timeout);
    if (job && outcome.type === 'done') outcome = await child.ask(job);
    if (outcome.type === 'done') return outcome.value;

    if (outcome.type !== 'failed') await this.close();
    // What an earlier module left running may be to blame, so this one is tried by itself.
    if (outcome.type === 'crashed' && child.paths.size > 1) return this.#ask(path, job);
    throw new RunError(outcome.reason);
  }
}

const living = new Set<ChildProcess>();

/** A module in an endless loop would not notice that the command has gone. */
process.on('exit', () => living.forEach((child) => child.kill('SIGKILL')));

class Child {
  /** The modules that it has been asked for. */
  readonly paths = new Set<string>();
  onNews: ((news: SimulationNews) => void) | undefined;
  // Only the report goes to stdout, so whatever a module prints cannot spoil a piped diagram.
  readonly #process = fork(new URL('./child.js', import.meta.url), {
    stdio: ['ignore', 2, 2, 'ipc'],
  });
  readonly #ended: Promise<void>;
  #crash: Outcome | undefined;
  #settle: ((outcome: Outcome) => void) | undefined;

  constructor(onInput: RunnerOptions['onInput']) {
    living.add(this.#process);
    const hear = (outcome: Outcome): void => {
      if (outcome.type === 'crashed') this.#crash ??= outcome;
      this.#settle?.(outcome);
    };
    this.#process.on('message', (reply: Reply) => {
      if (reply.type === 'input') return onInput(reply.path, reply.stamp);
      if (reply.type === 'simulation') return this.onNews?.(reply.news);
      hear(reply);
    });
    this.#ended = new Promise((resolve) => {
      const end = (reason: string): void => {
        living.delete(this.#process);
        resolve();
        this.onNews?.({ type: 'ended', reason });
        // What the process sent last may still be on its way.
        setImmediate(hear, { type: 'crashed', reason } as const);
      };
      this.#process.on('error', (error) => end(`No process could run it. ${error.message}`));
      this.#process.on('exit', (code, signal) =>
        end(`It ended the process, with ${signal ?? `exit code ${code}`}.`),
      );
    });
  }

  async ask(request: Request, seconds?: number): Promise<Outcome> {
    if (this.#crash) return this.#crash;
    let timer: NodeJS.Timeout | undefined;
    return new Promise<Outcome>((resolve) => {
      this.#settle = resolve;
      // A request that cannot be sent is answered when the process ends.
      this.#process.send(request, () => {});
      if (seconds === undefined) return;
      const reason = `It had not finished loading after ${seconds} s. Allow more with --timeout.`;
      const delay = Math.min(seconds * 1000, LONGEST_TIMER);
      timer = setTimeout(() => resolve({ type: 'timed-out', reason }), delay);
    }).finally(() => clearTimeout(timer));
  }

  order(order: SimulationOrder): void {
    this.#process.send({ order }, () => {});
  }

  async end(): Promise<void> {
    if (this.#process.connected) this.#process.disconnect();
    const timer = setTimeout(() => this.#process.kill('SIGKILL'), GRACE);
    await this.#ended;
    clearTimeout(timer);
  }
}
