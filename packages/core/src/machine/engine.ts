import { TreeStateError } from '../errors.js';
import type { Family } from '../nested/protocol.js';
import type { Configuration } from '../step/configuration.js';
import type { Data, Draft } from '../step/draft.js';
import type { StopReason } from '../step/result.js';
import { Scope } from '../step/scope.js';
import { Step } from '../step/step.js';
import type { IndexedTree } from '../tree/define-tree.js';
import { lineage, type Node } from '../tree/node.js';
import { ruleOf } from '../tree/rule.js';
import type { Message } from '../tree/schema.js';
import { evaluate, NONE } from '../util.js';
import { type Clock, systemClock } from './clock.js';
import { advance, conclude } from './commit.js';
import { MachineHandle } from './handle.js';
import type { Listeners } from './listeners.js';
import type { Machine } from './machine.js';
import { type Job, type Lane, Mailbox, OUTSIDE, POSTS } from './mailbox.js';
import type { MachineEvent } from './observers.js';
import { adopt, open, type Opening } from './opening.js';
import type { MachineOptions } from './options.js';
import type { Outcome } from './outcome.js';
import { hasEnded, type Snapshot, type Status, takeSnapshot } from './snapshot.js';
import { raise } from './raise.js';
import type { Timers } from './timers.js';

const MAX_STREAK = 100_000;

const NO_DATA = Object.freeze({});

/**
 * The committed state of one machine, and the loop that gives it one step at a time. Whatever a
 * machine may never need is allocated on first use.
 */
export class Engine {
  declare readonly machine: Machine;
  declare readonly tree: IndexedTree;
  declare readonly options: MachineOptions;
  declare readonly parent: Engine | undefined;

  status: Status = 'created';
  configuration: Configuration;
  data: Data = NO_DATA;
  snapshot: Snapshot;
  readonly initialSnapshot: Snapshot;
  /** For each state that has a history state, its descendants that were last active. */
  history: Map<string, readonly string[]> | undefined;
  /** The first step, from when it is worked out until it is over. */
  opening: Opening | undefined;
  output: unknown;
  reason: StopReason | undefined;

  /** Code of this machine is on the stack: a step, or the listeners after one. */
  busy = false;
  /** The step that is waiting for an async handler. It holds the queue. */
  waiting: Step | undefined;
  /** Work that comes before any queued message, and does not wait for an async handler. */
  interrupts: (() => void)[] | undefined;
  mailbox: Mailbox | undefined;
  deferred: Job[] | undefined;
  streak = 0;

  visits: Map<Node, Scope> | undefined;
  timers: Timers | undefined;
  family: Family | undefined;

  subscribers: Listeners<Snapshot> | undefined;
  emitListeners: Listeners<Message> | undefined;
  observers: Listeners<MachineEvent> | undefined;
  /** How many `observeAll` observers had joined when the machine started, if any was left. */
  globalsAtStart = 0;
  /** Events held back until the commit that caused them is whole. */
  backlog: MachineEvent[] | undefined;

  constructor(tree: IndexedTree, options: MachineOptions, parent?: Engine) {
    this.machine = new MachineHandle(this) as unknown as Machine;
    this.tree = tree;
    this.options = options;
    this.parent = parent;
    this.configuration = tree.atlas.blank;
    adopt(this, open(this, evaluate(options.from)));
    this.snapshot = this.initialSnapshot = takeSnapshot(this);
    for (const observer of options.observers ?? NONE) this.machine.observe(observer);
  }

  get clock(): Clock {
    return this.options.clock ?? systemClock;
  }

  get isReady(): boolean {
    return !this.busy && !this.waiting && this.status === 'running';
  }

  send(message: Message): Outcome {
    if (!this.isReady) return this.enqueue({ message }, OUTSIDE);
    this.busy = true;
    this.streak = 0;
    const outcome = advance(new Step(this, message, this.configuration.rulesFor(message.type)));
    this.#drain();
    return outcome;
  }

  /** Runs a job now if it can, or else when its turn comes. */
  enqueue(job: Job, lane: Lane): Outcome {
    const { message } = job;
    if (hasEnded(this.status)) return this.drop(job);
    // Posts add up. What a listener sends counts as a chain, so that one may send any number.
    job.streak = !this.busy ? 0 : lane === OUTSIDE ? this.streak + 1 : ++this.streak;
    if (!this.isReady) {
      (this.mailbox ??= new Mailbox()).add(job, lane);
      return { status: 'queued', message };
    }
    this.busy = true;
    const outcome = this.#run(job);
    this.#drain();
    return outcome;
  }

  /** Runs `action` now or, if this machine's code is on the stack, as soon as its step is over. */
  interrupt(action: () => void): void {
    if (this.busy) return void (this.interrupts ??= []).push(action);
    this.busy = true;
    action();
    this.#drain();
  }

  drop({ message, hear, claim }: Job): Outcome {
    const outcome = { status: 'dropped', message } as const;
    // A job with a claim was never more than an offer, so its lapse is no news to observers.
    if (claim) hear?.(outcome);
    else conclude(this, outcome, hear);
    return outcome;
  }

  /** Drops the jobs in the lanes up to `last`. */
  dropQueued(last?: Lane): void {
    for (let job; (job = this.mailbox?.take(last));) this.drop(job);
  }

  #drain(): void {
    while (this.interrupts || this.mailbox) {
      const action = this.interrupts?.shift();
      if (action) {
        action();
        continue;
      }
      const job = this.status === 'running' && !this.waiting && this.mailbox?.take();
      if (!job) break;
      this.#run(job);
    }
    this.busy = false;
  }

  #run(job: Job): Outcome {
    const { message, streak = 0 } = job;
    if (job.claim && !job.claim()) return this.drop(job);
    if (streak > MAX_STREAK) {
      const error = new TreeStateError(
        'ENDLESS_MESSAGES',
        `Over ${MAX_STREAK} self-sent messages in a row, up to ${message.type}. Add a guard that ends the cycle.`,
      );
      this.dropQueued(POSTS);
      this.report(error);
      return conclude(this, { status: 'failed', message, error }, job.hear);
    }
    this.streak = streak && Math.max(streak, this.streak);
    const step = new Step(
      this,
      message,
      job.rules ?? this.configuration.rulesFor(message.type),
      job,
    );
    step.extra = job.extra;
    return advance(step);
  }

  /** The current visit to `node` or, if that is not active, to its nearest ancestor that is. */
  visitOf(node: Node): Scope {
    const active = lineage(node).find((each) => this.configuration.has(each))!;
    const visits = (this.visits ??= new Map<Node, Scope>());
    if (!visits.has(active)) visits.set(active, new Scope());
    return visits.get(active)!;
  }

  /** Queues a message of the machine's own. With a `visit`, only for as long as that lasts. */
  post(message: Message, visit?: Scope): void {
    if (!visit?.ended) this.enqueue({ message, claim: visit && (() => !visit.ended) }, POSTS);
  }

  /** Makes a step of something that a task or effect does. */
  perform(node: Node, action: (draft: Draft) => void, visit: Scope): void {
    if (visit.ended) return;
    const rules = [ruleOf(node, { run: ({ draft }: { draft: Draft }) => action(draft) })];
    const message = { type: '$update', state: node.name };
    this.enqueue({ message, rules, claim: () => !visit.ended }, POSTS);
  }

  emit(message: Message): void {
    this.emitListeners?.call(message, this);
  }

  child(state: string, key?: string): Machine | undefined {
    return this.family?.child(state, key);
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

  /** For an error that no state handles. A nested machine's owner replaces this. */
  escalate(error: unknown): void {
    this.report(error);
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
