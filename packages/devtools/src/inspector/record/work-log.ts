import type { Work } from '../protocol/explanation.js';

/** What one step started and cancelled. It fills up as the events that follow the step come in. */
export interface Consequences {
  readonly started: Work[];
  cancelled: Work[];
}

interface OpenStep extends Consequences {
  readonly exited: readonly string[];
  readonly ends: boolean;
  readonly turn: number;
  /** What it started, and so cannot have cancelled. */
  own?: Set<unknown>;
}

let turn = 0;
let isTurning = false;

/** Goes up once the code that is running has returned. */
function currentTurn(): number {
  if (!isTurning) {
    isTurning = true;
    queueMicrotask(() => {
      isTurning = false;
      turn++;
    });
  }
  return turn;
}

/**
 * Puts one machine's tasks, timers and nested machines down to the steps that started and ended them.
 * Their events follow that of a step, but come before that of a stop or a restore.
 */
export class WorkLog {
  #step: OpenStep | undefined;
  /** Cancellations that a stop or a restore, if one comes next, is the cause of. */
  #doubtful: Work[] = [];

  /** Begins a step, which exited these states, and `ends` if it was the machine's last. */
  open(exited: readonly string[], ends: boolean, cancelled: Work[] = []): Consequences {
    this.#doubtful = [];
    this.#step = { started: [], cancelled, exited, ends, turn: currentTurn() };
    return this.#step;
  }

  /** `key` tells this work from any other. */
  start(work: Work, key?: unknown): void {
    this.#doubtful = [];
    const step = this.#step;
    if (step?.turn !== turn) return;
    step.started.push(work);
    if (key !== undefined) (step.own ??= new Set()).add(key);
  }

  /** `within` is the work of a nested machine, which ends along with it. */
  cancel(work: Work, key?: unknown, within: readonly Work[] = []): void {
    const step = this.#step?.turn === turn && !this.#step.own?.has(key) ? this.#step : undefined;
    const isCertain = step && (step.ends || step.exited.includes(work.state));
    for (const each of [work, ...within]) {
      step?.cancelled.push(each);
      if (!isCertain) this.#doubtful.push(each);
    }
  }

  /** For a stop or a restore: what it cancelled, which the step before it then did not. */
  claim(): Work[] {
    const claimed = new Set(this.#doubtful);
    const step = this.#step;
    if (step) step.cancelled = step.cancelled.filter((work) => !claimed.has(work));
    return [...claimed];
  }

  /** Whether the last step ended the machine. */
  get hasEnded(): boolean {
    return !!this.#step?.ends;
  }
}
