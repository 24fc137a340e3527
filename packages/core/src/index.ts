export { defineTree } from './tree/define-tree.js';
export { TreeStateError } from './base/errors.js';
export { askGuards } from './machine/ask-guards.js';
export { attachStore } from './machine/attach-store.js';
export { combineHandlers } from './machine/combine-handlers.js';
export { createMachine } from './machine/create-machine.js';
export { fireTimer, nextDeadline, runDue } from './machine/deadlines.js';
export { methodsOf } from './machine/methods-of.js';
export { observeAll } from './machine/observe-all.js';
export { recordHistory } from './machine/record-history.js';
export { settled, waitFor } from './machine/wait-for.js';
export { waitingTasks } from './machine/waiting-tasks.js';
export { nested, nestedEach } from './nested/nested.js';
export { allOf, anyOf, noneOf } from './step/guards.js';

export type { Methods } from './machine/methods-of.js';
export type { StateHistory } from './machine/record-history.js';
export type { WaitingTask } from './machine/waiting-tasks.js';
export type {
  Checkpoint,
  ChildCheckpoint,
  PartialCheckpoint,
  UnstartedWork,
} from './types/checkpoint.js';
export type { Clock, TimerInfo } from './types/clock.js';
export type { ActionContext, AnyMessageOf, HandlerContext, ReadContext } from './types/context.js';
export type { DataValue } from './types/data-value.js';
export type { Asked, MachineEvent, Observer } from './types/events.js';
export type { Guard, Handler } from './types/handler.js';
export type { Machine, MachineOwner } from './types/machine.js';
export type { ChildSnapshots, Nested } from './types/nested.js';
export type { MachineArgs, MachineOptions, ResumePoint } from './types/options.js';
export type { Outcome, Refusal } from './types/outcome.js';
export type { Result, StopReason } from './types/result.js';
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
} from './types/schema.js';
export type { Snapshot, Status } from './types/snapshot.js';
export type { StateConfig } from './types/state.js';
export type { StoreLink } from './types/store.js';
export type {
  HandlerDefinition,
  HandlerFields,
  SchemaOf,
  StateDefinition,
  StateInfo,
  Tree,
} from './types/tree.js';
