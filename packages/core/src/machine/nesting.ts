import { NONE } from '../base/values.js';
import type { Context } from '../step/context.js';
import type { Draft } from '../step/draft.js';
import type { Step } from '../step/step.js';
import type { NestedField, Node } from '../tree/node.js';
import type { Checkpoint, ChildCheckpoint } from '../types/checkpoint.js';
import type { Told } from '../types/events.js';
import type { Machine } from '../types/machine.js';
import type { Engine } from './engine.js';

// All that the engine knows of nested machines. The rest comes in with `nested` or `nestedEach`.

/** A state's `machine` field. */
export interface NestedPlugin extends NestedField {
  /** For tools, which read it through `StateDefinition`. */
  readonly options: object;
  /** Starts the children of a visit. */
  _start(engine: Engine, ctx: Context): void;
  /** Gives a resumed machine its saved children, to be seen in snapshots until it starts, if ever. */
  _revive(engine: Engine, node: Node, saved: Checkpoint['children']): void;
}

/** What a nested machine knows of the one that it lives in. */
export interface Owner {
  readonly _engine: Engine;
  /** Hears an error that the nested machine has not handled. */
  _report(error: unknown): void;
}

/** Takes a child to a checkpoint, or returns `false` if it has to be made anew. */
export type FollowChild = (child: Engine, checkpoint: Checkpoint) => boolean;

/** The nested machines of one engine. */
export interface Nesting {
  _child(state: string, key?: string): Machine | undefined;
  /** The same object until a child changes. */
  _snapshots(): object;
  _checkpoints(): Checkpoint['children'];
  /** Makes the children of a visit that goes on into those that another machine has saved. */
  _follow(ctx: Context, saved: readonly ChildCheckpoint[], followChild: FollowChild): void;
  /** Ends every child, and theirs, without exit hooks. */
  _discard(): void;
  /** Starts and stops `nestedEach` children to match the data that a step has committed. */
  _reconcile(step: Step): void;
  /** Finds the children that a step's messages are for, before any of them is stopped. */
  _address(draft: Draft): void;
  _tell(told: Told): void;
  _engines(): Engine[];
}

export const pluginOf = (node: Node): NestedPlugin | undefined =>
  node.config.machine as NestedPlugin | undefined;

/** An engine and all those nested in it, at any depth. */
export const withNested = (engine: Engine): Engine[] => [
  engine,
  ...(engine._nesting?._engines().flatMap(withNested) ?? NONE),
];
