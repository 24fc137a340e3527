import { fail } from '../base/errors.js';
import { isObject, NONE } from '../base/values.js';
import * as say from '../base/wording.js';
import { stop } from '../machine/ending.js';
import { Engine } from '../machine/engine.js';
import { type Job, POSTS } from '../machine/mailbox.js';
import { attempt, raise } from '../machine/raise.js';
import { hasEnded } from '../machine/snapshot.js';
import type { Context } from '../step/context.js';
import { type Callback, type IndexedTree, lineage, type Node } from '../tree/node.js';
import { rulesOn } from '../tree/rule.js';
import type { ChildCheckpoint } from '../types/checkpoint.js';
import type { Snapshot } from '../types/snapshot.js';

export interface ChildOptions {
  readonly tree: IndexedTree;
  readonly input?: Callback;
  readonly each?: Callback;
  readonly isDone?: (snapshot: Snapshot) => boolean;
}

type Key = string | undefined;

interface Child {
  readonly engine: Engine;
  /** Whether the owner's `onDone` has been asked. */
  done: boolean;
}

/** The machines nested in one visit to one state, by key. That of `nested` has no key. */
export class Children {
  readonly children: Map<Key, Child> = new Map();
  readonly #parent: Engine;
  readonly #node: Node;
  readonly #options: ChildOptions;
  readonly #onChange: () => void;
  #wanted: unknown;
  #snapshots: object | undefined;
  #released = false;

  constructor(parent: Engine, node: Node, options: ChildOptions, onChange: () => void) {
    this.#parent = parent;
    this.#node = node;
    this.#options = options;
    this.#onChange = onChange;
  }

  /** What `snapshot.children` holds for this state. */
  get snapshots(): object | undefined {
    if (!this.#options.each) return this.children.get(undefined)?.engine._snapshot;
    return (this.#snapshots ??= Object.fromEntries(
      [...this.children].map(([key, child]) => [key, child.engine._snapshot]),
    ));
  }

  get checkpoints(): ChildCheckpoint[] {
    return [...this.children].map(([key, { engine, done }]) => ({
      ...(key !== undefined && { key }),
      done,
      checkpoint: engine._handle.checkpoint(),
    }));
  }

  start(ctx: Context, saved: readonly ChildCheckpoint[] | undefined): void {
    const { each, input } = this.#options;
    const byKey = saved && new Map(saved.map((child) => [child.key, child]));
    if (each) this.reconcile(ctx, byKey);
    else {
      // `input` may read a message that is long gone, so a resumed child asks only if it needs to.
      const now = saved?.length ? undefined : { value: input?.(ctx) };
      this.#add(undefined, () => (now ? now.value : input?.(ctx)), byKey?.get(undefined));
    }
  }

  /** Holds saved children for their snapshots alone. None of them is ever started. */
  revive(saved: readonly ChildCheckpoint[]): void {
    const { deps, clock } = this.#parent._options;
    for (const { key, done, checkpoint: from } of saved) {
      try {
        const engine = new Engine(this.#options.tree, { deps, clock, from });
        this.children.set(key, { engine, done });
      } catch {
        // Creating a machine reports nothing. `start` meets the same error, and raises it.
      }
    }
  }

  reconcile(ctx: Context, saved?: ReadonlyMap<Key, ChildCheckpoint>): void {
    const { each } = this.#options;
    const wanted = each?.(ctx);
    if (!each || (wanted && wanted === this.#wanted)) return;
    if (!isObject(wanted)) {
      fail('BAD_DEFINITION', this.#node.name, say.badEach('each'));
    }
    this.#wanted = wanted;
    for (const [key, child] of this.children) {
      if (Object.hasOwn(wanted, key!)) continue;
      this.children.delete(key);
      child.engine._handle.stop('shutdown');
      this.#changed();
    }
    for (const [key, input] of Object.entries(wanted)) {
      if (!this.children.has(key)) this.#add(key, () => input, saved?.get(key));
    }
  }

  discard(): void {
    this.#released = true;
    for (const child of this.children.values()) {
      child.engine._interrupt((engine) => {
        engine._nesting?._discard();
        stop(engine, { reason: 'shutdown' }, NONE);
      });
    }
  }

  release(): void {
    this.#released = true;
    for (const { engine } of this.children.values()) engine._handle.stop('shutdown');
  }

  #owns(key: Key, child: Child): boolean {
    return !this.#released && this.children.get(key) === child;
  }

  #changed(): void {
    this.#snapshots = undefined;
    this.#onChange();
  }

  #add(key: Key, input: () => unknown, saved: ChildCheckpoint | undefined): void {
    const parent = this.#parent;
    const { deps, clock, passive, onError } = parent._options;
    const options = {
      deps,
      clock,
      passive,
      onError,
      from: saved?.checkpoint,
      get input() {
        return input();
      },
    };
    try {
      const report = (error: unknown): void =>
        engine._interrupt(() => {
          if (this.#owns(key, child)) raise(parent, this.#node, error, key);
          else parent._report(error);
        });
      const engine: Engine = new Engine(this.#options.tree, options, {
        _engine: parent,
        _report: report,
      });
      const child: Child = { engine, done: !!saved?.done };
      this.children.set(key, child);
      this.#startChild(key, child);
    } catch (error) {
      // One child that cannot be made must not keep its siblings from starting.
      raise(parent, this.#node, error, key);
    }
  }

  #startChild(key: Key, child: Child): void {
    const parent = this.#parent;
    const node = this.#node;
    const { engine } = child;
    const machine = engine._handle;
    const isOurs = (): boolean => this.#owns(key, child);
    // The child's step ends before its owner reacts, so that observers hear cause before effect.
    const tellOwner = (job: Job): void =>
      engine._interrupt(() => {
        if (isOurs()) parent._enqueue({ _lane: POSTS, _claim: isOurs, _extra: { key }, ...job });
      });

    let finished = child.done;
    const onSnapshot = (snapshot: Snapshot): void => {
      this.#changed();
      if (finished || snapshot.reason === 'failure') return;
      attempt(
        parent,
        () => {
          finished = hasEnded(snapshot.status) || !!this.#options.isDone?.(snapshot);
        },
        node,
      );
      if (!finished) return;
      const message = { type: '$done', state: node.name, key };
      const extra = { key, output: snapshot.output };
      tellOwner({
        _message: message,
        _rules: node._onDone,
        _extra: extra,
        _claim: () => (child.done = isOurs()),
      });
    };

    Object.assign(machine, { owner: { machine: parent._handle, state: node.name, key } });
    machine.subscribe(onSnapshot);
    machine.onEmit((message) => {
      this.#changed();
      tellOwner({
        _message: message,
        _rules: lineage(node).flatMap((each) => rulesOn(each, message.type)),
      });
    });

    // A child that was saved after its end has no start to announce it.
    if (hasEnded(engine._status)) onSnapshot(engine._snapshot);
    else machine.start();
  }
}
