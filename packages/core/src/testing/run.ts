import {
  type Checkpoint,
  type Clock,
  createMachine,
  type Machine,
  type MachineEvent,
  type Message,
  type Tree,
  TreeStateError,
} from '../index.js';
import type { Advance, ExploreOptions, PathStep } from './explore-types.js';
import { fingerprint } from './fingerprint.js';
import { placeOf } from './places.js';
import { createTestClock } from './test-clock.js';

/** Where a path has led. */
export interface Situation {
  readonly path: readonly PathStep[];
  /** The same for two situations that have the same futures, as far as can be seen. */
  readonly identity: string;
  /** The places that the last step entered, if only in passing. */
  readonly entered: readonly string[];
  /** The errors of the last step that no state handled. */
  readonly errors: readonly unknown[];
  /** What can happen next. */
  readonly steps: readonly PathStep[];
}

const MAX_TASKS_IN_ONE_STEP = 10_000;

const SETTLE: PathStep = Object.freeze({ type: '$settle' });

/**
 * Follows a path on a new machine. Resuming from a checkpoint would be quicker, but it restarts
 * tasks and effects, and so would find paths that no real run can take.
 */
export async function follow(
  tree: Tree,
  options: ExploreOptions,
  path: readonly PathStep[],
): Promise<Situation> {
  const run = new Run(tree, options);
  const { machine, clock } = run;
  try {
    machine.start();
    // Nothing but `$settle` may await here, or tasks would move on between the other steps.
    for (const step of path) {
      run.beginStep(step);
      if (step.type === '$settle') await clock.advanceAsync(0);
      else if (step.type === '$advance') clock.advance((step as Advance).ms);
      else machine.send(step);
    }
    return run.situation(path);
  } finally {
    machine.stop();
  }
}

/** A machine, and what its checkpoint leaves out: the work that is in flight. */
class Run {
  readonly clock = createTestClock();
  readonly machine: Machine;
  readonly #options: ExploreOptions;
  #entered: string[] = [];
  #errors: unknown[] = [];

  /** The running tasks, each with the message that started it, which it may have read. */
  readonly #tasks = new Map<Machine, Map<string, Message | undefined>>();
  readonly #lastHandled = new Map<Machine, Message>();
  /** The step that set off the async handler that holds the queue. */
  #cause: PathStep | undefined;
  /** When the timers that fakes have set are due, by handle. */
  readonly #fakeTimers = new Map<unknown, number>();
  /** How many of those have fired during the present work: all that shows how far it has got. */
  #progress = 0;
  #tasksStarted = 0;
  /** The state whose task was starting when the run was cut off. */
  #runaway: string | undefined;

  constructor(tree: Tree, options: ExploreOptions) {
    const { deps, input, from } = options;
    this.#options = options;
    this.machine = createMachine(tree, {
      deps: typeof deps === 'function' ? deps(this.#clockForFakes()) : deps,
      input,
      from,
      clock: this.clock,
      observers: [(event) => this.#observe(event)],
      onError: (error) => this.#errors.push(error),
    });
  }

  beginStep(step: PathStep): void {
    this.#entered = [];
    this.#errors = [];
    this.#tasksStarted = 0;
    if (!this.machine.snapshot.pending) this.#cause = step;
    if (!this.#isWorking) this.#progress = 0;
  }

  situation(path: readonly PathStep[]): Situation {
    if (this.#runaway !== undefined) {
      const problem =
        'tasks keep starting tasks with no time between. Let a fake wait on its clock.';
      throw new TreeStateError('ENDLESS_TASKS', problem, { state: this.#runaway });
    }
    const { machine } = this;
    const now = this.clock.now();
    const identity = fingerprint([
      this.#describe(machine, machine.checkpoint()),
      this.#options.key?.(machine.snapshot),
      machine.snapshot.pending && this.#cause,
      [...this.#fakeTimers.values()].map((due) => due - now),
      this.#isWorking && this.#progress,
    ]);
    const steps = this.#nextSteps();
    return { path, identity, steps, entered: [...this.#entered], errors: [...this.#errors] };
  }

  get #isWorking(): boolean {
    return this.machine.snapshot.pending || [...this.#tasks.values()].some(({ size }) => size);
  }

  #nextSteps(): PathStep[] {
    const { snapshot } = this.machine;
    const { nextIn } = this.clock;
    const { messages } = this.#options;
    if (snapshot.status !== 'running') return [];
    const waits = nextIn === undefined ? [SETTLE] : [SETTLE, { type: '$advance', ms: nextIn }];
    // A message sent now would only wait its turn, which is the same as sending it later.
    if (snapshot.pending) return waits;
    const given = typeof messages === 'function' ? messages(snapshot) : messages;
    const sends = given.map((each) => (typeof each === 'string' ? { type: each } : each));
    return [...(sends as PathStep[]), ...waits];
  }

  /** A checkpoint with its deadlines made relative, so that the hour makes no difference. */
  #describe(machine: Machine | undefined, checkpoint: Checkpoint): unknown {
    const { data, timers, children, ...rest } = checkpoint;
    return [
      rest,
      !this.#options.key && data,
      timers.map((timer) => ({ ...timer, deadline: timer.deadline - this.clock.now() })),
      machine?.snapshot.pending,
      [...((machine && this.#tasks.get(machine)) ?? [])],
      Object.entries(children).map(([state, brood]) =>
        brood.map(({ key, done, checkpoint }) => [
          [state, key, done],
          this.#describe(machine?.child(state, key), checkpoint),
        ]),
      ),
    ];
  }

  #observe(event: MachineEvent): void {
    const { machine } = event;
    const reach = (states: readonly string[] = []): void => {
      for (const state of states) this.#entered.push(placeOf(machine, state));
    };

    if (event.type === 'started') {
      reach(event.entered);
    } else if (event.type === 'step') {
      reach(event.outcome.entered);
      this.#lastHandled.set(machine, event.outcome.message);
    } else if (event.type === 'task') {
      const tasks = this.#tasks.get(machine) ?? new Map();
      this.#tasks.set(machine, tasks);
      const task = `${event.index} ${event.state}`;
      if (event.phase !== 'started') return void tasks.delete(task);
      tasks.set(task, this.#lastHandled.get(machine));
      // A retry loop around a fake that fails at once would never let the event loop turn.
      if (++this.#tasksStarted > MAX_TASKS_IN_ONE_STEP) {
        this.#runaway ??= event.state;
        this.machine.stop();
      }
    }
  }

  #clockForFakes(): Clock {
    const { clock } = this;
    return {
      now: clock.now,
      setTimeout: (callback, delay) => {
        const handle = clock.setTimeout(() => {
          this.#fakeTimers.delete(handle);
          this.#progress++;
          callback();
        }, delay);
        this.#fakeTimers.set(handle, clock.now() + delay);
        return handle;
      },
      clearTimeout: (handle) => {
        this.#fakeTimers.delete(handle);
        clock.clearTimeout(handle);
      },
    };
  }
}
