// A task may bring data that cannot be saved. To run it again would only bring that again.
import { type MachineEvent, TreeStateError } from '../index.js';
import type { OpenRow } from './open-row.js';
import { nameOfTask } from './task-names.js';

type TaskEvent = Extract<MachineEvent, { type: 'task' }>;

/** Stands among the suspects for a step that no task caused. */
const NO_TASK = '';

/** What one call of `wake` has learnt of such tasks. It outlasts the machine that they spoilt. */
export class Blame {
  /** By name, tasks that are to fail with an error and not run, or to end with nothing. */
  readonly verdicts: Map<string, { readonly error: Error; readonly mayFail: boolean }> = new Map();
  readonly reported: Set<unknown> = new Set();
  readonly #report: (error: unknown) => void;
  /** Several tasks acted between two saves, so from now on each step is checked. */
  #isCareful = false;
  /** The tasks that have caused a step since the machine could last be saved. */
  #suspects = new Set<string>();

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  watch(opened: OpenRow): void {
    const running = new Map<string, TaskEvent>();
    let actors = [NO_TASK];
    let isSpoilt = false;
    this.acquit();
    opened.machine.observe((event) => {
      if (event.type === 'timer' && event.phase === 'fired') actors = [NO_TASK];
      if (event.type === 'task') {
        const name = nameOfTask(event);
        if (event.phase === 'started') running.set(name, event);
        else running.delete(name);
        if (event.phase === 'done' || event.phase === 'failed') actors = [name];
      }
      if (event.type !== 'step') return;
      const { type, state } = event.outcome.message as { type: string; state?: string };
      // A task that is still running may post a message, or update data.
      const mayBeFromRunning =
        type === '$update' || (!type.startsWith('$') && !this.#suspects.size);
      if (event.internal && !event.sender && mayBeFromRunning) {
        actors = [...running]
          .filter(([, task]) => task.machine === event.machine)
          .filter(([, task]) => type !== '$update' || task.state === state)
          .map(([name]) => name);
      }
      const wasSpoilt = isSpoilt;
      isSpoilt = this.#isCareful && !canSave(opened);
      if (wasSpoilt && isSpoilt) return;
      if (isSpoilt) this.acquit();
      for (const name of actors) this.#suspects.add(name);
    });
  }

  /** The machine can be saved as it is now. */
  acquit(): void {
    this.#suspects = new Set();
  }

  /** Decides what is to differ when the row is opened again. Throws if no task is at fault. */
  judge(fault: unknown): void {
    const suspects = [...this.#suspects];
    if (suspects.length > 1 && !this.#isCareful) {
      this.#isCareful = true;
      return;
    }
    const guilty = suspects.filter((name) => name !== NO_TASK);
    if (!guilty.length || !(fault instanceof TreeStateError)) throw fault;
    // It has no cause, which might be as unfit to save as the data.
    const error = new TreeStateError(fault.code, `A task's outcome is lost. ${fault.message}`);
    Object.assign(error, { state: fault.state });
    for (const name of guilty)
      this.verdicts.set(name, { error, mayFail: !this.verdicts.has(name) });
    this.#report(error);
    this.reported.add(error);
  }
}

function canSave(opened: OpenRow): boolean {
  try {
    return !!opened.draft();
  } catch {
    return false;
  }
}
