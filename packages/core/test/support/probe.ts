/** Every kind of user code that a machine calls. */
export const CALLBACKS = [
  'guard',
  'run',
  'handler',
  'async',
  'update',
  'input',
  'data',
  'initial',
  'onEnter',
  'onExit',
  'delay',
  'effect',
  'cleanup',
  'task',
  'taskResult',
  'always',
  'onDone',
  'onError',
  'onTransition',
  'onStop',
  'childInput',
  'each',
  'child',
  'listener',
  'observer',
] as const;
export type Callback = (typeof CALLBACKS)[number];

/** A throw to inject: from the next call of each of these kinds, once `skip` have gone by. */
export interface Fault {
  kinds: readonly Callback[];
  skip: number;
}

export class InjectedError extends Error {}

export interface Holding {
  kind: 'effect' | 'task' | 'child';
  state: string;
  releases: number;
}

/** A random tree's link to its test, given as `deps.probe`: it records calls and throws on demand. */
export class Probe {
  /** Such as `onEnter s3`. */
  readonly calls: string[] = [];
  readonly holdings: Holding[] = [];
  /** The kinds of callback that it has thrown from. */
  readonly thrown = new Set<Callback>();
  #countdowns = new Map<Callback, number>();
  readonly #tasks = new Map<string, () => void>();

  arm(fault: Fault | undefined): void {
    this.#countdowns = new Map(fault?.kinds.map((kind) => [kind, fault.skip]));
  }

  call(kind: Callback, state: string): void {
    this.calls.push(`${kind} ${state}`);
    const left = this.#countdowns.get(kind) ?? -1;
    this.#countdowns.set(kind, left - 1);
    if (left !== 0) return;
    this.thrown.add(kind);
    throw new InjectedError(`${kind} ${state}`);
  }

  /** Records a resource, and returns what releases it. */
  hold(kind: Holding['kind'], state: string): () => void {
    const holding = { kind, state, releases: 0 };
    this.holdings.push(holding);
    return () => void holding.releases++;
  }

  /** Keeps a state's task waiting until `finishTasks`. */
  startTask(state: string): Promise<void> {
    this.#tasks.delete(state);
    this.call('task', state);
    return new Promise((resolve) => this.#tasks.set(state, resolve));
  }

  /**
   * Leaves waiting for good the tasks that have ended under another probe. A checkpoint does not
   * say that a task has run, so a resumed machine starts them again.
   */
  skipTasksEndedIn(original: Probe): void {
    for (const state of this.#tasks.keys()) {
      if (!original.#tasks.has(state)) this.#tasks.delete(state);
    }
  }

  /** Lets each state's latest task go on, whether or not its visit has ended. */
  finishTasks(): void {
    for (const state of [...this.#tasks.keys()].sort()) this.#tasks.get(state)!();
    this.#tasks.clear();
  }
}
