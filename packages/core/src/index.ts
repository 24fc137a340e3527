export { TreeStateError } from './errors.js';
export { createMachine } from './machine/create-machine.js';
export { methodsOf } from './machine/methods-of.js';
export { observeAll } from './machine/observers.js';
export { recordHistory } from './machine/record-history.js';
export { waitFor } from './machine/wait-for.js';
export { nested, nestedEach } from './nested/nested.js';
export { defineTree } from './tree/define-tree.js';
export { allOf, anyOf, noneOf } from './tree/guards.js';

export type { Checkpoint, ChildCheckpoint, PartialCheckpoint } from './machine/checkpoint.js';
export type { Clock } from './machine/clock.js';
export type { DataValue } from './machine/data-value.js';
export type { Machine, MachineOwner } from './machine/machine.js';
export type { Methods } from './machine/methods-of.js';
export type { MachineEvent, Observer } from './machine/observers.js';
export type { MachineArgs, MachineOptions, ResumePoint } from './machine/options.js';
export type { Outcome } from './machine/outcome.js';
export type { StateHistory } from './machine/record-history.js';
export type { Snapshot, Status } from './machine/snapshot.js';
export type { TimerInfo } from './machine/timers.js';
export type { ChildSnapshots, Nested } from './nested/types.js';
export type {
  ActionContext,
  AnyMessageOf,
  HandlerContext,
  ReadContext,
} from './step/context-types.js';
export type { Result, StopReason } from './step/result.js';
export type { Guard, Handler } from './tree/handler-types.js';
export type {
  AnySchema,
  DataKey,
  DataName,
  DataOf,
  DepsOf,
  Message,
  MessageOf,
  NameOf,
  Schema,
  Sendable,
} from './tree/schema.js';
export type { StateConfig } from './tree/state-types.js';
export type {
  HandlerDefinition,
  HandlerFields,
  SchemaOf,
  StateDefinition,
  StateInfo,
  Tree,
} from './tree/tree.js';
