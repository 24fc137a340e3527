import { unknownField } from './field-hints.js';
import { misspelt, quote } from './text.js';

// What the engine's errors say, by code. Under the `production` export condition `brief-wording.ts`
// stands in for this file, and keeps only the names that each sentence is given. So always pass the
// name at fault.
const FIELD_RULES: Readonly<Record<string, string>> = {
  combineHandlers:
    'combineHandlers takes one field, and what it returns runs only in a step, not in a task or effect.',
  each: 'each must be a function that returns a record of inputs by key.',
  effect: 'an effect must be a function, or a list of functions.',
  final: 'a final state cannot have children. Remove final or states.',
  history: "history must be 'shallow' or 'deep'.",
  machine: 'machine must be what nested() or nestedEach() returns.',
  onSnapshot: 'onSnapshot follows nested machines, but this state has none. Add machine.',
  states: 'all its children are history states. Add an ordinary state.',
  task: 'a task must be a function, an object with run or handle, or a list of these.',
  to: 'input, inputs and reenter describe a move, but there is no target. Add to.',
  tree: 'Expected a tree. Make one with defineTree.',
};

const END_THE_CYCLE = 'Add a guard that ends the cycle.';

const definitions = {
  BAD_DEFINITION: (field: string, value?: unknown): string =>
    field === 'object'
      ? `expected an object, not ${quote(value)}.`
      : (FIELD_RULES[field] ?? `${field} must be a function.`),
  BAD_DELAY: (delay: unknown, least: number): string =>
    `bad delay ${quote(delay)}. Give ${least} or more milliseconds.`,
  BAD_INITIAL: (target: string, outside?: string): string =>
    outside === undefined
      ? `JavaScript does not keep the order of names like ${quote(target)}. Say which comes first with initial.`
      : `${quote(target)} is not inside ${quote(outside)}, so it cannot be its initial state. Name a descendant.`,
  BAD_TARGET: (one: string, other: string, field?: 'reenter'): string =>
    field
      ? `reenter names ${quote(one)}, which is not an ancestor of the target ${quote(other)}.`
      : `${quote(one)} and ${quote(other)} are in the same region, so they cannot both be active. Choose one target in each region.`,
  DUPLICATE_STATE: (): string =>
    'two states have this name. Names are unique across a tree, so rename one.',
  RESERVED_NAME: (messageType?: string): string =>
    messageType
      ? `${quote(messageType)} is reserved: only the machine's own messages begin with $. Rename it.`
      : 'this name is reserved. A state cannot be called root or __proto__, or begin with . # or $.',
  TOO_DEEP: (limit: number, field?: 'machine'): string =>
    field
      ? `its tree has nested itself ${limit} levels deep. Make sure that the nesting comes to an end.`
      : `it is nested over ${limit} levels deep. Flatten the tree.`,
  UNKNOWN_FIELD: (field: string, known: readonly string[]): string =>
    `unknown field ${unknownField(field, known)}`,
  UNKNOWN_STATE: (name: unknown, states: ReadonlyMap<string, unknown>): string => {
    // XState's targets are paths and ids, such as `.editing` and `#form.editing`.
    const last = String(name).split(/[.#]/).at(-1)!;
    return states.has(last) && typeof name === 'string'
      ? `unknown state ${quote(name)}. A target is a state's name and never a path: use ${quote(last)}.`
      : `unknown state ${misspelt(name, states.keys())}`;
  },
};

const steps = {
  ASYNC_GUARD: (): string =>
    'a guard returned a promise. Guards are synchronous: await the answer in a task.',
  BAD_DEFER: (): string => 'only a handler in on can defer, since only it has a message to keep.',
  BAD_MERGE: (name: string): string =>
    `merge needs plain objects, both as the data of ${quote(name)} and as the fields. For other data, use update.`,
  ENDLESS_MOVES: (...cycle: string[]): string =>
    `automatic moves go round without end: ${cycle.map(quote).join(' → ')}. ${END_THE_CYCLE}`,
  INACTIVE_STATE: (updated?: string): string =>
    updated === undefined
      ? 'it is not active, so it cannot own a timer.'
      : `the data of ${quote(updated)} cannot be updated, because that state is not active or has none.`,
  LOST_MOVE: (): string =>
    'a move was lost. Only a handler function or a task can move, by returning goTo(…), stop() or defer().',
  MISSING_INPUT: (): string =>
    'it read its input, but the move that entered it gave none. Give the move input or inputs.',
  NO_MACHINE: (): string => 'tell names this state, but it has no nested machine.',
  TIMEOUT: (ms: number, waiter?: string, ...[passive]: 'passive'[]): string =>
    waiter
      ? `${waiter} gave up after ${ms} ms.${passive ? ' The machine is passive, so it runs no task, effect or timer.' : ''}`
      : `a handler took over ${ms} ms.`,
  UNDECLARED_TARGET: (target: string): string =>
    `a function went to ${quote(target)}, which is not among its targets. Add it to targets.`,
};

const machines = {
  BAD_CHECKPOINT: (field: 'active' | 'timers'): string =>
    field === 'active'
      ? 'Expected a checkpoint. Make one with checkpoint or load.'
      : 'the checkpoint has a timer for it, but either it is not active or the timer has no deadline.',
  BAD_MESSAGE: (type: unknown): string =>
    `A message needs a string type that does not begin with $. This one's is ${typeof type === 'string' ? quote(type) : typeof type}.`,
  BAD_OPTION: (taker: string, limit?: unknown): string =>
    taker === 'limit'
      ? `A history cannot keep ${limit} states. Give 1 or more.`
      : `${taker} takes a machine. Make one with createMachine.`,
  ENDED: (): string => 'The machine ended before waitFor found a match.',
  ENDLESS_MESSAGES: (type?: string): string =>
    type === undefined
      ? `A subscriber changes a nested machine each time that it hears of a change. ${END_THE_CYCLE}`
      : `The machine keeps sending itself ${quote(type)}. ${END_THE_CYCLE}`,
  ENDLESS_TIMERS: (): string => 'Timers with no delay keep setting more. Give one a delay.',
  FAILURE: (): string => "The machine stopped with the reason 'failure', and no cause.",
  STOPPED: (): string =>
    'A machine that has stopped cannot be restored. Create a new one, with the from option.',
};

type Sentences = typeof definitions & typeof steps & typeof machines;

export type Code = keyof Sentences;
export type NamesFor<C extends Code> = Parameters<Sentences[C]>;

/** An error's message, but for the name of its state. */
export const describe = (code: string, names: readonly unknown[]): string =>
  ({ ...definitions, ...steps, ...machines })[code as Code](...(names as [never, never]));
