import { errorOf } from '../base/errors.js';
import { NONE } from '../base/values.js';
import type { Engine } from '../machine/engine.js';
import { MAX_IN_CYCLES } from '../machine/mailbox.js';
import { POSTS } from '../machine/mailbox.js';
import type { FollowChild, Nesting } from '../machine/nesting.js';
import { drop } from '../machine/outcomes.js';
import { attempt } from '../machine/raise.js';
import { publish, refreshSnapshot } from '../machine/snapshot.js';
import { Context } from '../step/context.js';
import type { Draft } from '../step/draft.js';
import type { Step } from '../step/step.js';
import { find } from '../tree/move.js';
import type { Node } from '../tree/node.js';
import type { Checkpoint, ChildCheckpoint } from '../types/checkpoint.js';
import type { Told } from '../types/events.js';
import type { Machine } from '../types/machine.js';
import type { Child } from './child.js';
import { type ChildOptions, Children } from './children.js';

/** The nested machines of one engine, by owning state. */
export class NestedMachines implements Nesting {
  readonly #engine: Engine;
  readonly #byOwner = new Map<Node, Children>();
  /** Rebuilt when next read, so that any number of changes in one step cost one rebuild. */
  #snapshots: object | undefined = {};
  /** The child that each told message is for, where that was running before the step. */
  readonly #addressees = new WeakMap<Told, Child | undefined>();
  /** How many times in a row the owner's subscribers have changed a child, and so been called again. */
  #echoes = 0;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  add(ctx: Context, options: ChildOptions, saved: readonly ChildCheckpoint[] | undefined): void {
    const node = ctx._node;
    const children: Children = new Children(this.#engine, node, options, () => {
      if (this.#byOwner.get(node) === children) this.#changed();
    });
    this.#byOwner.set(node, children);
    ctx._visit!._releases.add(() => {
      children.release();
      // A machine that ends keeps its children in its last snapshot, as it keeps its data.
      if (this.#engine._status === 'running') this.#byOwner.delete(node);
      this.#changed();
    });
    this.#changed();
    children.start(ctx, saved);
  }

  revive(node: Node, options: ChildOptions, saved: readonly ChildCheckpoint[]): void {
    const children = new Children(this.#engine, node, options, () => {});
    children.revive(saved);
    this.#byOwner.set(node, children);
    this.#snapshots = undefined;
  }

  childOf(node: Node, key?: string): Child | undefined {
    return this.#byOwner.get(node)?.byKey.get(key);
  }

  _child(state: string, key?: string): Machine | undefined {
    const node = this.#find(state);
    return this.#engine._status === 'running' ? this.childOf(node, key)?.engine._handle : undefined;
  }

  _engines(): Engine[] {
    return [...this.#byOwner.values()].flatMap(({ byKey }) =>
      [...byKey.values()].map(({ engine }) => engine),
    );
  }

  _snapshots(): object {
    if (this.#snapshots) return this.#snapshots;
    const snapshots = {};
    for (const [{ name }, { property }] of this.#inOrder()) {
      Object.defineProperty(snapshots, name, { ...property, enumerable: true, configurable: true });
    }
    return (this.#snapshots = snapshots);
  }

  _checkpoints(): Checkpoint['children'] {
    return Object.fromEntries(this.#inOrder().map(([node, each]) => [node.name, each.checkpoints]));
  }

  _reconcile(step: Step): void {
    if (!step._draft._editedData && !step._draft._changes._exits.length) return;
    for (const [node, children] of this.#inOrder()) {
      attempt(this.#engine, () => children.reconcile(new Context(step, node)), node);
    }
  }

  /** A message is for the visit that was going on when it was told, or else for the next to begin. */
  _address({ _outbox: outbox, _changes: { _exits: exits } }: Draft): void {
    for (const [kind, told, exitsBefore] of outbox ?? NONE) {
      if (kind !== 'told') continue;
      const node = this.#find(told.state);
      const firstExit = exits.indexOf(node);
      const child =
        firstExit < 0 || firstExit >= exitsBefore ? this.childOf(node, told.key) : undefined;
      child?.told.add(told);
      // A visit that ends later in the step has no successor, as far as this message goes.
      if (child || exits.includes(node, exitsBefore)) this.#addressees.set(told, child);
    }
  }

  _tell(told: Told): void {
    const isAddressed = this.#addressees.has(told);
    const child = isAddressed
      ? this.#addressees.get(told)
      : this.childOf(this.#find(told.state), told.key);
    if (!child) drop(this.#engine, { _message: told.message, _lane: POSTS });
    // One that has been stopped since took its messages then.
    else if (!isAddressed || child.told.delete(told)) {
      child.engine._enqueue({ _message: told.message, _sender: this.#engine._handle });
    }
  }

  _follow(ctx: Context, saved: readonly ChildCheckpoint[], followChild: FollowChild): void {
    this.#byOwner.get(ctx._node)?.follow(ctx, saved, followChild);
  }

  _discard(): void {
    for (const children of this.#byOwner.values()) children.discard();
  }

  #find(state: string): Node {
    return find(this.#engine._configuration._tree._root, state);
  }

  /** In definition order, since the order of entry does not survive a checkpoint. */
  #inOrder(): [Node, Children][] {
    return [...this.#byOwner].sort(([a], [b]) => a._opened - b._opened);
  }

  #changed(): void {
    const engine = this.#engine;
    if (!this.#snapshots) return;
    this.#snapshots = undefined;
    // A subscriber that changes a child each time is a cycle that passes through no queue.
    const echoes = this.#echoes;
    engine._interrupt(() => {
      this.#echoes = echoes + 1;
      if (echoes < MAX_IN_CYCLES) publish(engine);
      else refreshSnapshot(engine);
      this.#echoes = 0;
      if (echoes >= MAX_IN_CYCLES) {
        engine._report(errorOf('ENDLESS_MESSAGES'));
      }
    });
  }
}
