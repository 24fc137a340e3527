import { type Checkpoint, type Machine, nextDeadline, runDue, waitingTasks } from '../index.js';
import type { Blame } from './blame.js';
import type { Draft, OpenRow } from './open-row.js';
import { noteOutcomes, type Outcomes } from './outcomes.js';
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

/** What can be written of a machine, whatever its tasks are doing. */
export type Standing = Pick<Progress, 'draft' | 'finished'>;

/** Runs an open row's tasks, each only once the step that entered its state has been written. */
export class TaskRunner {
  /** The latest that is known to have lost nothing. */
  sound: Standing;
  readonly #opened: OpenRow;
  readonly #blame: Blame;
  readonly #outcomes: Outcomes;
  /** The tasks that have ended since the last progress. */
  readonly #ended: string[] = [];
  readonly #running = new Set<string>();
  /** By name, whether the visit of each task that has ended still goes on. */
  readonly #finished = new Map<string, () => boolean>();
  readonly #finishedBefore: ReadonlySet<string>;
  #last: Progress | undefined;
  #hasChanged = false;
  #onChange: (() => void) | undefined;

  constructor(opened: OpenRow, blame: Blame, outcomes: Outcomes) {
    this.#opened = opened;
    this.#blame = blame;
    this.#outcomes = outcomes;
    this.sound = { draft: opened.written, finished: opened.ledger.finished };
    blame.watch(opened);
    noteOutcomes(opened.machine, outcomes);
    this.#finishedBefore = new Set(opened.ledger.finished);
    opened.machine.observe((event) => {
      if (event.type === 'task') {
        const name = nameOfTask(event);
        if (event.phase === 'started') this.#running.add(name);
        else if (this.#running.delete(name)) this.#ended.push(name);
        if (event.phase === 'done' || event.phase === 'failed') this.#finish(name, event);
      }
      this.#hasChanged = true;
      this.#onChange?.();
    });
  }

  /** Delivers the timers that are due, and readies the tasks that are waiting, unless a step is lost. */
  advance(): Progress | undefined {
    const { machine } = this.#opened;
    if (this.#last && !this.#opened.loss && !isPending(machine)) this.#runDue();
    if (this.#opened.loss) return undefined;
    this.#hasChanged = false;
    // A save holds neither an async handler nor what is queued behind it, so the last one stands.
    if (this.#last && isPending(machine)) {
      this.#last = { ...this.#last, draft: { ...this.#last.draft, deadline: undefined } };
      return this.#last;
    }

    let begin!: () => void;
    const written = new Promise<void>((resolve) => (begin = resolve));
    // An outcome from before the row was opened counts only for a visit that still goes on.
    const earlier: Outcomes = new Map(this.#last ? [] : this.#outcomes);
    for (const name of earlier.keys()) this.#outcomes.delete(name);
    for (const task of waitingTasks(machine)) {
      const name = nameOfTask(task);
      const verdict = task.resumed && !this.#last ? this.#blame.verdicts.get(name) : undefined;
      if (task.resumed && (this.#finishedBefore.has(name) || verdict?.mayFail === false)) {
        this.#finish(name, task);
        this.#ended.push(name);
      } else {
        this.#finished.delete(name);
        const outcome = task.resumed ? earlier.get(name) : undefined;
        if (outcome) this.#outcomes.set(name, outcome);
        if (verdict) task.startWith(() => written.then(() => Promise.reject(verdict.error)));
        else if (outcome) task.startWith(() => written.then(outcome));
        else task.start(written);
      }
    }
    this.#hasChanged = false;
    const ended = this.#ended.splice(0);
    const release = (): void => {
      for (const name of ended) {
        this.#blame.verdicts.delete(name);
        this.#outcomes.delete(name);
      }
      begin();
    };
    return (this.#last = { ...this.#takeStock(), isWorking: this.#running.size > 0, release });
  }

  #runDue(): void {
    const { machine } = this.#opened;
    // What the tasks have done must outlast a timer that throws.
    if ((nextDeadline(machine) ?? Infinity) <= machine.clock.now()) this.#takeStock();
    runDue(machine);
  }

  #takeStock(): Standing {
    for (const [name, goesOn] of this.#finished) if (!goesOn()) this.#finished.delete(name);
    this.sound = { draft: this.#opened.draft(), finished: [...this.#finished.keys()] };
    this.#blame.acquit();
    return this.sound;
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
