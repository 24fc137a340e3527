import { type Checkpoint, type Machine, runDue, waitingTasks } from '../index.js';
import type { Draft, OpenRow } from './open-row.js';
import { nameOfTask } from './task-names.js';

/** What is to be written next. */
export interface Progress {
  readonly draft: Draft;
  readonly finished: readonly string[];
  /** A task or an async handler is still to end. */
  readonly isWorking: boolean;
  /** Lets the tasks begin whose states the draft has entered. Call it once that is written. */
  readonly release: () => void;
}

/** Runs an open row's tasks, each only once the step that entered its state has been written. */
export class TaskRunner {
  readonly #opened: OpenRow;
  readonly #running = new Set<string>();
  /** By name, whether the visit of each task that has ended still goes on. */
  readonly #finished = new Map<string, () => boolean>();
  readonly #finishedBefore: ReadonlySet<string>;
  #last: Progress | undefined;
  #hasChanged = false;
  #onChange: (() => void) | undefined;

  constructor(opened: OpenRow) {
    this.#opened = opened;
    this.#finishedBefore = new Set(opened.ledger.finished);
    opened.machine.observe((event) => {
      if (event.type === 'task') {
        const name = nameOfTask(event);
        if (event.phase === 'started') this.#running.add(name);
        else this.#running.delete(name);
        if (event.phase === 'done' || event.phase === 'failed') this.#finish(name, event);
      }
      this.#hasChanged = true;
      this.#onChange?.();
    });
  }

  /** Delivers the timers that are due, and readies the tasks that are waiting. */
  advance(): Progress {
    const { machine } = this.#opened;
    if (this.#last && !isPending(machine)) runDue(machine);
    this.#hasChanged = false;
    // A save holds neither an async handler nor what is queued behind it, so the last one stands.
    if (this.#last && isPending(machine)) {
      this.#last = { ...this.#last, draft: { ...this.#last.draft, deadline: undefined } };
      return this.#last;
    }

    let release!: () => void;
    const written = new Promise<void>((resolve) => (release = resolve));
    for (const task of waitingTasks(machine)) {
      const name = nameOfTask(task);
      if (task.resumed && this.#finishedBefore.has(name)) {
        this.#finish(name, task);
      } else {
        this.#finished.delete(name);
        task.start(written);
      }
    }
    this.#hasChanged = false;
    for (const [name, goesOn] of this.#finished) if (!goesOn()) this.#finished.delete(name);
    return (this.#last = {
      draft: this.#opened.draft(),
      finished: [...this.#finished.keys()],
      isWorking: this.#running.size > 0,
      release,
    });
  }

  /** Resolves once something has happened since `advance`, a timer is due, or `latest` has come. */
  async changed(latest: number): Promise<void> {
    if (this.#hasChanged) return;
    const { clock } = this.#opened.machine;
    const time = Math.min(latest, this.#last!.draft.deadline ?? latest);
    let alarm: unknown;
    await new Promise<void>((resolve) => {
      this.#onChange = resolve;
      alarm = clock.setTimeout(resolve, Math.max(0, time - clock.now()));
    });
    clock.clearTimeout(alarm);
  }

  #finish(name: string, { machine, state }: { machine: Machine; state: string }): void {
    this.#finished.set(
      name,
      () => machine.snapshot.status === 'running' && machine.snapshot.matches(state),
    );
  }
}

/** Whether an async handler is running in a machine, or in one nested in it. */
function isPending(machine: Machine, { children }: Checkpoint = machine.checkpoint()): boolean {
  return (
    machine.snapshot.pending ||
    Object.entries(children).some(([state, list]) =>
      list.some(({ key, checkpoint }) => {
        const child = machine.child(state, key);
        return !!child && isPending(child, checkpoint);
      }),
    )
  );
}
