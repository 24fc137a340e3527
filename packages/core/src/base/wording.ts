import { misspelt, quote } from './text.js';

// What the engine's errors say. Under the `production` export condition `brief-wording.ts` stands
// in for this file, and keeps only the names that are passed here. So always pass the name at fault.
/** An error's whole message, but for the name of its state. */
export const message = (_code: string, text: string): string => text;

// Definitions

const FIELD_RULES: Readonly<Record<string, string>> = {
  combineHandlers:
    'combineHandlers takes one field, and what it returns runs only in a step, not in a task or effect.',
  each: 'nestedEach needs an each function.',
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

export const badField = (field: string): string =>
  FIELD_RULES[field] ?? `${field} must be a function.`;

export const notAnObject = (value: unknown): string => `expected an object, not ${quote(value)}.`;

export const unknownField = (field: string, known: readonly string[]): string =>
  `unknown field ${misspelt(field, known)}`;

export const unknownState = (name: unknown, known: Iterable<string>): string =>
  `unknown state ${misspelt(name, known)}`;

export const reservedState = (): string =>
  'this name is reserved. A state cannot be called root or __proto__, or begin with . # or $.';

export const reservedMessage = (type: string): string =>
  `${quote(type)} is reserved: only the machine's own messages begin with $. Rename it.`;

export const duplicateState = (): string =>
  'two states have this name. Names are unique across a tree, so rename one.';

export const tooDeep = (limit: number): string =>
  `it is nested over ${limit} levels deep. Flatten the tree.`;

export const nestedTooDeep = (limit: number): string =>
  `its tree has nested itself ${limit} levels deep. Make sure that the nesting comes to an end.`;

export const integerNames = (first: string): string =>
  `JavaScript does not keep the order of names like ${quote(first)}. Say which comes first with initial.`;

export const initialOutside = (target: string, within: string): string =>
  `${quote(target)} is not inside ${quote(within)}, so it cannot be its initial state. Name a descendant.`;

export const rivalTargets = (one: string, other: string): string =>
  `${quote(one)} and ${quote(other)} are in the same region, so they cannot both be active. Choose one target in each region.`;

export const badReenter = (ancestor: string, target: string): string =>
  `reenter names ${quote(ancestor)}, which is not an ancestor of the target ${quote(target)}.`;

export const badDelay = (delay: unknown, [least]: [least: number]): string =>
  `bad delay ${quote(delay)}. Give ${least} or more milliseconds.`;

export const badEach = (field: string): string => `${field} must return a record of inputs by key.`;

// Steps

export const asyncGuard = (): string =>
  'a guard returned a promise. Guards are synchronous: await the answer in a task.';

export const lostMove = (): string =>
  'a move was lost. Only a handler function or a task can move, by returning goTo(…), stop() or defer().';

export const undeclaredTarget = (target: string): string =>
  `a function went to ${quote(target)}, which is not among its targets. Add it to targets.`;

export const badDefer = (): string =>
  'only a handler in on can defer, since only it has a message.';

export const inactiveData = (name: string): string =>
  `the data of ${quote(name)} cannot be updated, because that state is not active or has none.`;

export const badMerge = (name: string): string =>
  `merge needs plain objects, both for the data of ${quote(name)} and for the fields. For other data, use update.`;

export const inactiveOwner = (): string => 'it is not active, so it cannot own a timer.';

export const missingInput = (): string =>
  'it read its input, but the move that entered it gave none. Give the move input or inputs.';

export const noMachine = (): string => 'tell names this state, but it has no nested machine.';

export const timeout = (ms: number): string => `a handler took over ${ms} ms.`;

export const endlessMoves = (...cycle: string[]): string =>
  `automatic moves go round without end: ${cycle.map(quote).join(' → ')}. Add a guard that ends the cycle.`;

// Machines

export const endlessMessages = (type: string): string =>
  `The machine keeps sending itself ${quote(type)}. Add a guard that ends the cycle.`;

export const endlessEchoes = (): string =>
  'A subscriber changes a nested machine each time that it hears of a change. Add a condition that ends the cycle.';

export const badMessage = (type: unknown): string =>
  `A message needs a string type that does not begin with $. This one has ${quote(type)}.`;

export const notACheckpoint = (): string =>
  'Expected a checkpoint. Make one with checkpoint or load.';

export const badTimer = (): string =>
  'the checkpoint has a timer for it, but either it is not active or the timer has no deadline.';

export const stopped = (): string =>
  'A machine that has stopped cannot be restored. Create a new one, with the from option.';

export const failure = (): string => "The machine stopped with the reason 'failure', and no cause.";

export const ended = (waiter: string): string =>
  `The machine ended before ${waiter} found a match.`;

export const waitedTooLong = (waiter: string, ms: number): string =>
  `${waiter} gave up after ${ms} ms.`;

export const passiveTooLong = (waiter: string, ms: number, option: string): string =>
  `${waitedTooLong(waiter, ms)} The machine is ${option}, so it runs no task, effect or timer.`;

export const aborted = (waiter: string): string => `${waiter} was aborted.`;

export const notAMachine = (taker: string): string =>
  `${taker} takes a machine. Make one with createMachine.`;

export const endlessTimers = (): string =>
  'Timers with no delay keep setting more. Give one a delay.';

export const badLimit = (limit: unknown): string =>
  `A history cannot keep ${limit} states. Give 1 or more.`;
