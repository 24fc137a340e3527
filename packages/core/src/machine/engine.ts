import { EMPTY, evaluate, NONE } from '../base/values.js';
import { type Configuration, entranceOf } from '../route/configuration.js';
import type { Data } from '../step/draft.js';
import type { MachineInbox, MachineView } from '../step/machine-view.js';
import { Scope } from '../step/scope.js';
import { createStep, type Step, type StepRequest } from '../step/step.js';
import { type IndexedTree, lineage, type Node } from '../tree/node.js';
import type { Clock } from '../types/clock.js';
import type { Explanation, MachineEvent } from '../types/events.js';
import type { Machine } from '../types/machine.js';
import type { MachineOptions } from '../types/options.js';
import type { Outcome } from '../types/outcome.js';
import type { StopReason } from '../types/result.js';
import type { Message } from '../types/schema.js';
import type { Snapshot, Status } from '../types/snapshot.js';
import { advance } from './advance.js';
import { systemClock } from './clock.js';
import { admits, allowFor } from './cycles.js';
import { MachineHandle } from './handle.js';
import type { Link } from './listeners.js';
import { type Causes, type Job, Mailbox, MAX_IN_CYCLES, OUTSIDE, POSTS } from './mailbox.js';
import type { Nesting, Owner } from './nesting.js';
import type { EarlyObserver } from './observers.js';
import { adopt, open } from './opening.js';
import { drop } from './outcomes.js';
import { hasEnded, takeSnapshot } from './snapshot.js';
import type { Timers } from './timers.js';
import { catchUp, deliverOverdue, type Timetable } from './timetable.js';

/**
 * The committed state of one machine, and the loop that gives it one step at a time. Whatever a
 * machine may never need is allocated on first use.
 */
export class Engine implements MachineView, MachineInbox {
  declare readonly _handle: Machine;
  declare readonly _options: MachineOptions;
  declare readonly _owner: Owner | undefined;
  declare _configuration: Configuration;

  _status: Status = 'created';
  _reason: StopReason | undefined;
  _data: Readonly<Data> = EMPTY;
  _snapshot!: Snapshot;
  _history: Map<string, readonly string[]> | undefined;

  /**
   * Anything but `false` while code of this machine is on the stack: a step, or the listeners after
   * one. For a job, it is the causes of whatever that sends.
   */
  _busy: Causes | boolean = false;
  /** The step that holds the queue: the first one until `start`, or one that awaits a handler. */
  _paused: Step | undefined;
  _mailbox: Mailbox | undefined;

  _visits: Map<Node, Scope> | undefined;
  _timers: Timers | undefined;
  _timetable: Timetable | undefined;
  _nesting: Nesting | undefined;

  _subscribers: Link<Snapshot> | undefined;
  _emitListeners: Link<Message> | undefined;
  _observers: Link<MachineEvent> | undefined;
  /** Events held back until the commit that caused them is whole. */
  _backlog: MachineEvent[] | undefined;
  /** Adds to a list in the event of the step that is committing, if anyone observes it. */
  _explain: ((field: keyof Explanation, item: unknown) => void) | undefined;

  constructor(tree: IndexedTree, options: MachineOptions, owner?: Owner) {
    this._options = options;
    this._owner = owner;
    this._configuration = entranceOf(tree)._from;
    adopt(this, open(this, evaluate(options.from)));
    this._snapshot = takeSnapshot(this);
    this._handle = new MachineHandle(this) as unknown as Machine;
    for (const observer of (options.observers ?? NONE) as readonly EarlyObserver[]) {
      this._handle.observe(observer);
      observer._onCreate?.(this);
    }
  }

  get _clock(): Clock {
    return this._options.clock ?? systemClock;
  }

  get _mail(): Mailbox {
    return (this._mailbox ??= new Mailbox());
  }

  get _isFree(): boolean {
    return this._busy === false && !this._paused && this._status === 'running';
  }

  /** For a job that may come at any time, and so after a deadline has passed unnoticed. */
  _receive(job: Job): Outcome {
    catchUp(this);
    return this._enqueue(job);
  }

  /** Runs a job now if it can, or else when its turn comes. */
  _enqueue(job: Job): Outcome {
    if (!this._isFree) return this._queue(job);
    this._busy = true;
    const outcome = this._run(job);
    this._finish();
    return outcome;
  }

  /** Runs `action` now or, if this machine's code is on the stack, as soon as its step is over. */
  _interrupt(action: (engine: Engine) => void): void {
    if (this._busy !== false) return void this._mail._interrupts.push(action);
    this._busy = true;
    action(this);
    this._finish();
  }

  private _queue(job: Job): Outcome {
    if (hasEnded(this._status)) return drop(this, job);
    const isAdmitted = admits(this, job);
    if (isAdmitted) this._mail._incoming[job._lane ?? OUTSIDE]!.push(job);
    return { status: isAdmitted ? 'queued' : 'dropped', message: job._message };
  }

  private _finish(): void {
    if (this._mailbox) this._drain(this._mailbox);
    this._busy = false;
  }

  /** Runs what is waiting, until nothing is or an async handler holds the queue. */
  _drain(mailbox: Mailbox): void {
    for (;;) {
      for (let action; (action = mailbox._interrupts.shift());) action(this);
      if (this._paused) return;
      this._busy = true;
      const job = mailbox._front().at(-1);
      if (!job) break;
      if ((job._lane === undefined || job._wasDeferred) && deliverOverdue(this)) continue;
      allowFor(mailbox, job);
      this._run(mailbox._front().pop()!);
    }
    mailbox._allowance = MAX_IN_CYCLES;
  }

  private _run(job: Job): Outcome {
    if (job._claim?.() === false) return drop(this, job);
    const rules = job._rules ?? this._configuration._rulesFor(job._message.type);
    return advance(this, createStep(this, job), rules);
  }

  _visitOf(node: Node): Scope {
    const active = lineage(node).find((each) => this._configuration._has(each))!;
    this._visits ??= new Map();
    if (!this._visits.has(active)) this._visits.set(active, new Scope());
    return this._visits.get(active)!;
  }

  _post(request: StepRequest, visit?: Scope): void {
    if (visit?._ended) return;
    const claim = visit && (() => !visit._ended);
    this._receive({ ...request, _lane: POSTS, _claim: claim });
  }

  _report(error: unknown): void {
    const { onError = console.error } = this._options;
    try {
      onError(error);
    } catch (second) {
      console.error(error, second);
    }
  }
}
