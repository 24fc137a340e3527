import type { Engine } from '../machine/engine.js';
import type { Context } from '../step/context.js';
import type { Step } from '../step/step.js';
import type { Node } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { Checkpoint, ChildCheckpoint } from '../types/checkpoint.js';
import type { Machine } from '../types/machine.js';
import type { Nested } from '../types/nested.js';

// All that the engine knows of nested machines. The rest comes in with `nested` or `nestedEach`.

/** A state's `machine` field. */
export interface NestedPlugin extends Nested {
  /** The rules of its state for a message, with the one that offers it to the child first. */
  rulesOn(node: Node, type: string): readonly Rule[];
  /** Starts the children of a visit. */
  attach(ctx: Context, saved: readonly ChildCheckpoint[] | undefined): void;
  /** Gives a resumed machine its saved children, to be seen in snapshots until it starts, if ever. */
  revive(opening: Step, node: Node): void;
}

/** What a nested machine knows of the one that it lives in. */
export interface Owner {
  readonly engine: Engine;
  /** Hears an error that the nested machine has not handled. */
  report(error: unknown): void;
}

/** The nested machines of one engine. */
export interface Family {
  child(state: string, key?: string): Machine | undefined;
  /** The same object until a child changes. */
  snapshots(): object;
  checkpoints(): Checkpoint['children'];
  /** Ends every child, and theirs, without exit hooks. */
  discard(): void;
  /** Starts and stops `nestedEach` children to match the data that a step has committed. */
  reconcile(step: Step): void;
}
