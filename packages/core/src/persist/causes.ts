import type { Machine, MachineEvent, Message } from '../index.js';

type StepEvent = Extract<MachineEvent, { type: 'step' }>;

/** What set off a chain of steps and tasks. */
interface Cause {
  /** It is a message that the program sent, and not a timer, an effect or the machine's start. */
  isSent: boolean;
  /** What the chain has done so far. If it does any of that again, it is a loop. */
  readonly done: Set<string>;
}

interface Task {
  readonly state: string;
  readonly cause: Cause;
  isRunning: boolean;
}

const newCause = (isSent: boolean): Cause => ({ isSent, done: new Set() });

/**
 * Tells the steps that a program has asked for from those that a machine takes by itself, as it
 * does in a tab that nobody is looking at.
 */
export class Causes {
  /** Where tabs follow each other a task runs in one alone, so its result is always needed. */
  readonly #tasksAlwaysCount: boolean;
  /** Of the latest step, or of the latest task to end. */
  #current = newCause(false);
  /** Of the messages that are on their way. */
  readonly #messages = new WeakMap<Message, Cause>();
  /** Of those that a nested machine has been offered, until their owner's step says whose they are. */
  readonly #offered = new WeakMap<Message, Cause>();
  readonly #tasks = new WeakMap<Machine, Map<string, Task>>();

  constructor(tasksAlwaysCount: boolean) {
    this.#tasksAlwaysCount = tasksAlwaysCount;
  }

  /** Whether an event is of a change that was asked for, or `undefined` if a later one will tell. */
  hear(event: MachineEvent): boolean | undefined {
    if (event.type === 'step') return this.#hearStep(event);
    if (event.type === 'restored') return (this.#current = newCause(true)).isSent;
    if (event.type === 'task') this.#hearTask(event);
    if (event.type === 'timer' && event.phase === 'fired') {
      this.#messages.set(event.timer.message, newCause(false));
    }
    return false;
  }

  #hearStep(event: StepEvent): boolean | undefined {
    const { machine, sender, outcome, posted = [], told = [] } = event;
    const { message, status } = outcome;
    if (status === 'dropped') return false;
    const known = this.#messages.get(message);
    const offered = this.#offered.get(message);
    const isOffer = !known && !event.internal && !!sender && sender === machine.owner?.machine;
    let cause = known ?? (isOffer ? newCause(false) : this.#causeOf(event));
    if (offered) cause = Object.assign(offered, { isSent: cause.isSent });

    this.#current = cause;
    this.#messages.delete(message);
    this.#offered.delete(message);
    if (isOffer) this.#offered.set(message, cause);
    const waiting = [...posted, ...told.map((each) => each.message)];
    if (status === 'deferred' && !isOffer) waiting.push(message);
    for (const each of waiting) this.#messages.set(each, cause);
    return isOffer ? undefined : cause.isSent && status !== 'failed';
  }

  #causeOf({ machine, sender, internal, outcome }: StepEvent): Cause {
    const { type, state, index } = outcome.message as Message & { state?: string; index?: number };
    if (!internal && !sender) return newCause(true);
    const tasks = this.#tasks.get(machine);
    if (type === '$task') return tasks?.get(nameOf(state, index))?.cause ?? newCause(false);
    if (sender || (type.startsWith('$') && type !== '$update')) return this.#current;

    // A task or an effect has posted this, or updated data. Only an update says from which state.
    const task = [...(tasks?.values() ?? [])].find(
      (each) => each.isRunning && each.cause.isSent && (type !== '$update' || each.state === state),
    );
    if (!task) return newCause(false);
    return this.#tasksAlwaysCount ? task.cause : unlessRepeated(task.cause, machine, type);
  }

  #hearTask({ machine, phase, state, index }: Extract<MachineEvent, { type: 'task' }>): void {
    const tasks = this.#tasks.get(machine) ?? new Map<string, Task>();
    const name = nameOf(state, index);
    const task = tasks.get(name);
    if (phase === 'started') {
      const cause = this.#tasksAlwaysCount
        ? newCause(true)
        : unlessRepeated(this.#current, machine, name);
      this.#tasks.set(machine, tasks.set(name, { state, cause, isRunning: true }));
    } else if (task) {
      task.isRunning = false;
      if (phase !== 'aborted') this.#current = task.cause;
    }
  }
}

const nameOf = (state: string | undefined, index = 0): string => `$task ${index} ${state}`;

const placeOf = ({ owner }: Machine): string =>
  owner ? `${placeOf(owner.machine)}${owner.state} ${owner.key} ` : '';

/** A loop goes on by itself, even if a message began it. */
function unlessRepeated(cause: Cause, machine: Machine, deed: string): Cause {
  const id = placeOf(machine) + deed;
  if (cause.done.has(id)) return newCause(false);
  cause.done.add(id);
  return cause;
}
