import { TreeStateError } from '../base/errors.js';
import { EMPTY, evaluate } from '../base/values.js';
import type { Family, Owner } from '../nested/protocol.js';
import type { Configuration } from '../route/configuration.js';
import type { Context } from '../step/context.js';
import { Scope } from '../step/scope.js';
import { createStep, type Data, type Step } from '../step/step.js';
import { type IndexedTree, lineage, type Node } from '../tree/node.js';
import { ruleOf } from '../tree/rule.js';
import type { Clock } from '../types/clock.js';
import type { MachineEvent } from '../types/events.js';
import type { Machine } from '../types/machine.js';
import type { MachineOptions } from '../types/options.js';
import type { Outcome } from '../types/outcome.js';
import type { StopReason } from '../types/result.js';
import type { Message } from '../types/schema.js';
import type { Snapshot, Status } from '../types/snapshot.js';
import { systemClock } from './clock.js';
import { advance, conclude } from './commit.js';
import { MachineHandle } from './handle.js';
import { call, type Link } from './listeners.js';
import { type Job, type Lane, Mailbox, OUTSIDE, POSTS } from './mailbox.js';
import { adopt, open } from './opening.js';
import { raise } from './raise.js';
import { hasEnded, takeSnapshot } from './snapshot.js';
import type { Timers } from './timers.js';

const MAX_STREAK = 100_000;

/**
 * The committed state of one machine, and the loop that gives it one step at a time. Whatever a
 * machine may never need is allocated on first use.
 */
export class Engine {
  declare readonly machine: Machine;
  declare readonly options: MachineOptions;
  declare readonly owner: Owner | undefined;
  declare configuration: Configuration;

  status: Status = 'created';
  reason: StopReason | undefined;
  data: Data = EMPTY;
  snapshot!: Snapshot;
  /** For each state that has a history state, its descendants that were last active. */
  history: Map<string, readonly string[]> | undefined;

  /** Code of this machine is on the stack: a step, or the listeners after one. */
  busy = false;
  /** The step that holds the queue: the first one until `start`, or one that awaits a handler. */
  paused: Step | undefined;
  mailbox: Mailbox | undefined;

  visits: Map<Node, Scope> | undefined;
  timers: Timers | undefined;
  family: Family | undefined;

  subscribers: Link<Snapshot> | undefined;
  emitListeners: Link<Message> | undefined;
  observers: Link<MachineEvent> | undefined;
  /** Events held back until the commit that caused them is whole. */
  backlog: MachineEvent[] | undefined;

  constructor(tree: IndexedTree, options: MachineOptions, owner?: Owner) {
    this.options = options;
    this.owner = owner;
    this.configuration = tree.entrance.from;
    adopt(this, open(this, '$start', evaluate(options.from)));
    this.snapshot = takeSnapshot(this);
    this.machine = new MachineHandle(this) as unknown as Machine;
    options.observers?.forEach((observer) => this.machine.observe(observer));
  }

  get clock(): Clock {
    return this.options.clock ?? systemClock;
  }

  get mail(): Mailbox {
    return (this.mailbox ??= new Mailbox());
  }

  get isReady(): boolean {
    return !this.busy && !this.paused && this.status === 'running';
  }

  send(message: Message): Outcome {
    if (!this.isReady) return this.enqueue({ message }, OUTSIDE);
    this.busy = true;
    const outcome = advance(createStep(this, message), this.configuration.rulesFor(message.type));
    this.#finish();
    return outcome;
  }

  /** Runs a job now if it can, or else when its turn comes. */
  enqueue(job: Job, lane: Lane): Outcome {
    if (hasEnded(this.status)) return this.drop(job);
    if (!this.isReady) {
      this.mail.add(job, lane, this.busy);
      return { status: 'queued', message: job.message };
    }
    this.busy = true;
    job.lane = lane;
    const outcome = this.#run(job);
    this.#finish();
    return outcome;
  }

  /** Runs `action` now or, if this machine's code is on the stack, as soon as its step is over. */
  interrupt(action: (engine: Engine) => void): void {
    if (this.busy) return void this.mail.interrupts.push(action);
    this.busy = true;
    action(this);
    this.#finish();
  }

  drop(job: Job): Outcome {
    const outcome = { status: 'dropped', message: job.message } as const;
    // A job with a claim was never more than an offer, so its lapse is no news to observers.
    if (job.claim) job.hear?.(outcome);
    else conclude(this, outcome, job);
    return outcome;
  }

  /** Drops the jobs in the lanes up to `last`. */
  dropQueued(last?: Lane): void {
    for (let job; (job = this.mailbox?.take(last));) this.drop(job);
  }

  #finish(): void {
    if (this.mailbox) this.#drain(this.mailbox);
    this.busy = false;
  }

  #drain(mailbox: Mailbox): void {
    for (;;) {
      const action = mailbox.interrupts.shift();
      const job = action ?? (!this.paused && mailbox.take());
      if (!job) break;
      if (action) action(this);
      else this.#run(job as Job);
    }
    if (!this.paused) mailbox.streak = 0;
  }

  #run(job: Job): Outcome {
    const { message, rules, streak = 0 } = job;
    if (job.claim?.() === false) return this.drop(job);
    if (streak > MAX_STREAK) {
      const error = new TreeStateError(
        'ENDLESS_MESSAGES',
        `Over ${MAX_STREAK} self-sent messages in a row: ${message.type}. Add a guard that ends the cycle.`,
      );
      this.dropQueued(POSTS);
      this.report(error);
      return conclude(this, { status: 'failed', message, error }, job);
    }
    return advance(
      createStep(this, message, job),
      rules ?? this.configuration.rulesFor(message.type),
    );
  }

  /** The current visit to `node` or, if that is not active, to its nearest ancestor that is. */
  visitOf(node: Node): Scope {
    const active = lineage(node).find((each) => this.configuration.has(each))!;
    const visits = (this.visits ??= new Map<Node, Scope>());
    if (!visits.has(active)) visits.set(active, new Scope());
    return visits.get(active)!;
  }

  /** Queues a job of the machine's own. With a `visit`, only for as long as that lasts. */
  post(job: Job, visit?: Scope): void {
    if (!visit?.ended) this.enqueue({ ...job, claim: visit && (() => !visit.ended) }, POSTS);
  }

  /** Makes a step of something that a task or effect does. */
  perform(node: Node, action: (step: Step) => void, visit: Scope): void {
    const rules = [ruleOf(node, { run: (ctx: Context) => action(ctx.step) })];
    this.post({ message: { type: '$update', state: node.name } as Message, rules }, visit);
  }

  emit(message: Message): void {
    call(this.emitListeners, message, this);
  }

  /** Runs code that belongs to no step. With a `node`, that state's `onError` hears a throw. */
  guard(code: () => void, node?: Node): void {
    try {
      code();
    } catch (error) {
      if (node) raise(this, node, error);
      else this.report(error);
    }
  }

  /** For an error that none of this machine's states handles. */
  escalate(error: unknown): void {
    (this.owner ?? this).report(error);
  }

  report(error: unknown): void {
    const { onError = console.error } = this.options;
    try {
      onError(error);
    } catch (second) {
      console.error(error, second);
    }
  }
}
