import type { Engine } from '../machine/engine.js';
import { publish } from '../machine/snapshot.js';
import { Context } from '../step/context.js';
import type { Step } from '../step/step.js';
import { find } from '../tree/move.js';
import type { Node } from '../tree/node.js';
import type { Checkpoint, ChildCheckpoint } from '../types/checkpoint.js';
import type { Machine } from '../types/machine.js';
import { Brood, type BroodOptions } from './brood.js';
import type { Family } from './protocol.js';

/** The broods of one engine, by owning state. */
export class Broods implements Family {
  readonly #engine: Engine;
  readonly #broods = new Map<Node, Brood>();
  /** Rebuilt when next read, so that any number of changes in one step cost one rebuild. */
  #snapshots: object | undefined = {};

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  add(ctx: Context, options: BroodOptions, saved: readonly ChildCheckpoint[] | undefined): void {
    const { node, visit } = ctx;
    const brood: Brood = new Brood(this.#engine, node, options, () => {
      if (this.#broods.get(node) === brood) this.#changed();
    });
    this.#broods.set(node, brood);
    visit!.releases.add(() => {
      brood.release();
      // A machine that ends keeps its children in its last snapshot, as it keeps its data.
      if (this.#engine.status === 'running') this.#broods.delete(node);
      this.#changed();
    });
    this.#changed();
    brood.start(ctx, saved);
  }

  revive(node: Node, options: BroodOptions, saved: readonly ChildCheckpoint[]): void {
    const brood = new Brood(this.#engine, node, options, () => {});
    brood.revive(saved);
    this.#broods.set(node, brood);
    this.#snapshots = undefined;
  }

  engineOf(node: Node, key?: string): Engine | undefined {
    return this.#broods.get(node)?.children.get(key)?.engine;
  }

  child(state: string, key?: string): Machine | undefined {
    const { status, configuration } = this.#engine;
    const node = find(configuration.tree.root, state);
    return status === 'running' ? this.engineOf(node, key)?.machine : undefined;
  }

  snapshots(): object {
    return (this.#snapshots ??= this.#byState((brood) => brood.snapshots));
  }

  checkpoints(): Checkpoint['children'] {
    return this.#byState((brood) => brood.checkpoints);
  }

  reconcile(step: Step): void {
    if (!step.editedData && !step.passage.exits.length) return;
    for (const [node, brood] of this.#inOrder()) {
      this.#engine.guard(() => brood.reconcile(new Context(step, node)), node);
    }
  }

  discard(): void {
    for (const brood of this.#broods.values()) brood.discard();
  }

  /** In definition order, since the order of entry does not survive a checkpoint. */
  #inOrder(): [Node, Brood][] {
    return [...this.#broods].sort(([a], [b]) => a.opened - b.opened);
  }

  #byState<T>(read: (brood: Brood) => T): Record<string, T> {
    return Object.fromEntries(this.#inOrder().map(([node, brood]) => [node.name, read(brood)]));
  }

  #changed(): void {
    const engine = this.#engine;
    if (!this.#snapshots) return;
    this.#snapshots = undefined;
    engine.interrupt(publish);
  }
}
