import type { Mutable } from '../base/values.js';
import type { Node } from '../tree/node.js';
import { type Rule, ruleOf } from '../tree/rule.js';
import type { PartialCheckpoint, UnstartedWork } from '../types/checkpoint.js';
import type { Message } from '../types/schema.js';
import type { Snapshot } from '../types/snapshot.js';
import type { HandlerFields } from '../types/tree.js';
import { createDraft, type Draft } from './draft.js';
import type { MachineInbox, MachineView } from './machine-view.js';
import { createRound, type Round } from './round.js';
import { Scope } from './scope.js';
import { createVerdict, type Verdict } from './verdict.js';

/** What a step is asked to work out. */
export interface StepRequest {
  readonly _message: Message;
  /** Who to ask. Default: the active states. */
  readonly _rules?: readonly Rule[];
  /** Members for the contexts of the first round, such as `error`. */
  readonly _extra?: object;
  /** For a machine's first step, the checkpoint that it resumes from, if only a status. */
  readonly _origin?: Partial<PartialCheckpoint>;
}

/** One message on its way through a machine. To roll it back is to drop this object. */
export interface Step {
  readonly _machine: MachineView;
  readonly _message: Message;
  readonly _request: StepRequest;
  /** The snapshot from before it began. */
  _previous: Snapshot;
  readonly _draft: Draft;
  readonly _round: Round;
  readonly _verdict: Verdict;
  /** Behind `ctx.signal`. It ends if the step fails or is given up. */
  _scope: Scope | undefined;
  /** The machine sets this as it commits the step. */
  _committed: MachineInbox | undefined;
}

/** Each part has all its fields from the start: objects of one shape keep the engine fast. */
export const createStep = (machine: MachineView, request: StepRequest): Step => ({
  _machine: machine,
  _message: request._message,
  _request: request,
  _previous: machine._snapshot,
  _draft: createDraft(machine),
  _round: createRound(machine._configuration._plan, request._extra),
  _verdict: createVerdict(),
  _scope: undefined,
  _committed: undefined,
});

export const scopeOf = (step: Step): Scope => (step._scope ??= new Scope());

/**
 * Lets go of all that a committed step worked with. A context can outlive it by far, and would keep
 * the data of ended visits alive, and through its request every step that led to it.
 */
export function retire(step: Partial<Mutable<Step>>): void {
  step._request = step._previous = step._draft = step._round = step._verdict = undefined;
}

/** Where the search for an `onError` begins: at the state that threw, or the one that entered it. */
export const stateAtFault = (step: Step): Node =>
  step._draft._changes._entries.reduceRight(
    (node, entry, i) => (entry === node ? step._draft._changes._sources[i]! : node),
    step._round._running ?? step._draft._configuration._tree._root,
  );

/** Whether a step begins an entry of a state's field, and does not just resume it. */
export const startsAfresh = (step: Step, work: UnstartedWork): unknown =>
  !step._request._origin?.active ||
  step._request._origin.unstarted?.some(
    (each) => each.state === work.state && each.field === work.field && each.index === work.index,
  );

/** Asks for a step that runs an action of a task, an effect or a data value. */
export const updateRequest = (node: Node, fields: HandlerFields): StepRequest => ({
  _message: { type: '$update', state: node.name } as Message,
  _rules: [ruleOf(node, fields, 'update')],
});
