import { errorOf } from '../base/errors.js';
import { EMPTY, evaluate } from '../base/values.js';
import * as say from '../base/wording.js';
import { type Configuration, entranceOf } from '../route/configuration.js';
import type { Data } from '../step/draft.js';
import type { MachineInbox, MachineView } from '../step/machine-view.js';
import { Scope } from '../step/scope.js';
import { createStep, type Step } from '../step/step.js';
import { type IndexedTree, lineage, type Node } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { Clock } from '../types/clock.js';
import type { MachineEvent } from '../types/events.js';
import type { Machine } from '../types/machine.js';
import type { MachineOptions } from '../types/options.js';
import type { Outcome } from '../types/outcome.js';
import type { StopReason } from '../types/result.js';
import type { Message } from '../types/schema.js';
import type { Snapshot, Status } from '../types/snapshot.js';
import { advance } from './advance.js';
import { systemClock } from './clock.js';
import { MachineHandle } from './handle.js';
import type { Link } from './listeners.js';
import { type Job, type Lane, Mailbox, POSTS } from './mailbox.js';
import type { Nesting, Owner } from './nesting.js';
import { adopt, open } from './opening.js';
import { conclude, drop } from './outcomes.js';
import { hasEnded, takeSnapshot } from './snapshot.js';
import type { Timers } from './timers.js';

const MAX_STREAK = 100_000;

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

  /** Code of this machine is on the stack: a step, or the listeners after one. */
  _busy = false;
  /** The step that holds the queue: the first one until `start`, or one that awaits a handler. */
  _paused: Step | undefined;
  _mailbox: Mailbox | undefined;

  _visits: Map<Node, Scope> | undefined;
  _timers: Timers | undefined;
  _nesting: Nesting | undefined;

  _subscribers: Link<Snapshot> | undefined;
  _emitListeners: Link<Message> | undefined;
  _observers: Link<MachineEvent> | undefined;
  /** Events held back until the commit that caused them is whole. */
  _backlog: MachineEvent[] | undefined;

  constructor(tree: IndexedTree, options: MachineOptions, owner?: Owner) {
    const entrance = entranceOf(tree);
    this._options = options;
    this._owner = owner;
    this._configuration = entrance._from;
    adopt(this, open(this, entrance, '$start', evaluate(options.from)));
    this._snapshot = takeSnapshot(this);
    this._handle = new MachineHandle(this) as unknown as Machine;
    options.observers?.forEach((observer) => this._handle.observe(observer));
  }

  get _clock(): Clock {
    return this._options.clock ?? systemClock;
  }

  get _mail(): Mailbox {
    return (this._mailbox ??= new Mailbox());
  }

  /** Runs a job now if it can, or else when its turn comes. */
  _enqueue(job: Job): Outcome {
    if (this._busy || this._paused || this._status !== 'running') {
      if (hasEnded(this._status)) return drop(this, job);
      this._mail._add(job, this._busy);
      return { status: 'queued', message: job._message };
    }
    this._busy = true;
    const outcome = this.#run(job);
    this.#finish();
    return outcome;
  }

  /** Runs `action` now or, if this machine's code is on the stack, as soon as its step is over. */
  _interrupt(action: (engine: Engine) => void): void {
    if (this._busy) return void this._mail._interrupts.push(action);
    this._busy = true;
    action(this);
    this.#finish();
  }

  /** Drops the jobs in the lanes up to `last`. */
  _dropQueued(last?: Lane): void {
    for (let job; (job = this._mailbox?._take(last));) drop(this, job);
  }

  #finish(): void {
    if (this._mailbox) this.#drain(this._mailbox);
    this._busy = false;
  }

  #drain(mailbox: Mailbox): void {
    for (;;) {
      const action = mailbox._interrupts.shift();
      const job = action ?? (!this._paused && mailbox._take());
      if (!job) break;
      if (action) action(this);
      else this.#run(job as Job);
    }
    if (!this._paused) mailbox._streak = 0;
  }

  #run(job: Job): Outcome {
    const message = job._message;
    if (job._claim?.() === false) return drop(this, job);
    if (job._streak! > MAX_STREAK) {
      const error = errorOf('ENDLESS_MESSAGES', undefined, say.endlessMessages(message.type));
      this._dropQueued(POSTS);
      this._report(error);
      return conclude(this, job, { status: 'failed', message, error });
    }
    const rules = job._rules ?? this._configuration._rulesFor(message.type);
    return advance(this, createStep(this, job), rules);
  }

  _visitOf(node: Node): Scope {
    const active = lineage(node).find((each) => this._configuration._has(each))!;
    const visits = (this._visits ??= new Map<Node, Scope>());
    if (!visits.has(active)) visits.set(active, new Scope());
    return visits.get(active)!;
  }

  _post(message: Message, visit?: Scope, rules?: readonly Rule[]): void {
    if (visit?._ended) return;
    const claim = visit && (() => !visit._ended);
    this._enqueue({ _message: message, _lane: POSTS, _rules: rules, _claim: claim });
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
