import type { Engine } from '../machine/engine.js';
import type { Nesting } from '../machine/nesting.js';
import { attempt } from '../machine/raise.js';
import { publish } from '../machine/snapshot.js';
import { Context } from '../step/context.js';
import type { Told } from '../step/draft.js';
import type { Step } from '../step/step.js';
import { find } from '../tree/move.js';
import type { Node } from '../tree/node.js';
import type { Checkpoint, ChildCheckpoint } from '../types/checkpoint.js';
import type { Machine } from '../types/machine.js';
import { type ChildOptions, Children } from './children.js';

/** The nested machines of one engine, by owning state. */
export class NestedMachines implements Nesting {
  readonly #engine: Engine;
  readonly #byOwner = new Map<Node, Children>();
  /** Rebuilt when next read, so that any number of changes in one step cost one rebuild. */
  #snapshots: object | undefined = {};

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  add(ctx: Context, options: ChildOptions, saved: readonly ChildCheckpoint[] | undefined): void {
    const { _node: node, _visit: visit } = ctx;
    const children: Children = new Children(this.#engine, node, options, () => {
      if (this.#byOwner.get(node) === children) this.#changed();
    });
    this.#byOwner.set(node, children);
    visit!._releases.add(() => {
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

  engineOf(node: Node, key?: string): Engine | undefined {
    return this.#byOwner.get(node)?.children.get(key)?.engine;
  }

  _child(state: string, key?: string): Machine | undefined {
    const { _status: status, _configuration: configuration } = this.#engine;
    const node = find(configuration._tree._root, state);
    return status === 'running' ? this.engineOf(node, key)?._handle : undefined;
  }

  _snapshots(): object {
    return (this.#snapshots ??= this.#byState((children) => children.snapshots));
  }

  _checkpoints(): Checkpoint['children'] {
    return this.#byState((children) => children.checkpoints);
  }

  _reconcile(step: Step): void {
    if (!step._draft._editedData && !step._draft._changes._exits.length) return;
    for (const [node, children] of this.#inOrder()) {
      attempt(this.#engine, () => children.reconcile(new Context(step, node)), node);
    }
  }

  _tell({ state, key, message }: Told): void {
    this._child(state, key)?.send(message);
  }

  _discard(): void {
    for (const children of this.#byOwner.values()) children.discard();
  }

  /** In definition order, since the order of entry does not survive a checkpoint. */
  #inOrder(): [Node, Children][] {
    return [...this.#byOwner].sort(([a], [b]) => a._opened - b._opened);
  }

  #byState<T>(read: (children: Children) => T): Record<string, T> {
    return Object.fromEntries(
      this.#inOrder().map(([node, children]) => [node.name, read(children)]),
    );
  }

  #changed(): void {
    const engine = this.#engine;
    if (!this.#snapshots) return;
    this.#snapshots = undefined;
    engine._interrupt(publish);
  }
}
