import { fail } from '../base/errors.js';
import { isObject, NONE } from '../base/values.js';
import { checkpointOf } from '../machine/checkpoint.js';
import { discard } from '../machine/ending.js';
import { Engine } from '../machine/engine.js';
import { type Job, POSTS } from '../machine/mailbox.js';
import type { FollowChild } from '../machine/nesting.js';
import { attempt, raise } from '../machine/raise.js';
import { hasEnded } from '../machine/snapshot.js';
import { timetableOf } from '../machine/timetable.js';
import type { Context } from '../step/context.js';
import type { Callback, IndexedTree, Node } from '../tree/node.js';
import type { ChildCheckpoint } from '../types/checkpoint.js';
import type { Message } from '../types/schema.js';
import type { Snapshot } from '../types/snapshot.js';
import { type Child, stopChild } from './child.js';
import { mayNest, whileNesting } from './depth.js';
import { onSnapshotOf, rulesForEmitted } from './owner-rules.js';
import { SnapshotRecord } from './snapshot-record.js';

export interface ChildOptions {
  readonly tree: IndexedTree;
  /** Its tree was given as a function, and so may be nested in itself. */
  readonly isLazy: boolean;
  readonly input?: Callback;
  readonly each?: Callback;
  readonly isDone?: (snapshot: Snapshot) => boolean;
}

type Key = string | undefined;

/** The machines nested in one visit to one state. That of `nested` has no key. */
export class Children {
  readonly byKey: Map<Key, Child> = new Map();
  readonly #parent: Engine;
  readonly #node: Node;
  readonly #options: ChildOptions;
  readonly #onChange: () => void;
  #wanted: unknown;
  /** Made when next needed, once the keys have changed. */
  #record: SnapshotRecord | undefined;
  #released = false;

  constructor(parent: Engine, node: Node, options: ChildOptions, onChange: () => void) {
    this.#parent = parent;
    this.#node = node;
    this.#options = options;
    this.#onChange = onChange;
  }

  /** What `snapshot.children` holds for this state. */
  get property(): PropertyDescriptor {
    if (!this.#options.each) return { value: this.byKey.get(undefined)?.engine._snapshot };
    this.#record ??= SnapshotRecord.of(
      [...this.byKey].map(([key, child]) => [key!, child.engine._snapshot]),
    );
    return this.#record.property;
  }

  get checkpoints(): ChildCheckpoint[] {
    return [...this.byKey].map(([key, { engine, done }]) => ({
      ...(key !== undefined && { key }),
      done,
      checkpoint: checkpointOf(engine),
    }));
  }

  start(ctx: Context, saved: readonly ChildCheckpoint[] | undefined): void {
    const { each, input } = this.#options;
    const byKey = saved && new Map(saved.map((child) => [child.key, child]));
    if (each) this.reconcile(ctx, byKey);
    // `input` may read a message that is long gone, so a resumed child asks only if it needs to.
    else if (saved?.length) this.#add(undefined, () => input?.(ctx), byKey!.get(undefined));
    else this.#add(undefined, always(input?.(ctx)));
  }

  /** Holds saved children for their snapshots alone. None of them is ever started. */
  revive(saved: readonly ChildCheckpoint[]): void {
    const { deps, clock } = this.#parent._options;
    for (const { key, done, checkpoint: from } of saved) {
      try {
        const engine = new Engine(this.#options.tree, { deps, clock, from });
        this.byKey.set(key, { engine, done, told: new Set() });
      } catch {
        // Creating a machine reports nothing. `start` meets the same error, and raises it.
      }
    }
  }

  reconcile(ctx: Context, saved?: ReadonlyMap<Key, ChildCheckpoint>): void {
    const { each } = this.#options;
    const wanted = each?.(ctx);
    if (!each || (wanted && wanted === this.#wanted)) return;
    if (!isObject(wanted)) fail('BAD_DEFINITION', this.#node.name, 'each');
    this.#wanted = wanted;
    for (const [key, child] of this.byKey) {
      if (Object.hasOwn(wanted, key!)) continue;
      this.byKey.delete(key);
      this.#record = undefined;
      stopChild(child);
      this.#onChange();
    }
    for (const [key, input] of Object.entries(wanted)) {
      if (!this.byKey.has(key)) this.#add(key, always(input), saved?.get(key));
    }
  }

  follow(ctx: Context, saved: readonly ChildCheckpoint[], followChild: FollowChild): void {
    const byKey = new Map(saved.map((child) => [child.key, child]));
    for (const [key, child] of this.byKey) {
      const next = byKey.get(key);
      if (next && (next.done || !child.done) && followChild(child.engine, next.checkpoint)) {
        child.done = next.done;
        continue;
      }
      this.byKey.delete(key);
      this.#record = undefined;
      discard(child.engine);
      this.#onChange();
    }
    this.#wanted = undefined;
    if (this.#options.each || !this.byKey.size) this.start(ctx, saved);
  }

  discard(): void {
    this.#released = true;
    for (const { engine } of this.byKey.values()) discard(engine);
  }

  release(): void {
    this.#released = true;
    this.byKey.forEach(stopChild);
  }

  #owns(key: Key, child: Child): boolean {
    return !this.#released && this.byKey.get(key) === child;
  }

  #changed(key: Key, child: Child): void {
    if (this.byKey.get(key) !== child) return;
    this.#record = this.#record?.with(key!, child.engine._snapshot);
    this.#onChange();
  }

  #add(key: Key, input: () => unknown, saved?: ChildCheckpoint): void {
    const parent = this.#parent;
    const { deps, clock, passive, onError } = parent._options;
    // The checkpoint is handed over once, so that its data can go when its visits end.
    const from = once(saved?.checkpoint);
    const options = Object.defineProperty({ deps, clock, passive, onError, from }, 'input', {
      get: input,
    });
    const done = !!saved?.done;
    try {
      const report = (error: unknown): void =>
        engine._interrupt(() => {
          if (this.#owns(key, child)) raise(parent, this.#node, error, key, NONE, engine._handle);
          else parent._report(error);
        });
      if (this.#options.isLazy && !mayNest(parent, this.#node)) return;
      const owner = { _engine: parent, _report: report };
      const engine: Engine = new Engine(this.#options.tree, options, owner);
      const child: Child = { engine, done, told: new Set() };
      engine._timetable = timetableOf(parent);
      this.byKey.set(key, child);
      this.#record = undefined;
      whileNesting(() => this.#startChild(key, child, !!saved));
    } catch (error) {
      // One child that cannot be made must not keep its siblings from starting.
      raise(parent, this.#node, error, key);
    }
  }

  #startChild(key: Key, child: Child, isResumed: boolean): void {
    const parent = this.#parent;
    const node = this.#node;
    const { engine } = child;
    const machine = engine._handle;
    const isOurs = (): boolean => this.#owns(key, child);
    // The child's step ends before its owner reacts, so that observers hear cause before effect.
    const tellOwner = (job: Job): void =>
      engine._interrupt(() => {
        if (isOurs())
          parent._enqueue({
            _lane: POSTS,
            _sender: machine,
            _claim: isOurs,
            _extra: { key },
            ...job,
          });
      });

    const followers = onSnapshotOf(node);
    let finished = child.done;
    const onSnapshot = (snapshot: Snapshot): void => {
      this.#changed(key, child);
      // Its owner heard of where a resumed child stands before the two were saved.
      if (isResumed) isResumed = false;
      else if (followers.length) {
        const message = { type: '$snapshot', state: node.name, key };
        tellOwner({ _message: message, _rules: followers, _extra: { key, snapshot } });
      }
      if (finished || snapshot.reason === 'failure') return;
      const check = (): unknown =>
        (finished = hasEnded(snapshot.status) || !!this.#options.isDone?.(snapshot));
      attempt(parent, check, node);
      if (!finished) return;
      tellOwner({
        _message: { type: '$done', state: node.name, key } as Message,
        _rules: node._onDone,
        _extra: { key, output: snapshot.output },
        _claim: () => (child.done = isOurs()),
      });
    };

    Object.assign(machine, { owner: { machine: parent._handle, state: node.name, key } });
    machine.subscribe(onSnapshot);
    machine.onEmit((message) => {
      tellOwner({
        _message: message,
        _rules: rulesForEmitted(node, message.type),
      });
    });

    // A child that was saved after its end has no start to announce it.
    if (hasEnded(engine._status)) onSnapshot(engine._snapshot);
    else machine.start();
  }
}

const always = (value: unknown) => (): unknown => value;

function once<T>(value: T | undefined): () => T | undefined {
  return () => {
    const given = value;
    value = undefined;
    return given;
  };
}
