import { fail, quote } from '../errors.js';
import type { Engine } from '../machine/engine.js';
import type { Job } from '../machine/mailbox.js';
import type { Outcome } from '../machine/outcome.js';
import type { Snapshot } from '../machine/snapshot.js';
import { isSystem } from '../tree/checks.js';
import { type Move, moveFrom } from '../tree/move.js';
import { contains, type Node } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { Message } from '../tree/schema.js';
import { isPromise, NONE } from '../util.js';
import { passes, resultOf } from './callbacks.js';
import type { Context } from './context.js';
import { Draft } from './draft.js';
import { arrive, contextOf, greet, leave, runHook, stageTimers } from './perform.js';
import type { Plan } from './plan.js';
import type { Result, ResultDetails } from './result.js';

const MAX_AUTOMATIC_MOVES = 1000;

/** An async callback that a step is waiting for. */
export interface Wait {
  readonly promise: PromiseLike<unknown>;
  readonly rule: Rule;
  readonly ctx: Context;
}

/**
 * Decides what one message does, on a draft. It goes in rounds: ask some rules, then make all the
 * moves they chose. The first round is the message's; `always` and `onDone` follow until quiet.
 *
 * Its place in a round is kept in fields, so `run` can return at an async callback and be called
 * again to go on. That keeps promises and generators off the synchronous path.
 */
export class Step extends Draft {
  declare readonly job: Job | undefined;
  declare previous: Snapshot;
  /** When it began, in real time, if anyone is observing. */
  declare began: number;

  declare rules: readonly Rule[];
  declare cursor: number;
  declare plan: Plan;
  /** The last state that took the message in this round. */
  declare taker: Node | undefined;
  /** The state whose code ran last. */
  declare culprit: Node | undefined;
  /** Completed states whose `onDone` is still to be asked. */
  declare completed: readonly Node[];
  /** `edits` when `always` was last tried. */
  declare settledAt: number;
  /** Where each automatic round has led. Its presence marks the message's own round as over. */
  declare trail: string[] | undefined;
  declare toldRoot: boolean;
  declare hasSavedTimers: boolean;

  declare status: Outcome['status'];
  declare handledBy: string | undefined;
  /** What a nested machine made of the message, if it did not simply handle it. */
  declare relayed: Partial<Outcome> | undefined;
  declare stopping: ResultDetails | undefined;

  constructor(host: Engine, message: Message, rules: readonly Rule[], job?: Job) {
    super(host, message, host.configuration, host.data);
    this.job = job;
    this.previous = host.snapshot;
    this.began = 0;
    this.rules = rules;
    this.cursor = 0;
    this.plan = host.configuration.plan;
    this.taker = undefined;
    this.culprit = undefined;
    this.completed = NONE;
    this.settledAt = 0;
    this.trail = undefined;
    this.toldRoot = false;
    this.hasSavedTimers = false;
    this.status = 'unhandled';
    this.handledBy = undefined;
    this.relayed = undefined;
    this.stopping = undefined;
  }

  /** Goes on until the step is ready to commit, or returns what it has to wait for. */
  run(): Wait | undefined {
    do {
      const { rules } = this;
      while (this.cursor < rules.length) {
        const wait = this.#ask(rules[this.cursor++]!);
        if (wait) return wait;
      }
      if (this.plan.moves) {
        const { route } = this.plan;
        leave(this, route);
        greet(this, arrive(this, route));
      }
    } while (this.#nextRound());

    if (this.timers || this.passage.starts.length || this.configuration.idlers.length) {
      stageTimers(this);
    }
    return undefined;
  }

  #ask(rule: Rule): Wait | undefined {
    const { state, move, when, code } = rule;
    const { taker } = this;
    if (taker && (contains(state, taker) || contains(taker, state) || this.plan.exits(state))) {
      return undefined;
    }
    if (move && this.#isRedundant(move)) return undefined;
    if (!when && !code && !rule.input && !rule.inputs) {
      this.#take(state, move);
      return undefined;
    }

    const ctx = contextOf(this, state);
    if (when) {
      this.inGuard = true;
      const allowed = passes(when, ctx);
      this.inGuard = false;
      if (!allowed) return this.#refuse();
    }
    // A transition that loses to an earlier move is dropped whole, its `run` included.
    if (move && !this.plan.with(move)) return this.#take(state);
    const returned = code?.(ctx);
    if (isPromise(returned)) return { promise: returned, rule, ctx };
    return this.accept(rule, ctx, returned);
  }

  /** Acts on what a rule's code returned. */
  accept(rule: Rule, ctx: Context, returned: unknown): undefined {
    const { state, move } = rule;
    const result = resultOf(ctx, returned, rule.decides);
    if (result) return this.#obey(rule, result);
    if (move) {
      if (rule.inputs) this.#carry(NONE, undefined, rule.inputs(ctx));
      if (rule.input) this.#carry(move.targets, rule.input(ctx));
    }
    return this.#take(state, move);
  }

  #obey({ state, targets }: Rule, { kind, to, details }: Result): undefined {
    if (kind === 'goTo') {
      const move = moveFrom(state, to, details?.reenter);
      const stray = targets && move.targets.find((target) => !targets.includes(target));
      if (stray) fail('UNDECLARED_TARGET', state.name, `add ${quote(stray.name)} to targets.`);
      if (this.#isRedundant(move)) return undefined;
      if (details && this.plan.with(move)) {
        this.#carry('input' in details ? move.targets : NONE, details.input, details.inputs);
      }
      return this.#take(state, move);
    }
    if (kind === 'unhandled') return undefined;
    if (kind === 'refuse') return this.#refuse();
    if (kind === 'defer') {
      if (this.trail || isSystem(this.message.type)) {
        fail('BAD_DEFER', state.name, 'only handlers in on can defer.');
      }
      // If another region takes the message, a replay would deliver it twice.
      if (this.status !== 'handled') this.status = 'deferred';
      this.taker = state;
      return undefined;
    }
    if (kind === 'stop') this.stopping ??= details;
    return this.#take(state);
  }

  #take(state: Node, move?: Move): undefined {
    if (move) this.plan = this.plan.with(move) ?? this.plan;
    if (!this.trail) {
      this.status = 'handled';
      this.handledBy ??= state.name;
    } else if (!move && this.#inAlways && this.edits === this.settledAt) {
      // An `always` that changes nothing must not hide those after and above it.
      return;
    }
    this.taker = state;
  }

  #refuse(): undefined {
    if (this.status === 'unhandled' && !this.trail) this.status = 'refused';
  }

  #carry(targets: readonly Node[], input: unknown, byName?: object): void {
    const inputs = (this.inputs ??= new Map());
    if (byName) for (const [name, value] of Object.entries(byName)) inputs.set(name, value);
    for (const { name } of targets) inputs.set(name, input);
  }

  get #inAlways(): boolean {
    return this.rules === this.configuration.always;
  }

  /** Whether this is an `always` whose targets are active already. */
  #isRedundant(move: Move): boolean {
    return this.#inAlways && move.targets.every((target) => this.configuration.has(target));
  }

  /** Sets up the next round, if there is one. */
  #nextRound(): boolean {
    const { configuration, passage, completed } = this;
    const { root } = configuration.atlas;
    if (this.trail && this.taker) this.#countMove(this.trail, this.taker);

    if (!this.stopping) {
      if (configuration.always.length && this.edits > this.settledAt) {
        this.settledAt = this.edits;
        return this.#begin(configuration.always);
      }
      if (completed.length) {
        const done = completed[0]!;
        this.completed = completed.slice(1);
        return configuration.isComplete(done)
          ? this.#begin(done.onDone, { output: configuration.outputOf(done, this.data) })
          : this.#begin(NONE);
      }
    }
    if (!root.onTransition || this.toldRoot || !passage.exits.length) return false;

    const { exited, entered } = passage;
    this.toldRoot = true;
    this.#begin(NONE, { previous: this.previous, exited, entered });
    runHook(this, root, root.onTransition);
    return true;
  }

  #begin(rules: readonly Rule[], extra?: object): true {
    this.rules = rules;
    this.cursor = 0;
    this.plan = this.configuration.plan;
    this.taker = undefined;
    this.extra = extra;
    this.trail ??= [];
    return true;
  }

  #countMove(trail: string[], taker: Node): void {
    const place = this.plan.moves ? this.passage.entered.at(-1)! : taker.name;
    if (trail.push(place) <= MAX_AUTOMATIC_MOVES) return;
    const cycle = trail.slice(trail.lastIndexOf(place, -2)).map(quote).join(' → ');
    this.culprit = taker;
    const problem = `over ${MAX_AUTOMATIC_MOVES} automatic moves in one step: ${cycle}`;
    fail('ENDLESS_MOVES', taker.name, `${problem}. Add a guard that ends the cycle.`);
  }

  /** The state that a failure starts from: the culprit or, if it was being entered, its mover. */
  blame(): Node {
    const { entries, movers } = this.passage;
    const culprit = this.culprit ?? this.configuration.atlas.root;
    return entries.reduceRight((node, entry, i) => (entry === node ? movers[i]! : node), culprit);
  }
}
