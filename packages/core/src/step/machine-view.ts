import { EMPTY } from '../base/values.js';
import type { Configuration } from '../route/configuration.js';
import type { Node } from '../tree/node.js';
import type { Clock } from '../types/clock.js';
import type { MachineOptions } from '../types/options.js';
import type { Snapshot } from '../types/snapshot.js';
import type { Data } from './draft.js';
import type { Scope } from './scope.js';
import type { StepRequest } from './step.js';

// All that a step knows of its machine.

/** What a step may read. It offers no way to write, so a step that is dropped leaves no trace. */
export interface MachineView {
  readonly _options: Readonly<MachineOptions>;
  readonly _clock: Clock;
  readonly _configuration: Configuration;
  readonly _data: Readonly<Data>;
  readonly _snapshot: Snapshot;
  /** For each state that has a history state, its descendants that were last active. */
  readonly _history: ReadonlyMap<string, readonly string[]> | undefined;
  readonly _timers: ReadonlyMap<unknown, { readonly _owner: Node }> | undefined;
  readonly _nesting: { _snapshots(): object } | undefined;
  /** Passes an error to the `onError` option. */
  _report(error: unknown): void;
}

/** What a context gains once its step has committed: a way to ask for steps of its own. */
export interface MachineInbox {
  /** The current visit to `node` or, if that is not active, to its nearest ancestor that is. */
  _visitOf(node: Node): Scope;
  /** Queues a step, for as long as `visit` lasts. */
  _post(request: StepRequest, visit?: Scope): void;
}

/** The snapshots of a machine's nested machines. */
export const childrenOf = (machine: MachineView): object => machine._nesting?._snapshots() ?? EMPTY;
